package glint.moments.row;

import glint.moments.algebra.Dense;
import glint.moments.algebra.Lu;
import glint.moments.reduced.SettingTable;
import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/** A row's field toward a cut's directions, and the gradient of any cost of it. It belongs to one thread. */
public final class RowEvaluator {
    private static final int RE = 0;
    private static final int IM = 1;

    private final RowCut cut;
    private final Dense coupling;
    private final SettingTable.Reader table;
    private final int size;
    private final int dimensions;
    private final int unknowns;

    /** By column: t and its derivatives. */
    private final double[][][] cells;

    private final Dense matrix;
    private final double[][] right;
    private final double[][] amplitudes;
    private final double[][] fields;
    private final double[][] adjoint;
    private Lu factors = new Lu(new Dense(0, 0));
    private boolean solved;

    RowEvaluator(RowCut cut) {
        this.cut = cut;
        coupling = cut.row.coupling();
        table = cut.row.table().reader();
        size = cut.row.table().size();
        dimensions = cut.row.table().dimensions();
        unknowns = coupling.rows;
        cells = new double[unknowns / size][1 + dimensions][2 * size * size];
        matrix = new Dense(unknowns, unknowns);
        right = new double[2][unknowns];
        amplitudes = new double[2][unknowns];
        fields = new double[2][unknowns];
        adjoint = new double[2][unknowns];
    }

    /** Gives the field's real and imaginary parts. A setting outside its range counts as the nearest end. */
    public void field(double[] settings, double[] re, double[] im) {
        solve(settings);
        Dense radiation = cut.byUnknown;
        int count = radiation.columns;
        System.arraycopy(radiation.re[0], 0, re, 0, count);
        System.arraycopy(radiation.im[0], 0, im, 0, count);
        for (int n = 0; n < unknowns; n++) {
            Dense.axpy(
                    amplitudes[RE][n], amplitudes[IM][n], radiation.re[n + 1], radiation.im[n + 1], re, im, 0, count);
        }
    }

    /**
     * Gives a cost's derivative by each setting, at the settings of the last {@link #field}: Re(λᵀ·∂t/∂s·f), where
     * (1 + t·M)ᵀ·λ is the cost's derivative by the unknowns.
     *
     * @param byRe the cost's derivatives by the field's real parts
     * @param byIm and by its imaginary parts
     */
    public void gradient(double[] byRe, double[] byIm, double[] gradient) {
        if (!solved) {
            throw new IllegalStateException("the gradient was asked for before any field");
        }
        Dense radiation = cut.byDirection;
        Arrays.fill(right[RE], 0);
        Arrays.fill(right[IM], 0);
        for (int d = 0; d < radiation.rows; d++) {
            Dense.axpy(byRe[d], -byIm[d], radiation.re[d], radiation.im[d], right[RE], right[IM], 0, unknowns);
        }
        factors.solveTransposed(right[RE], right[IM], adjoint[RE], adjoint[IM]);
        System.arraycopy(cut.row.drive().re[0], 0, fields[RE], 0, unknowns);
        System.arraycopy(cut.row.drive().im[0], 0, fields[IM], 0, unknowns);
        for (int n = 0; n < unknowns; n++) {
            // M is symmetric, so its rows serve as columns.
            Dense.axpy(
                    -amplitudes[RE][n],
                    -amplitudes[IM][n],
                    coupling.re[n],
                    coupling.im[n],
                    fields[RE],
                    fields[IM],
                    0,
                    unknowns);
        }
        for (int column = 0; column < cells.length; column++) {
            for (int d = 0; d < dimensions; d++) {
                gradient[column * dimensions + d] = reaction(cells[column][1 + d], column * size);
            }
        }
    }

    private double reaction(double[] slope, int first) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double a = slope[2 * (i * size + j)];
                double b = slope[2 * (i * size + j) + 1];
                double fr = fields[RE][first + j];
                double fi = fields[IM][first + j];
                sum += adjoint[RE][first + i] * (a * fr - b * fi) - adjoint[IM][first + i] * (a * fi + b * fr);
            }
        }
        return sum;
    }

    /** A 1 and then the unknowns, as a column. */
    Dense amplitudes(double[] settings) {
        solve(settings);
        return Dense.of(
                1 + unknowns,
                1,
                (n, j) -> n == 0 ? Complex.ONE : new Complex(amplitudes[RE][n - 1], amplitudes[IM][n - 1]));
    }

    /** (1 + t·M)·y = t·v. */
    private void solve(double[] settings) {
        if (settings.length != cells.length * dimensions) {
            throw new IllegalArgumentException(settings.length + " settings, not " + cells.length * dimensions);
        }
        double[] driveRe = cut.row.drive().re[0];
        double[] driveIm = cut.row.drive().im[0];
        for (int column = 0; column < cells.length; column++) {
            table.read(settings, column * dimensions, cells[column]);
            double[] t = cells[column][0];
            for (int i = 0; i < size; i++) {
                int row = column * size + i;
                Arrays.fill(matrix.re[row], 0);
                Arrays.fill(matrix.im[row], 0);
                matrix.re[row][row] = 1;
                right[RE][row] = 0;
                right[IM][row] = 0;
                for (int j = 0; j < size; j++) {
                    int from = column * size + j;
                    double a = t[2 * (i * size + j)];
                    double b = t[2 * (i * size + j) + 1];
                    Dense.axpy(a, b, coupling.re[from], coupling.im[from], matrix.re[row], matrix.im[row], 0, unknowns);
                    right[RE][row] += a * driveRe[from] - b * driveIm[from];
                    right[IM][row] += a * driveIm[from] + b * driveRe[from];
                }
            }
        }
        factors = new Lu(matrix);
        factors.solve(right[RE], right[IM], amplitudes[RE], amplitudes[IM]);
        solved = true;
    }
}
