package glint.moments.mesh;

import glint.api.BadInput;
import glint.api.layout.Figure;
import glint.api.layout.Point;
import glint.api.layout.Shape;
import glint.api.layout.StackUp;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/** Paints a cell's figures, and gives the areas that carry unknowns: a bare layer's copper, or a plane's openings. */
public final class SheetAreas {
    static final GeometryFactory GEOMETRY = new GeometryFactory();

    private static final PrecisionModel NANOMETRES = new PrecisionModel(1e9);
    private static final int CIRCLE_SIDES = 192;

    private SheetAreas() {}

    /** The separate areas of each sheet. */
    public static List<List<Polygon>> of(
            List<StackUp.Copper> sheets, List<Figure> figures, double periodX, double periodY) {
        for (Figure figure : figures) {
            if (sheets.stream().noneMatch(sheet -> sheet.name().equals(figure.layer()))) {
                throw new BadInput("the element draws on \"" + figure.layer()
                        + "\", which is no copper layer of its stack-up; add the layer or mend the name");
            }
        }
        Envelope cell = new Envelope(-periodX / 2, periodX / 2, -periodY / 2, periodY / 2);
        cell.expandBy(-1e-4 * Math.min(periodX, periodY));
        List<List<Polygon>> areas = new ArrayList<>();
        for (StackUp.Copper sheet : sheets) {
            List<Polygon> own = painted(sheet, figures);
            if (own.stream().anyMatch(area -> !cell.contains(area.getEnvelopeInternal()))) {
                throw new BadInput((sheet.plane() ? "an opening" : "copper") + " on the layer \"" + sheet.name()
                        + "\" reaches the cell's border, and the moment method cannot model current from one cell"
                        + " to the next; make the shape smaller or the period larger");
            }
            areas.add(own);
        }
        return areas;
    }

    private static List<Polygon> painted(StackUp.Copper sheet, List<Figure> figures) {
        Geometry area = GEOMETRY.createPolygon();
        for (Figure figure : figures) {
            if (figure.layer().equals(sheet.name())) {
                int operation = figure.clear() == sheet.plane() ? OverlayNG.UNION : OverlayNG.DIFFERENCE;
                OverlayNG overlay = new OverlayNG(area, polygon(figure), NANOMETRES, operation);
                overlay.setStrictMode(true);
                area = overlay.getResult();
            }
        }
        area.normalize();
        List<Polygon> parts = new ArrayList<>();
        for (int n = 0; n < area.getNumGeometries(); n++) {
            if (area.getGeometryN(n) instanceof Polygon part && part.getArea() > 0) {
                parts.add(part);
            }
        }
        return parts;
    }

    private static Polygon polygon(Figure figure) {
        List<Coordinate> ring = new ArrayList<>();
        if (figure.shape() instanceof Shape.Polygon polygon) {
            for (Point corner : polygon.corners()) {
                ring.add(new Coordinate(corner.x(), corner.y()));
            }
        } else if (figure.shape() instanceof Shape.Circle circle) {
            double step = 2 * Math.PI / CIRCLE_SIDES;
            // The polygon has the circle's area.
            double radius = circle.radius() * Math.sqrt(step / Math.sin(step));
            for (int i = 0; i < CIRCLE_SIDES; i++) {
                ring.add(new Coordinate(
                        circle.centre().x() + radius * Math.cos(i * step),
                        circle.centre().y() + radius * Math.sin(i * step)));
            }
        }
        if (ring.stream().allMatch(Coordinate::isValid)) {
            ring.add(ring.get(0));
            Polygon polygon = GEOMETRY.createPolygon(ring.toArray(Coordinate[]::new));
            if (polygon.isValid()) {
                return polygon;
            }
            if (polygon.convexHull().getArea() == 0) {
                return GEOMETRY.createPolygon();
            }
        }
        throw new BadInput("a shape on the layer \"" + figure.layer()
                + "\" crosses itself or has a corner that is no number; draw it as simple polygons");
    }
}
