package glint.model;

import glint.api.element.Incidence;

/** Where the transmitter stands. The distance is in metres, and infinite for a plane wave. */
public record Source(double azimuthDeg, double elevationDeg, double distance) {
    public static final Source NORMAL = new Source(0, 0, Double.POSITIVE_INFINITY);

    private static final double INCIDENCE_STEP = 0.002;

    public Direction direction() {
        return Direction.ofDegrees(azimuthDeg, elevationDeg);
    }

    /** Where it stands as seen from a point of the surface. Rounded to a tenth of a degree, so that neighbours share their work. */
    public Incidence incidence(double x, double y) {
        Direction from = direction();
        if (!isNear()) {
            return new Incidence(from.u(), from.v());
        }
        double range = distance - from.pathDifference(distance, x, y);
        double u =
                from.u() + INCIDENCE_STEP * Math.rint(((distance * from.u() - x) / range - from.u()) / INCIDENCE_STEP);
        double v =
                from.v() + INCIDENCE_STEP * Math.rint(((distance * from.v() - y) / range - from.v()) / INCIDENCE_STEP);
        double inside = Math.min(1, (1 - 1e-6) / Math.hypot(u, v));
        return new Incidence(inside * u, inside * v);
    }

    public boolean isNear() {
        return Double.isFinite(distance);
    }
}
