package glint.site.place;

import glint.site.map.Building;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * A spot on one face of a wall.
 *
 * @param wall its face looks to the left
 * @param along metres from the wall's start
 */
record Mount(Building building, LineSegment wall, double along) {
    /** The point so far out from the wall, and so far aside. */
    Coordinate point(double out, double aside) {
        return wall.pointAlongOffset((along + aside) / wall.getLength(), out);
    }

    /** The way that the wall looks, anticlockwise from +x. */
    double normal() {
        return wall.angle() + Math.PI / 2;
    }

    Mount moved(double by) {
        return new Mount(building, wall, along + by);
    }
}
