package glint.moments.algebra;

import glint.numerics.PaddedFft;
import glint.numerics.Parallel;

/** The Fourier transform of amplitudes on a lattice, padded so far that a convolution does not wrap. For one thread at a time. */
public final class LatticeFft {
    private static final int PARALLEL_FROM = 1 << 16;

    private final int columns;
    private final int rows;
    private final int functions;
    private final PaddedFft alongX;
    private final PaddedFft alongY;

    /** The stages, each as the lines that a transform combines. A line runs over the functions, and within each along the other axis. */
    private final Amplitudes byRow;

    private final Amplitudes byKy;
    private final Amplitudes byColumn;
    private final Amplitudes byKx;

    public LatticeFft(int columns, int rows, int functions) {
        this.columns = columns;
        this.rows = rows;
        this.functions = functions;
        alongX = new PaddedFft(columns, 2);
        alongY = new PaddedFft(rows, 2);
        byRow = new Amplitudes(rows, functions * columns);
        byKy = new Amplitudes(alongY.size(), functions * columns);
        byColumn = new Amplitudes(columns, functions * alongY.size());
        byKx = new Amplitudes(alongX.size(), functions * alongY.size());
    }

    /** The number of spatial frequencies. */
    public static int size(int columns, int rows) {
        return new PaddedFft(columns, 2).size() * new PaddedFft(rows, 2).size();
    }

    public void forward(Amplitudes cells, Amplitudes spectrum) {
        regroup(cells, byRow, columns);
        alongY.forward(byRow.re, byRow.im, byKy.re, byKy.im);
        transpose(byKy, byColumn);
        alongX.forward(byColumn.re, byColumn.im, byKx.re, byKx.im);
        regroup(byKx, spectrum, alongY.size());
    }

    /** The conjugate transpose of {@link #forward}. */
    public void adjoint(Amplitudes spectrum, Amplitudes cells) {
        regroup(spectrum, byKx, alongY.size());
        alongX.adjoint(byKx.re, byKx.im, byColumn.re, byColumn.im);
        transpose(byColumn, byKy);
        alongY.adjoint(byKy.re, byKy.im, byRow.re, byRow.im);
        regroup(byRow, cells, columns);
    }

    /** From [a][b, i] to [b][a, i], where i has this length. */
    private void regroup(Amplitudes from, Amplitudes to, int length) {
        Parallel.forEach(2, isLarge(), part -> {
            float[][] in = part == 0 ? from.re : from.im;
            float[][] out = part == 0 ? to.re : to.im;
            for (int a = 0; a < in.length; a++) {
                for (int b = 0; b < out.length; b++) {
                    System.arraycopy(in[a], b * length, out[b], a * length, length);
                }
            }
        });
    }

    /** From [a][function, b] to [b][function, a]. */
    private void transpose(Amplitudes from, Amplitudes to) {
        Parallel.forEach(2, isLarge(), part -> {
            float[][] in = part == 0 ? from.re : from.im;
            float[][] out = part == 0 ? to.re : to.im;
            for (int a = 0; a < in.length; a += 4) {
                for (int f = 0; f < functions; f++) {
                    transposeFour(in, a, f, out);
                }
            }
        });
    }

    /** Four lines at a time share the work of finding each line that they go to. Past the last line, that one is moved again. */
    private static void transposeFour(float[][] in, int first, int function, float[][] out) {
        int second = Math.min(first + 1, in.length - 1);
        int third = Math.min(first + 2, in.length - 1);
        int fourth = Math.min(first + 3, in.length - 1);
        float[] p = in[first];
        float[] q = in[second];
        float[] r = in[third];
        float[] s = in[fourth];
        int write = function * in.length;
        for (int b = 0, read = function * out.length; b < out.length; b++, read++) {
            float[] line = out[b];
            line[write + first] = p[read];
            line[write + second] = q[read];
            line[write + third] = r[read];
            line[write + fourth] = s[read];
        }
    }

    private boolean isLarge() {
        return functions * columns * rows >= PARALLEL_FROM;
    }
}
