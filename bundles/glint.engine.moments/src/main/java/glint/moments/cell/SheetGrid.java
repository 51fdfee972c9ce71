package glint.moments.cell;

import java.util.stream.IntStream;

/**
 * Chebyshev points over a box on one sheet. Seen from outside the box, any current within it acts as point sources
 * there, whose strengths are its moments with the points' Lagrange polynomials.
 */
public record SheetGrid(int sheet, double left, double right, int countX, double bottom, double top, int countY) {
    /** Each point has three sources, in this order: along x, along y, and a charge. */
    public static final int CHANNELS = 3;

    public int points() {
        return countX * countY;
    }

    public double[] xs() {
        return chebyshev(left, right, countX);
    }

    public double[] ys() {
        return chebyshev(bottom, top, countY);
    }

    /** The place of a source among this grid's. */
    public int index(int channel, int i, int j) {
        return channel * points() + i * countY + j;
    }

    private static double[] chebyshev(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> (from + to) / 2 - (to - from) / 2 * Math.cos(Math.PI * (i + 0.5) / count))
                .toArray();
    }

    /** The Lagrange polynomials of the points at x, by the barycentric formula (Berrut and Trefethen, 2004). */
    public static void lagrange(double[] points, double[] weights, double x, double[] out) {
        double sum = 0;
        for (int i = 0; i < points.length; i++) {
            out[i] = weights[i] / (x == points[i] ? 1e-100 : x - points[i]);
            sum += out[i];
        }
        for (int i = 0; i < points.length; i++) {
            out[i] /= sum;
        }
    }

    public static double[] barycentricWeights(int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> (1 - 2 * (i % 2)) * Math.sin(Math.PI * (i + 0.5) / count))
                .toArray();
    }
}
