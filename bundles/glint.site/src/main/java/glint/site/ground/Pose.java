package glint.site.ground;

import glint.api.Settings;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Coordinate;

/** A panel's centre and its own axes, in those of the site. */
public record Pose(Vector3D centre, Vector3D right, Vector3D up, Vector3D facing) {
    /** Its +y is as near to up as its facing allows. */
    public static Pose of(Vector3D centre, Vector3D front) {
        Vector3D facing = front.normalize();
        Vector3D right = Vector3D.PLUS_K.crossProduct(facing).normalize();
        return new Pose(centre, right, facing.crossProduct(right), facing);
    }

    static Pose of(Settings site) {
        Vector3D centre = Site.vector(site, SiteKeys.PANEL);
        Vector3D given = Site.vector(site, SiteKeys.FACING);
        if (given.getNorm() == 0) {
            throw SiteKeys.fault(
                    SiteKeys.FACING,
                    "\"facing\" has no direction; give a vector out of the panel's front, such as [0, 1, 0]");
        }
        if (Math.hypot(given.getX(), given.getY()) < 1e-7 * given.getNorm()) {
            throw SiteKeys.fault(
                    SiteKeys.FACING,
                    "a panel that faces straight " + (given.getZ() > 0 ? "up" : "down")
                            + " has no top edge, so its rows could run any way; tip it slightly, as [0, 0.001, "
                            + (given.getZ() > 0 ? "1]" : "-1]"));
        }
        return of(centre, given);
    }

    /** A vector of the site in the panel's axes. */
    public Vector3D local(Vector3D vector) {
        return new Vector3D(dot(vector, right), dot(vector, up), dot(vector, facing));
    }

    /** A point of the site in the panel's axes. */
    public Vector3D local(double x, double y, double z) {
        return local(new Vector3D(x - centre.getX(), y - centre.getY(), z - centre.getZ()));
    }

    /** A point in the panel's axes, in those of the site. */
    public Coordinate point(double x, double y, double z) {
        Vector3D point = centre.add(x, right).add(y, up).add(z, facing);
        return new Coordinate(point.getX(), point.getY(), point.getZ());
    }

    /** Of its facing, clockwise from north, which is +y. */
    public double bearingDeg() {
        return (Math.toDegrees(Math.atan2(facing.getX(), facing.getY())) + 360) % 360;
    }

    /** How far it looks down. */
    public double tiltDeg() {
        return 0 - Math.toDegrees(facing.getDelta());
    }

    // The library's own product is compensated, and many times slower.
    private static double dot(Vector3D a, Vector3D b) {
        return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
    }
}
