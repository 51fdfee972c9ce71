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

    /** A new response. Its sources are by column of the lattice for a cut, and by element otherwise. */
    Response response(Variables variables, Scenario scenario);

    /** What the responses of many scenarios give at one point. */
    default List<Phasors> sources(Variables variables, double[] values, List<Scenario> scenarios) {
        return scenarios.stream()
                .map(scenario -> response(variables, scenario).forward(values))
                .toList();
    }

    /** A new response that is many times quicker and a little off, if the engine has one. */
    default Optional<Response> coarse(Variables variables, Scenario scenario) {
        return Optional.empty();
    }
}
