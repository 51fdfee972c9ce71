package glint.optimizer.gradient;

import glint.api.optimizer.Cost;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Chooses states: eases free phases onto them, then anneals with moves of one variable. */
final class StateSearch {
    private static final int LANES = 4;
    private static final int BRIEF_UP_TO = 256;
    private static final int BRIEF_SWEEPS = 200;

    /** Annealing pays only if it can try every variable this many times. */
    private static final double LEAST_SWEEPS = 4;

    private final Problem problem;
    private final Search search;
    private final Stage stage;
    private final Best best;

    StateSearch(Problem problem, Search search, Stage stage, Best best) {
        this.problem = problem;
        this.search = search;
        this.stage = stage;
        this.best = best;
    }

    /** The states nearest to these phases, briefly annealed where that costs next to nothing. */
    static double[] settled(Problem problem, double[] phases, Search search) {
        double[] nearest = problem.fromPhases(phases);
        if (problem.size() > BRIEF_UP_TO) {
            return nearest;
        }
        Cost cost = problem.cost();
        if (!cost.field().isSeparable()) {
            return nearest;
        }
        Annealing annealing = new Annealing(problem, cost, search, new SplittableRandom(search.seed()));
        return annealing.run(nearest, (long) BRIEF_SWEEPS * problem.size(), 0.6);
    }

    void run(List<double[]> freePhases) {
        Cost cost = problem.cost();
        double budget = Math.max(0.02e9, stage.budget(Math.max(38, problem.size()), cost.work(), search));
        best.offer(new Quantisation(problem, search).eased(freePhases.get(0)));
        double moveWork = Annealing.workPerMove(problem, cost);
        double sweeps = budget / moveWork / problem.size();
        if (sweeps < LEAST_SWEEPS) {
            return;
        }
        // Few variables freeze into one of many like basins, so they get many runs; many variables get a slow one.
        int lanes = sweeps > 20_000 ? LANES : sweeps > 50 ? 2 : 1;
        int rounds = (int) Math.max(1, Math.min(12, sweeps / lanes / 2000));
        SplittableRandom random = new SplittableRandom(search.seed());
        for (int round = 0; round < rounds && !search.stopped(); round++) {
            SplittableRandom[] own = Stream.generate(random::split).limit(lanes).toArray(SplittableRandom[]::new);
            double[][] found = new double[lanes][];
            double[] leader = best.variables();
            // The first rounds are short, so that a search that is cut short has something to show.
            double share = (round + 1.0) / (rounds * (rounds + 1) / 2.0);
            long moves = (long) (share * budget / moveWork / lanes);
            boolean warm = sweeps < 20_000;
            search.inParallel(lanes, lane -> {
                double[] start = warm || lane == 0
                        ? leader
                        : problem.fromPhases(freePhases.get(own[lane].nextInt(freePhases.size())));
                double[] x = new Annealing(problem, problem.cost(), search, own[lane])
                        .run(start, moves * 9 / 10, warm || lane == 0 ? 0.4 : 1);
                found[lane] =
                        new Annealing(problem, problem.cost().refined(x), search, own[lane]).run(x, moves / 10, 0.25);
            });
            Arrays.stream(found).forEach(best::offer);
            best.show(stage.done((round + 1.0) * (round + 2) / rounds / (rounds + 1)));
        }
    }
}
