package glint.site.sight;

import glint.model.Interval;
import glint.site.map.Building;
import glint.site.map.Shapes;
import glint.site.map.Town;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The exact shadows that a town casts on the plane of the receivers, which is at height z. */
public record Shadows(Town town, double z) {
    /** Lines of a floor plan that are nearer than this, in metres, are the two faces of one wall. */
    private static final double THICKEST_WALL = 0.5;

    /** The part of some ground that an eye sees. */
    public Geometry seen(Coordinate eye, Geometry ground) {
        Geometry point = Shapes.PLAN.createPoint(eye);
        Envelope box = ground.getEnvelopeInternal();
        box.expandToInclude(eye);
        List<Building> near = town.near(box).stream()
                .map(building -> Map.entry(
                        building.footprint().getEnvelopeInternal().distance(point.getEnvelopeInternal()), building))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
        // The nearest go first, as the shadows of most others then fall where it is dark already.
        Geometry lit = ground;
        for (int from = 0; from < near.size() && !lit.isEmpty(); from = 2 * from + 16) {
            PreparedGeometry left = PreparedGeometryFactory.prepare(lit);
            List<Geometry> pieces = near.subList(from, Math.min(near.size(), 2 * from + 16)).stream()
                    .flatMap(building -> shadow(building, eye, box.getDiameter() + 1).stream())
                    .filter(left::intersects)
                    .toList();
            lit = pieces.isEmpty() ? lit : Shapes.minus(lit, Shapes.union(pieces));
        }
        return lit;
    }

    /** The part of some ground where a receiver would be inside a building, or inside a wall. */
    public Geometry indoors(Geometry ground) {
        Envelope box = ground.getEnvelopeInternal();
        box.expandBy(THICKEST_WALL);
        List<Geometry> solid = new ArrayList<>();
        List<Geometry> lines = new ArrayList<>();
        for (Building building : town.near(box)) {
            if (building.height() > z && building.isSolid()) {
                solid.add(building.footprint());
            } else if (building.height() > z) {
                lines.add(Shapes.grown(building.footprint(), THICKEST_WALL / 2));
            }
        }
        solid.add(Shapes.grown(Shapes.union(lines), -THICKEST_WALL / 2));
        return Shapes.common(ground, Shapes.union(solid));
    }

    /** A path that is under the roof at a share t of its way ends in the footprint, scaled by 1/t about the eye. */
    private List<Geometry> shadow(Building building, Coordinate eye, double reach) {
        Interval low = Sight.below(building.height(), eye.z, z).orElse(null);
        if (low == null) {
            return List.of();
        }
        List<LineSegment> walls = building.walls();
        double nearest =
                walls.stream().mapToDouble(wall -> wall.distance(eye)).min().orElse(reach);
        double beyond = reach / Math.max(1e-3, nearest);
        double near = 1 / low.to();
        double far = Math.min(1 / low.from(), beyond);
        if (near > beyond) {
            return List.of();
        }
        AffineTransformation first =
                near == 1 ? new AffineTransformation() : AffineTransformation.scaleInstance(near, near, eye.x, eye.y);
        AffineTransformation last = AffineTransformation.scaleInstance(far, far, eye.x, eye.y);
        List<Geometry> pieces = new ArrayList<>();
        if (building.isSolid()) {
            pieces.add(first.transform(building.footprint()));
        }
        for (LineSegment wall : walls) {
            int side = wall.orientationIndex(eye);
            if (side < 0 || (side > 0 && !building.isSolid())) {
                pieces.add(Shapes.enclosed(List.of(
                        first.transform(wall.p0, new Coordinate()),
                        first.transform(wall.p1, new Coordinate()),
                        last.transform(wall.p1, new Coordinate()),
                        last.transform(wall.p0, new Coordinate()))));
            }
        }
        return pieces;
    }
}
