package glint.numerics;

import glint.api.optimizer.Cost;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import java.util.Arrays;

/** A phase added to all elements changes no ideal pattern, but it does change the loss and rounding of real ones. */
public final class CommonPhase {
    /** A prime, so that no two offsets round alike to 2ⁿ states. */
    private static final int OFFSETS = 23;

    private CommonPhase() {}

    /** The problem's variables for these phases, with the common phase that suits its elements best. */
    public static double[] variables(Problem problem, double[] phases, Search search) {
        double[] best = problem.fromPhases(phases);
        if (problem.phases().equals(problem)) {
            return best;
        }
        Cost cost = problem.cost();
        double least = cost.worst(best);
        for (int step = 1; step < OFFSETS && !search.stopped(); step++) {
            double offset = 2 * Math.PI * step / OFFSETS;
            double[] variables = problem.fromPhases(
                    Arrays.stream(phases).map(phase -> phase + offset).toArray());
            double worst = cost.worst(variables);
            if (worst < least - 1e-3) {
                least = worst;
                best = variables;
            }
        }
        return best;
    }

    /** The variables with a phase added to all. */
    public static double[] added(Problem problem, double[] variables, double phase) {
        return problem.fromPhases(Arrays.stream(problem.toPhases(variables))
                .map(own -> own + phase)
                .toArray());
    }
}
