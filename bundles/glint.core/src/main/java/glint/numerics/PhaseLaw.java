package glint.numerics;

import glint.api.optimizer.Aperture;
import glint.api.optimizer.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Phases from a formula: a pencil beam, less the sag of a mirror with an elliptical profile, less a cubic. With ξ running
 * from −1 to 1 across the aperture, each axis gives
 *
 * <pre>ψ = −tilt·ξ − sag·(1 − √(1 − e²ξ²)) / (1 − √(1 − e²)) − cubic·ξ³</pre>
 *
 * <p>A profile z = b·√(1 − (x/a)²) advances the phase in proportion to z, and e is the aperture's half width over a. The
 * parameters are, for x and then for y: tilt, sag, an angle whose sine gives e, and cubic.
 */
public final class PhaseLaw {
    static final int TILT = 0;
    static final int SAG = 1;
    static final int BEND = 2;
    static final int CUBIC = 3;
    static final int TERMS = 4;

    private final double[] incident;
    private final double[][] place;
    private final double[] halfWidth = new double[2];

    PhaseLaw(Problem problem) {
        Aperture aperture = problem.aperture();
        incident = IntStream.range(0, problem.size())
                .mapToDouble(aperture::incident)
                .toArray();
        place = new double[2][];
        for (int axis = 0; axis < 2; axis++) {
            double[] along = IntStream.range(0, problem.size())
                    .mapToDouble(axis == 0 ? aperture::kx : aperture::ky)
                    .toArray();
            double[] lines = Arrays.stream(along).distinct().sorted().toArray();
            double span = lines[lines.length - 1] - lines[0];
            double middle = lines[0] + span / 2;
            // The aperture reaches half a cell beyond the outer elements.
            double half = span == 0 ? 0 : span / 2 * lines.length / (lines.length - 1);
            halfWidth[axis] = half;
            place[axis] = Arrays.stream(along)
                    .map(k -> half == 0 ? 0 : (k - middle) / half)
                    .toArray();
        }
    }

    /** The phases of a pencil beam toward these direction cosines: equation 2 of the paper. */
    public static double[] pencil(Problem problem, double u, double v) {
        PhaseLaw law = new PhaseLaw(problem);
        return law.phases(law.aimed(u, v));
    }

    /** k times half the aperture along an axis; 0 if the variables do not spread along it. */
    double halfWidth(int axis) {
        return halfWidth[axis];
    }

    double[] aimed(double u, double v) {
        double[] parameters = new double[2 * TERMS];
        parameters[TILT] = u * halfWidth[0];
        parameters[TERMS + TILT] = v * halfWidth[1];
        return parameters;
    }

    double[] phases(double[] parameters) {
        double[] phases = new double[incident.length];
        Arrays.setAll(phases, i -> -incident[i]);
        for (int axis = 0; axis < 2; axis++) {
            int first = axis * TERMS;
            double e2 = squaredEllipticity(parameters[first + BEND]);
            for (int i = 0; i < phases.length; i++) {
                double at = place[axis][i];
                phases[i] -= (parameters[first + TILT] + parameters[first + CUBIC] * at * at) * at
                        + parameters[first + SAG] * profile(at, e2);
            }
        }
        return phases;
    }

    /** The chain rule, from derivatives by phase to those by parameter. */
    void pullBack(double[] parameters, double[] byPhase, double[] gradient) {
        Arrays.fill(gradient, 0);
        double step = 1e-5;
        for (int axis = 0; axis < 2; axis++) {
            int first = axis * TERMS;
            double e2 = squaredEllipticity(parameters[first + BEND]);
            double moved = squaredEllipticity(parameters[first + BEND] + step);
            for (int i = 0; i < byPhase.length; i++) {
                double at = place[axis][i];
                double profile = profile(at, e2);
                gradient[first + TILT] -= byPhase[i] * at;
                gradient[first + SAG] -= byPhase[i] * profile;
                gradient[first + BEND] -= byPhase[i] * parameters[first + SAG] * (profile(at, moved) - profile) / step;
                gradient[first + CUBIC] -= byPhase[i] * at * at * at;
            }
        }
    }

    private static double squaredEllipticity(double bend) {
        double e = 0.999 * StrictMath.sin(bend);
        return e * e;
    }

    /** The ellipse's sag as a share of that at the edge, in a form that holds down to the parabola at e = 0. */
    private static double profile(double at, double e2) {
        return at * at * (1 + Math.sqrt(1 - e2)) / (1 + Math.sqrt(Math.max(0, 1 - e2 * at * at)));
    }
}
