package glint.mask;

import glint.model.Phasors;
import glint.numerics.Parallel;
import java.util.Arrays;

/**
 * The array factor Σ w·e^(j(ψx·column + ψy·row)) on a grid of phase steps ψ, by FFT, and between its points by
 * interpolation. Columns and rows count from the middle. For one thread at a time.
 */
final class Spectrum {
    private static final int TILE = 16;

    private final PhaseGrid grid;
    private final float[][] inRe;
    private final float[][] inIm;
    private final float[][] halfRe;
    private final float[][] halfIm;
    private final float[][] turnedRe;
    private final float[][] turnedIm;
    private final float[][] re;
    private final float[][] im;
    private final Stencils single;

    Spectrum(PhaseGrid grid) {
        this.grid = grid;
        Lattice lattice = grid.lattice;
        inRe = new float[lattice.rows()][lattice.columns()];
        inIm = new float[lattice.rows()][lattice.columns()];
        halfRe = new float[grid.fftY.size()][lattice.columns()];
        halfIm = new float[grid.fftY.size()][lattice.columns()];
        turnedRe = new float[lattice.columns()][grid.slotsY.length];
        turnedIm = new float[lattice.columns()][grid.slotsY.length];
        re = new float[grid.fftX.size()][grid.slotsY.length];
        im = new float[grid.fftX.size()][grid.slotsY.length];
        single = new Stencils(grid, 1);
    }

    PhaseGrid grid() {
        return grid;
    }

    /** The real parts at one ψx, by ψy from the grid's first. */
    float[] re(int x) {
        return re[grid.slotX(x)];
    }

    float[] im(int x) {
        return im[grid.slotX(x)];
    }

    void transform(Phasors weights) {
        int columns = inRe[0].length;
        for (int row = 0; row < inRe.length; row++) {
            System.arraycopy(weights.re(), row * columns, inRe[row], 0, columns);
            System.arraycopy(weights.im(), row * columns, inIm[row], 0, columns);
        }
        grid.fftY.forward(inRe, inIm, halfRe, halfIm);
        Parallel.forEach(2, grid.isLarge(), part -> turn(part == 0 ? halfRe : halfIm, part == 0 ? turnedRe : turnedIm));
        grid.fftX.forward(turnedRe, turnedIm, re, im);
    }

    void clear() {
        Parallel.forEach(2, grid.isLarge(), part -> zero(part == 0 ? re : im));
    }

    /** The conjugate transpose of {@link #transform}, from what was added to the cleared grid. */
    void adjoint(Phasors weights) {
        grid.fftX.adjoint(re, im, turnedRe, turnedIm);
        Parallel.forEach(
                2, grid.isLarge(), part -> turnBack(part == 0 ? turnedRe : turnedIm, part == 0 ? halfRe : halfIm));
        grid.fftY.adjoint(halfRe, halfIm, inRe, inIm);
        int columns = inRe[0].length;
        for (int row = 0; row < inRe.length; row++) {
            System.arraycopy(inRe[row], 0, weights.re(), row * columns, columns);
            System.arraycopy(inIm[row], 0, weights.im(), row * columns, columns);
        }
    }

    /** The power at any phase steps. */
    double power(double psiX, double psiY) {
        single.place(0, psiX, psiY);
        double real = single.read(0, re);
        double imaginary = single.read(0, im);
        return real * real + imaginary * imaginary;
    }

    /** Writes the field at the stencils' points, from an offset on. */
    void read(Stencils points, Phasors field, int offset) {
        Parallel.forEach(2, grid.isLarge(), part -> {
            float[] into = part == 0 ? field.re() : field.im();
            for (int i = 0; i < points.size(); i++) {
                into[offset + i] = points.read(i, part == 0 ? re : im);
            }
        });
    }

    /** The transpose of {@link #read}. */
    void spread(Stencils points, Phasors field, int offset) {
        Parallel.forEach(2, grid.isLarge(), part -> {
            float[] from = part == 0 ? field.re() : field.im();
            for (int i = 0; i < points.size(); i++) {
                if (from[offset + i] != 0) {
                    points.spread(i, from[offset + i], part == 0 ? re : im);
                }
            }
        });
    }

    private void turn(float[][] half, float[][] turned) {
        int[] slots = grid.slotsY;
        for (int first = 0; first < slots.length; first += TILE) {
            int end = Math.min(first + TILE, slots.length);
            for (int column = 0; column < turned.length; column++) {
                float[] line = turned[column];
                for (int y = first; y < end; y++) {
                    line[y] = half[slots[y]][column];
                }
            }
        }
    }

    private void turnBack(float[][] turned, float[][] half) {
        zero(half);
        int[] slots = grid.slotsY;
        for (int first = 0; first < turned.length; first += TILE) {
            int end = Math.min(first + TILE, turned.length);
            for (int y = 0; y < slots.length; y++) {
                float[] line = half[slots[y]];
                for (int column = first; column < end; column++) {
                    line[column] += turned[column][y];
                }
            }
        }
    }

    private static void zero(float[][] lines) {
        for (float[] line : lines) {
            Arrays.fill(line, 0);
        }
    }
}
