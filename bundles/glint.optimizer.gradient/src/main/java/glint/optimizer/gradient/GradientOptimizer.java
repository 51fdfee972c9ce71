package glint.optimizer.gradient;

import glint.api.Settings;
import glint.api.optimizer.Domain;
import glint.api.optimizer.Optimizer;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The default optimizer: free phases first, and from the best of them the element's own range or states. */
@Component
public final class GradientOptimizer implements Optimizer {
    @Override
    public String name() {
        return "gradient";
    }

    @Override
    public String description() {
        return "Quasi-Newton descent on a soft maximum from chirps, then basin hopping; annealing for states";
    }

    @Override
    public boolean takesSeveralDimensions() {
        return true;
    }

    @Override
    public double[] optimise(Problem problem, Settings settings, Search search) {
        Domain.Kind kind = problem.domain().kind();
        if (search.effort() == 0 && kind != Domain.Kind.STATES) {
            return BasinHopping.improved(problem, search);
        }
        Problem phases = problem.phases();
        Best best = new Best(problem, search);
        if (phases.equals(problem)) {
            new BasinHopping(problem, search, new Stage(0, 1, false), best).run(problem.starts());
            return best.variables();
        }
        // A start may be an earlier design, which phases alone would not give back.
        best.offer(problem.starts().get(0));
        Stage free = new Stage(0, kind == Domain.Kind.STATES ? 0.03 : 0.5, false);
        Best bestPhases = new Best(
                phases,
                search,
                found -> best.offer(
                        kind == Domain.Kind.STATES
                                ? StateSearch.settled(problem, found, search)
                                : problem.fromPhases(found)));
        List<double[]> found = new BasinHopping(phases, search, free, bestPhases).run(phases.starts());
        if (search.stopped()) {
            return best.variables();
        }
        Stage own = new Stage(
                free.to(),
                1,
                !problem.cost().field().isSeparable() && phases.cost().field().isSeparable());
        if (kind == Domain.Kind.STATES) {
            new StateSearch(problem, search, own, best).run(found);
        } else {
            new BasinHopping(problem, search, own, best).run(new PhaseBranches(problem).starts(found, search));
        }
        return best.variables();
    }
}
