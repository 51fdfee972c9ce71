package glint.tolerance;

import glint.api.optimizer.Cost;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import glint.model.Study;
import glint.numerics.Smooth;
import glint.problem.Synthesis;
import glint.problem.WrappedProblem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A problem whose cost is about what the median board will lack, and not the nominal one. */
final class RobustProblem extends WrappedProblem {
    /** The stiffness of constraints in the last descent. */
    private static final double STIFF = 200;

    private final Sensitivity sensitivity;
    private final @Nullable Problem phases;

    private RobustProblem(Problem base, Sensitivity sensitivity, @Nullable Problem phases) {
        super(base);
        this.sensitivity = sensitivity;
        this.phases = phases;
    }

    @SuppressWarnings("ReferenceEquality") // A problem of free phases returns itself.
    static RobustProblem of(Study study, Synthesis synthesis, Problem base, Errors errors) {
        Problem free = base.phases();
        Deviations deviations = errors.deviations(study);
        return new RobustProblem(
                base,
                new Sensitivity(study, synthesis, base, false, errors, deviations),
                free == base
                        ? null
                        : new RobustProblem(
                                free, new Sensitivity(study, synthesis, free, true, errors, deviations), null));
    }

    @Override
    public Cost cost() {
        return new RobustCost(base, base.cost(), sensitivity);
    }

    @Override
    public double score(double[] variables) {
        return -new RobustCost(base, base.cost().refined(variables), sensitivity).worst(variables);
    }

    @Override
    public double[] finish(double[] variables, WrappedProblem whole, Search search) {
        Smooth penalty = (at, gradient) -> {
            Arrays.fill(gradient, 0);
            return whole.penalty(at, STIFF, gradient);
        };
        return SampleAverageDescent.improve(base, whole, penalty, sensitivity, variables, search);
    }

    @Override
    public Problem phases() {
        return phases == null ? this : phases;
    }
}
