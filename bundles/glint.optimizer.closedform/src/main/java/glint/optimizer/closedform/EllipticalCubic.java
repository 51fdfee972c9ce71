package glint.optimizer.closedform;

import glint.api.Settings;
import glint.api.optimizer.Optimizer;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import glint.numerics.CommonPhase;
import glint.numerics.LawFit;
import org.osgi.service.component.annotations.Component;

/** The elliptical phases with the cubic term by which the paper skews its beam. */
@Component
public final class EllipticalCubic implements Optimizer {
    @Override
    public String name() {
        return "elliptical-cubic";
    }

    @Override
    public String description() {
        return "The elliptical phase plus a cubic term that slopes the beam, fitted to the mask";
    }

    @Override
    public boolean takesSeveralDimensions() {
        return true;
    }

    @Override
    public double[] optimise(Problem problem, Settings settings, Search search) {
        return CommonPhase.variables(problem, new LawFit(problem.phases(), search).elliptical(true), search);
    }
}
