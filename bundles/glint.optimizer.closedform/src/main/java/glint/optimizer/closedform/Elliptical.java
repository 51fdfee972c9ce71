package glint.optimizer.closedform;

import glint.api.Settings;
import glint.api.optimizer.Optimizer;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import glint.numerics.CommonPhase;
import glint.numerics.LawFit;
import glint.numerics.PhaseLaw;
import org.osgi.service.component.annotations.Component;

/** The paper's elliptical phases, as {@link PhaseLaw} reconstructs them. */
@Component
public final class Elliptical implements Optimizer {
    @Override
    public String name() {
        return "elliptical";
    }

    @Override
    public String description() {
        return "The phase of an elliptical mirror, fitted to the mask (a reconstruction of the paper's)";
    }

    @Override
    public boolean takesSeveralDimensions() {
        return true;
    }

    @Override
    public double[] optimise(Problem problem, Settings settings, Search search) {
        return CommonPhase.variables(problem, new LawFit(problem.phases(), search).elliptical(false), search);
    }
}
