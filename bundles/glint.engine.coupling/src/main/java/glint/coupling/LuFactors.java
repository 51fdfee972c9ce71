package glint.coupling;

import java.util.stream.IntStream;

/** The LU factors of a square matrix, with partial pivoting. */
final class LuFactors {
    /** L below the diagonal, U above it, and on it the reciprocals of U's. */
    private final Matrix lu;

    private final int[] order;
    private final int size;

    /** It takes the matrix over. */
    LuFactors(Matrix matrix) {
        lu = matrix;
        size = matrix.rows;
        order = IntStream.range(0, size).toArray();
        for (int k = 0; k < size; k++) {
            int pivot = k;
            for (int i = k + 1; i < size; i++) {
                pivot = norm(i * size + k) > norm(pivot * size + k) ? i : pivot;
            }
            swap(k, pivot);
            int diagonal = k * size + k;
            double norm = norm(diagonal);
            lu.re[diagonal] /= norm;
            lu.im[diagonal] /= -norm;
            for (int i = k + 1; i < size; i++) {
                int at = i * size + k;
                multiply(lu, at, lu.re[diagonal], lu.im[diagonal]);
                double a = -lu.re[at];
                double b = -lu.im[at];
                for (int j = 1; j < size - k; j++) {
                    lu.addProduct(at + j, a, b, lu.re[diagonal + j], lu.im[diagonal + j]);
                }
            }
        }
    }

    /** The column x of A·x = b. */
    Matrix solve(Matrix b) {
        Matrix x = new Matrix(size, 1);
        for (int i = 0; i < size; i++) {
            x.re[i] = b.re[order[i]];
            x.im[i] = b.im[order[i]];
            for (int k = 0; k < i; k++) {
                x.addProduct(i, -lu.re[i * size + k], -lu.im[i * size + k], x.re[k], x.im[k]);
            }
        }
        for (int i = size - 1; i >= 0; i--) {
            for (int k = i + 1; k < size; k++) {
                x.addProduct(i, -lu.re[i * size + k], -lu.im[i * size + k], x.re[k], x.im[k]);
            }
            multiply(x, i, lu.re[i * size + i], lu.im[i * size + i]);
        }
        return x;
    }

    /** The column x of Aᴴ·x = b. It overwrites b. */
    Matrix solveAdjoint(Matrix b) {
        for (int k = 0; k < size; k++) {
            multiply(b, k, lu.re[k * size + k], -lu.im[k * size + k]);
            for (int i = k + 1; i < size; i++) {
                b.addProduct(i, -lu.re[k * size + i], lu.im[k * size + i], b.re[k], b.im[k]);
            }
        }
        Matrix x = new Matrix(size, 1);
        for (int k = size - 1; k >= 0; k--) {
            for (int i = 0; i < k; i++) {
                b.addProduct(i, -lu.re[k * size + i], lu.im[k * size + i], b.re[k], b.im[k]);
            }
            x.re[order[k]] = b.re[k];
            x.im[order[k]] = b.im[k];
        }
        return x;
    }

    private double norm(int at) {
        return lu.re[at] * lu.re[at] + lu.im[at] * lu.im[at];
    }

    private static void multiply(Matrix matrix, int at, double a, double b) {
        double re = matrix.re[at];
        matrix.re[at] = re * a - matrix.im[at] * b;
        matrix.im[at] = re * b + matrix.im[at] * a;
    }

    private void swap(int first, int second) {
        int row = order[first];
        order[first] = order[second];
        order[second] = row;
        for (double[] part : new double[][] {lu.re, lu.im}) {
            for (int j = 0; j < size && first != second; j++) {
                double kept = part[first * size + j];
                part[first * size + j] = part[second * size + j];
                part[second * size + j] = kept;
            }
        }
    }
}
