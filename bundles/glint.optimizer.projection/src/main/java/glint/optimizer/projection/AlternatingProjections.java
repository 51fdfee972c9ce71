package glint.optimizer.projection;

import glint.api.Setting;
import glint.api.Settings;
import glint.api.optimizer.Optimizer;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import glint.numerics.CommonPhase;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The intersection approach of Bucci and others (1990), which the paper names as the local alternative. */
@Component
public final class AlternatingProjections implements Optimizer {
    /** Above this many variables one start is enough work. */
    private static final int FEW = 1000;

    @Override
    public String name() {
        return "projection";
    }

    @Override
    public String description() {
        return "Alternating projections between the mask and what phases alone can make";
    }

    @Override
    public List<Setting> settings() {
        return List.of(Setting.of("iterations", Setting.Kind.INTEGER, "from each start")
                .within(1, 10_000_000)
                .byDefault(2000));
    }

    @Override
    public boolean takesSeveralDimensions() {
        return true;
    }

    @Override
    public double[] optimise(Problem problem, Settings settings, Search search) {
        Problem free = problem.phases();
        List<double[]> starts = problem.starts().stream()
                .limit(search.effort() == 0 || problem.size() > FEW ? 1 : 4)
                .map(start -> Arrays.copyOf(problem.toPhases(start), free.size()))
                .toList();
        int iterations = (int) Math.ceil(settings.integer("iterations") * Math.max(0.1, search.effort()));
        double[][] found = new double[starts.size()][];
        double[] scores = new double[starts.size()];
        search.inParallel(starts.size(), run -> {
            double[] phases = new Projector(free.cost())
                    .run(
                            starts.get(run),
                            iterations,
                            search::stopped,
                            (best, worst, done) -> search.report(
                                    free, best, worst, (run + done / (double) iterations) / starts.size()));
            found[run] = CommonPhase.variables(problem, phases, search);
            scores[run] = starts.size() == 1 ? 0 : problem.score(found[run]);
        });
        return found[
                IntStream.range(0, found.length)
                        .boxed()
                        .max(Comparator.comparingDouble(run -> scores[run]))
                        .orElseThrow()];
    }
}
