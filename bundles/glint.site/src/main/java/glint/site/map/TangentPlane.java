package glint.site.map;

import org.locationtech.jts.geom.Coordinate;

/** Metres east and north on the plane that touches the WGS 84 ellipsoid at an origin. Angles are in degrees. */
public final class TangentPlane {
    static final double RADIUS = 6_378_137;
    private static final double FLATTENING = 1 / 298.257223563;
    private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

    private final Coordinate origin;
    private final double sin;
    private final double cos;

    TangentPlane(double longitude, double latitude) {
        origin = new Coordinate(longitude, latitude);
        sin = Math.sin(Math.toRadians(latitude));
        cos = Math.cos(Math.toRadians(latitude));
    }

    /** From longitude and latitude, by way of earth-centred axes that are turned to the origin's meridian. */
    public Coordinate metres(Coordinate degrees) {
        double turn = Math.toRadians(degrees.x - origin.x);
        double sinThere = Math.sin(Math.toRadians(degrees.y));
        double fromAxis = normal(sinThere) * Math.cos(Math.toRadians(degrees.y));
        double outward = fromAxis * Math.cos(turn) - normal(sin) * cos;
        double upward = (1 - ECCENTRICITY_SQUARED) * (normal(sinThere) * sinThere - normal(sin) * sin);
        return new Coordinate(fromAxis * Math.sin(turn), cos * upward - sin * outward);
    }

    /** To longitude and latitude. */
    public Coordinate degrees(Coordinate metres) {
        Coordinate degrees = origin.copy();
        for (int round = 0; round < 8; round++) {
            Coordinate reached = metres(degrees);
            degrees.x += Math.toDegrees((metres.x - reached.x) / (RADIUS * cos));
            degrees.y += Math.toDegrees((metres.y - reached.y) / RADIUS);
        }
        degrees.x = Math.IEEEremainder(degrees.x, 360);
        return degrees;
    }

    /** Roughly the metres over the ground from the origin, however far that is. */
    double distance(Coordinate degrees) {
        double latitude = Math.toRadians(degrees.y);
        double turn = Math.toRadians(degrees.x - origin.x);
        return RADIUS * Math.acos(Math.min(1, sin * Math.sin(latitude) + cos * Math.cos(latitude) * Math.cos(turn)));
    }

    /** The radius of curvature in the prime vertical. */
    private static double normal(double sinLatitude) {
        return RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLatitude * sinLatitude);
    }
}
