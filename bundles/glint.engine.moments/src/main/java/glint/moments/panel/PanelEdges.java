package glint.moments.panel;

import glint.model.Design;
import glint.model.Direction;
import glint.model.Jones;
import glint.model.Phasors;
import glint.model.Polarisation;
import glint.model.Rim;
import glint.moments.algebra.Amplitudes;
import glint.moments.algebra.Dense;
import glint.moments.edge.CrossSection;
import glint.moments.edge.End;
import glint.moments.reduced.TruncatedCell;
import glint.moments.reduced.Workers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The four sides of a panel at one frequency: what they add to a solution on an endless stack. What a corner itself diffracts is left out. Thread-safe. */
final class PanelEdges {
    /** Coarser than a row's, as the work grows with the cube of the modes, at each of many wavenumbers. */
    private static final double ABSORBER_GROWTH = 2;

    private final StencilFit fit;
    private final List<OppositeSides> pairs;
    private final Corners corners;
    private final List<Function<Jones, Dense>> ofFields;
    private final Map<Polarisation, List<Dense>> ofSteps = new ConcurrentHashMap<>();

    PanelEdges(Design design, Rim rim, TruncatedCell cell, StencilFit fit, Workers workers) {
        this.fit = fit;
        EdgeSpectrum spectrum = EdgeSpectrum.of(
                new CrossSection(cell.green().medium(), rim, ABSORBER_GROWTH), design.surface(), workers);
        pairs = IntStream.range(0, 2)
                .mapToObj(axis -> new OppositeSides(axis, design, spectrum, cell, fit.grid, workers))
                .toList();
        corners = new Corners(pairs, spectrum, workers);
        ofFields = pairs.stream()
                .map(pair ->
                        fit.byPolarisation(received -> v -> u -> pair.patterns(Direction.ofCosines(u, v), received)))
                .toList();
    }

    /** Minus the fields that come back to the cells. */
    interface Echoes {
        /** From their currents, and from the source too if it is on. */
        Amplitudes of(Amplitudes currents, boolean lit);
    }

    Echoes under(Jones sent) {
        return (currents, lit) -> {
            Amplitudes echoes = currents.zeros();
            List<List<Dense>> returned =
                    corners.returned(currents, Optional.of(sent).filter(any -> lit));
            IntStream.range(0, 2).forEach(n -> pairs.get(n).addEchoes(returned.get(n), echoes));
            return echoes;
        };
    }

    /** The sources on the lattice, each as the area of a plate that reflects as much. */
    Phasors sources(Amplitudes currents, Polarisation polarisation) {
        List<Dense> steps = ofSteps.computeIfAbsent(
                polarisation,
                own -> pairs.stream()
                        .map(pair -> fit.stencils(pair.ofSteps(own)))
                        .toList());
        List<List<End.Waves>> waves = corners.solve(currents, polarisation.sent());
        return fit.grid.spread(IntStream.range(0, 2)
                .boxed()
                .flatMap(
                        n -> pairs
                                .get(n)
                                .patches(waves.get(n), ofFields.get(n).apply(polarisation.received()), steps.get(n))
                                .stream())
                .toList());
    }
}
