package glint.optimizer.gradient;

import glint.api.optimizer.Aperture;
import glint.api.optimizer.Domain;
import glint.api.optimizer.Problem;
import glint.numerics.CommonPhase;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Random ways out of a basin. Thread-safe. */
final class Perturbations {
    private final Problem problem;
    private final PhaseBranches turns;
    private final double[] xs;
    private final double[] ys;

    Perturbations(Problem problem) {
        this.problem = problem;
        turns = new PhaseBranches(problem);
        Aperture aperture = problem.aperture();
        xs = scaled(IntStream.range(0, problem.size()).mapToDouble(aperture::kx).toArray());
        ys = scaled(IntStream.range(0, problem.size()).mapToDouble(aperture::ky).toArray());
    }

    /** A new start, with any common phase. */
    double[] fresh(RandomGenerator random) {
        return CommonPhase.added(problem, problem.start(random), random.nextDouble(2 * Math.PI));
    }

    double[] from(double[] x, RandomGenerator random) {
        boolean bounded = problem.domain().kind() == Domain.Kind.RANGE;
        int kind = random.nextInt(bounded ? 9 : 6);
        if (kind == 0) {
            return problem.start(random);
        }
        if (kind > 6) {
            return turns.rewrapped(x, random);
        }
        int centre = random.nextInt(x.length);
        double width = Math.pow(x.length, -random.nextDouble()) * 0.7;
        double size = random.nextDouble(0.3, 1) * (random.nextBoolean() ? 1 : -1);
        double[] phases = problem.toPhases(x);
        for (int i = 0; i < x.length; i++) {
            double along = (xs[i] - xs[centre]) / width;
            double across = (ys[i] - ys[centre]) / width;
            double near = Math.exp(-along * along - across * across);
            phases[i] += switch (kind) {
                case 1 -> size * random.nextGaussian();
                case 2 -> 2 * near * random.nextGaussian();
                case 3 -> 2 * Math.PI * size * near;
                // A slip of a whole turn, which no descent makes by itself.
                case 4 -> Math.signum(size) * Math.PI * Math.tanh(along);
                case 5 -> Math.PI * size * Math.sin(Math.PI * along) * Math.exp(-along * along / 16);
                // The common phase is free, and decides where a bounded element wraps.
                default -> Math.PI * (size - 0.25 * Math.signum(size));
            };
        }
        return turns.near(x, phases);
    }

    private static double[] scaled(double[] values) {
        double reach = Arrays.stream(values).map(Math::abs).max().orElseThrow();
        return reach == 0
                ? values
                : Arrays.stream(values).map(value -> value / reach).toArray();
    }
}
