package glint.numerics;

/**
 * Folds the whole line smoothly onto a range, so that a minimiser with no bounds can keep to one: straight inside,
 * a parabola at each end, and mirrored beyond.
 */
record Fold(double lower, double upper) {
    private double bend() {
        return Math.min(0.15, (upper - lower) / 4);
    }

    /** A point that folds onto this value, just off the very end, where the slope is zero. */
    double unfolded(double value) {
        double bend = bend();
        double gap = Math.max(1e-3 * bend, Math.min(value - lower, upper - value));
        double depth = gap >= bend ? gap : 2 * Math.sqrt(bend * gap) - bend;
        return value - lower < upper - value ? lower + depth : upper - depth;
    }

    /** Writes the folded values, and their slopes. */
    void apply(double[] free, double[] values, double[] slopes) {
        double bend = bend();
        double span = upper - lower + 2 * bend;
        for (int i = 0; i < free.length; i++) {
            double along = free[i] - lower + bend;
            double turns = Math.rint(along / span);
            double offset = along - turns * span;
            double distance = Math.abs(offset);
            double gap = distance < 2 * bend ? distance * distance / (4 * bend) : distance - bend;
            double slope = distance < 2 * bend ? offset / (2 * bend) : Math.signum(offset);
            boolean atLower = ((long) turns & 1) == 0;
            values[i] = atLower ? lower + gap : upper - gap;
            slopes[i] = atLower ? slope : -slope;
        }
    }
}
