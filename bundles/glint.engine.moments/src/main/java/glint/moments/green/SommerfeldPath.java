package glint.moments.green;

import glint.moments.algebra.GaussRule;
import glint.moments.algebra.HermiteTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Erf;

/** A quadrature over the wavenumber from 0 upward, which passes above the branch point and the guided waves' poles. */
public final class SommerfeldPath {
    /** The phase in radians that one panel of the rule can follow. */
    public static final double PANEL_PHASE = 8;

    /** The wavenumbers beyond the poles that matter at a distance ρ are those under this over ρ. */
    public static final double FADE = 64;

    private static final GaussRule PANEL = GaussRule.of(8);
    private static final HermiteTable STEP =
            new HermiteTable(-5, 5, x -> Erf.erfc(x) / 2, x -> -Math.exp(-x * x) / Math.sqrt(Math.PI));

    /** A wavenumber and its weight. */
    public record Step(Complex k, Complex weight) {}

    private SommerfeldPath() {}

    /** Where the path comes back to the real axis. */
    public static double pastPoles(LayeredMedium medium) {
        return rounded(medium.largestWavenumber()) + 0.4 * rounded(medium.wavenumber());
    }

    /** Upward, in steps of 9 %, so that neighbouring frequencies and boards share a path. */
    static double rounded(double wavenumber) {
        return Math.pow(2, Math.ceil(8 * Math.log(wavenumber) / Math.log(2)) / 8);
    }

    /**
     * Lays out the path.
     *
     * @param length the greatest distance between source and observer
     * @param end the last wavenumber
     * @param widest how wide a panel may be, given how far past the poles it starts
     */
    public static List<Step> of(LayeredMedium medium, double length, double end, DoubleUnaryOperator widest) {
        List<Step> steps = new ArrayList<>();
        double turn = pastPoles(medium);
        // Any higher, and e^(jkρ) would grow enough to cost digits.
        double highest = 0.23 * rounded(medium.wavenumber());
        double height = Math.min(3 / length, highest);
        int panels = (int) Math.ceil(turn / Math.min(1.3 * highest, 2 * height));
        for (int p = 0; p < panels; p++) {
            for (int i = 0; i < PANEL.points.length; i++) {
                double t = (p + (PANEL.points[i] + 1) / 2) / panels;
                Complex k = new Complex(turn * t, height * Math.sin(Math.PI * t));
                Complex slope = new Complex(turn, height * Math.PI * Math.cos(Math.PI * t));
                steps.add(new Step(k, slope.multiply(PANEL.weights[i] / (2 * panels))));
            }
        }
        double from = turn;
        while (from < end) {
            double width = Math.min(from - rounded(medium.largestWavenumber()), widest.applyAsDouble(from - turn));
            for (int i = 0; i < PANEL.points.length; i++) {
                steps.add(new Step(
                        new Complex(from + width * (PANEL.points[i] + 1) / 2),
                        new Complex(width * PANEL.weights[i] / 2)));
            }
            from += width;
        }
        return steps;
    }

    /**
     * A weight that ends the integral smoothly without changing it at this distance or beyond: a smooth spectrum's
     * high wavenumbers cancel there.
     */
    public static double fade(double pastPoles, double distance) {
        double x = pastPoles * distance / FADE;
        return x <= 0 ? 1 : x >= 1 ? 0 : step(8 * x - 4);
    }

    /** erfc(x)/2, which falls from 1 to 0. */
    static double step(double x) {
        return x <= -5 ? 1 : x >= 5 ? 0 : STEP.at(x);
    }
}
