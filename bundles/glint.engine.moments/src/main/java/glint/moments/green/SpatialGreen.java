package glint.moments.green;

import glint.moments.algebra.Dense;
import glint.moments.green.SommerfeldPath.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The Green's function in space between every two sheets, tabulated from Sommerfeld's integrals. */
public final class SpatialGreen {
    private static final int KNOTS = 200;

    private final LayeredMedium medium;
    private final double reach;
    private final RadialKernel[][] kernels;

    private SpatialGreen(LayeredMedium medium, double reach, List<Step> path, double softening) {
        this.medium = medium;
        this.reach = reach * 1.01;
        int count = medium.sheets().size();
        kernels = new RadialKernel[count][count];
        List<SpectralKernels> spectra = new ArrayList<>();
        for (Step step : path) {
            spectra.add(new SpectralKernels(medium, step.k().multiply(step.k())));
        }
        for (int a = 0; a < count; a++) {
            for (int b = a; b < count && medium.couples(a, b); b++) {
                kernels[a][b] = tabulate(a, b, path, spectra, medium.separation(a, b) + softening);
                kernels[b][a] = kernels[a][b];
            }
        }
    }

    /** The whole Green's function, out to a distance. */
    public static SpatialGreen whole(LayeredMedium medium, double reach) {
        double end = SommerfeldPath.FADE / nearest(reach);
        return new SpatialGreen(medium, reach, SommerfeldPath.of(medium, reach, end, k -> panel(k, reach)), 0);
    }

    /** The part of it that lies under an Ewald window, which is smooth. */
    public static SpatialGreen smooth(LayeredMedium medium, double reach, EwaldSplit split) {
        List<Step> path =
                SommerfeldPath.of(medium, reach, split.reach(), k -> Math.min(panel(k, reach), split.width())).stream()
                        .map(step -> new Step(step.k(), step.weight().multiply(split.weight(step.k()))))
                        .toList();
        return new SpatialGreen(medium, reach, path, 2 / split.width());
    }

    /** The kernel between two sheets that couple. */
    public RadialKernel between(int a, int b) {
        return kernels[a][b];
    }

    private static double panel(double pastPoles, double reach) {
        return SommerfeldPath.PANEL_PHASE * Math.max(1 / reach, pastPoles / SommerfeldPath.FADE);
    }

    private static double nearest(double reach) {
        return 1e-6 * reach;
    }

    private RadialKernel tabulate(int a, int b, List<Step> path, List<SpectralKernels> spectra, double height) {
        boolean alike = medium.isPlane(a) == medium.isPlane(b);
        Dense terms = new Dense(2, path.size());
        // The foil's part is of short range, so the smooth kernel, whose height is never 0, goes without.
        boolean thick = height == 0 && medium.foil().thickness() > 0;
        FoilKernels foil = new FoilKernels(medium, a, reach);
        for (int n = 0; n < path.size(); n++) {
            Complex k = path.get(n).k();
            Complex weight = path.get(n).weight().multiply(k).divide(2 * Math.PI);
            Complex vector = spectra.get(n).vector(a, b).add(thick ? foil.vector(k) : Complex.ZERO);
            Complex scalar = spectra.get(n).scalar(a, b).add(thick ? foil.scalar(k) : Complex.ZERO);
            terms.add(0, n, vector.multiply(weight));
            terms.add(1, n, scalar.multiply(alike ? weight : weight.multiply(k.multiply(k))));
        }
        double last = Math.sqrt(Math.hypot(reach, height) - height);
        double phase = reach * SommerfeldPath.rounded(medium.largestWavenumber());
        // Across a whole panel, the far end may be less exact than between neighbours.
        int count = KNOTS + (int) Math.min(8 * phase, KNOTS / 2.0 + 2 * phase);
        List<Double> distances = IntStream.rangeClosed(0, count)
                .mapToDouble(i -> height + Math.pow(last * i / count, 2))
                .mapToObj(r -> Math.max(nearest(reach), Math.sqrt(Math.max(0, r * r - height * height))))
                .toList();
        Hankel hankel = new Hankel(path.stream().map(Step::k).toList(), SommerfeldPath.pastPoles(medium), distances);
        double[][] knots = integrals(hankel, terms, alike, height);
        int steps = Math.max(RadialKernel.STEPS, (int) (100 * phase));
        return new RadialKernel(height, steps / last, alike, resampled(knots, steps));
    }

    /** a → ∫a·J₀·k dk/2π. The dyad q·kk → ∫q·k²·((J₀ + J₂)/2 − J₂·ρρ/ρ²)·k dk/2π. Each is multiplied by R. */
    private static double[][] integrals(Hankel hankel, Dense terms, boolean alike, double height) {
        Dense zeroth = hankel.transform(0, terms);
        Dense second = alike ? zeroth : hankel.transform(2, terms);
        double[][] knots = new double[zeroth.columns][];
        for (int i = 0; i < knots.length; i++) {
            double rho = hankel.distances().get(i);
            double r = Math.hypot(rho, height);
            Complex vector = alike
                    ? zeroth.get(0, i)
                    : zeroth.get(0, i)
                            .add(zeroth.get(1, i).add(second.get(1, i)).divide(2));
            Complex scalar = alike ? zeroth.get(1, i) : second.get(1, i).divide(-rho * rho);
            knots[i] = new double[] {
                r * vector.getReal(), r * vector.getImaginary(), r * scalar.getReal(), r * scalar.getImaginary()
            };
        }
        return knots;
    }

    /** Cubic interpolation onto steps so fine that a straight line will do between them. */
    private static double[] resampled(double[][] knots, int steps) {
        int count = knots.length - 1;
        double[] table = new double[4 * (steps + 1)];
        for (int i = 0; i <= steps; i++) {
            double at = (double) i * count / steps;
            int first = Math.max(0, Math.min(count - 3, (int) at - 1));
            for (int m = 0; m < 4; m++) {
                double weight = 1;
                for (int n = 0; n < 4; n++) {
                    weight *= n == m ? 1 : (at - first - n) / (m - n);
                }
                for (int c = 0; c < 4; c++) {
                    table[4 * i + c] += weight * knots[first + m][c];
                }
            }
        }
        return table;
    }
}
