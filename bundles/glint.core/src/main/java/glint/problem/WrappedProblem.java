package glint.problem;

import glint.api.optimizer.Aperture;
import glint.api.optimizer.Cost;
import glint.api.optimizer.Domain;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import java.util.List;
import java.util.random.RandomGenerator;

/** A problem that is another in all but what a subclass changes. It may keep the variables from part of their domain. */
public class WrappedProblem implements Problem {
    protected final Problem base;

    public WrappedProblem(Problem base) {
        this.base = base;
    }

    /** Variables near these that keep every constraint. */
    public double[] feasible(double[] variables) {
        return base instanceof WrappedProblem inner ? inner.feasible(variables) : variables;
    }

    /** What the constraints add to a cost of this sharpness, in dB. It adds its gradient. */
    public double penalty(double[] variables, double sharpness, double[] gradient) {
        return base instanceof WrappedProblem inner ? inner.penalty(variables, sharpness, gradient) : 0;
    }

    /**
     * Improves an optimizer's feasible answer by what only this wrapper knows.
     *
     * @param whole the outermost problem, whose constraints the answer must keep
     */
    public double[] finish(double[] variables, WrappedProblem whole, Search search) {
        return base instanceof WrappedProblem inner ? inner.finish(variables, whole, search) : variables;
    }

    @Override
    public int size() {
        return base.size();
    }

    @Override
    public int dimensions() {
        return base.dimensions();
    }

    @Override
    public Domain domain() {
        return base.domain();
    }

    @Override
    public List<double[]> starts() {
        return base.starts();
    }

    @Override
    public double[] start(RandomGenerator random) {
        return base.start(random);
    }

    @Override
    public Cost cost() {
        return base.cost();
    }

    @Override
    public double score(double[] variables) {
        return base.score(variables);
    }

    @Override
    public Problem phases() {
        return base.phases().equals(base) ? this : base.phases();
    }

    @Override
    public double[] fromPhases(double[] phases) {
        return base.fromPhases(phases);
    }

    @Override
    public double[] toPhases(double[] variables) {
        return base.toPhases(variables);
    }

    @Override
    public Aperture aperture() {
        return base.aperture();
    }
}
