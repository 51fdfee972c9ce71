package glint.moments.algebra;

import java.util.function.DoubleUnaryOperator;

/** A slow, smooth function of unit scale, tabulated with its slope. Cubic interpolation gives it back to about 1e-8. */
public final class HermiteTable {
    private static final int PER_UNIT = 32;

    private final double from;
    private final double[] values;
    private final double[] slopes;

    public HermiteTable(int from, int to, DoubleUnaryOperator function, DoubleUnaryOperator slope) {
        this.from = from;
        values = new double[(to - from) * PER_UNIT + 2];
        slopes = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            double x = from + (double) i / PER_UNIT;
            values[i] = function.applyAsDouble(x);
            slopes[i] = slope.applyAsDouble(x) / PER_UNIT;
        }
    }

    public double at(double x) {
        double place = (x - from) * PER_UNIT;
        int i = (int) place;
        double t = place - i;
        double rise = values[i + 1] - values[i];
        return values[i] + t * (rise + (1 - t) * ((1 - t) * (slopes[i] - rise) - t * (slopes[i + 1] - rise)));
    }
}
