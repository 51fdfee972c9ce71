package glint.numerics;

import java.util.Arrays;

/**
 * A dense real matrix, applied to the two parts of a complex vector. Both products add four scaled vectors at a time
 * into the result, the form that the JIT vectorises best, so the matrix is held both by row and by column. Immutable.
 */
public final class FloatMatrix {
    private final float[][] rows;
    private final float[][] columns;

    /** Takes over the rows, of which there must be at least one. */
    public FloatMatrix(float[][] rows) {
        this.rows = rows;
        columns = new float[rows[0].length][rows.length];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < columns.length; column++) {
                columns[column][row] = rows[row][column];
            }
        }
    }

    /** One column, which the caller must not change. */
    public float[] column(int index) {
        return columns[index];
    }

    /** One row, which the caller must not change. */
    public float[] row(int index) {
        return rows[index];
    }

    /** y = A·x. */
    public void multiply(float[] xRe, float[] xIm, float[] yRe, float[] yIm) {
        combine(columns, xRe, yRe);
        combine(columns, xIm, yIm);
    }

    /** x = Aᵀ·y. Zeros in y cost nothing, and a sharp soft maximum leaves mostly zeros. */
    public void multiplyTransposed(float[] yRe, float[] yIm, float[] xRe, float[] xIm) {
        combine(rows, yRe, xRe);
        combine(rows, yIm, xIm);
    }

    /** sum += a·p + b·q. */
    public static void addTwo(float[] a, float p, float[] b, float q, float[] sum) {
        for (int i = 0; i < a.length; i++) {
            sum[i] += a[i] * p + b[i] * q;
        }
    }

    /** sum = Σ factors[i]·vectors[i]. Zeros among the factors cost nothing. */
    public static void combine(float[][] vectors, float[] factors, float[] sum) {
        Arrays.fill(sum, 0);
        int count = vectors.length;
        for (int a = next(factors, 0, count); a < count; ) {
            int b = next(factors, a + 1, count);
            int c = next(factors, b + 1, count);
            int d = next(factors, c + 1, count);
            if (d < count) {
                addFour(
                        vectors[a],
                        factors[a],
                        vectors[b],
                        factors[b],
                        vectors[c],
                        factors[c],
                        vectors[d],
                        factors[d],
                        sum);
                a = next(factors, d + 1, count);
            } else {
                addTwo(vectors[a], factors[a], vectors[b < count ? b : a], b < count ? factors[b] : 0, sum);
                a = c;
            }
        }
    }

    /** The first index from here on whose factor is not zero, or one at or past the end. */
    private static int next(float[] factors, int from, int count) {
        int at = from;
        while (at < count && factors[at] == 0) {
            at++;
        }
        return at;
    }

    private static void addFour(
            float[] a, float p, float[] b, float q, float[] c, float r, float[] d, float s, float[] sum) {
        for (int i = 0; i < a.length; i++) {
            sum[i] += a[i] * p + b[i] * q + (c[i] * r + d[i] * s);
        }
    }
}
