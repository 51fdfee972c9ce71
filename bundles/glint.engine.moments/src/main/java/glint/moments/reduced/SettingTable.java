package glint.moments.reduced;

import glint.moments.algebra.Dense;
import glint.numerics.FloatMatrix;
import glint.numerics.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A square matrix that depends smoothly on a cell's dimensions: its values on a grid, the last dimension fastest. */
public final class SettingTable {
    private final CubicKnots[] axes;
    private final int size;

    /** Each matrix by rows, and the real and imaginary part of each entry in turn. */
    private final float[][] packed;

 private Map.@Nullable Entry<Dense, SettingTable> projection;

    SettingTable(double[][] knots, List<Dense> values) {
        this(Arrays.stream(knots).map(CubicKnots::new).toArray(CubicKnots[]::new), values.get(0).rows, values.stream().map(SettingTable::packed).toArray(float[][]::new));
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
            float[] sum = sums[n];
            reader.read(settings.get(n), 0, new float[][] {sum});
            FloatMatrix.addTwo(sum, (float) multiple - 1, packed[n], 1, sum);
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
        float[][] out = new float[1][2 * size * size];
        new Reader().read(settings, offset, out);
        return unpacked(out[0]);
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
        private final int[] indices = new int[Arrays.stream(axes).mapToInt(CubicKnots::support).reduce(1, (a, b) -> a * b)];
        private final float[][] terms = new float[indices.length][];

        /** Each term's share of the matrix, and of its derivative by each dimension. */
        private final float[][] shares = new float[1 + axes.length][indices.length];

        private Reader() {}

        /** Gives the matrix and, if there is room, its derivative by each dimension, packed by rows as real, imaginary. */
        public void read(double[] settings, int offset, float[][] out) {
            indices[0] = 0;
            for (float[] each : shares) {
                each[0] = 1;
            }
            for (int d = 0, count = 1; d < axes.length; count *= axes[d++].support()) {
                int first = axes[d].weights(settings[offset + d], weights, slopes);
                // The terms so far are multiplied out in place, so the first knot's come last.
                for (int n = axes[d].support() - 1; n >= 0; n--) {
                    for (int term = 0; term < count; term++) {
                        indices[n * count + term] = indices[term] * axes[d].size() + first + n;
                        for (int k = 0; k < out.length; k++) {
                            shares[k][n * count + term] = shares[k][term] * (float) (k == d + 1 ? slopes : weights)[n];
                        }
                    }
                }
            }
            for (int term = 0; term < terms.length; term++) {
                terms[term] = packed[indices[term]];
            }
            for (int k = 0; k < out.length; k++) {
                FloatMatrix.combine(terms, shares[k], out[k]);
            }
        }
    }



    /** The table of Uᵀ·T·U. The latest is kept, as every board asks for the same. */
    public synchronized SettingTable projected(Dense u) {
        if (projection == null || !projection.getKey().equals(u)) {
            projection = Map.entry(u, mapped(sample -> sample.projected(u)));
        }
        return projection.getValue();
    }

}
