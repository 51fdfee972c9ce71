package glint.moments.panel;

import glint.model.Surface;
import glint.moments.algebra.Dense;
import glint.moments.algebra.GaussRule;
import glint.moments.edge.CrossSection;
import glint.moments.edge.End;
import glint.moments.reduced.Workers;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;

/**
 * A panel's straight edge at the wavenumbers along it over which its fields are summed. They lie on a path that passes above the guided waves'
 * poles, and the same serves their opposites.
 *
 * @param weights of the trapezoidal rule, with 1/2π
 */
record EdgeSpectrum(CrossSection section, List<End> ends, List<Complex> weights, double reach) {
    /** Even steps repeat the panel along the edge. This is how far apart, in its lengths. */
    private static final double APART = 1.7;

    /** The path's height times that length. It fades the repeats out. */
    private static final double HEIGHT = 3;

    /** Where the spectrum is cut off, over the wavenumber of the slowest wave that travels. */
    private static final double CUT_OFF = 1.3;

    static EdgeSpectrum of(CrossSection section, Surface surface, Workers workers) {
        double k = section.wavenumber();
        // A wave that crosses the panel spreads along the edge as well.
        double length = Math.max(surface.width(), surface.height())
                + Math.min(surface.width(), surface.height()) * 0.3
                + 2 * section.reach(1)
                + 4 * Math.PI / k;
        double step = 2 * Math.PI / (APART * length);
        double cutOff = CUT_OFF * section.slowest();
        double rise = 0.3 * k;
        int count = (int) (1.12 * cutOff / step);
        List<Complex> path = new ArrayList<>();
        List<Complex> weights = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            double at = (n + 0.5) * step;
            Complex along = new Complex(at, HEIGHT / length * Math.tanh(at / rise));
            Complex slope = new Complex(1, HEIGHT / length / rise / Math.pow(Math.cosh(at / rise), 2));
            path.add(along);
            weights.add(
                    along.divide(cutOff).pow(16).negate().exp().multiply(slope).multiply(step / (2 * Math.PI)));
        }
        return new EdgeSpectrum(section, workers.map(count, n -> new End(section, path.get(n))), weights, count * step);
    }

    /** A quadrature for a wave of the spectrum times one that travels, from −half to half along the edge. */
    GaussRule over(double half) {
        GaussRule unit = GaussRule.of(8 + (int) (0.6 * (section.slowest() + reach) * half));
        return new GaussRule(MathArrays.scale(half, unit.points), MathArrays.scale(half, unit.weights));
    }

    /** From a field at some places along the edge to its spectrum: a row for each wavenumber, each followed by its opposite. */
    Dense analysis(double[] places) {
        return Dense.of(
                2 * ends.size(),
                places.length,
                (n, i) -> Dense.cis(ends.get(n / 2).along.multiply(sign(n) * places[i])));
    }

    /** The way back. */
    Dense synthesis(double[] places) {
        return Dense.of(
                places.length,
                2 * ends.size(),
                (i, n) -> Dense.cis(ends.get(n / 2).along.multiply(-sign(n) * places[i]))
                        .multiply(weights.get(n / 2)));
    }

    /** +1 for an even index, and −1 for an odd one. */
    static int sign(int index) {
        return 1 - 2 * (index % 2);
    }
}
