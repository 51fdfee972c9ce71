package glint.site.plan;

import glint.model.Design;
import glint.report.Ink;
import glint.report.Mark;
import glint.site.SiteGoal;
import glint.site.ground.Scene;
import glint.site.map.Building;
import glint.site.map.Shapes;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** Buildings, and the ground that is seen among them, as marks of a plan. */
final class TownMarks {
    private TownMarks() {}

    /** The buildings in a view and, for a site that has been prepared, what is hidden. */
    static List<Mark> under(Design design, Envelope view) {
        List<Mark> marks = new ArrayList<>();
        if (design.goal() instanceof SiteGoal goal && goal.scene().town().isPresent()) {
            List<Building> near = goal.scene().town().get().near(view);
            near.forEach(building -> marks.addAll(filled("", building.footprint(), Ink.MASK)));
            marks.add(
                    outlined("Buildings", near.stream().map(Building::footprint).toList(), Ink.MASK));
            Geometry hidden =
                    goal.isPlaced() ? goal.site().zones().orElseThrow().hidden() : Shapes.PLAN.createPolygon();
            if (!hidden.isEmpty()) {
                marks.addAll(filled("Hidden from both", hidden, Ink.VIOLATION));
                marks.add(outlined("", List.of(hidden), Ink.VIOLATION));
            }
        }
        return marks;
    }

    /** What the transmitter and the panel see of a view. */
    static List<Mark> seen(SiteGoal goal, Envelope view) {
        Geometry ground = Shapes.PLAN.toGeometry(view);
        List<Mark> marks = new ArrayList<>(filled(
                "Sees the transmitter", goal.scene().shadows().seen(goal.scene().eye(), ground), Ink.SECOND));
        if (goal.isPlaced()) {
            marks.addAll(filled("Sees the panel", goal.site().seen(ground), Ink.FIFTH));
        }
        return marks;
    }

    static Mark deadSpot(Scene scene) {
        return outlined("Dead spot", List.of(scene.shade().dead()), Ink.FOURTH);
    }

    /** Each hole is joined to the first corner by a cut of no width. */
    private static List<Mark> filled(String label, Geometry shape, Ink ink) {
        List<Mark> marks = new ArrayList<>();
        for (Polygon polygon : Shapes.polygons(shape)) {
            List<Coordinate> path = new ArrayList<>();
            for (Coordinate[] ring : Shapes.rings(polygon)) {
                path.addAll(List.of(ring));
                path.add(path.get(0));
            }
            marks.add(new Mark.Area(
                    label,
                    path.stream().mapToDouble(Coordinate::getX).toArray(),
                    path.stream().mapToDouble(Coordinate::getY).toArray(),
                    ink));
        }
        return marks;
    }

    private static Mark outlined(String label, List<Geometry> shapes, Ink ink) {
        List<Coordinate> path = new ArrayList<>();
        for (Geometry shape : shapes) {
            for (Object line : LinearComponentExtracter.getLines(shape)) {
                path.addAll(List.of(((LineString) line).getCoordinates()));
                path.add(new Coordinate(Double.NaN, Double.NaN));
            }
        }
        return new Mark.Line(
                path.isEmpty() ? "" : label,
                path.stream().mapToDouble(Coordinate::getX).toArray(),
                path.stream().mapToDouble(Coordinate::getY).toArray(),
                ink,
                false);
    }
}
