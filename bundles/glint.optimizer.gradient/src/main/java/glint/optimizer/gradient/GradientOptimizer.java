package glint.optimizer.gradient;

import glint.api.Settings;
import glint.api.optimizer.Cost;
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
            new BasinHopping(problem, search, new Stage(0, 1, Stage.Kind.PLAIN), best).run(problem.starts());
            return best.variables();
        }
        Cost cost = problem.cost();
        boolean coupled = !cost.field().isSeparable() && phases.cost().field().isSeparable();
        boolean scored = !(coupled && Schedule.isSlowToScore(cost));
        if (scored) {
            // A start may be an earlier design, which phases alone would not give back.
            best.offer(problem.starts().get(0));
        }
        Stage free =
                new Stage(0, kind == Domain.Kind.STATES ? 0.03 : 0.5, coupled ? Stage.Kind.ROUGH : Stage.Kind.PLAIN);
        Best bestPhases = new Best(phases, search, found -> {
            if (scored) {
                best.offer(
                        kind == Domain.Kind.STATES
                                ? StateSearch.settled(problem, found, search)
                                : problem.fromPhases(found));
            }
        });
        List<double[]> found = new BasinHopping(phases, search, free, bestPhases).run(phases.starts());
        if (search.stopped()) {
            return scored ? best.variables() : problem.fromPhases(found.get(0));
        }
        Stage own = new Stage(free.to(), 1, coupled ? Stage.Kind.UNCHARTED : Stage.Kind.PLAIN);
        if (kind == Domain.Kind.STATES) {
            new StateSearch(problem, search, own, best).run(found);
        } else {
            new BasinHopping(problem, search, own, best).run(new PhaseBranches(problem).starts(found, search));
        }
        return best.variables();
    }
}
