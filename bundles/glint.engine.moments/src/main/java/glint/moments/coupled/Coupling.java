package glint.moments.coupled;

import glint.model.Basis;
import glint.model.Scenario;
import glint.model.Surface;
import glint.moments.algebra.Amplitudes;
import glint.moments.reduced.Workers;
import java.util.List;
import java.util.function.Function;

/** How the cells of a panel act on each other: as the whole panel, or as a quicker stand-in for it. Thread-safe. */
public interface Coupling {
    /** What some terms are wanted for. */
    enum Purpose {
        /** The sources of a cut are then by column, and terms that are small and slow may be left out. */
        SEARCH,
        /** To judge a panel whose rows are all alike. */
        ROWS_ALIKE,
        ANY_PANEL
    }

    /**
     * Equations, and what their currents radiate. The sources of a scenario are the sum over its terms.
     *
     * @param sign −1 for one that is taken off
     */
    record Term(Equations equations, Radiation radiation, int sign) {
        public Term(Equations equations, Radiation radiation) {
            this(equations, radiation, 1);
        }

        public Term negated() {
            return new Term(equations, radiation, -sign);
        }
    }

    Basis basis();

    /** The RMS error of a scenario as it is drawn. Takes what solves the panel's currents, and whether its rows are all alike. */
    default double error(Scenario scenario, Function<Equations, Amplitudes> currents, boolean rowsAlike) {
        return basis().error() / 2;
    }

    /** Where the equivalent sources stand. */
    Surface lattice();

    /** The terms of a scenario at a node of the band. The costly part is built once. */
    List<Term> terms(Scenario scenario, Purpose purpose, Workers workers);

    /** Rougher terms, for a search that solves only a few of its scenarios and is corrected against all. None if its own serve as well. */
    List<Term> coarse(Scenario scenario);

    /** What a search of many basins runs through, before its result is corrected against this one. */
    default Coupling searched() {
        return this;
    }
}
