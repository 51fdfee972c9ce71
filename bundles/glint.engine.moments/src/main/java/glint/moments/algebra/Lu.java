package glint.moments.algebra;

/** The LU factors of a square complex matrix, with partial pivoting. */
public final class Lu {
    private static final int PANEL = 32;

    private final int size;
    private final double[][] re;
    private final double[][] im;
    private final int[] order;

    /** Factors the matrix in place, so the caller must not read it afterwards. */
    public Lu(Dense matrix) {
        size = matrix.rows;
        re = matrix.re;
        im = matrix.im;
        order = new int[size];
        for (int i = 0; i < size; i++) {
            order[i] = i;
        }
        int panel = size <= 4 * PANEL ? size : PANEL;
        for (int from = 0; from < size; from += panel) {
            int to = Math.min(size, from + panel);
            for (int k = from; k < to; k++) {
                eliminate(k, to);
            }
            for (int i = from + 1; i < size && to < size; i++) {
                for (int k = from; k < Math.min(i, to); k++) {
                    Dense.axpy(-re[i][k], -im[i][k], re[k], im[k], re[i], im[i], to, size);
                }
            }
        }
    }

    /** Clears column k below the diagonal, as far as column {@code end}. The diagonal keeps the pivot's reciprocal. */
    private void eliminate(int k, int end) {
        int pivot = k;
        double largest = 0;
        for (int i = k; i < size; i++) {
            double square = re[i][k] * re[i][k] + im[i][k] * im[i][k];
            if (square > largest) {
                largest = square;
                pivot = i;
            }
        }
        if (!(largest > 0 && largest < Double.POSITIVE_INFINITY)) {
            throw new ArithmeticException("the moment method's matrix is singular");
        }
        swap(re, k, pivot);
        swap(im, k, pivot);
        int held = order[k];
        order[k] = order[pivot];
        order[pivot] = held;
        double a = re[k][k] / largest;
        double b = -im[k][k] / largest;
        re[k][k] = a;
        im[k][k] = b;
        for (int i = k + 1; i < size; i++) {
            double r = re[i][k] * a - im[i][k] * b;
            double s = re[i][k] * b + im[i][k] * a;
            re[i][k] = r;
            im[i][k] = s;
            Dense.axpy(-r, -s, re[k], im[k], re[i], im[i], k + 1, end);
        }
    }

    private static void swap(double[][] rows, int i, int j) {
        double[] held = rows[i];
        rows[i] = rows[j];
        rows[j] = held;
    }

    /** X such that A·X = B. */
    public Dense solve(Dense b) {
        Dense x = new Dense(size, b.columns);
        for (int i = 0; i < size; i++) {
            System.arraycopy(b.re[order[i]], 0, x.re[i], 0, b.columns);
            System.arraycopy(b.im[order[i]], 0, x.im[i], 0, b.columns);
            for (int k = 0; k < i; k++) {
                Dense.axpy(-re[i][k], -im[i][k], x.re[k], x.im[k], x.re[i], x.im[i], 0, b.columns);
            }
        }
        for (int i = size - 1; i >= 0; i--) {
            for (int k = i + 1; k < size; k++) {
                Dense.axpy(-re[i][k], -im[i][k], x.re[k], x.im[k], x.re[i], x.im[i], 0, b.columns);
            }
            for (int j = 0; j < b.columns; j++) {
                double r = x.re[i][j];
                x.re[i][j] = r * re[i][i] - x.im[i][j] * im[i][i];
                x.im[i][j] = r * im[i][i] + x.im[i][j] * re[i][i];
            }
        }
        return x;
    }

    /** Solves A·x = b for one vector. */
    public void solve(double[] br, double[] bi, double[] xr, double[] xi) {
        for (int i = 0; i < size; i++) {
            xr[i] = br[order[i]];
            xi[i] = bi[order[i]];
            subtractProducts(i, 0, i, xr, xi);
        }
        for (int i = size - 1; i >= 0; i--) {
            subtractProducts(i, i + 1, size, xr, xi);
            divide(i, xr, xi);
        }
    }

    /** Solves Aᵀ·x = b for one vector, and overwrites b. */
    public void solveTransposed(double[] br, double[] bi, double[] xr, double[] xi) {
        for (int i = 0; i < size; i++) {
            divide(i, br, bi);
            Dense.axpy(-br[i], -bi[i], re[i], im[i], br, bi, i + 1, size);
        }
        for (int i = size - 1; i >= 0; i--) {
            Dense.axpy(-br[i], -bi[i], re[i], im[i], br, bi, 0, i);
            xr[order[i]] = br[i];
            xi[order[i]] = bi[i];
        }
    }

    private void subtractProducts(int i, int from, int to, double[] xr, double[] xi) {
        double[] rowRe = re[i];
        double[] rowIm = im[i];
        double r = 0;
        double s = 0;
        for (int k = from; k < to; k++) {
            r += rowRe[k] * xr[k] - rowIm[k] * xi[k];
            s += rowRe[k] * xi[k] + rowIm[k] * xr[k];
        }
        xr[i] -= r;
        xi[i] -= s;
    }

    private void divide(int i, double[] xr, double[] xi) {
        double r = xr[i];
        xr[i] = r * re[i][i] - xi[i] * im[i][i];
        xi[i] = r * im[i][i] + xi[i] * re[i][i];
    }
}
