package glint.moments.cell;

import glint.moments.algebra.GaussRule;
import java.util.stream.IntStream;

/**
 * A quadrature on −1 to 1 for a polynomial times a kernel that is singular nearby. It is cut at the nearest point, and
 * each side is stretched by a hyperbolic sine (Johnston and Elliott, 2005).
 */
final class NearRule {
    private static final int MOST = 40;
    private static final int LEVELS = 22;

    /** From this level on, a logarithmic singularity is as good as on the axis, where a cubic map does better. */
    private static final int TOUCHING = 9;

    private static final GaussRule[] PLAIN = IntStream.rangeClosed(0, MOST)
            .mapToObj(count -> GaussRule.of(Math.max(1, count)))
            .toArray(GaussRule[]::new);

    /** On 0 to 1 by level and size, for a singularity 2^−level from 0. The last level is the cubic map. */
    private static final GaussRule[][] STRETCHED = IntStream.rangeClosed(0, LEVELS + 1)
            .mapToObj(level -> IntStream.rangeClosed(0, MOST)
                    .mapToObj(count -> stretched(level, PLAIN[count]))
                    .toArray(GaussRule[]::new))
            .toArray(GaussRule[][]::new);

    final double[] points = new double[2 * MOST];
    final double[] weights = new double[2 * MOST];
    int count;

    private final double smooth;
    private final boolean logarithmic;

    /**
     * Makes a rule that is laid out anew for each singularity.
     *
     * @param smooth how many points the integrand would need with no singularity
     * @param logarithmic whether the singularity is a logarithm, and not 1/R
     */
    NearRule(double smooth, boolean logarithmic) {
        this.smooth = smooth;
        this.logarithmic = logarithmic;
    }

    /** Lays out the points for a singularity at a distance from a point of the interval. */
    void aim(double nearest, double distance) {
        double plain = smooth + 1 + 4 / (distance + 1e-30);
        if (plain < 2 * smooth + 7) {
            GaussRule rule = PLAIN[Math.min(MOST, (int) plain + 1)];
            count = rule.points.length;
            System.arraycopy(rule.points, 0, points, 0, count);
            System.arraycopy(rule.weights, 0, weights, 0, count);
            return;
        }
        count = 0;
        for (int side = -1; side <= 1; side += 2) {
            double length = 1 - side * nearest;
            if (length > 1e-12) {
                int level = Math.max(0, Math.min(LEVELS, Math.getExponent(1.4 * length / (distance + 1e-30))));
                int size = (int) (smooth * Math.sqrt(length / 2) * 1.2 + 3 + 0.7 * Math.min(level, TOUCHING));
                GaussRule rule = STRETCHED[logarithmic && level >= TOUCHING ? LEVELS + 1 : level][Math.min(MOST, size)];
                for (int i = 0; i < rule.points.length; i++) {
                    points[count] = nearest + side * length * rule.points[i];
                    weights[count++] = length * rule.weights[i];
                }
            }
        }
    }

    private static GaussRule stretched(int level, GaussRule plain) {
        int size = plain.points.length;
        GaussRule rule = new GaussRule(new double[size], new double[size]);
        double distance = Math.scalb(1.0, -level);
        double span = Math.log((1 + Math.sqrt(1 + distance * distance)) / distance);
        for (int i = 0; i < size; i++) {
            double t = (plain.points[i] + 1) / 2;
            double grown = Math.exp(span * t);
            rule.points[i] = level > LEVELS ? t * t * t : distance * (grown - 1 / grown) / 2;
            double slope = level > LEVELS ? 3 * t * t : distance * span * (grown + 1 / grown) / 2;
            rule.weights[i] = slope * plain.weights[i] / 2;
        }
        return rule;
    }
}
