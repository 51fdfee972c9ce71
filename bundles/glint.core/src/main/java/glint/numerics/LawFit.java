package glint.numerics;

import glint.api.optimizer.Aperture;
import glint.api.optimizer.Cost;
import glint.api.optimizer.Field;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Fits the few parameters of a {@link PhaseLaw} to a problem whose variables are phases. It draws no random numbers. */
public final class LawFit {
    private static final int TERMS = PhaseLaw.TERMS;
    private static final double[] SPREADS = {0.25, 0.5, 0.75, 1, 1.3, 1.7};
    private static final double[] SHARPENING = {0.5, 3, 20, 200};
    private static final double[] SHARP = {5, 30, 300};
    /** As shares of the beam's width. A sloping beam is best made by the flank of one that is aimed beside it. */
    private static final double[] OFF_AIM = {0, -0.25, 0.25};

    private static final int STEPS = 40;

    private final Problem problem;
    private final Search search;
    private final PhaseLaw law;
    private final Cost cost;
    private final double[] byPhase;
    private final double[] widths;
    private final double[] middle;

    public LawFit(Problem problem, Search search) {
        this.problem = problem;
        this.search = search;
        law = new PhaseLaw(problem);
        cost = problem.cost();
        byPhase = new double[problem.size()];
        Aperture.Beam beam = problem.aperture().beam();
        widths = new double[] {beam.uMax() - beam.uMin(), beam.vMax() - beam.vMin()};
        middle = law.aimed(midAngle(beam.uMin(), beam.uMax()), midAngle(beam.vMin(), beam.vMax()));
    }

    /**
     * A pencil beam. Where the beam asked for is wider than its main lobe, nulls fall inside whatever the aim, so it
     * points at the middle.
     */
    public double[] linear() {
        double[] aimed = lit();
        boolean fits = widths[0] * law.halfWidth(0) < 1.8 * Math.PI && widths[1] * law.halfWidth(1) < 1.8 * Math.PI;
        return law.phases(fits ? best(List.of(aimed, descended(cost, aimed, 1, SHARPENING))) : aimed);
    }

    /** The elliptical law, with or without the cubic term. */
    public double[] elliptical(boolean cubic) {
        List<double[]> found = new ArrayList<>();
        boolean hurried = search.effort() == 0 || problem.size() > 1000;
        for (double offAim : hurried ? new double[] {0} : OFF_AIM) {
            for (double[] start : mirrors(offAim).subList(0, hurried ? 1 : 2)) {
                // Too soft a maximum would pull a start that is off the aim back to the middle.
                double[] sharpening = offAim == 0 ? SHARPENING : SHARP;
                found.add(descended(cost, start, 3, sharpening));
                if (cubic) {
                    found.add(descended(cost, start, TERMS, sharpening));
                }
            }
        }
        double[] best = best(found);
        Cost peaks = cost.refined(law.phases(best));
        return law.phases(best(List.of(best, descended(peaks, best, cubic ? TERMS : 3, SHARP))));
    }

    /** Elliptical phases that are not fitted, and spread the beam by about this multiple of its width. */
    public double[] elliptical(double spread, double ellipticity) {
        return law.phases(mirror(spread, StrictMath.asin(ellipticity)));
    }

    private double[] mirror(double spread, double bend) {
        double[] parameters = middle.clone();
        for (int axis = 0; axis < 2; axis++) {
            // A parabola turns its edge rays by 2·sag / (k·half width).
            parameters[axis * TERMS + PhaseLaw.SAG] = spread * widths[axis] * law.halfWidth(axis) / 4;
            parameters[axis * TERMS + PhaseLaw.BEND] = bend;
        }
        return parameters;
    }

    /** Convex mirrors that spread the beam about as far as is asked, the best first. */
    private List<double[]> mirrors(double offAim) {
        List<Map.Entry<double[], Double>> tried = new ArrayList<>();
        for (double spread : SPREADS) {
            for (double bend : new double[] {0.5, 1.2}) {
                double[] parameters = mirror(spread, bend);
                parameters[PhaseLaw.TILT] += offAim * widths[0] * law.halfWidth(0);
                tried.add(Map.entry(parameters, cost.soft(law.phases(parameters), SHARPENING[0], byPhase)));
            }
        }
        return tried.stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The middle of the beams; or, if that lies in the dark between two of them, the aim that lights them most. */
    private double[] lit() {
        Field field = cost.field();
        int[] wanted = IntStream.range(0, field.size())
                .filter(i -> Double.isFinite(field.sample(i).lowerDb()))
                .toArray();
        float[] re = new float[field.size()];
        float[] im = new float[field.size()];
        ToDoubleFunction<double[]> power = parameters -> {
            field.evaluate(law.phases(parameters), re, im);
            return Arrays.stream(wanted)
                    .mapToDouble(i -> re[i] * re[i] + im[i] * im[i])
                    .sum();
        };
        Aperture.Beam beam = problem.aperture().beam();
        double[] best = middle;
        double atMiddle = power.applyAsDouble(middle);
        double most = 10 * atMiddle;
        int rows = law.halfWidth(1) == 0 ? 1 : 7;
        int columns = rows == 1 ? 41 : 7;
        for (int i = 0; i < rows * columns && !search.stopped(); i++) {
            int row = i / columns;
            double[] aimed = law.aimed(
                    beam.uMin() + widths[0] * (i % columns + 0.5) / columns,
                    beam.vMin() + widths[1] * (row + 0.5) / rows);
            double lights = power.applyAsDouble(aimed);
            if (lights > most) {
                most = lights;
                best = aimed;
            }
        }
        return best;
    }

    /** Downhill from a start, moving only the first so many terms of each axis. */
    private double[] descended(Cost sampled, double[] start, int terms, double[] sharpening) {
        double[] parameters = start.clone();
        QuasiNewton minimiser = new QuasiNewton(parameters.length);
        for (double sharpness : sharpening) {
            Smooth soft = (at, gradient) -> {
                double value = sampled.soft(law.phases(at), sharpness, byPhase);
                law.pullBack(at, byPhase, gradient);
                Arrays.setAll(gradient, i -> i % TERMS < terms ? gradient[i] : 0);
                return value;
            };
            minimiser.minimise(soft, parameters, STEPS, 2e-3 / sharpness, search::stopped);
        }
        return parameters;
    }

    private double[] best(List<double[]> found) {
        double[] best = found.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (double[] parameters : found) {
            double[] phases = law.phases(parameters);
            double worst = cost.refined(phases).worst(phases);
            if (worst < least) {
                least = worst;
                best = parameters;
            }
        }
        return best;
    }

    private static double midAngle(double fromSine, double toSine) {
        return StrictMath.sin((StrictMath.asin(Math.max(-1, fromSine)) + StrictMath.asin(Math.min(1, toSine))) / 2);
    }
}
