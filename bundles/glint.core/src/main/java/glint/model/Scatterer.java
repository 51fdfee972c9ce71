package glint.model;

import java.util.List;
import java.util.Optional;

/**
 * From the settings of a panel to equivalent sources on a lattice, whose plain sum is the field anywhere in front of it.
 * A source is given as the reflection that its cell of the lattice would need. Thread-safe.
 */
public interface Scatterer {
    Basis basis();

    SourceLattice lattice();

    /** The frequencies at which to ask for responses, if each is costly. */
    default Optional<BandNodes> nodes() {
        return Optional.empty();
    }

    /** Does the costly work that is needed before a panel is solved on such boards. It is otherwise done when it is first needed. */
    default void prepare(List<Deviation> boards, Progress progress) {}

    /** The sources of a panel in the polarisation and on the board of its element, by cell of the lattice. */
    Reflections sources(Panel panel);

    /** How far a panel's field may be from the board's, as an amplitude on the scale of levels and as twice its RMS; 0 if that is not known. */
    default double error(Panel panel) {
        return basis().error();
    }

    /** A new response. Its sources are by column of the lattice for a cut, and by element otherwise. */
    Response response(Variables variables, Scenario scenario);

    /** The true sources of many scenarios at one point, in the form of their responses. */
    default List<Phasors> sources(Variables variables, double[] values, List<Scenario> scenarios) {
        return scenarios.stream()
                .map(scenario -> response(variables, scenario).forward(values))
                .toList();
    }

    /** Whether a response is a quick one that is a little off, and must be corrected against the true sources. */
    default boolean isCoarse(Scenario scenario) {
        return false;
    }

    /** What a search of many basins runs through, before its result is corrected against this one. It has the same lattice. */
    default Scatterer searched() {
        return this;
    }
}
