package glint.moments.coupled;

import glint.model.Basis;
import glint.model.Phasors;
import glint.model.Scenario;
import glint.model.Surface;
import glint.moments.algebra.Amplitudes;
import glint.moments.reduced.Workers;
import java.util.List;
import java.util.function.Function;

/** How the cells of a panel act on each other: as one row that repeats along y, or as the whole panel. Thread-safe. */
public interface Coupling {
    /** Equations, and what their currents radiate. The sources of a scenario are the sum over its terms. */
    record Term(Equations equations, Radiation radiation) {}

    /** The sum of what some terms radiate. */
    static Phasors sources(List<Term> terms, Function<Equations, Amplitudes> currents) {
        return terms.stream()
                .map(term -> term.radiation().sources(currents.apply(term.equations())))
                .reduce((sum, next) -> {
                    sum.addScaled(1, next);
                    return sum;
                })
                .orElseThrow();
    }

    Basis basis();

    /** Where the equivalent sources stand. */
    Surface lattice();

    /** The cells of the surface that the equations hold. */
    int[] cells();

    /**
     * The terms of a scenario at a node of the band. The costly part is built once.
     *
     * @param searching whether the sources of a cut are wanted by column, and terms that are small and slow may be left out
     */
    List<Term> terms(Scenario scenario, boolean searching, Workers workers);

    /** For a search that solves only a few of its scenarios, and is corrected against all: their terms, which may be rougher. None if that saves little. */
    List<Term> coarse(Scenario scenario);
}
