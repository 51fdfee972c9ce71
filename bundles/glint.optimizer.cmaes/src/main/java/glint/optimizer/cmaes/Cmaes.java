package glint.optimizer.cmaes;

import glint.api.BadInput;
import glint.api.Setting;
import glint.api.Settings;
import glint.api.optimizer.Cost;
import glint.api.optimizer.Domain;
import glint.api.optimizer.Optimizer;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The covariance matrix adaptation evolution strategy of Commons Math, on the largest violation. */
@Component
public final class Cmaes implements Optimizer {
    /** It keeps a full covariance matrix and takes its eigenvectors, at a cost of n³. */
    private static final int MOST_VARIABLES = 256;

    private static final int LINES = 2;

    @Override
    public String name() {
        return "cmaes";
    }

    @Override
    public String description() {
        return "CMA-ES from Commons Math, for up to " + MOST_VARIABLES + " variables";
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.of("evaluations", Setting.Kind.INTEGER, "the most that it makes in all")
                        .within(100, 100_000_000)
                        .byDefault(60_000),
                Setting.of("population", Setting.Kind.INTEGER, "the points of a generation")
                        .within(4, 10_000)
                        .byDefault(40),
                Setting.of("sigma", Setting.Kind.DEGREES, "the first spread of the phases")
                        .within(0.01, 180)
                        .byDefault(15.0));
    }

    @Override
    public boolean takesSeveralDimensions() {
        return true;
    }

    @Override
    public double[] optimise(Problem problem, Settings settings, Search search) {
        if (problem.size() > MOST_VARIABLES) {
            throw new BadInput("cmaes cannot search " + problem.size() + " variables, and its limit is "
                    + MOST_VARIABLES + "; use the default optimizer");
        }
        List<double[]> starts = problem.starts();
        int lines = search.effort() == 0 ? 1 : LINES;
        int share = (int) (settings.integer("evaluations") * Math.max(0.05, search.effort()) / lines / 4);
        long[] seeds = new SplittableRandom(search.seed()).longs(lines).toArray();
        boolean states = problem.domain().kind() == Domain.Kind.STATES;
        // A spread far under one state would never leave it.
        double sigma = Math.max(states ? 0.3 : 0, Math.toRadians(settings.number("sigma")));
        double[][] found = new double[lines][];
        double[] scores = new double[lines];
        search.inParallel(lines, line -> {
            Evolution evolution = new Evolution(
                    problem, search, starts.get(line % starts.size()), seeds[line], settings.integer("population"));
            Cost cost = problem.cost();
            evolution.run(cost, sigma, 3 * share, 0, 0.75);
            if (!search.stopped()) {
                evolution.run(cost.refined(evolution.best()), states ? sigma : sigma / 30, share, 0.75, 1);
            }
            found[line] = evolution.best();
            scores[line] = problem.score(found[line]);
        });
        return found[
                IntStream.range(0, lines)
                        .boxed()
                        .max(Comparator.comparingDouble(line -> scores[line]))
                        .orElseThrow()];
    }
}
