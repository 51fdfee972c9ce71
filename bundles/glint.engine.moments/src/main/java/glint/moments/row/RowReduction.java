package glint.moments.row;

import glint.moments.algebra.Dense;
import glint.moments.algebra.Lu;
import glint.moments.algebra.PrincipalAxes;
import glint.moments.reduced.SettingTable;
import glint.moments.reduced.Workers;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A cell on still fewer functions, T ≈ T₀ + U·t·Uᵀ, by balanced truncation: T is weighed on both sides by the fields
 * that cells meet in trial rows. The error of the pattern is λᵀ·δT·e, and both e and the adjoint λ are such fields.
 *
 * @param fixed T₀
 * @param functions U
 * @param table t
 */
record RowReduction(Dense fixed, Dense functions, SettingTable table) {
    private static final int TRIALS = 12;
    private static final int MOST_SAMPLES = 96;

    /** For each polarisation of a short row, the mean of e·eᴴ over cells, settings and directions of the source. */
    static List<Dense> fields(RowSystem row, SettingTable table, double source, Workers workers) {
        int size = table.size();
        int columns = row.coupling().rows / size;
        double[] directions = {-0.9, -0.7, -0.5, -0.25, 0, 0.25, 0.5, 0.7, 0.9, source, source, source};
        int count = directions.length;
        Dense drives = new Dense(columns * size, count * row.waves().size());
        for (int n = 0; n < drives.columns; n++) {
            drives.addBlock(0, n, row.waves().get(n / count).drive(directions[n % count]));
        }
        List<Dense> trials = workers.map(TRIALS, trial -> {
            // The knots crowd where the cell resonates, and so do the settings of designs.
            Random random = new Random(104_729L * (trial + 1));
            List<Dense> cells = random.ints(columns, 0, table.samples())
                    .mapToObj(table::sample)
                    .toList();
            return drives.minus(row.coupling().times(row.currents(cells, drives)));
        });
        return IntStream.range(0, row.waves().size())
                .mapToObj(wave -> {
                    Dense gram = new Dense(size, size);
                    for (int n = 0; n < TRIALS * columns; n++) {
                        Dense fields = trials.get(n / columns).block(n % columns * size, wave * count, size, count);
                        gram.addProduct(fields, fields.adjoint());
                    }
                    return gram.times(1.0 / (TRIALS * columns * count), 0);
                })
                .toList();
    }

    /**
     * Reduces a table.
     *
     * @param fields from {@link #fields}
     * @param varying whether to set aside the table's mean as T₀, and reduce only what varies
     * @param tolerance of λᵀ·δT·e, as a root mean square
     */
    static RowReduction of(SettingTable table, Dense fields, boolean varying, double tolerance) {
        int count = Math.min(MOST_SAMPLES, table.samples());
        List<Dense> samples = (count == table.samples()
                        ? IntStream.range(0, count)
                        : new Random(1).ints(0, table.samples()).distinct().limit(count))
                .mapToObj(table::sample)
                .toList();
        Dense fixed = new Dense(table.size(), table.size());
        samples.forEach(sample -> fixed.add(varying ? 1.0 / count : 0, 0, sample));
        Dense root = cholesky(fields);
        Dense gram = new Dense(table.size(), table.size());
        for (Dense sample : samples) {
            Dense weighed = sample.minus(fixed).projected(root);
            gram.addProduct(weighed.times(1.0 / count, 0), weighed.adjoint());
        }
        Dense axes = PrincipalAxes.of(gram, tolerance, table.size()).vectors();
        Dense tests = root.times(axes.conjugated());
        return new RowReduction(
                fixed,
                new Lu(root.transposed()).solve(axes),
                table.mapped(sample -> sample.minus(fixed).projected(tests)));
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
