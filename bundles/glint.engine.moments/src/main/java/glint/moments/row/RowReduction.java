package glint.moments.row;

import glint.moments.algebra.Dense;
import glint.moments.algebra.Lu;
import glint.moments.algebra.PrincipalAxes;
import glint.moments.reduced.SettingTable;
import glint.moments.reduced.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A cell on still fewer functions, T ≈ T₀ + U·t·Uᵀ, by balanced truncation. The error of the pattern is λᵀ·δT·e, and
 * both e and the adjoint λ are fields such as cells meet in trial rows. So T is weighed by those on both sides.
 *
 * @param fixed T₀
 * @param functions U
 * @param table t
 */
public record RowReduction(Dense fixed, Dense functions, SettingTable table) {
    private static final int TRIAL_CELLS = 96;
    private static final double CROSS_POLAR_WEIGHT = 0.3;

    /** One cell of a trial row: its sample of the table, and its fields as columns, the co-polar ones first. */
    public record TrialCell(int sample, Dense fields, int coPolar) {
        /** The same cell on other functions, and with its co-polar fields alone. */
        TrialCell on(Dense functions) {
            return new TrialCell(
                    sample, functions.transposed().times(fields.block(0, 0, fields.rows, coPolar)), coPolar);
        }
    }

    /** Solves short rows of random cells, lit from all sides. */
    static List<TrialCell> trials(RowSystem row, SettingTable table, double source, Workers workers) {
        int size = table.size();
        int columns = row.coupling().rows / size;
        double[] directions = {-0.9, -0.7, -0.5, -0.25, 0, 0.25, 0.5, 0.7, 0.9, source, source, source};
        int count = directions.length;
        Dense drives = new Dense(columns * size, count * row.waves().size());
        for (int n = 0; n < drives.columns; n++) {
            double weight = (n < count ? 1 : CROSS_POLAR_WEIGHT) / Math.sqrt(count);
            drives.addBlock(
                    0,
                    n,
                    row.waves().get(n / count).drive(directions[n % count]).times(weight, 0));
        }
        List<Integer> samples = trialSamples(table.samples());
        List<Dense> rows = workers.map(samples.size() / columns, trial -> {
            List<Dense> cells = samples.subList(trial * columns, (trial + 1) * columns).stream()
                    .map(table::sample)
                    .toList();
            return drives.minus(row.coupling().times(row.currents(cells, drives)));
        });
        return IntStream.range(0, rows.size() * columns)
                .mapToObj(
                        n -> new TrialCell(samples.get(n), rows.get(n / columns).rows(n % columns * size, size), count))
                .toList();
    }

    /**
     * Knots, which crowd where the cell resonates, as the settings of designs do. Half of them come in pairs, since
     * neighbours are often alike, and two of the largest couple most of all.
     */
    public static List<Integer> trialSamples(int count) {
        List<Integer> single = new ArrayList<>(IntStream.range(0, Math.max(TRIAL_CELLS, count))
                .mapToObj(n -> n % count)
                .toList());
        Collections.shuffle(single, new Random(1));
        List<Integer> samples = new ArrayList<>(List.of(0, 0, count - 1, count - 1, count - 1, count - 1));
        for (int n = 0; n < TRIAL_CELLS; n++) {
            samples.add(single.get(n / 2));
        }
        samples.addAll(single.subList(single.size() - TRIAL_CELLS, single.size()));
        return samples;
    }

    /**
     * Reduces a table to the fewest functions that keep the trial cells true.
     *
     * @param varying whether to set aside the table's mean as T₀, and reduce only what varies
     * @param tolerance of λᵀ·δT·e, as a root mean square
     */
    public static RowReduction of(SettingTable table, List<TrialCell> trials, boolean varying, double tolerance) {
        int size = table.size();
        double share = 1.0 / trials.size();
        Dense fixed = new Dense(size, size);
        Dense fields = new Dense(size, size);
        for (TrialCell trial : trials) {
            fixed.add(varying ? share : 0, 0, table.sample(trial.sample()));
            fields.addProduct(trial.fields().times(share, 0), trial.fields().adjoint());
        }
        Dense root = cholesky(fields);
        Dense gram = new Dense(size, size);
        for (TrialCell trial : trials) {
            Dense seen = root.transposed()
                    .times(table.sample(trial.sample()).minus(fixed).times(trial.fields()));
            gram.addProduct(seen.times(share, 0), seen.adjoint());
        }
        Dense axes = PrincipalAxes.of(gram, 0, size).vectors();
        Dense functions = new Lu(root.transposed()).solve(axes);
        Dense tests = root.times(axes.conjugated());
        int kept = 1;
        while (kept < axes.columns
                && !holds(
                        table,
                        fixed,
                        trials,
                        tests.block(0, 0, size, kept)
                                .times(functions.block(0, 0, size, kept).transposed()),
                        tolerance)) {
            kept++;
        }
        Dense chosen = tests.block(0, 0, size, kept);
        return new RowReduction(
                fixed,
                functions.block(0, 0, size, kept),
                table.mapped(sample -> sample.minus(fixed).projected(chosen)));
    }

    /** Whether the cells answer the projections of their fields nearly as they answer the fields. */
    private static boolean holds(
            SettingTable table, Dense fixed, List<TrialCell> trials, Dense projector, double tolerance) {
        double squares = 0;
        for (TrialCell trial : trials) {
            Dense cell = table.sample(trial.sample()).minus(fixed);
            Dense missed = cell.projected(trial.fields()).minus(cell.projected(projector.times(trial.fields())));
            squares += Math.pow(missed.norm(), 2) / trials.size();
            if (squares > tolerance * tolerance) {
                return false;
            }
        }
        return true;
    }

    /** L with L·Lᴴ a Gram matrix, made regular by a trace of the identity. */
    private static Dense cholesky(Dense gram) {
        Dense rest = gram.copy().addDiagonal(1e-9 * gram.norm() + 1e-30);
        Dense root = new Dense(gram.rows, gram.rows);
        for (int k = 0; k < gram.rows; k++) {
            Dense column = rest.block(0, k, gram.rows, 1).times(1 / Math.sqrt(rest.re[k][k]), 0);
            root.addBlock(0, k, column);
            rest.addProduct(column.times(-1, 0), column.adjoint());
        }
        return root;
    }
}
