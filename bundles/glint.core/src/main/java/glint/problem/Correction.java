package glint.problem;

import glint.api.optimizer.Cost;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import glint.numerics.Descent;

/** Descends on a coarse model and corrects it against the true one, in turn, until the two agree where a descent ends. */
public final class Correction {
    private static final double[] SHARPNESS = {30, 100, 300};
    private static final int STEPS = 25;
    private static final int MOST_ROUNDS = 8;
    private static final double AGREED_DB = 0.04;

    /** Up to this work for an evaluation, a descent is quick beside a correction, and goes through every sharpness before one. */
    private static final double QUICK = 4e6;

    private Correction() {}

    /** Variables that are no worse than these. */
    public static double[] of(Problem problem, double[] variables, Search search) {
        Descent descent = new Descent(problem, search::stopped);
        Cost cost = problem.cost().refined(variables);
        double[] best = variables;
        double least = cost.worst(best);
        double[] moving = variables.clone();
        int last = SHARPNESS.length - 1;
        boolean quick = cost.work() < QUICK;
        for (int round = 0; round < MOST_ROUNDS && !search.stopped(); round++) {
            int from = Math.min(round, last);
            int to = quick ? last : from;
            for (int level = from; level <= to; level++) {
                descent.descend(cost, moving, SHARPNESS[level], quick ? 2 * STEPS : STEPS);
            }
            double promised = cost.worst(moving);
            cost = cost.refined(moving);
            double reached = cost.worst(moving);
            boolean stalled = !quick && reached > least - AGREED_DB;
            if (reached < least) {
                best = moving.clone();
                least = reached;
                search.report(problem, best, least, 1);
            }
            if (to == last && (stalled || least - promised < AGREED_DB)) {
                break;
            }
        }
        return best;
    }
}
