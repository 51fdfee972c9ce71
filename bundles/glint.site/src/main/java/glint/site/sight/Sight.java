package glint.site.sight;

import glint.model.Interval;
import glint.site.map.Building;
import glint.site.map.Shapes;
import glint.site.map.Town;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;

/** Single lines of sight among a town's buildings. */
public record Sight(Town town) {
    /** An antenna this near to a wall, on either side of it, hangs on that wall. Maps are rounded to a centimetre. */
    private static final double ON_WALL = 0.03;

    /** The point from which an antenna looks: itself, or just off the wall that it hangs on. */
    public Coordinate eye(Coordinate antenna, Coordinate toward) {
        Envelope box = new Envelope(antenna);
        box.expandBy(ON_WALL);
        Coordinate eye = antenna.copy();
        for (Building building : town.near(box)) {
            for (LineSegment wall : building.height() > antenna.z ? building.walls() : List.<LineSegment>of()) {
                if (wall.distance(eye) < ON_WALL) {
                    int side = building.isSolid() || wall.orientationIndex(toward) >= 0 ? 1 : -1;
                    Coordinate off = wall.pointAlongOffset(wall.projectionFactor(eye), side * 1.01 * ON_WALL);
                    eye = new Coordinate(off.x, off.y, antenna.z);
                }
            }
        }
        return eye;
    }

    /** The building that holds a point. */
    public Optional<Building> around(Coordinate point) {
        return town.near(new Envelope(point)).stream()
                .filter(building -> building.isSolid() && building.height() > point.z)
                .filter(building -> SimplePointInAreaLocator.locate(point, building.footprint()) == Location.INTERIOR)
                .findFirst();
    }

    /** The buildings in the way, the nearest first. */
    public List<Building> blockers(Coordinate from, Coordinate to) {
        LineSegment path = new LineSegment(from, to);
        Geometry start = Shapes.PLAN.createPoint(from);
        return town.near(new Envelope(from, to)).stream()
                .filter(building -> below(building.height(), from.z, to.z)
                        .map(low -> new LineSegment(path.pointAlong(low.from()), path.pointAlong(low.to())))
                        .filter(low -> building.footprint()
                                .intersects(low.getLength() > 0 ? low.toGeometry(Shapes.PLAN) : start))
                        .isPresent())
                .sorted(Comparator.comparingDouble(
                        building -> building.footprint().distance(start)))
                .toList();
    }

    /** The stretch of a path that is lower than a roof, in shares of its length. */
    static Optional<Interval> below(double roof, double from, double to) {
        if (from >= roof && to >= roof) {
            return Optional.empty();
        }
        double level = (roof - from) / (to - from);
        return Optional.of(new Interval(from < roof ? 0 : level, to < roof ? 1 : level));
    }
}
