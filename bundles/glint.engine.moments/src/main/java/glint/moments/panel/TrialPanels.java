package glint.moments.panel;

import glint.model.Direction;
import glint.model.Jones;
import glint.model.Source;
import glint.model.Surface;
import glint.moments.algebra.Amplitudes;
import glint.moments.algebra.Dense;
import glint.moments.reduced.ReducedCell;
import glint.moments.reduced.Stored;
import glint.moments.reduced.TruncatedCell;
import glint.moments.reduced.Truncation;
import glint.moments.reduced.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Finds the few functions that matter in a panel, from the fields that cells meet in small panels of random cells. */
final class TrialPanels {
    /** What a truncation leaves out, as a root-mean-square change of one cell's reflection. */
    enum Level {
        /** For the search of a very large panel. */
        ROUGH(0.25),
        /** For a search, and for what a board's errors change. */
        COARSE(8e-3),
        FINE(2e-3);

        private final double tolerance;

        Level(double tolerance) {
            this.tolerance = tolerance;
        }
    }

    private static final int WAVES = 8;
    private static final int SIDE = 4;

    /**
     * A family on its functions, those that matter most first.
     *
     * @param counts how many each level takes
     */
    record Functions(TruncatedCell cell, List<Integer> counts) {
        static Functions from(Stored stored, ReducedCell family) {
            List<Dense> matrices = stored.matrices();

            return new Functions(
                    new TruncatedCell(
                            family.green(),
                            family.sources(),
                            matrices.get(0),
                            matrices.get(1),
                            stored.table(),
                            matrices.get(2)),
                    Arrays.stream(matrices.get(3).re[0])
                            .mapToObj(count -> (int) count)
                            .toList());
        }

        int count(Level level) {
            return counts.get(List.of(Level.values()).indexOf(level));
        }

        Stored stored() {
            return new Stored(
                    cell.table(),
                    List.of(
                            cell.currents(),
                            cell.tests(),
                            cell.load(),
                            Dense.real(
                                    counts.stream().mapToDouble(count -> count).toArray())));
        }
    }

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

        List<Truncation> each = Truncation.of(
                family.table(),
                trials,
                false,
                Stream.of(Level.values())
                        .mapToDouble(level -> level.tolerance * scale)
                        .toArray());
        return new Functions(
                whole.on(each.get(each.size() - 1)),
                each.stream().map(one -> one.functions().columns).toList());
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
