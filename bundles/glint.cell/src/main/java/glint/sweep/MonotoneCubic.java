package glint.sweep;

import java.util.Arrays;

/**
 * The piecewise cubic of Fritsch and Butland: its slope is continuous, and between two points it stays between their
 * values. Commons Math's splines overshoot beside a resonance. Beyond the ends it holds the end's value.
 */
final class MonotoneCubic {
    private final double[] x;
    private final double[] y;

    MonotoneCubic(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    double at(double place) {
        int found = Arrays.binarySearch(x, place);
        int i = -found - 2;
        if (found >= 0 || i < 0 || i >= x.length - 1) {
            return y[found >= 0 ? found : Math.max(0, i)];
        }
        double h = x[i + 1] - x[i];
        return hermite(y[i], y[i + 1] - y[i], h * slope(i), h * slope(i + 1), (place - x[i]) / h);
    }

    /** The cubic over t from 0 to 1 with this start, rise and slopes at its ends. */
    static double hermite(double start, double rise, double firstSlope, double lastSlope, double t) {
        return start + t * rise + t * (1 - t) * ((1 - t) * (firstSlope - rise) - t * (lastSlope - rise));
    }

    /** The slope at a point. */
    double slope(int i) {
        int last = x.length - 1;
        if (last == 0) {
            return 0;
        }
        if (last == 1) {
            return secant(0);
        }
        if (i == 0 || i == last) {
            return i == 0 ? endSlope(0, 1) : endSlope(last - 1, last - 2);
        }
        if (secant(i - 1) * secant(i) <= 0) {
            return 0;
        }
        double before = 2 * width(i) + width(i - 1);
        double after = width(i) + 2 * width(i - 1);
        return (before + after) / (before / secant(i - 1) + after / secant(i));
    }

    private double endSlope(int outer, int inner) {
        double parabola =
                secant(outer) + (secant(outer) - secant(inner)) * width(outer) / (width(outer) + width(inner));
        return parabola * secant(outer) <= 0
                ? 0
                : Math.copySign(Math.min(Math.abs(parabola), 3 * Math.abs(secant(outer))), parabola);
    }

    private double width(int i) {
        return x[i + 1] - x[i];
    }

    private double secant(int i) {
        return (y[i + 1] - y[i]) / width(i);
    }
}
