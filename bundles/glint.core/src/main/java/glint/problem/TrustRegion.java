package glint.problem;

import glint.api.optimizer.Cost;
import glint.api.optimizer.Domain;
import glint.api.optimizer.Field;
import glint.api.optimizer.Problem;
import glint.numerics.Phases;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A problem in which no variable may move further than a radius from where its model is known to hold. */
public final class TrustRegion extends WrappedProblem {
    private static final double DB = 20 / Math.log(10);

    private final double[] centre;
    private final double radius;

    /** Takes a radius in the variables' own unit, which is about a radian of the reflection. */
    public TrustRegion(Problem problem, double[] centre, double radius) {
        super(problem);
        this.centre = centre.clone();
        this.radius = radius;
    }

    @Override
    public double score(double[] variables) {
        return Math.min(base.score(variables), -excessDb(offsets(variables)));
    }

    @Override
    public Cost cost() {
        return bounded(base.cost());
    }

    /** States are no distance apart, so their phases stand in. */
    private double[] offsets(double[] variables) {
        boolean range = domain().kind() == Domain.Kind.RANGE;
        double[] from = range ? centre : toPhases(centre);
        double[] to = range ? variables : toPhases(variables);
        return IntStream.range(0, to.length)
                .mapToDouble(i -> range ? to[i] - from[i] : Phases.nearest(to[i] - from[i]))
                .toArray();
    }

    private double excessDb(double[] offsets) {
        return excessDb(Arrays.stream(offsets).map(Math::abs).max().orElseThrow());
    }

    private double excessDb(double offset) {
        return DB * Math.log(Math.max(1e-12, Math.abs(offset) / radius));
    }

    /** Each offset over the radius, in dB, joins the soft maximum as one more violation. */
    private Cost bounded(Cost free) {
        return new Cost() {
            @Override
            public double worst(double[] variables) {
                return Math.max(free.worst(variables), excessDb(offsets(variables)));
            }

            @Override
            public double soft(double[] variables, double sharpness, double[] gradient) {
                double own = free.soft(variables, sharpness, gradient);
                double[] offsets = offsets(variables);
                double top = Math.max(own, excessDb(offsets));
                double share = Math.exp(sharpness * (own - top));
                double total = share;
                for (int i = 0; i < offsets.length; i++) {
                    double term = Math.exp(sharpness * (excessDb(offsets[i]) - top));
                    total += term;
                    boolean pulls = offsets[i] != 0 && domain().kind() != Domain.Kind.STATES;
                    gradient[i] = share * gradient[i] + (pulls ? term * DB / offsets[i] : 0);
                }
                for (int i = 0; i < gradient.length; i++) {
                    gradient[i] /= total;
                }
                return top + Math.log(total) / sharpness;
            }

            @Override
            public Cost refined(double[] variables) {
                return bounded(free.refined(variables));
            }

            @Override
            public double work() {
                return free.work() + 60.0 * size();
            }

            @Override
            public Field field() {
                return free.field();
            }
        };
    }
}
