package glint.model;

import org.jspecify.annotations.Nullable;

/**
 * Limits on the pattern in a box of directions, or outside it.
 *
 * @param elevationDeg null where the file gives none: zero elevation only
 * @param alongElevation whether its levels vary with elevation, and not with azimuth
 * @param rippleDb peak to peak about {@code level}
 * @param weight steers the search, and never changes the margin
 */
public record Region(
        Interval azimuthDeg,
        @Nullable Interval elevationDeg,
        boolean outside,
        boolean alongElevation,
        @Nullable Level level,
        double rippleDb,
        @Nullable Level min,
        @Nullable Level max,
        double weight) {
    private static final Interval HORIZON = new Interval(0, 0);

    /** Rounding must not drop a direction that lies on an edge. */
    private static final double EDGE_DEG = 1e-6;

    /** A beam in a cut. */
    public static Region beam(double fromDeg, double toDeg, Level level, double rippleDb) {
        return new Region(new Interval(fromDeg, toDeg), null, false, false, level, rippleDb, null, null, 1);
    }

    /** A sidelobe limit in a cut. */
    public static Region ceiling(double fromDeg, double toDeg, double maxDb) {
        return new Region(new Interval(fromDeg, toDeg), null, false, false, null, 0, null, new Level.Flat(maxDb), 1);
    }

    /** The elevations of the box. */
    public Interval elevations() {
        return elevationDeg == null ? HORIZON : elevationDeg;
    }

    /** Whether it asks for signal, and does not only limit it. */
    public boolean isBeam() {
        return level != null || min != null;
    }

    /** Whether it holds this direction. The box's edge belongs to both the inside and the outside. */
    public boolean contains(double azimuth, double elevation) {
        double pad = outside ? -EDGE_DEG : EDGE_DEG;
        Interval up = elevations();
        boolean within = azimuth >= azimuthDeg.from() - pad
                && azimuth <= azimuthDeg.to() + pad
                && elevation >= up.from() - pad
                && elevation <= up.to() + pad;
        return within != outside;
    }

    /** Its lower limit at a direction that it contains, or negative infinity. */
    public double lowerDb(double azimuth, double elevation) {
        double lower = min == null ? Double.NEGATIVE_INFINITY : value(min, azimuth, elevation);
        return level == null ? lower : Math.max(lower, value(level, azimuth, elevation) - rippleDb / 2);
    }

    /** Its upper limit at a direction that it contains, or positive infinity. */
    public double upperDb(double azimuth, double elevation) {
        double upper = max == null ? Double.POSITIVE_INFINITY : value(max, azimuth, elevation);
        return level == null ? upper : Math.min(upper, value(level, azimuth, elevation) + rippleDb / 2);
    }

    /** The same region with all its limits this much higher. */
    public Region raised(double db) {
        return new Region(
                azimuthDeg,
                elevationDeg,
                outside,
                alongElevation,
                level == null ? null : level.raised(db),
                rippleDb,
                min == null ? null : min.raised(db),
                max == null ? null : max.raised(db),
                weight);
    }

    private double value(Level of, double azimuth, double elevation) {
        return alongElevation ? of.at(elevation, elevations()) : of.at(azimuth, azimuthDeg);
    }
}
