package glint.moments.panel;

import glint.model.Direction;
import glint.model.Jones;
import glint.model.Source;
import glint.model.Surface;
import glint.moments.algebra.Amplitudes;
import glint.moments.algebra.Dense;
import glint.moments.reduced.ReducedCell;
import glint.moments.reduced.TruncatedCell;
import glint.moments.reduced.Truncation;
import glint.moments.reduced.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Finds the few functions that matter in a panel, from the fields that cells meet in small panels of random cells. */
final class TrialPanels {
    /** What the truncation leaves out, as a root-mean-square change of one cell's reflection. */
    private static final double TOLERANCE = Math.toRadians(0.5);

    /** The same for the coarse model of a search. */
    private static final double COARSE_TOLERANCE = 0.1;

    private static final int WAVES = 8;
    private static final int SIDE = 4;

    /** A family on its functions, of which the first few will do for a search. */
    record Functions(TruncatedCell cell, int few) {}

    private TrialPanels() {}

    /** The family on those functions, which hold from any direction and in any polarisation. */
    static Functions truncated(ReducedCell family, Workers workers) {
        TruncatedCell whole = TruncatedCell.whole(family);
        PanelCoupling coupling = PanelCoupling.of(whole, new Spreads(whole), SIDE, SIDE, workers);
        List<Integer> samples = Truncation.trialSamples(family.table().samples());
        int cells = SIDE * SIDE;
        List<Truncation.TrialCell> trials = workers
                .map(
                        samples.size() / cells,
                        n -> trial(whole, coupling, samples.subList(n * cells, (n + 1) * cells), n))
                .stream()
                .flatMap(List::stream)
                .toList();
        double scale = 2 * family.green().area();
        return new Functions(
                whole.on(Truncation.of(family.table(), trials, false, TOLERANCE * scale)),
                Truncation.of(family.table(), trials, false, COARSE_TOLERANCE * scale)
                        .functions()
                        .columns);
    }

    /** The fields in a panel of these samples of the table, lit in any polarisation from directions on a sunflower's spiral. */
    private static List<Truncation.TrialCell> trial(
            TruncatedCell cell, PanelCoupling coupling, List<Integer> samples, int trial) {
        Random random = new Random(104_729L * (trial + 1));
        Surface surface =
                new Surface(SIDE, SIDE, cell.green().periodX(), cell.green().periodY(), false, List.of());
        PanelSolver solver = new PanelSolver(cell, coupling);
        IntStream.range(0, samples.size())
                .forEach(n -> solver.set(n, cell.table().packed(samples.get(n))));
        solver.unload();
        List<Amplitudes> fields = new ArrayList<>();
        for (int wave = 0; wave < WAVES; wave++) {
            double sine = 0.95 * Math.sqrt((wave + random.nextDouble()) / WAVES);
            double turn = 2.39996 * (wave + WAVES * trial);
            Direction from = Direction.ofCosines(sine * Math.cos(turn), sine * Math.sin(turn));
            Source source = new Source(from.azimuthDeg(), from.elevationDeg(), Double.POSITIVE_INFINITY);
            PanelSolver.Solution solution = solver.solution();
            solution.solve(LitPanel.drive(cell, surface, source, Jones.linear(random.nextDouble(Math.PI))), 1e-2);
            fields.add(solution.fields());
        }
        return IntStream.range(0, samples.size())
                .mapToObj(n -> new Truncation.TrialCell(
                        samples.get(n),
                        Dense.of(
                                cell.size(),
                                WAVES,
                                (f, wave) -> new Complex(fields.get(wave).re[f][n], fields.get(wave).im[f][n])
                                        .divide(Math.sqrt(WAVES))),
                        WAVES))
                .toList();
    }
}
