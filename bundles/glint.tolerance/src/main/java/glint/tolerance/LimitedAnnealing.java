package glint.tolerance;

import glint.api.optimizer.Cost;
import glint.api.optimizer.Field;
import glint.api.optimizer.Search;
import glint.problem.Neighbours;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Anneals states within a limit on steps, which an optimizer that works on the bare field cannot see. */
final class LimitedAnnealing {
    /** Moves times samples. */
    private static final double WORK = 4e8;

    private static final int MOVES_PER_VARIABLE = 4000;
    private static final int ROUNDS = 20;

    private LimitedAnnealing() {}

    /** Takes variables that obey the limit, and returns some that obey it and are no worse. */
    static double[] improve(LimitedProblem problem, double[] start, Search search) {
        Cost cost = problem.cost();
        Field field = cost.field();
        Violations limits = new Violations(field);
        int[][] beside = beside(problem);
        RandomGenerator random = new SplittableRandom(search.seed());
        long moves = (long) (search.effort()
                        * Math.min(
                                WORK / (field.isSeparable() ? field.size() : cost.work() / 3),
                                (double) MOVES_PER_VARIABLE * start.length))
                / ROUNDS;
        double[] x = start.clone();
        double[] best = start;
        double least = cost.worst(start);
        for (int round = 0; round < ROUNDS && !search.stopped(); round++) {
            // One variable moves the level by about 1/size, so the temperature scales with that.
            double temperature = Math.pow(0.75, round) * 3 / x.length;
            field.evaluate(x, limits.re, limits.im);
            double now = energy(limits);
            for (long move = 0; move < moves; move++) {
                int i = random.nextInt(x.length);
                double to = random.nextInt((int) problem.domain().upper() + 1);
                if (to == x[i] || !Arrays.stream(beside[i]).allMatch(other -> problem.allows(to, x[other]))) {
                    continue;
                }
                field.change(i, x[i], to, limits.re, limits.im);
                double next = energy(limits);
                if (next < now + temperature * random.nextExponential()) {
                    now = next;
                    x[i] = to;
                } else {
                    field.change(i, to, x[i], limits.re, limits.im);
                }
            }
            double worst = cost.worst(x);
            if (worst < least) {
                least = worst;
                best = x.clone();
            }
        }
        return problem.score(best) > problem.score(start) ? best : start;
    }

    /** The logarithm of the 8-norm of the ratios of power to limit. */
    private static double energy(Violations limits) {
        double sum = 0;
        for (int i = 0; i < limits.re.length; i++) {
            double power = limits.re[i] * limits.re[i] + limits.im[i] * limits.im[i] + 1e-24;
            double ratio =
                    Math.max(power / (limits.upper[i] * limits.upper[i]), limits.lower[i] * limits.lower[i] / power);
            ratio *= ratio;
            ratio *= ratio;
            sum += ratio * ratio;
        }
        return Math.log(sum) / 8;
    }

    private static int[][] beside(LimitedProblem problem) {
        List<List<Integer>> beside = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(problem.size())
                .toList();
        Neighbours pairs = problem.neighbours();
        for (int pair = 0; pair < pairs.first.length; pair++) {
            beside.get(pairs.first[pair]).add(pairs.second[pair]);
            beside.get(pairs.second[pair]).add(pairs.first[pair]);
        }
        return beside.stream()
                .map(list -> list.stream().mapToInt(i -> i).toArray())
                .toArray(int[][]::new);
    }
}
