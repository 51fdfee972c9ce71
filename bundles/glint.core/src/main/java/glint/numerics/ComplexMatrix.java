package glint.numerics;

import java.util.Arrays;

/**
 * A dense complex matrix in floats. Both products add scaled vectors into the result, the one form that the JIT
 * vectorises, so the matrix is held both by column and by row. Once filled, any number of threads may use it.
 */
public final class ComplexMatrix {
    private final float[][] columnRe;
    private final float[][] columnIm;
    private final float[][] rowRe;
    private final float[][] rowIm;

    /** Takes over the rows, of which there must be at least one. */
    public ComplexMatrix(float[][] rowRe, float[][] rowIm) {
        this.rowRe = rowRe;
        this.rowIm = rowIm;
        columnRe = transposed(rowRe);
        columnIm = transposed(rowIm);
    }

    public int columns() {
        return columnRe.length;
    }

    /** y = A·x. */
    public void multiply(float[] xRe, float[] xIm, float[] yRe, float[] yIm) {
        Arrays.fill(yRe, 0, rowRe.length, 0);
        Arrays.fill(yIm, 0, rowRe.length, 0);
        for (int column = 0; column < columnRe.length; column++) {
            addColumn(column, xRe[column], xIm[column], yRe, yIm);
        }
    }

    /** y += (re + j·im) · one column. */
    public void addColumn(int column, float re, float im, float[] yRe, float[] yIm) {
        addScaled(columnRe[column], columnIm[column], re, im, yRe, yIm);
    }

    /** x = Aᴴ·y. Zeros in y cost nothing, and a sharp soft maximum leaves mostly zeros. */
    public void multiplyAdjoint(float[] yRe, float[] yIm, float[] xRe, float[] xIm) {
        Arrays.fill(xRe, 0, columnRe.length, 0);
        Arrays.fill(xIm, 0, columnRe.length, 0);
        for (int row = 0; row < rowRe.length; row++) {
            if (yRe[row] != 0 || yIm[row] != 0) {
                // Swapping the parts conjugates: conj(a)·y = swap(a)·(−j·y).
                addScaled(rowIm[row], rowRe[row], yIm[row], -yRe[row], xRe, xIm);
            }
        }
    }

    /** y += (re + j·im)·a, over the length of a. */
    public static void addScaled(float[] aRe, float[] aIm, float re, float im, float[] yRe, float[] yIm) {
        for (int i = 0; i < aRe.length; i++) {
            float p = aRe[i];
            float q = aIm[i];
            float sumRe = yRe[i] + (p * re - q * im);
            float sumIm = yIm[i] + (p * im + q * re);
            yRe[i] = sumRe;
            yIm[i] = sumIm;
        }
    }

    private static float[][] transposed(float[][] rows) {
        float[][] columns = new float[rows[0].length][rows.length];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < columns.length; column++) {
                columns[column][row] = rows[row][column];
            }
        }
        return columns;
    }
}
