package glint.workflow.plugins;

import glint.api.BadInput;
import glint.api.Settings;
import glint.api.optimizer.Domain;
import glint.api.optimizer.Optimizer;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;

/** An optimizer whose answer is known to lie in the problem's domain. */
final class CheckedOptimizer extends Checked implements Optimizer {
    private static final double ROUNDING = 1e-6;

    private final Optimizer optimizer;

    CheckedOptimizer(Optimizer optimizer, String jar) {
        super("optimizer", optimizer, jar);
        this.optimizer = optimizer;
    }

    @Override
    public boolean takesSeveralDimensions() {
        return PluginFault.blame(culprit, optimizer::takesSeveralDimensions);
    }

    @Override
    public double[] optimise(Problem problem, Settings settings, Search search) {
        if (problem.dimensions() > 1 && !takesSeveralDimensions()) {
            throw new BadInput(culprit + " sets one dimension of each cell, and this element has "
                    + problem.dimensions() + "; use the default optimizer");
        }
        double[] answer = PluginFault.blame(culprit, () -> optimizer.optimise(problem, settings, search));
        if (answer.length != problem.size()) {
            throw new PluginFault(
                    culprit, "returned " + answer.length + " variables for a problem of " + problem.size());
        }
        Domain domain = problem.domain();
        double slack = switch (domain.kind()) {
            case PERIODIC -> Double.MAX_VALUE;
            case RANGE -> ROUNDING;
            case STATES -> 0.5;
        };
        for (double value : answer) {
            if (!(value >= domain.lower() - slack && value <= domain.upper() + slack)) {
                throw new PluginFault(
                        culprit,
                        "returned " + value + " for a variable that runs from " + (float) domain.lower() + " to "
                                + (float) domain.upper());
            }
        }
        return answer;
    }
}
