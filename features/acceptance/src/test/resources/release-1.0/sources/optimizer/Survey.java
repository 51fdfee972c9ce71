package pinned.optimizer;

import glint.api.optimizer.Aperture;
import glint.api.optimizer.Cost;
import glint.api.optimizer.Field;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Writes what an optimizer sees of its first problem, as lines of {@code key=value}, for a test to judge. */
final class Survey {
    private static final double STEP = 0.01;
    private static final double SHARPNESS = 0.5;

    private Survey() {}

    /** The phases of a pencil beam toward the middle of the lit directions. */
    static double[] pencil(Problem problem) {
        Aperture aperture = problem.aperture();
        Aperture.Beam beam = aperture.beam();
        double u = (beam.uMin() + beam.uMax()) / 2;
        double v = (beam.vMin() + beam.vMax()) / 2;
        return IntStream.range(0, problem.size())
                .mapToDouble(i -> -(aperture.incident(i) + aperture.kx(i) * u + aperture.ky(i) * v))
                .toArray();
    }

    static void write(Path file, Problem problem, Search search) {
        if (Files.exists(file)) {
            return;
        }
        Map<String, Object> seen = new LinkedHashMap<>();
        seen.put("seed", search.seed());
        seen.put("effort", search.effort());
        seen.put("size", problem.size());
        seen.put("kind", problem.domain().kind());
        seen.put("phases.kind", problem.phases().domain().kind());
        seen.put("kx.step", problem.aperture().kx(1) - problem.aperture().kx(0));
        seen.put(
                "ky.span",
                problem.aperture().ky(problem.size() - 1) - problem.aperture().ky(0));
        seen.put("u.min", problem.aperture().beam().uMin());
        seen.put("u.max", problem.aperture().beam().uMax());
        seen.put("pencil.score", problem.phases().score(pencil(problem)));

        double[] grid = Coordinates.grid(problem.domain());
        double[] at = IntStream.range(0, problem.size())
                .mapToDouble(i -> grid[1 + 7 * i % (grid.length - 2)])
                .toArray();
        seen.put("variable", at[1]);
        seen.put("variable.again", problem.fromPhases(problem.toPhases(at))[1]);
        Cost cost = problem.cost();
        double[] gradient = new double[at.length];
        seen.put("work", cost.work());
        seen.put("score", problem.score(at));
        seen.put("worst", cost.worst(at));
        seen.put("worst.refined", cost.refined(at).worst(at));
        seen.put("soft.sharp", cost.soft(at, 200, gradient));
        cost.soft(at, SHARPNESS, gradient);
        seen.put("soft.slope", gradient[1]);
        seen.put("soft.difference", difference(at, x -> cost.soft(x, SHARPNESS, new double[x.length])));
        field(cost.field(), at, grid[0], seen);
        try {
            Files.write(file, seen.entrySet().stream().map(Object::toString).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void field(Field field, double[] at, double other, Map<String, Object> seen) {
        float[] re = new float[field.size()];
        float[] im = new float[field.size()];
        seen.put(
                "u.least",
                IntStream.range(0, re.length)
                        .mapToDouble(i -> field.sample(i).u())
                        .min()
                        .orElseThrow());
        seen.put("power.difference", difference(at, x -> {
            field.evaluate(x, re, im);
            return power(re, im) / 2;
        }));
        // The derivatives of half the power by the field's parts are those parts.
        double[] gradient = new double[at.length];
        field.evaluate(at, re, im);
        seen.put("worst.field", Coordinates.violation(field, re, im));
        field.pullBack(re.clone(), im.clone(), gradient);
        seen.put("power.slope", gradient[1]);

        field.change(1, at[1], other, re, im);
        double[] moved = at.clone();
        moved[1] = other;
        float[] freshRe = new float[re.length];
        float[] freshIm = new float[re.length];
        field.evaluate(moved, freshRe, freshIm);
        for (int i = 0; i < re.length; i++) {
            re[i] -= freshRe[i];
            im[i] -= freshIm[i];
        }
        seen.put("change.error", Math.sqrt(power(re, im) / power(freshRe, freshIm)));
    }

    /** The central difference by the second variable. */
    private static double difference(double[] at, ToDoubleFunction<double[]> function) {
        double[] above = at.clone();
        double[] below = at.clone();
        above[1] += STEP;
        below[1] -= STEP;
        return (function.applyAsDouble(above) - function.applyAsDouble(below)) / (2 * STEP);
    }

    private static double power(float[] re, float[] im) {
        return IntStream.range(0, re.length)
                .mapToDouble(i -> re[i] * re[i] + im[i] * im[i])
                .sum();
    }
}
