package glint.moments.cell;

import glint.moments.algebra.Dense;
import glint.moments.green.LayeredMedium;
import glint.moments.green.SpectralKernels;
import org.apache.commons.math3.complex.Complex;

/** The Fourier transforms ∫f·e^(jk·r) dS of several currents on a cell's point sources, at one k_y and any k_x. */
public final class SourceSpectra {
    private final PointSources sources;
    private final double ky;
    private final int width;

    /** The x of each grid's points. */
    private final double[][] places;

    /** The transforms along y, by grid and channel, with a row for each x. */
    private final Dense[] lines;

    /** Takes the currents as columns. */
    public SourceSpectra(PointSources sources, Dense currents, double ky) {
        this(sources, currents, ky, 0, 0);
    }

    /** Adds to each current its mirror image in y, shifted along y and times a sign, unless that is 0. */
    public SourceSpectra(PointSources sources, Dense currents, double ky, int imageSign, double imageShift) {
        this.sources = sources;
        this.ky = ky;
        width = currents.columns;
        places = sources.grids().stream().map(SheetGrid::xs).toArray(double[][]::new);
        lines = new Dense[SheetGrid.CHANNELS * sources.grids().size()];
        for (int n = 0; n < lines.length; n++) {
            SheetGrid grid = sources.grids().get(n / SheetGrid.CHANNELS);
            int channel = n % SheetGrid.CHANNELS;
            int start = sources.start(n / SheetGrid.CHANNELS);
            int sign = imageSign * sources.mirrorSign(grid.sheet(), channel);
            double[] ys = grid.ys();
            lines[n] = new Dense(grid.countX(), width);
            for (int j = 0; j < ys.length; j++) {
                Complex phase = Dense.cis(ky * ys[j])
                        .add(Dense.cis(ky * (imageShift - ys[j])).multiply(sign));
                for (int i = 0; i < grid.countX(); i++) {
                    add(phase, currents, start + grid.index(channel, i, j), lines[n], i);
                }
            }
        }
    }

    private static void add(Complex factor, Dense from, int row, Dense to, int into) {
        Dense.axpy(
                factor.getReal(),
                factor.getImaginary(),
                from.re[row],
                from.im[row],
                to.re[into],
                to.im[into],
                0,
                to.columns);
    }

    /** The transforms, with a row for each grid and channel. */
    public Dense at(Complex kx) {
        return at(kx, 0);
    }

    /** The same with x counted from another origin, which keeps an evanescent wave's factor from overflowing. */
    public Dense at(Complex kx, double origin) {
        Dense out = new Dense(lines.length, width);
        for (int g = 0; g < sources.grids().size(); g++) {
            double[] xs = places[g];
            for (int i = 0; i < xs.length; i++) {
                Complex phase = Dense.cis(kx.multiply(xs[i] - origin));
                for (int n = SheetGrid.CHANNELS * g; n < SheetGrid.CHANNELS * (g + 1); n++) {
                    add(phase, lines[n], i, out, n);
                }
            }
        }
        return out;
    }

    /** The transforms of the potentials that the currents make, times a weight, in the rows of {@link #at}. */
    public Dense potentials(Complex kx, SpectralKernels kernels, Complex weight) {
        LayeredMedium medium = sources.medium();
        Complex[] k = {kx, new Complex(ky)};
        Dense green = new Dense(lines.length, lines.length);
        for (int a = 0; a < lines.length; a += SheetGrid.CHANNELS) {
            for (int b = 0; b < lines.length; b += SheetGrid.CHANNELS) {
                int tested = sources.grids().get(a / SheetGrid.CHANNELS).sheet();
                int source = sources.grids().get(b / SheetGrid.CHANNELS).sheet();
                if (medium.couples(tested, source)) {
                    Complex vector = kernels.vector(tested, source).multiply(weight);
                    Complex scalar = kernels.scalar(tested, source).multiply(weight);
                    green.add(a, b, vector);
                    green.add(a + 1, b + 1, vector);
                    if (medium.isPlane(tested) == medium.isPlane(source)) {
                        green.add(a + 2, b + 2, scalar);
                    } else {
                        for (int n = 0; n < 4; n++) {
                            green.add(a + n / 2, b + n % 2, scalar.multiply(k[n / 2].multiply(k[n % 2])));
                        }
                    }
                }
            }
        }
        return green.times(at(kx));
    }

    /** Minus the transform of the tangential field that the currents make on the front face: rows x and y. */
    public Dense onFace(double kx) {
        SpectralKernels kernels = new SpectralKernels(sources.medium(), new Complex(kx * kx + ky * ky));
        Dense green = new Dense(2, lines.length);
        for (int g = 0; g < sources.grids().size(); g++) {
            int sheet = sources.grids().get(g).sheet();
            green.addBlock(
                    0,
                    SheetGrid.CHANNELS * g,
                    dyad(kernels.toFace(LayeredMedium.TM, sheet), kernels.toFace(LayeredMedium.TE, sheet), kx, ky));
        }
        return green.times(at(new Complex(kx)));
    }

    /** How a wave from the direction k/k₀ drives the currents, for a unit tangential field along x and along y. */
    public Dense drive(double kx) {
        return twiceAdmittance(sources.medium(), kx, ky).times(onFace(kx));
    }

    /** A plane wave acts as a current on the front face: its tangential field times twice the admittance of air. */
    static Dense twiceAdmittance(LayeredMedium medium, double kx, double ky) {
        double cosine = Math.sqrt(1 - (kx * kx + ky * ky) / (medium.wavenumber() * medium.wavenumber()));
        return dyad(new Complex(2 / cosine), new Complex(2 * cosine), kx, ky);
    }

    /** The matrix in x and y that scales a field's TM part by one factor and its TE part by another. */
    public static Dense dyad(Complex tm, Complex te, double kx, double ky) {
        double angle = Math.atan2(ky, kx);
        double[] along = {Math.cos(angle), Math.sin(angle)};
        return Dense.of(
                2, 2, (i, j) -> tm.subtract(te).multiply(along[i] * along[j]).add(i == j ? te : Complex.ZERO));
    }
}
