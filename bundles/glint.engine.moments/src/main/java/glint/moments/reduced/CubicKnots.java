package glint.moments.reduced;

import java.util.Arrays;

/**
 * Piecewise cubic interpolation on uneven knots, as weights of the values there. Its slope at a knot is that of the
 * polynomial through the five nearest, so it is smooth and of fourth order, and a kink disturbs it only nearby.
 */
public final class CubicKnots {
    /** The most knots that one value depends on. */
    public static final int SUPPORT = 6;

    private final double[] knots;

    /** By interval, by knot of its support, and by power of the place within it. */
    private final double[][][] polynomials;

    CubicKnots(double[] knots) {
        this.knots = knots.clone();
        polynomials = new double[Math.max(1, knots.length - 1)][support()][4];
        polynomials[0][0][0] = knots.length == 1 ? 1 : 0;
        for (int i = 0; i + 1 < knots.length; i++) {
            double step = knots[i + 1] - knots[i];
            for (int n = 0; n < support(); n++) {
                int knot = first(i) + n;
                double from = knot == i ? 1 : 0;
                double rise = (knot == i + 1 ? 1 : 0) - from;
                double leaving = step * slope(i, knot);
                double arriving = step * slope(i + 1, knot);
                polynomials[i][n] =
                        new double[] {from, leaving, 3 * rise - 2 * leaving - arriving, leaving + arriving - 2 * rise};
            }
        }
    }

    double[] values() {
        return knots.clone();
    }

    public int size() {
        return knots.length;
    }

    public int support() {
        return Math.min(SUPPORT, knots.length);
    }

    private int first(int interval) {
        return Math.max(0, Math.min(knots.length - support(), interval - 2));
    }

    /** The slope at one knot of another's Lagrange polynomial. */
    private double slope(int at, int of) {
        int count = Math.min(SUPPORT - 1, knots.length);
        int from = Math.max(0, Math.min(knots.length - count, at - 2));
        if (of < from || of >= from + count) {
            return 0;
        }
        double slope = at == of ? 0 : 1 / (knots[of] - knots[at]);
        for (int k = from; k < from + count; k++) {
            if (k != at && k != of) {
                slope = at == of
                        ? slope + 1 / (knots[at] - knots[k])
                        : slope * (knots[at] - knots[k]) / (knots[of] - knots[k]);
            }
        }
        return slope;
    }

    /** Gives the weights and their slopes at x, and returns the first knot's index. Outside, the end's are given. */
    public int weights(double x, double[] weights, double[] slopes) {
        int found = Arrays.binarySearch(knots, x);
        int i = Math.max(0, Math.min(polynomials.length - 1, found >= 0 ? found : -found - 2));
        double step = knots.length == 1 ? 1 : knots[i + 1] - knots[i];
        double t = Math.max(0, Math.min(1, (x - knots[i]) / step));
        for (int n = 0; n < polynomials[i].length; n++) {
            double[] c = polynomials[i][n];
            weights[n] = c[0] + t * (c[1] + t * (c[2] + t * c[3]));
            slopes[n] = (c[1] + t * (2 * c[2] + t * 3 * c[3])) / step;
        }
        return first(i);
    }
}
