package glint.tolerance;

import glint.api.optimizer.Cost;
import glint.api.optimizer.Domain;
import glint.api.optimizer.Field;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import glint.model.Interval;
import glint.model.Study;
import glint.model.Surface;
import glint.numerics.CommonPhase;
import glint.numerics.Phases;
import glint.problem.Neighbours;
import glint.problem.Synthesis;
import glint.problem.WrappedProblem;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem whose steps between neighbours are limited. Its cost has a penalty that stiffens with the sharpness, and its
 * score is that of the nearest variables that obey. A phase is no longer periodic here, as a wrap is a step.
 */
final class LimitedProblem extends WrappedProblem {
    private static final int STEPS = 1024;

    /** Keeps a phase off the far end of its turn, which would wrap to the near one. */
    private static final double SEAM = 5e-3;

    private static final double STIFFNESS = 10;
    private static final int OFFSETS = 6;
    private static final int MOST_STARTS = 8;

    private final Domain domain;
    private final PiecewiseLinear height;
    private final double limit;
    private final Neighbours neighbours;
    private final boolean isPhase;
    private final @Nullable Problem phases;

    /** Takes the height of each value of a variable on the scale of steps. It must only rise, or only fall. */
    private LimitedProblem(
            Problem base,
            Domain domain,
            PiecewiseLinear height,
            double limit,
            Neighbours neighbours,
            @Nullable Problem phases) {
        super(base);
        this.domain = domain;
        this.height = height;
        this.limit = limit;
        this.neighbours = neighbours;
        this.phases = phases;
        isPhase = base.domain().kind() == Domain.Kind.PERIODIC;
    }

    static LimitedProblem of(Study study, Synthesis synthesis, Problem base, StepLimit limit) {
        Surface surface = study.design().surface();
        Neighbours neighbours = new Neighbours(surface, study.grouping()::variable);
        int cell = surface.elements()[0];
        DoubleUnaryOperator heightOf = value -> limit.scale().of(synthesis.setting(cell, 0, value));
        Domain domain = base.domain();
        if (domain.kind() == Domain.Kind.PERIODIC) {
            double top = study.feasible().tuning().max();
            Domain turn = new Domain(Domain.Kind.RANGE, top - 2 * Math.PI + SEAM, top);
            return new LimitedProblem(
                    base, turn, PiecewiseLinear.of(turn, 1, heightOf), limit.largest() - 1e-6, neighbours, null);
        }
        // Room for rounding to the grid, and for the table's own error.
        double grid = study.feasible().grid();
        double rounding = Arrays.stream(PiecewiseLinear.knots(domain, STEPS))
                .map(value -> synthesis.setting(cell, 0, value))
                .map(setting -> limit.scale().of(setting + grid) - limit.scale().of(setting))
                .max()
                .orElseThrow();
        double largest = domain.kind() == Domain.Kind.STATES
                ? limit.largest() * (1 + 1e-9)
                : Math.max(0, 0.998 * limit.largest() - rounding);
        PiecewiseLinear height = PiecewiseLinear.of(domain, STEPS, heightOf);
        return new LimitedProblem(
                base, domain, height, largest, neighbours, ofPhases(base, height, largest, neighbours));
    }

    /** The limit on the problem of phases, along the first turn of the element's curve for as long as it goes one way. */
    private static Problem ofPhases(Problem base, PiecewiseLinear height, double limit, Neighbours neighbours) {
        double[] knots = PiecewiseLinear.knots(base.domain(), STEPS);
        double[] unwrapped = Phases.unwrapped(base.toPhases(knots));
        double sign = Math.signum(unwrapped[knots.length - 1] - unwrapped[0]);
        for (int i = 1; i < knots.length; i++) {
            unwrapped[i] = sign * Math.max(sign * unwrapped[i], sign * unwrapped[i - 1]);
        }
        double span = Math.min(2 * Math.PI, Math.abs(unwrapped[knots.length - 1] - unwrapped[0])) - SEAM;
        if (span <= 0) {
            return base.phases();
        }
        Domain along = new Domain(
                Domain.Kind.RANGE, base.domain().lower(), base.domain().upper());
        PiecewiseLinear phase = new PiecewiseLinear(along, unwrapped);
        PiecewiseLinear smooth =
                new PiecewiseLinear(along, Arrays.stream(knots).map(height::at).toArray());
        Domain turn = new Domain(
                Domain.Kind.RANGE, unwrapped[0] + Math.min(0, sign * span), unwrapped[0] + Math.max(0, sign * span));
        return new LimitedProblem(
                base.phases(),
                turn,
                PiecewiseLinear.of(turn, STEPS, value -> smooth.at(phase.inverse(value))),
                limit,
                neighbours,
                null);
    }

    @Override
    public Domain domain() {
        return domain;
    }

    @Override
    public Problem phases() {
        return phases == null ? this : phases;
    }

    @Override
    public double[] fromPhases(double[] wanted) {
        if (!isPhase) {
            return base.fromPhases(wanted);
        }
        Interval turn = new Interval(domain.lower(), domain.upper());
        return Arrays.stream(wanted)
                .map(phase -> turn.clamp(turn.middle() + Phases.nearest(phase - turn.middle())))
                .toArray();
    }

    /** Where the wraps fall now matters, so each start comes with several common phases. */
    @Override
    public List<double[]> starts() {
        return base.starts().stream()
                .limit(MOST_STARTS)
                .flatMap(start -> IntStream.range(0, OFFSETS)
                        .mapToObj(i -> CommonPhase.added(this, start, 2 * Math.PI * i / OFFSETS)))
                .toList();
    }

    @Override
    public double[] start(RandomGenerator random) {
        return CommonPhase.added(this, base.start(random), random.nextDouble(2 * Math.PI));
    }

    @Override
    public double score(double[] variables) {
        return base.score(feasible(variables));
    }

    /** Whether two values may lie side by side. */
    boolean allows(double one, double other) {
        return Math.abs(height.at(one) - height.at(other)) <= limit;
    }

    Neighbours neighbours() {
        return neighbours;
    }

    /** Variables near these that obey: midway between the highest that lie below them and the lowest that lie above. */
    @Override
    public double[] feasible(double[] variables) {
        double[] x = isPhase ? fromPhases(variables) : variables.clone();
        double[] heights = Arrays.stream(x).map(height::at).toArray();
        if (neighbours.steps(heights).allMatch(step -> step <= limit)) {
            return x;
        }
        double[] below = heights.clone();
        double[] above = Arrays.stream(heights).map(value -> -value).toArray();
        double inside = limit * (1 - 1e-10);
        neighbours.lower(below, inside, value -> value);
        neighbours.lower(above, inside, value -> value);
        Arrays.setAll(below, i -> (below[i] - above[i]) / 2);
        if (domain.kind() == Domain.Kind.STATES) {
            Arrays.setAll(below, i -> height.at(height.inverse(below[i])));
            neighbours.lower(below, limit, value -> height.at(Math.floor(height.inverse(value))));
            return Arrays.stream(below)
                    .map(value -> Math.rint(height.inverse(value)))
                    .toArray();
        }
        Arrays.setAll(x, i -> below[i] == heights[i] ? x[i] : height.inverse(below[i]));
        return x;
    }

    /** The squared excess of the steps, in dB, on the scale on which one variable moves the margin. It adds its gradient. */
    @Override
    public double penalty(double[] x, double sharpness, double[] gradient) {
        double perRadian =
                Math.abs(height.at(domain.upper()) - height.at(domain.lower())) / (domain.upper() - domain.lower());
        double stiffness = STIFFNESS * sharpness / x.length / Math.max(1e-30, perRadian * perRadian);
        double[] heights = Arrays.stream(x).map(height::at).toArray();
        double sum = 0;
        for (int pair = 0; pair < neighbours.first.length; pair++) {
            int one = neighbours.first[pair];
            int other = neighbours.second[pair];
            double step = heights[one] - heights[other];
            double excess = Math.abs(step) - limit;
            if (excess > 0) {
                sum += stiffness * excess * excess;
                double pull = domain.kind() == Domain.Kind.STATES ? 0 : Math.copySign(2 * stiffness * excess, step);
                gradient[one] += pull * height.slope(x[one]);
                gradient[other] -= pull * height.slope(x[other]);
            }
        }
        return sum;
    }

    @Override
    public double[] finish(double[] variables, WrappedProblem whole, Search search) {
        double[] x =
                domain.kind() == Domain.Kind.STATES ? LimitedAnnealing.improve(this, variables, search) : variables;
        return feasible(super.finish(x, whole, search));
    }

    @Override
    public Cost cost() {
        return penalised(base.cost());
    }

    private Cost penalised(Cost free) {
        return new Cost() {
            @Override
            public double worst(double[] variables) {
                return free.worst(feasible(variables));
            }

            @Override
            public double soft(double[] variables, double sharpness, double[] gradient) {
                return free.soft(variables, sharpness, gradient) + penalty(variables, sharpness, gradient);
            }

            @Override
            public Cost refined(double[] variables) {
                return penalised(free.refined(feasible(variables)));
            }

            @Override
            public double work() {
                return free.work() + 10.0 * neighbours.first.length;
            }

            @Override
            public Field field() {
                return free.field();
            }
        };
    }
}
