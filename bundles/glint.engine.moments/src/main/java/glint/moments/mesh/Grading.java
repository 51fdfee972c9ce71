package glint.moments.mesh;

/**
 * A map x(s) of −1 to 1 onto itself whose slope vanishes at the graded ends. Polynomials in s then hold the 1/√d
 * singularity of charge and current at a distance d from an edge.
 */
public enum Grading {
    NONE,
    LOW,
    HIGH,
    BOTH;

    static Grading of(boolean low, boolean high) {
        return low ? (high ? BOTH : LOW) : (high ? HIGH : NONE);
    }

    public double at(double s) {
        return switch (this) {
            case NONE -> s;
            case LOW -> (1 + s) * (1 + s) / 2 - 1;
            case HIGH -> 1 - (1 - s) * (1 - s) / 2;
            case BOTH -> s * (3 - s * s) / 2;
        };
    }

    public double slope(double s) {
        return switch (this) {
            case NONE -> 1;
            case LOW -> 1 + s;
            case HIGH -> 1 - s;
            case BOTH -> 1.5 * (1 - s * s);
        };
    }

    public double inverse(double x) {
        return switch (this) {
            case NONE -> x;
            case LOW -> Math.sqrt(2 * (1 + x)) - 1;
            case HIGH -> 1 - Math.sqrt(2 * (1 - x));
            case BOTH -> Math.copySign(1 - fromEnd(1 - Math.abs(x)), x);
        };
    }

    /** About how far from s the map reaches a point that lies this far off the real axis of x. */
    public double offset(double s, double distance) {
        double slope = slope(s);
        double bend = this == NONE ? 0 : this == BOTH ? 1.5 : 0.5;
        return distance / Math.sqrt(slope * slope + bend * distance + 1e-30);
    }

    /** Solves σ²(3 − σ)/2 = e by Newton's method, which is several times quicker than the arcsine. */
    private static double fromEnd(double e) {
        double sigma = Math.sqrt(2 * e / (3 - Math.sqrt(e)));
        for (int step = 0; step < 2 && sigma > 0; step++) {
            sigma -= (sigma * sigma * (3 - sigma) - 2 * e) / (3 * sigma * (2 - sigma));
        }
        return sigma;
    }
}
