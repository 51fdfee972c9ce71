package glint.problem;

import glint.api.optimizer.Cost;
import glint.api.optimizer.Problem;
import glint.model.Study;
import glint.numerics.CommonPhase;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Under the array factor, a phase common to all elements moves the wraps, and not the pattern. This picks the one with the smallest steps. */
public final class SmallestSteps {
    /** Single-precision fields differ by this much, in dB, between designs that are the same. */
    private static final double NOISE_DB = 5e-5;

    private static final int MOST_SCORES = 3;

    private SmallestSteps() {}

    /**
     * Variables that score no less than these, with the least sum of squared steps in their settings.
     */
    public static double[] of(Study study, Synthesis synthesis, Problem problem, double[] variables) {

        List<int[]> neighbours = study.design().surface().neighbours();
        ToDoubleFunction<double[]> roughness = x -> {
            double[] settings = synthesis.realise(x).settings();
            return neighbours.stream()
                    .mapToDouble(pair -> Math.pow(settings[pair[0]] - settings[pair[1]], 2))
                    .sum();
        };
        int offsets =
                Math.max(8, Math.min(120, 8 * (16_000 / study.design().surface().cells())));
        double rough = roughness.applyAsDouble(variables);
        TreeMap<Double, double[]> gentler = new TreeMap<>();
        for (int i = 1; i < offsets; i++) {
            double[] turned = CommonPhase.added(problem, variables, 2 * Math.PI * i / offsets);
            // As a share, rounded so that the same steps in another place count as the same.
            double share = Math.rint(1e6 * roughness.applyAsDouble(turned) / rough) / 1e6;
            if (share < 0.999) {
                gentler.putIfAbsent(share, turned);
            }
        }
        if (gentler.isEmpty()) {
            return variables;
        }
        Cost cost = problem.cost();
        double worst = cost.worst(variables);
        double score = Double.NaN;
        int scores = 0;
        for (double[] candidate : gentler.values()) {
            if (cost.worst(candidate) <= worst + 0.01 && scores++ < MOST_SCORES) {
                score = Double.isNaN(score) ? problem.score(variables) : score;
                if (problem.score(candidate) >= score - NOISE_DB) {
                    return candidate;
                }
            }
        }
        return variables;
    }
}
