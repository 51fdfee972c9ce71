package glint.optimizer.gradient;

import glint.api.optimizer.Cost;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import glint.numerics.Descent;
import glint.numerics.Phases;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Eases free phases onto states. A growing pull toward the nearest state acts beside the cost, so that the variables
 * still free make up for those that have settled, and the error of rounding goes where the mask does not mind.
 */
final class Quantisation {
    private static final int STAGES = 24;
    private static final int STEPS = 20;
    private static final double SHARPNESS = 2;

    private final Problem problem;
    private final Search search;

    /** The phase of each state from −2π to 0, rising, with one more at each end so that every phase lies between two. */
    private final double[] states;

    Quantisation(Problem problem, Search search) {
        this.problem = problem;
        this.search = search;
        double[] all = new double[problem.size()];
        double[] sorted = IntStream.rangeClosed(
                        (int) problem.domain().lower(), (int) problem.domain().upper())
                .mapToDouble(state -> {
                    Arrays.fill(all, state);
                    return Phases.wrapped(problem.toPhases(all)[0]);
                })
                .sorted()
                .distinct()
                .toArray();
        states = new double[sorted.length + 2];
        System.arraycopy(sorted, 0, states, 1, sorted.length);
        states[0] = sorted[sorted.length - 1] - 2 * Math.PI;
        states[states.length - 1] = sorted[0] + 2 * Math.PI;
    }

    double[] eased(double[] freePhases) {
        double[] phases = freePhases.clone();
        Descent descent = new Descent(problem.phases(), search::stopped);
        Cost coarse = problem.phases().cost();
        for (int stage = 0; stage < STAGES && !search.stopped(); stage++) {
            double pull = 0.5 * Math.pow(1000, stage / (STAGES - 1.0)) / phases.length;
            Cost cost = stage % 4 == 0 && stage > 0 ? coarse.refined(phases) : coarse;
            descent.forget();
            descent.minimise(
                    (at, gradient) -> cost.soft(at, SHARPNESS, gradient) + pulled(at, pull, gradient),
                    phases,
                    STEPS,
                    1e-3);
            coarse = cost;
        }
        return problem.fromPhases(phases);
    }

    /** Adds pull · Σ 16·t²·(1 − t)², t being a phase's share of the way between two states. */
    private double pulled(double[] phases, double pull, double[] gradient) {
        double sum = 0;
        for (int i = 0; i < phases.length; i++) {
            double phase = Phases.wrapped(phases[i]);
            int found = Arrays.binarySearch(states, phase);
            int below = Math.min(states.length - 2, found >= 0 ? found : -found - 2);
            double gap = states[below + 1] - states[below];
            double t = (phase - states[below]) / gap;
            sum += 16 * t * t * (1 - t) * (1 - t);
            gradient[i] += pull * 32 * t * (1 - t) * (1 - 2 * t) / gap;
        }
        return pull * sum;
    }
}
