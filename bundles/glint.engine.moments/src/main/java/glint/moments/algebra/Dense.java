package glint.moments.algebra;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;

/** A complex matrix. Each row's real and imaginary parts are arrays of their own, as the JIT vectorises those. */
public final class Dense {
    public final int rows;
    public final int columns;
    public final double[][] re;
    public final double[][] im;

    public Dense(int rows, int columns) {
        this(columns, new double[rows][columns], new double[rows][columns]);
    }

    /** Takes the arrays as they are, without a copy. */
    public Dense(int columns, double[][] re, double[][] im) {
        this.rows = re.length;
        this.columns = columns;
        this.re = re;
        this.im = im;
    }

    /** Gives an entry by its row and column. */
    public interface Entries {
        Complex at(int row, int column);
    }

    public static Dense of(int rows, int columns, Entries entries) {
        Dense out = new Dense(rows, columns);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                out.add(i, j, entries.at(i, j));
            }
        }
        return out;
    }

    /** A real matrix of these rows, which it takes over. */
    public static Dense real(double[]... rows) {
        return new Dense(rows[0].length, rows, new double[rows.length][rows[0].length]);
    }

    public static Dense identity(int size) {
        return new Dense(size, size).addDiagonal(1);
    }

    public Complex get(int row, int column) {
        return new Complex(re[row][column], im[row][column]);
    }

    public void set(int row, int column, double real, double imaginary) {
        re[row][column] = real;
        im[row][column] = imaginary;
    }

    /** Takes the entries of a matrix of the same size. */
    public void set(Dense other) {
        for (int i = 0; i < rows; i++) {
            System.arraycopy(other.re[i], 0, re[i], 0, columns);
            System.arraycopy(other.im[i], 0, im[i], 0, columns);
        }
    }

    public void add(int row, int column, Complex value) {
        re[row][column] += value.getReal();
        im[row][column] += value.getImaginary();
    }

    /** Adds to the diagonal, in place. */
    public Dense addDiagonal(double value) {
        for (int i = 0; i < rows; i++) {
            re[i][i] += value;
        }
        return this;
    }

    /** Adds (a + jb) times a matrix of the same size, in place. */
    public Dense add(double a, double b, Dense other) {
        for (int i = 0; i < rows; i++) {
            axpy(a, b, other.re[i], other.im[i], re[i], im[i], 0, columns);
        }
        return this;
    }

    /** Adds a smaller matrix whose first entry goes to this row and column, in place. */
    public Dense addBlock(int row, int column, Dense block) {
        for (int i = 0; i < block.rows; i++) {
            for (int j = 0; j < block.columns; j++) {
                re[row + i][column + j] += block.re[i][j];
                im[row + i][column + j] += block.im[i][j];
            }
        }
        return this;
    }

    public Dense block(int row, int column, int height, int width) {
        Dense out = new Dense(height, width);
        for (int i = 0; i < height; i++) {
            System.arraycopy(re[row + i], column, out.re[i], 0, width);
            System.arraycopy(im[row + i], column, out.im[i], 0, width);
        }
        return out;
    }

    /** Some rows, not copied: a change to them changes this matrix. */
    public Dense rows(int first, int count) {
        return new Dense(
                columns, Arrays.copyOfRange(re, first, first + count), Arrays.copyOfRange(im, first, first + count));
    }

    /** The rows in the opposite order, not copied. */
    public Dense upsideDown() {
        UnaryOperator<double[][]> reversed = part ->
                IntStream.range(0, rows).mapToObj(i -> part[rows - 1 - i]).toArray(double[][]::new);
        return new Dense(columns, reversed.apply(re), reversed.apply(im));
    }

    /** The square matrix of these rows and the same columns. */
    public Dense selected(int[] kept) {
        Dense out = new Dense(kept.length, kept.length);
        for (int i = 0; i < kept.length; i++) {
            for (int j = 0; j < kept.length; j++) {
                out.re[i][j] = re[kept[i]][kept[j]];
                out.im[i][j] = im[kept[i]][kept[j]];
            }
        }
        return out;
    }

    public Dense copy() {
        return block(0, 0, rows, columns);
    }

    public Dense plus(Dense other) {
        return copy().add(1, 0, other);
    }

    public Dense minus(Dense other) {
        return copy().add(-1, 0, other);
    }

    public Dense times(double a, double b) {
        return new Dense(rows, columns).add(a, b, this);
    }

    /** The product of a diagonal matrix and this one. */
    public Dense scaledRows(Complex[] factors) {
        Dense out = new Dense(rows, columns);
        for (int i = 0; i < rows; i++) {
            axpy(factors[i].getReal(), factors[i].getImaginary(), re[i], im[i], out.re[i], out.im[i], 0, columns);
        }
        return out;
    }

    /** The product of each entry with that of another matrix, whose single row may stand for all. */
    public Dense entrywise(Dense other) {
        Dense out = new Dense(rows, columns);
        for (int i = 0; i < rows; i++) {
            double[] a = other.re[i % other.rows];
            double[] b = other.im[i % other.rows];
            for (int j = 0; j < columns; j++) {
                out.set(i, j, re[i][j] * a[j] - im[i][j] * b[j], re[i][j] * b[j] + im[i][j] * a[j]);
            }
        }
        return out;
    }

    /** The sum of this row's entries times another's. */
    public Complex dot(Dense other) {
        Dense products = entrywise(other);
        return new Complex(StatUtils.sum(products.re[0]), StatUtils.sum(products.im[0]));
    }

    /** Kronecker's product of this row and another. */
    public Dense outer(Dense other) {
        Dense out = new Dense(1, columns * other.columns);
        for (int j = 0; j < columns; j++) {
            out.addBlock(0, j * other.columns, other.times(re[0][j], im[0][j]));
        }
        return out;
    }

    public Dense times(Complex factor) {
        return times(factor.getReal(), factor.getImaginary());
    }

    public Dense times(Dense other) {
        return new Dense(rows, other.columns).addProduct(this, other);
    }

    /** Adds left · right, in place. Zeros of the left factor cost nothing, and each real factor halves the work. */
    public Dense addProduct(Dense left, Dense right) {
        if (left.columns != right.rows || left.rows != rows || right.columns != columns) {
            throw new IllegalArgumentException("the matrices' sizes do not match");
        }
        boolean complexLeft = !isZero(left.im);
        boolean complexRight = !isZero(right.im);
        // A band of the right factor stays in the cache while every row uses it.
        int band = Math.max(2, 4_000 / Math.max(1, columns)) * 4;
        for (int from = 0; from < right.rows; from += band) {
            int to = Math.min(right.rows, from + band);
            for (int i = 0; i < rows; i++) {
                addRows(1, left.re[i], right.re, from, to, re[i]);
                if (complexRight) {
                    addRows(1, left.re[i], right.im, from, to, im[i]);
                }
                if (complexLeft) {
                    addRows(1, left.im[i], right.re, from, to, im[i]);
                }
                if (complexLeft && complexRight) {
                    addRows(-1, left.im[i], right.im, from, to, re[i]);
                }
            }
        }
        return this;
    }

    private static boolean isZero(double[][] parts) {
        for (double[] row : parts) {
            for (double part : row) {
                if (part != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** sum += sign·Σ weights[k]·rows[k] over a range of k. Four rows at a time share one pass over the sum. */
    private static void addRows(double sign, double[] weights, double[][] rows, int from, int to, double[] sum) {
        int k = from;
        for (; k + 4 <= to; k += 4) {
            double a = sign * weights[k];
            double b = sign * weights[k + 1];
            double c = sign * weights[k + 2];
            double d = sign * weights[k + 3];
            if (a != 0 || b != 0 || c != 0 || d != 0) {
                addFour(a, rows[k], b, rows[k + 1], c, rows[k + 2], d, rows[k + 3], sum);
            }
        }
        for (; k < to; k++) {
            if (weights[k] != 0) {
                axpy(sign * weights[k], rows[k], sum);
            }
        }
    }

    private static void addFour(
            double a, double[] p, double b, double[] q, double c, double[] r, double d, double[] s, double[] sum) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += a * p[j] + b * q[j] + c * r[j] + d * s[j];
        }
    }

    /** Uᵀ·this·U.  */
    public Dense projected(Dense u) {
        return u.transposed().times(times(u));
    }

    public Dense transposed() {
        Dense out = new Dense(columns, rows);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                out.re[j][i] = re[i][j];
                out.im[j][i] = im[i][j];
            }
        }
        return out;
    }

    public Dense conjugated() {
        Dense out = copy();
        for (double[] row : out.im) {
            for (int j = 0; j < columns; j++) {
                row[j] = -row[j];
            }
        }
        return out;
    }

    /** The conjugate transpose. */
    public Dense adjoint() {
        return transposed().conjugated();
    }

    public Dense realPart() {
        return real(copy().re);
    }

    /** The Frobenius norm. */
    public double norm() {
        double sum = 0;
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                sum += re[i][j] * re[i][j] + im[i][j] * im[i][j];
            }
        }
        return Math.sqrt(sum);
    }

    /** y += (a + jb)·x over a range of indices. */
    public static void axpy(double a, double b, double[] xr, double[] xi, double[] yr, double[] yi, int from, int to) {
        if (b != 0) {
            for (int j = from; j < to; j++) {
                double r = xr[j];
                double i = xi[j];
                yr[j] += a * r - b * i;
                yi[j] += a * i + b * r;
            }
        } else if (a != 0) {
            for (int j = from; j < to; j++) {
                yr[j] += a * xr[j];
                yi[j] += a * xi[j];
            }
        }
    }

    /** y += a·x. */
    public static void axpy(double a, double[] x, double[] y) {
        for (int j = 0; j < x.length; j++) {
            y[j] += a * x[j];
        }
    }

    /** e^(jz), and exactly 0 where it is so small that products with it would be slow subnormal numbers. */
    public static Complex cis(Complex z) {
        if (z.getImaginary() > 60) {
            return Complex.ZERO;
        }
        double size = Math.exp(-z.getImaginary());
        return new Complex(size * Math.cos(z.getReal()), size * Math.sin(z.getReal()));
    }

    /** e^(jφ). */
    public static Complex cis(double phase) {
        return new Complex(Math.cos(phase), Math.sin(phase));
    }
}
