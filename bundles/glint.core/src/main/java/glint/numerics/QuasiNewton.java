package glint.numerics;

import java.util.function.BooleanSupplier;

/**
 * BFGS for few variables and L-BFGS for many, with a weak Wolfe line search, which copes with costs that are nearly
 * kinked. Commons Math has neither. It keeps its curvature between calls, and is for one thread at a time.
 */
public final class QuasiNewton {
    private static final int TRIALS = 14;
    private static final int PATIENCE = 8;
    private static final double FIRST_MOVE = 0.1;
    private static final double LONGEST_MOVE = 1.5;

    private final Curvature curvature;
    private final double[] gradient;
    private final double[] direction;
    private final double[] trial;
    private final double[] trialGradient;
    private long evaluations;

    public QuasiNewton(int size) {
        curvature = Curvature.of(size);
        gradient = new double[size];
        direction = new double[size];
        trial = new double[size];
        trialGradient = new double[size];
    }

    /** Drops the curvature, before a start elsewhere or a quite different function. */
    public void forget() {
        curvature.forget();
    }

    public long evaluations() {
        return evaluations;
    }

    /**
     * Moves x downhill, and returns the value there.
     *
     * @param tolerance it ends once several steps together gain less than this
     */
    public double minimise(Smooth function, double[] x, int steps, double tolerance, BooleanSupplier stopped) {
        evaluations++;
        double value = function.at(x, gradient);
        double earlier = value;
        for (int step = 1; step <= steps && !stopped.getAsBoolean(); step++) {
            double next = step(function, x, value);
            if (!(next < value)) {
                if (curvature.isEmpty()) {
                    break;
                }
                curvature.forget();
                continue;
            }
            value = next;
            if (step % PATIENCE == 0) {
                if (earlier - value < tolerance) {
                    break;
                }
                earlier = value;
            }
        }
        return value;
    }

    /** One line search. If it finds nothing lower, x stays. */
    private double step(Smooth function, double[] x, double value) {
        if (curvature.isEmpty()) {
            Vectors.scale(gradient, -1, direction);
        } else {
            curvature.downhill(gradient, direction);
        }
        double slope = Vectors.dot(gradient, direction);
        if (!(slope < 0)) {
            return value;
        }
        double rms = Math.sqrt(Vectors.dot(direction, direction) / x.length);
        double length = curvature.isEmpty() ? FIRST_MOVE / rms : Math.min(1, LONGEST_MOVE / rms);
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        for (int attempt = 1; attempt <= TRIALS; attempt++) {
            Vectors.combine(x, length, direction, trial);
            evaluations++;
            double reached = function.at(trial, trialGradient);
            double trialSlope = Vectors.dot(trialGradient, direction);
            if (!(reached <= value + 1e-4 * length * slope)) {
                tooLong = length;
                // The least point of the parabola through both values and the first slope.
                double share = -slope * length / (2 * (reached - value - slope * length));
                length = tooShort > 0 ? (tooShort + tooLong) / 2 : length * (share > 0.1 ? Math.min(share, 0.5) : 0.1);
            } else if (trialSlope < 0.9 * slope && attempt < TRIALS / 2 && length * rms < LONGEST_MOVE) {
                tooShort = length;
                length = Double.isInfinite(tooLong) ? 3 * length : (tooShort + tooLong) / 2;
            } else {
                accept(x, length, length * (trialSlope - slope));
                return reached;
            }
        }
        return value;
    }

    private void accept(double[] x, double length, double sy) {
        if (sy > 1e-14) {
            Vectors.scale(direction, length, direction);
            Vectors.combine(trialGradient, -1, gradient, gradient);
            curvature.learn(direction, gradient, sy);
        }
        System.arraycopy(trial, 0, x, 0, x.length);
        System.arraycopy(trialGradient, 0, gradient, 0, x.length);
    }
}
