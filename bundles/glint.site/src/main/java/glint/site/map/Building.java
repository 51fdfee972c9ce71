package glint.site.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/**
 * An upright prism that stands on the ground, or a wall of no thickness.
 *
 * @param footprint polygons, whose inside lies to the right of each edge, or lines
 * @param height z of its flat roof in metres; NaN while none is stated
 * @param part whether it is a part of another building, and so is not counted
 */
public record Building(String name, Geometry footprint, double height, boolean part) {
    public Building {
        footprint = footprint.norm();
    }

    /** Whether it has an inside. */
    public boolean isSolid() {
        return footprint.getDimension() == 2;
    }

    public List<LineSegment> walls() {
        List<LineSegment> walls = new ArrayList<>();
        for (Object line : LinearComponentExtracter.getLines(footprint)) {
            Coordinate[] corners = ((LineString) line).getCoordinates();
            for (int i = 1; i < corners.length; i++) {
                if (!corners[i].equals2D(corners[i - 1])) {
                    walls.add(new LineSegment(corners[i - 1], corners[i]));
                }
            }
        }
        return walls;
    }

    Building withHeight(double other) {
        return new Building(name, footprint, other, part);
    }

    /** The same with each corner somewhere else. */
    Building moved(UnaryOperator<Coordinate> move) {
        Geometry moved = footprint.copy();
        moved.apply((CoordinateFilter) corner -> corner.setCoordinate(move.apply(corner)));
        moved.geometryChanged();
        return new Building(name, isSolid() ? Shapes.mended(moved) : moved, height, part);
    }
}
