package glint.optimizer.gradient;

import glint.api.optimizer.Cost;
import glint.api.optimizer.Domain;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import glint.numerics.Phases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The several values that give one phase, where an element spans more than a turn or turns back. They differ in loss
 * and in how they vary across a band, and descent cannot get from one to another. Thread-safe.
 */
final class PhaseBranches {
    private static final int KNOTS = 128;
    private static final int OFFSETS = 24;
    private static final int STARTS = 8;

    /** The work that choosing starts may take, in nanoseconds. */
    private static final double WORK = 1e9;

    private final Problem problem;
    private final Domain domain;

    /** The unwrapped phase at evenly spaced values; none unless the domain is a range. */
    private final double[] phases;

    PhaseBranches(Problem problem) {
        this.problem = problem;
        domain = problem.domain();
        double[] wrapped = new double[domain.kind() == Domain.Kind.RANGE ? KNOTS + 1 : 0];
        double[] values = new double[problem.size()];
        for (int first = 0; first < wrapped.length; first += values.length) {
            int offset = first;
            Arrays.setAll(values, i -> value(Math.min(KNOTS, offset + i)));
            System.arraycopy(
                    problem.toPhases(values), 0, wrapped, first, Math.min(values.length, wrapped.length - first));
        }
        phases = Phases.unwrapped(wrapped);
    }

    /** The variables that give these phases and lie nearest to the preferred values. */
    double[] near(double[] preferred, double[] given) {
        double[] x = problem.fromPhases(given);
        double[] wanted = IntStream.range(0, x.length)
                .mapToDouble(i -> given[i % given.length])
                .toArray();
        for (int i = 0; phases.length > 0 && i < x.length; i++) {
            double base = wanted[i] + 2 * Math.PI * Math.rint((phases[0] - wanted[i]) / (2 * Math.PI));
            for (int knot = 0; knot < KNOTS; knot++) {
                double gap = base - phases[knot];
                double share = Phases.nearest(gap) / (phases[knot + 1] - phases[knot]);
                if (share >= 0
                        && share <= 1
                        && Math.abs(value(knot + share) - preferred[i]) < Math.abs(x[i] - preferred[i])) {
                    x[i] = value(knot + share);
                }
            }
        }
        return x;
    }

    /** Sends a few variables toward the other end of the range, keeping their phases as nearly as may be. */
    double[] rewrapped(double[] x, RandomGenerator random) {
        double[] moved = x.clone();
        double[] far = near(
                Arrays.stream(x)
                        .map(value -> 2 * value < domain.lower() + domain.upper() ? domain.upper() : domain.lower())
                        .toArray(),
                problem.toPhases(x));
        double chance = random.nextDouble(0.1, 0.6);
        for (int i = 0; i < x.length; i++) {
            if (random.nextDouble() < chance) {
                // A variable that is stuck at one end may do better just past the gap, at the other.
                boolean stuck =
                        Math.min(x[i] - domain.lower(), domain.upper() - x[i]) < 0.2 && Math.abs(far[i] - x[i]) < 1;
                moved[i] = stuck ? domain.lower() + domain.upper() - x[i] : far[i];
            }
        }
        return moved;
    }

    /** The problem's first start, and the common phases and parts of the range that suit these free phases best. */
    List<double[]> starts(List<double[]> found, Search search) {
        Cost cost = problem.cost();
        double span = domain.upper() - domain.lower();
        int windows = span > 2.2 * Math.PI ? 4 : 1;
        int tries = Schedule.isSlowToScore(cost)
                ? STARTS
                : (int) Math.max(
                        8, Math.min(found.size() * OFFSETS * windows, WORK / (cost.work() + 500.0 * problem.size())));
        List<Map.Entry<double[], Double>> tried = new ArrayList<>();
        double[] preferred = new double[problem.size()];
        double[] gradient = new double[problem.size()];
        for (int i = 0; i < tries && (i == 0 || !search.stopped()); i++) {
            // Steps of the golden angle spread any number of offsets evenly.
            double offset = i * Math.PI * (3 - Math.sqrt(5));
            Arrays.fill(preferred, domain.lower() + span * (i % windows) / Math.max(1, windows - 1));
            double[] x = near(
                    preferred,
                    Arrays.stream(found.get(i / (OFFSETS * windows)))
                            .map(phase -> phase + offset)
                            .toArray());
            tried.add(Map.entry(x, cost.soft(x, 2, gradient)));
            tried.sort(Map.Entry.comparingByValue());
            tried.subList(Math.min(STARTS, tried.size()), tried.size()).clear();
        }
        List<double[]> starts = tried.stream().map(Map.Entry::getKey).collect(Collectors.toCollection(ArrayList::new));
        // The problem's own start may be an earlier design, and then leads.
        double[] own = problem.starts().get(0);
        starts.add(cost.soft(own, 2, gradient) < tried.get(0).getValue() ? 0 : starts.size(), own);
        return starts;
    }

    private double value(double knot) {
        return domain.lower() + (domain.upper() - domain.lower()) * knot / KNOTS;
    }
}
