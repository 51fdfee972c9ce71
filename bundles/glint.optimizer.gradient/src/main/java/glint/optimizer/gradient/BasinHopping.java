package glint.optimizer.gradient;

import glint.api.optimizer.Cost;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import glint.numerics.Descent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Basin hopping (Wales and Doye, 1997) on continuous variables. Descents race on a coarse sampling, and those that fall behind the pace at a
 * sharpness are dropped there. The others are finished on the true peaks, which decide their rank.
 *
 * <p>Work comes in rounds of fixed size, each task with a generator of its own, so threads do not change the answer.
 */
final class BasinHopping {
    private static final double[] SHARPNESS = {0.5, 2, 8, 30};
    private static final int LAST = SHARPNESS.length - 1;

    /** How far behind the pace a descent may be after each sharpness, in dB. */
    private static final double[] LAG = {2, 0.5, 0.2, 0.12};

    private static final int POOL = 8;
    private static final double SAME_BASIN_DB = 1e-3;

    /** Finding the true peaks once takes about as long as this many evaluations. */
    private static final int REFINEMENT = 67;

    /** A basin that gets no rounds here has about so many after the search, when it is corrected against the true model. */
    private static final int CORRECTIONS = 3;

    private static final double WORTHWHILE_DB = 0.01;

    private final Search search;
    private final Stage stage;
    private final Best best;
    private final Lane[] lanes;
    private final Perturbations moves;
    private final SplittableRandom random;
    private final double work;
    private final double budget;
    private final Schedule schedule;
    private final List<Basin> pool = new ArrayList<>();
    private final TreeSet<Double> depthsSeen = new TreeSet<>();

    /** What the deepest descent so far reached at each sharpness. */
    private double[] pace = unreached();

    private int finishes;

    /** What one task at a time uses. */
    private record Lane(Cost cost, Descent descent) {}

    /** The end of a descent: the soft maximum that each sharpness reached and, once finished, the true violation. */
    private static final class Basin {
        final double[] x;
        final double[] reached = unreached();
        double worst = Double.POSITIVE_INFINITY;

        Basin(double[] x) {
            this.x = x;
        }
    }

    BasinHopping(Problem problem, Search search, Stage stage, Best best) {
        this.search = search;
        this.stage = stage;
        this.best = best;
        Cost cost = problem.cost();
        int size = problem.size();
        work = cost.work() + Descent.workPerStep(size);
        budget = stage.budget(size, work, search);
        schedule = Schedule.of(size, work, stage);
        lanes = new Lane[schedule.lanes()];
        Arrays.setAll(lanes, i -> new Lane(i == 0 ? cost : problem.cost(), new Descent(problem, search::stopped)));
        moves = new Perturbations(problem);
        random = new SplittableRandom(search.seed());
    }

    /** One quick descent from the first start, for a user who waits. */
    static double[] improved(Problem problem, Search search) {
        double[] x = problem.starts().get(0).clone();
        Descent descent = new Descent(problem, search::stopped);
        Cost cost = problem.cost();
        descent.sharpen(cost, x, 25);
        search.report(problem, x, descent.finish(cost, x, 15), 1);
        return x;
    }

    /** Searches, offers what it finds to the best, and returns the best few. */
    List<double[]> run(List<double[]> starts) {
        descendFrom(starts);
        hopWhileItGains();
        polish();
        return Stream.concat(Stream.of(best.variables()), pool.stream().skip(1).map(basin -> basin.x))
                .toList();
    }

    private void descendFrom(List<double[]> starts) {
        int opening = Math.min(schedule.opening(), starts.size());
        round(opening, (lane, i) -> descend(lane, starts.get(i).clone(), 0, schedule.openingSteps()));
        // Starts whose first descent was brief get a thorough one too.
        List<double[]> others = !hasBudget(0.5)
                ? List.of()
                : unlike(starts, schedule.openingSteps() < schedule.startSteps() ? 0 : opening);
        for (int next = 0; next < others.size() && hasBudget(0.5); next += lanes.length) {
            List<double[]> rest = others.subList(next, others.size());
            round(
                    Math.min(rest.size(), lanes.length),
                    (lane, i) -> descend(lane, rest.get(i).clone(), 0, schedule.startSteps()));
        }
    }

    private void hopWhileItGains() {
        for (int idle = 0; hasBudget(0.85) && idle < schedule.patience() * search.effort(); ) {
            double before = pool.get(0).worst;
            hop();
            idle = pool.get(0).worst < before - WORTHWHILE_DB ? 0 : idle + 1;
        }
    }

    /** The starts from an index on, less those that cost just what an earlier one does, as its mirror image would. */
    private List<double[]> unlike(List<double[]> starts, int from) {
        List<double[]> unlike = new ArrayList<>();
        double[] costs = new double[starts.size()];
        double[] gradient = new double[starts.get(0).length];
        for (int i = 0; i < costs.length && !search.stopped(); i++) {
            double cost = lanes[0].cost.soft(starts.get(i), SHARPNESS[0], gradient);
            if (i >= from && Arrays.stream(costs, 0, i).noneMatch(other -> Math.abs(other - cost) < SAME_BASIN_DB)) {
                unlike.add(starts.get(i));
            }
            costs[i] = cost;
        }
        return unlike;
    }

    private boolean hasBudget(double share) {
        double spent = work
                * ((long) finishes
                                * (1 + (schedule.finishRounds() == 0 ? CORRECTIONS : schedule.finishRounds()))
                                * REFINEMENT
                        + Arrays.stream(lanes)
                                .mapToLong(lane -> lane.descent.evaluations())
                                .sum());
        best.show(stage.done(spent / budget));
        return spent < share * budget && !search.stopped();
    }

    private void hop() {
        SplittableRandom[] own =
                Stream.generate(random::split).limit(lanes.length).toArray(SplittableRandom[]::new);
        round(lanes.length, (lane, i) -> {
            if (stage.uncharted() && own[i].nextBoolean()) {
                return descend(lane, moves.fresh(own[i]), 0, schedule.hopSteps());
            }
            // Squaring the draw favours the leaders.
            Basin parent = pool.get((int) (Math.pow(own[i].nextDouble(), 2) * pool.size()));
            return descend(lane, moves.from(parent.x, own[i]), own[i].nextInt(2), schedule.hopSteps());
        });
    }

    /** Runs descents side by side, then finishes those that reached a new basin near the pace. */
    private void round(int count, BiFunction<Lane, Integer, Basin> task) {
        Basin[] found = new Basin[count];
        search.inParallel(count, i -> found[i] = task.apply(lanes[i], i));
        Arrays.sort(found, Comparator.comparingDouble(basin -> basin.reached[LAST]));
        if (found[0].reached[LAST] < pace[LAST]) {
            pace = found[0].reached;
        }
        List<Basin> fresh = new ArrayList<>();
        for (Basin basin : found) {
            double depth = basin.reached[LAST];
            boolean seen = !depthsSeen
                    .subSet(depth - SAME_BASIN_DB, depth + SAME_BASIN_DB)
                    .isEmpty();
            if ((pool.isEmpty() && fresh.isEmpty()) || (depth <= pace[LAST] + schedule.lagDb() && !seen)) {
                depthsSeen.add(depth);
                fresh.add(basin);
            }
        }
        finish(fresh, schedule.finishSteps());
    }

    private Basin descend(Lane lane, double[] x, int firstLevel, int stepsEach) {
        Basin basin = new Basin(x);
        lane.descent.forget();
        for (int level = firstLevel; level <= LAST; level++) {
            basin.reached[level] = lane.descent.descend(lane.cost, x, SHARPNESS[level], stepsEach);
            if (basin.reached[level] > pace[level] + LAG[level]) {
                break;
            }
        }
        return basin;
    }

    /** Finishes basins on the true peaks, ranks them in the pool, and offers a new leader. */
    private void finish(List<Basin> basins, int stepsEach) {
        if (basins.isEmpty() || (search.stopped() && !pool.isEmpty())) {
            return;
        }
        double leading = pool.isEmpty() ? Double.NaN : pool.get(0).worst;
        search.inParallel(basins.size(), i -> {
            lanes[i].descent.forget();
            basins.get(i).worst =
                    lanes[i].descent.finish(lanes[i].cost, basins.get(i).x, stepsEach, schedule.finishRounds());
        });
        finishes += basins.size();
        basins.stream().filter(basin -> !pool.contains(basin)).forEach(pool::add);
        pool.sort(Comparator.comparingDouble(basin -> basin.worst));
        pool.subList(Math.min(POOL, pool.size()), pool.size()).clear();
        if (!(pool.get(0).worst > leading - 1e-4)) {
            best.offer(pool.get(0).x);
        }
    }

    /** A long last descent of the leaders. */
    private void polish() {
        int leaders = schedule.leaders();
        int steps = schedule.hopSteps();
        finish(pool.stream().limit(leaders).toList(), (int)
                Math.max(steps / 2.0, Math.min(10 * steps, budget / work / 30 / Math.max(1, leaders))));
        best.show(stage.to());
    }

    private static double[] unreached() {
        double[] values = new double[SHARPNESS.length];
        Arrays.fill(values, Double.POSITIVE_INFINITY);
        return values;
    }
}
