package glint.site.sight;

import glint.site.map.Building;
import glint.site.map.Town;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * How near a building comes to a path that it does not block.
 *
 * @param share its distance from the path, over the radius of the first Fresnel zone there
 */
public record Clearance(Building building, double share) {
    /** So many wavelengths at each end are left out, where the zone takes in the wall that an antenna hangs on. */
    private static final double ENDS = 20;

    /** The building that reaches deepest into the first Fresnel zone, if any does. */
    public static Optional<Clearance> of(Town town, Coordinate from, Coordinate to, double wavelength) {
        double length = from.distance3D(to);
        double widest = radius(0.5, length, wavelength);
        Envelope box = new Envelope(from, to);
        box.expandBy(widest);
        LineSegment path = new LineSegment(from, to);
        return town.near(box).stream()
                .flatMap(building -> building.walls().stream()
                        .filter(wall -> wall.distance(path) < widest)
                        .map(wall -> new Clearance(building, least(path, wall, building.height(), wavelength))))
                .filter(clearance -> clearance.share() < 1)
                .min(Comparator.comparingDouble(Clearance::share));
    }

    /** √(λ·d1·d2/d), at a share of the way along. */
    static double radius(double along, double length, double wavelength) {
        return Math.sqrt(wavelength * length * along * (1 - along));
    }

    /** What a knife edge so near would cost: ITU-R P.526, equation 31, with ν = −√2 · share. */
    public double lossDb() {
        double shifted = -Math.sqrt(2) * share - 0.1;
        return Math.max(0, 6.9 + 20 * Math.log10(Math.hypot(shifted, 1) + shifted));
    }

    /** A convex distance over a concave radius has one minimum, so a ternary search finds it. */
    private static double least(LineSegment path, LineSegment wall, double roof, double wavelength) {
        double length = path.p0.distance3D(path.p1);
        DoubleUnaryOperator share = along -> Math.hypot(
                        wall.distance(path.pointAlong(along)),
                        Math.max(0, path.p0.z + along * (path.p1.z - path.p0.z) - roof))
                / radius(along, length, wavelength);
        double low = Math.min(0.25, ENDS * wavelength / length);
        double high = 1 - low;
        for (int round = 0; round < 40; round++) {
            double third = (high - low) / 3;
            if (share.applyAsDouble(low + third) < share.applyAsDouble(high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return share.applyAsDouble(low);
    }
}
