package glint.numerics;

import glint.api.optimizer.Cost;
import glint.api.optimizer.Domain;
import glint.api.optimizer.Problem;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Local descent on a problem's soft maximum, inside its domain. For one thread at a time. */
public final class Descent {
    private static final double[] SHARPENING = {0.5, 2, 8, 30};
    private static final double[] FINISH = {30, 100, 300, 1000, 1000};

    private final Problem problem;
    private final BooleanSupplier stopped;
    private final QuasiNewton minimiser;

    public Descent(Problem problem, BooleanSupplier stopped) {
        this.problem = problem;
        this.stopped = stopped;
        minimiser = new QuasiNewton(problem.size());
    }

    /** Roughly the nanoseconds that the minimiser itself spends on a step. */
    public static double workPerStep(int variables) {
        return 300 + variables * (variables <= Curvature.DENSE_UP_TO ? 15 + 0.6 * variables : 25);
    }

    /** The evaluations made so far. */
    public long evaluations() {
        return minimiser.evaluations();
    }

    /** Call before a start that has nothing to do with the last. */
    public void forget() {
        minimiser.forget();
    }

    /** Moves x downhill on the soft maximum of one sharpness, and returns that soft maximum. */
    public double descend(Cost cost, double[] x, double sharpness, int steps) {
        // Gains far below the gap between the soft and the true maximum are not worth having.
        return minimise((at, gradient) -> cost.soft(at, sharpness, gradient), x, steps, 2e-3 / sharpness);
    }

    /** Moves x downhill on any smooth function of the problem's variables, and returns its value. */
    public double minimise(Smooth function, double[] x, int steps, double tolerance) {
        Domain domain = problem.domain();
        if (domain.kind() != Domain.Kind.RANGE) {
            return minimiser.minimise(function, x, steps, tolerance, stopped);
        }
        Fold fold = new Fold(domain.lower(), domain.upper());
        double[] free = new double[x.length];
        Arrays.setAll(free, i -> fold.unfolded(x[i]));
        double[] slopes = new double[x.length];
        Smooth folded = (at, gradient) -> {
            fold.apply(at, x, slopes);
            double value = function.at(x, gradient);
            for (int i = 0; i < gradient.length; i++) {
                gradient[i] *= slopes[i];
            }
            return value;
        };
        double value = minimiser.minimise(folded, free, steps, tolerance, stopped);
        fold.apply(free, x, slopes);
        return value;
    }

    /** From a rough start to the bottom of its basin, on a soft maximum that sharpens in steps. */
    public void sharpen(Cost cost, double[] x, int steps) {
        forget();
        for (double sharpness : SHARPENING) {
            descend(cost, x, sharpness, steps);
        }
    }

    /**
     * Finishes on the true peaks: samples them, descends, and samples them again where they have moved. It leaves x
     * no worse than it was, and returns its largest violation at those peaks.
     */
    public double finish(Cost coarse, double[] x, int steps) {
        return finish(coarse, x, steps, FINISH.length);
    }

    /** The same with only the first few rounds, each of which ends by sampling again. */
    public double finish(Cost coarse, double[] x, int steps, int rounds) {
        if (stopped.getAsBoolean()) {
            return coarse.worst(x);
        }
        Cost cost = coarse.refined(x);
        double best = cost.worst(x);
        double[] moving = x.clone();
        for (int round = 0; round < Math.min(rounds, FINISH.length) && !stopped.getAsBoolean(); round++) {
            descend(cost, moving, FINISH[round], steps);
            cost = cost.refined(moving);
            double worst = cost.worst(moving);

            if (worst < best) {
                best = worst;
                System.arraycopy(moving, 0, x, 0, x.length);
            }
        }
        return best;
    }
}
