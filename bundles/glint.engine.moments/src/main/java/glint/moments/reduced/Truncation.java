package glint.moments.reduced;

import glint.moments.algebra.Dense;
import glint.moments.algebra.Lu;
import glint.moments.algebra.PrincipalAxes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A cell on still fewer functions, T ≈ T₀ + U·t·Uᵀ, by balanced truncation. The error of the pattern is λᵀ·δT·e, and
 * both e and the adjoint λ are fields such as cells meet in trial rows. So T is weighed by those on both sides.
 *
 * @param functions U
 * @param tests V, with which t = Vᵀ·(T − T₀)·V
 * @param samples those of the table whose mean is T₀; none if it is 0
 */
public record Truncation(Dense functions, Dense tests, List<Integer> samples) {
    private static final int TRIAL_CELLS = 96;

    /** One cell of a trial row: its sample of the table, and its fields as columns, the co-polar ones first. */
    public record TrialCell(int sample, Dense fields, int coPolar) {
        /** The same cell on other functions, and with its co-polar fields alone. */
        public TrialCell on(Dense functions) {
            return new TrialCell(
                    sample, functions.transposed().times(fields.block(0, 0, fields.rows, coPolar)), coPolar);
        }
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
     * @param tolerances of λᵀ·δT·e, as a root mean square; each gets a truncation, and the smaller ones lead the larger
     */
    public static List<Truncation> of(
            SettingTable table, List<TrialCell> trials, boolean varying, double... tolerances) {
        int size = table.size();
        double share = 1.0 / trials.size();
        List<Integer> samples = varying ? trials.stream().map(TrialCell::sample).toList() : List.of();
        Dense fixed = mean(table, samples);
        Dense fields = new Dense(size, size);
        for (TrialCell trial : trials) {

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
        return Arrays.stream(tolerances)
                .mapToObj(tolerance -> {
                    int kept = 1;
                    while (kept < axes.columns
                            && !holds(
                                    table,
                                    fixed,
                                    trials,
                                    tests.block(0, 0, size, kept)
                                            .times(functions
                                                    .block(0, 0, size, kept)
                                                    .transposed()),
                                    tolerance)) {
                        kept++;
                    }
                    return new Truncation(functions.block(0, 0, size, kept), tests.block(0, 0, size, kept), samples);
                })
                .toList();
    }

    /** T₀ of a table on the same knots as the one that was truncated. */
    public Dense mean(SettingTable table) {
        return mean(table, samples);
    }

    private static Dense mean(SettingTable table, List<Integer> samples) {
        Dense mean = new Dense(table.size(), table.size());
        samples.forEach(sample -> mean.add(1.0 / samples.size(), 0, table.sample(sample)));
        return mean;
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
