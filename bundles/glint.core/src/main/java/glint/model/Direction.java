package glint.model;

/** A unit vector in the surface's axes: u along x, v along y, and w along the normal. */
public record Direction(double u, double v, double w) {
    /** Azimuth turns from +z toward +x, and elevation from the x-z plane toward +y. */
    public static Direction ofDegrees(double azimuth, double elevation) {
        double az = Math.toRadians(azimuth);
        double el = Math.toRadians(elevation);
        return new Direction(Math.cos(el) * Math.sin(az), Math.sin(el), Math.cos(el) * Math.cos(az));
    }

    /** The direction in front of the surface that has these cosines. */
    public static Direction ofCosines(double u, double v) {
        return new Direction(u, v, Math.sqrt(Math.max(0, 1 - u * u - v * v)));
    }

    public double azimuthDeg() {
        return Math.toDegrees(Math.atan2(u, w));
    }

    public double elevationDeg() {
        return Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, v))));
    }

    /** r0 − r: how much nearer a point of the surface is than its centre to an antenna in this direction. */
    public double pathDifference(double distance, double x, double y) {
        double along = u * x + v * y;
        if (Double.isInfinite(distance)) {
            return along;
        }
        // r0² − r² over r0 + r, which keeps its digits however far the antenna is.
        double squares = 2 * distance * along - x * x - y * y;
        return squares / (distance + Math.sqrt(distance * distance - squares));
    }

    /** The spherical wave's amplitude with the element factor, (r0/r)·cos^(q/2) θ, at a point with this r0 − r. */
    public double amplitude(double distance, double pathDifference, double elementFactor) {
        double nearness = Double.isInfinite(distance) ? 1 : distance / (distance - pathDifference);
        return nearness * ElementFactor.amplitude(w * nearness, elementFactor);
    }
}
