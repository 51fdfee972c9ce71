package glint.problem;

import glint.api.optimizer.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A problem with one more start, put first. */
public final class WarmStart extends WrappedProblem {
    private final double[] first;

    public WarmStart(Problem problem, double[] first) {
        super(problem);
        this.first = first.clone();
    }

    @Override
    public List<double[]> starts() {
        return Stream.concat(Stream.of(first.clone()), base.starts().stream()).toList();
    }

    @Override
    public Problem phases() {
        Problem phases = base.phases();
        return phases.equals(base) ? this : new WarmStart(phases, Arrays.copyOf(base.toPhases(first), phases.size()));
    }
}
