package glint.element.table;

import glint.api.element.Incidence;
import glint.api.element.Reflection;
import glint.api.element.ReflectionMatrix;
import glint.numerics.Phases;
import glint.sweep.SweptGrid;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The reflection matrix at any incidence, from a table's curves. Several threads may ask at once. */
final class TableMatrices {
    private static final int MOST_KEPT = 512;
    private static final Reflection NONE = new Reflection(0, 0);

    private final CurveSet curves;

    /** By plane, 1 − cos of each theta. A cell's phase is even in theta, and the waves' impedances go with its cosine. */
    private final double[][] thetas;

    /** sin² of each plane's phi. */
    private final double[] phis;

    /** By plane, the mode that is TM where the curves turn with the plane, and else the one along x. */
    private final int[] leading;

    private final boolean givenAlongY;
    private final Map<Double, SweptGrid[][][]> grids = new ConcurrentHashMap<>();

    TableMatrices(CurveSet curves) {
        this.curves = curves;
        thetas = curves.planes().stream()
                .map(plane -> Arrays.stream(plane.thetasDeg())
                        .map(theta -> 1 - Math.cos(Math.toRadians(theta)))
                        .toArray())
                .toArray(double[][]::new);
        phis = curves.planes().stream()
                .mapToDouble(plane -> sineSquared(plane.phiDeg()))
                .toArray();
        leading = curves.planes().stream()
                .mapToInt(plane -> curves.rotates() ? 1 : curves.alongX(plane))
                .toArray();
        givenAlongY = curves.axis(0, curves.planes().get(0)).equals("y");
    }

    /** An angle past the table's ends counts as that end. */
    ReflectionMatrix at(double[] setting, double frequency, Incidence from) {
        SweptGrid[][][] all = grids(frequency);
        double x = setting[0];
        double y = setting.length > 1 ? setting[1] : 0;
        double slant = from.u() * from.u() + from.v() * from.v();
        double theta = 1 - Math.sqrt(1 - slant);
        double phi = slant == 0 ? phis[0] : from.v() * from.v() / slant;
        Reflection one = between(all, 0, x, y, theta, phi);
        if (!curves.isPair()) {
            Reflection turned = curves.mirrors() ? all[0][0][0].at(y, x) : one;
            return givenAlongY
                    ? new ReflectionMatrix(turned, NONE, NONE, one)
                    : new ReflectionMatrix(one, NONE, NONE, turned);
        }
        Reflection other = between(all, 1, x, y, theta, phi);
        if (!curves.rotates() || phi == 0) {
            return new ReflectionMatrix(one, NONE, NONE, other);
        }
        // R = Γ_TM·ρρᵀ + Γ_TE·φφᵀ, with ρ = (cos φ, sin φ) in the plane of incidence and φ across it.
        double both = slant == 0 ? Math.sqrt(phi * (1 - phi)) : from.u() * from.v() / slant;
        double[] parts = {
            one.magnitude() * Math.cos(one.phase()),
            one.magnitude() * Math.sin(one.phase()),
            other.magnitude() * Math.cos(other.phase()),
            other.magnitude() * Math.sin(other.phase())
        };
        Reflection cross = sum(parts, both, -both);
        return new ReflectionMatrix(sum(parts, 1 - phi, phi), cross, cross, sum(parts, phi, 1 - phi));
    }

    private static Reflection sum(double[] parts, double ofOne, double ofOther) {
        double re = ofOne * parts[0] + ofOther * parts[2];
        double im = ofOne * parts[1] + ofOther * parts[3];
        return new Reflection(Math.sqrt(re * re + im * im), Math.atan2(im, re));
    }

    private Reflection between(SweptGrid[][][] all, int which, double x, double y, double theta, double phi) {
        int plane = SweptGrid.interval(phis, phi);
        double share = share(phis, plane, phi);
        Reflection low = inPlane(all, share == 1 ? plane + 1 : plane, which, x, y, theta);
        return share == 0 || share == 1 ? low : blend(low, inPlane(all, plane + 1, which, x, y, theta), share);
    }

    private Reflection inPlane(SweptGrid[][][] all, int plane, int which, double x, double y, double theta) {
        int mode = which ^ leading[plane];
        int at = SweptGrid.interval(thetas[plane], theta);
        double share = share(thetas[plane], at, theta);
        Reflection low = all[plane][share == 1 ? at + 1 : at][mode].at(x, y);
        if (share == 0 || share == 1) {
            return low;
        }
        Reflection high = all[plane][at + 1][mode].at(x, y);
        Reflection line = blend(low, high, share);
        double[] places = thetas[plane];
        if (places.length < 3) {
            return line;
        }
        // The phase follows the parabola through the next sample too, in Newton's form.
        int third = at + 2 < places.length ? at + 2 : at - 1;
        int near = third > at ? at + 1 : at;
        double inner = Phases.nearest(high.phase() - low.phase()) / (places[at + 1] - places[at]);
        double outer = Phases.nearest(all[plane][third][mode].at(x, y).phase() - (third > at ? high : low).phase())
                / (places[third] - places[near]);
        double bend = (outer - inner) / (places[third] - places[third > at ? at : at + 1]);
        return new Reflection(line.magnitude(), line.phase() + bend * (theta - places[at]) * (theta - places[at + 1]));
    }

    private static double share(double[] places, int at, double place) {
        double share = places.length == 1 ? 0 : (place - places[at]) / (places[at + 1] - places[at]);
        return share > 1 - 1e-9 ? 1 : share > 1e-9 ? share : 0;
    }

    private static Reflection blend(Reflection low, Reflection high, double share) {
        return new Reflection(
                low.magnitude() + share * (high.magnitude() - low.magnitude()),
                low.phase() + share * Phases.nearest(high.phase() - low.phase()));
    }

    /** By plane, theta and mode. */
    private SweptGrid[][][] grids(double frequency) {
        SweptGrid[][][] known = grids.get(frequency);
        if (known != null) {
            return known;
        }
        if (grids.size() > MOST_KEPT) {
            grids.clear();
        }
        return grids.computeIfAbsent(
                frequency,
                key -> curves.planes().stream()
                        .map(plane -> plane.lines().stream()
                                .map(modes -> modes.stream()
                                        .map(lines -> new SweptGrid(curves.seconds(), lines, frequency))
                                        .toArray(SweptGrid[]::new))
                                .toArray(SweptGrid[][]::new))
                        .toArray(SweptGrid[][][]::new));
    }

    private static double sineSquared(double degrees) {
        return Math.pow(Math.sin(Math.toRadians(degrees)), 2);
    }
}
