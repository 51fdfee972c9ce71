package glint.moments.reduced;

import glint.moments.algebra.Dense;
import glint.numerics.FloatMatrix;
import glint.numerics.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;

/** A square matrix that depends smoothly on a cell's dimensions: its values on a grid, the last dimension fastest. */
public final class SettingTable {
    private final CubicKnots[] axes;
    private final int size;

    /** Each matrix by rows, and the real and imaginary part of each entry in turn. */
    private final float[][] packed;

    private final Map<Dense, SettingTable> projections = Collections.synchronizedMap(new WeakHashMap<>());

    SettingTable(double[][] knots, List<Dense> values) {
        this(
                knots,
                values.get(0).rows,
                values.stream().map(SettingTable::packed).toArray(float[][]::new));
    }

    SettingTable(double[][] knots, int size, float[][] packed) {
        this(Arrays.stream(knots).map(CubicKnots::new).toArray(CubicKnots[]::new), size, packed);
    }

    private SettingTable(CubicKnots[] axes, int size, float[][] packed) {
        this.axes = axes;
        this.size = size;
        this.packed = packed;
    }

    private static float[] packed(Dense matrix) {
        float[] numbers = new float[2 * matrix.rows * matrix.rows];
        for (int i = 0, at = 0; i < matrix.rows; i++) {
            for (int j = 0; j < matrix.rows; j++) {
                numbers[at++] = (float) matrix.re[i][j];
                numbers[at++] = (float) matrix.im[i][j];
            }
        }
        return numbers;
    }

    /** Every combination of the knots, in the table's order. */
    static List<double[]> product(double[][] knots) {
        List<double[]> settings = List.of(new double[0]);
        for (double[] axis : knots) {
            List<double[]> longer = new ArrayList<>();
            for (double[] setting : settings) {
                for (double value : axis) {
                    double[] next = Arrays.copyOf(setting, setting.length + 1);
                    next[setting.length] = value;
                    longer.add(next);
                }
            }
            settings = longer;
        }
        return settings;
    }

    double[][] knots() {
        return Arrays.stream(axes).map(CubicKnots::values).toArray(double[][]::new);
    }

    public int dimensions() {
        return axes.length;
    }

    /** The order of the matrix. */
    public int size() {
        return size;
    }

    /** How many settings were solved. */
    public int samples() {
        return packed.length;
    }

    public Dense sample(int index) {
        return unpacked(packed[index]);
    }

    /** A sample by rows, with the real and imaginary part of each entry in turn. It must not be changed. */
    public float[] packed(int index) {
        return packed[index];
    }

    /** On this table's knots, its sum with a multiple of another. */
    SettingTable plus(double multiple, SettingTable other) {
        List<double[]> settings = product(knots());
        Reader reader = other.reader();
        float[][] sums = new float[packed.length][2 * size * size];
        for (int n = 0; n < sums.length; n++) {
            FloatMatrix.addTwo(reader.read(settings.get(n), 0, 0), (float) multiple, packed[n], 1, sums[n]);
        }
        return new SettingTable(axes, size, sums);
    }

    /** The table of a linear function of the matrix. */
    public SettingTable mapped(UnaryOperator<Dense> function) {
        Dense[] values = new Dense[packed.length];
        Parallel.forEach(values.length, size > 16, n -> values[n] = function.apply(sample(n)));
        return new SettingTable(knots(), List.of(values));
    }

    /** The matrix at the dimensions that start at an offset. */
    public Dense at(double[] settings, int offset) {
        return unpacked(new Reader().read(settings, offset, 0));
    }

    private Dense unpacked(float[] numbers) {
        Dense out = new Dense(size, size);
        for (int i = 0, at = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                out.re[i][j] = numbers[at++];
                out.im[i][j] = numbers[at++];
            }
        }
        return out;
    }

    public Reader reader() {
        return new Reader();
    }

    /** Reads the table without allocating, for one thread. */
    public final class Reader {
        private final double[] weights = new double[CubicKnots.SUPPORT];
        private final double[] slopes = new double[CubicKnots.SUPPORT];
        private final int[] indices =
                new int[Arrays.stream(axes).mapToInt(CubicKnots::support).reduce(1, (a, b) -> a * b)];
        private final float[][] terms = new float[indices.length][];
        private final float[] shares = new float[indices.length];
        private final float[] matrix = new float[2 * size * size];

        private Reader() {}

        /**
         * The matrix at the dimensions that start at an offset, packed as a sample is. The array is its own until the next call.
         *
         * @param derivative 0 for the matrix itself, or the dimension by which to differentiate it, counted from 1
         */
        public float[] read(double[] settings, int offset, int derivative) {
            indices[0] = 0;
            shares[0] = 1;
            for (int d = 0, count = 1; d < axes.length; count *= axes[d++].support()) {
                int first = axes[d].weights(settings[offset + d], weights, slopes);
                // The terms so far are multiplied out in place, so the first knot's come last.
                for (int n = axes[d].support() - 1; n >= 0; n--) {
                    float share = (float) (derivative == d + 1 ? slopes : weights)[n];
                    for (int term = 0; term < count; term++) {
                        indices[n * count + term] = indices[term] * axes[d].size() + first + n;
                        shares[n * count + term] = shares[term] * share;
                    }
                }
            }
            for (int term = 0; term < terms.length; term++) {
                terms[term] = packed[indices[term]];
            }
            FloatMatrix.combine(terms, shares, matrix);
            return matrix;
        }
    }

    /** The table of Uᵀ·T·U. It is kept as long as U is, as every board asks for the same. */
    SettingTable projected(Dense u) {
        SettingTable known = projections.get(u);
        SettingTable projected = known != null ? known : mapped(sample -> sample.projected(u));
        projections.put(u, projected);
        return projected;
    }

    /** The table of the first few rows and columns. */
    public SettingTable leading(int count) {
        float[][] blocks = new float[packed.length][2 * count * count];
        for (int n = 0; n < blocks.length * count; n++) {
            System.arraycopy(
                    packed[n / count], 2 * size * (n % count), blocks[n / count], 2 * count * (n % count), 2 * count);
        }
        return new SettingTable(axes, count, blocks);
    }
}
