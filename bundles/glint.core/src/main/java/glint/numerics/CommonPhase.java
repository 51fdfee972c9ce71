package glint.numerics;

import glint.api.optimizer.Cost;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** A phase added to all elements changes no ideal pattern, but it does change the loss and rounding of real ones. */
public final class CommonPhase {
    /** A prime, so that no two offsets round alike to 2ⁿ states. */
    private static final int OFFSETS = 23;

    /** The cost of coupled cells may be a coarse one, so this many of the best offsets are also scored in full. */
    private static final int SCORED = 8;

    private CommonPhase() {}

    /** The problem's variables for these phases, with the common phase that suits its elements best. */
    public static double[] variables(Problem problem, double[] phases, Search search) {
        double[] best = problem.fromPhases(phases);
        if (problem.phases().equals(problem)) {
            return best;
        }
        Cost cost = problem.cost();
        double least = cost.worst(best);
        TreeMap<Double, double[]> ranked = new TreeMap<>(Map.of(least, best));
        for (int step = 1; step < OFFSETS && !search.stopped(); step++) {
            double offset = 2 * Math.PI * step / OFFSETS;
            double[] variables = problem.fromPhases(
                    Arrays.stream(phases).map(phase -> phase + offset).toArray());
            double worst = cost.worst(variables);
            ranked.put(worst, variables);
            if (worst < least - 1e-3) {
                least = worst;
                best = variables;
            }
        }
        if (cost.field().isSeparable() || search.stopped()) {
            return best;
        }
        TreeMap<Double, double[]> scored = new TreeMap<>();
        ranked.values().stream()
                .limit(SCORED)
                .forEach(variables -> scored.putIfAbsent(problem.score(variables), variables));
        return scored.lastEntry().getValue();
    }

    /** The variables with a phase added to all. */
    public static double[] added(Problem problem, double[] variables, double phase) {
        return problem.fromPhases(Arrays.stream(problem.toPhases(variables))
                .map(own -> own + phase)
                .toArray());
    }
}
