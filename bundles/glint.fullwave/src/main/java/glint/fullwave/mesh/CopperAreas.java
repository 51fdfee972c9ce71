package glint.fullwave.mesh;

import glint.api.layout.Figure;
import glint.api.layout.Point;
import glint.api.layout.Shape;
import glint.api.layout.StackUp;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;

/** The copper of a cell as areas: the figures that the board files are drawn from, laid over each other. */
final class CopperAreas {
    static final GeometryFactory PLANE = new GeometryFactory();
    static final PrecisionModel NANOMETRES = new PrecisionModel(1e9);
    private static final int CIRCLE_CORNERS = 96;

    /** The share of the period from which an edge is long. */
    private static final double LONG = 0.15;

    private CopperAreas() {}

    /** One layer of a cell, cut off at the cell's edges. */
    static Geometry layer(StackUp.Copper layer, List<Figure> figures, Envelope cell) {
        Geometry whole = PLANE.toGeometry(cell);
        Geometry copper = layer.plane() ? whole : PLANE.createPolygon();
        for (Figure figure : figures) {
            if (figure.layer().equals(layer.name())) {
                copper = overlay(copper, area(figure.shape()), figure.clear() ? OverlayNG.DIFFERENCE : OverlayNG.UNION);
            }
        }
        return overlay(copper, whole, OverlayNG.INTERSECTION);
    }

    static Geometry overlay(Geometry first, Geometry second, int operation) {
        return PLANE.createMultiPolygon(polygons(OverlayNG.overlay(first, second, operation, NANOMETRES))
                .toArray(Polygon[]::new));
    }

    static Geometry union(List<Geometry> areas) {
        return UnaryUnionNG.union(areas, PLANE, NANOMETRES);
    }

    /** The strip of this width round an area, with square corners. */
    static Geometry border(Geometry area, double width) {
        BufferParameters mitred = new BufferParameters();
        mitred.setJoinStyle(BufferParameters.JOIN_MITRE);
        return overlay(BufferOp.bufferOp(area, width, mitred), area, OverlayNG.DIFFERENCE);
    }

    static List<Polygon> polygons(Geometry geometry) {
        List<?> found = PolygonExtracter.getPolygons(geometry);
        return found.stream()
                .map(Polygon.class::cast)
                .filter(polygon -> !polygon.isEmpty())
                .toList();
    }

    /**
     * Where copper ends along x (axis 0) or y (axis 1) inside the cell, and whether that place sets a shape's size: a
     * long straight edge, the outermost point of a curve, or a side of a speck that the mesh would otherwise miss.
     */
    static Map<Edge, Boolean> edges(String layer, Geometry copper, int axis, double period) {
        Map<Edge, Boolean> edges = new HashMap<>();
        for (Polygon polygon : polygons(copper)) {
            for (int r = -1; r < polygon.getNumInteriorRing(); r++) {
                Coordinate[] ring = (r < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(r)).getCoordinates();
                boolean copperOnLeft = Orientation.isCCW(ring) == (r < 0);
                Map<Edge, Double> own = new HashMap<>();
                for (int i = 1; i < ring.length; i++) {
                    double at = YeeGrid.rounded(ring[i].getOrdinate(axis));
                    double along = ring[i].getOrdinate(1 - axis) - ring[i - 1].getOrdinate(1 - axis);
                    if (at == YeeGrid.rounded(ring[i - 1].getOrdinate(axis))) {
                        boolean copperBelow = copperOnLeft == (axis == 0 ? along > 0 : along < 0);
                        own.merge(new Edge(layer, at, copperBelow), Math.abs(along), Math::max);
                    }
                }
                double[] places = Arrays.stream(ring)
                        .mapToDouble(c -> YeeGrid.rounded(c.getOrdinate(axis)))
                        .sorted()
                        .toArray();
                own.putIfAbsent(new Edge(layer, places[0], r >= 0), Double.POSITIVE_INFINITY);
                own.putIfAbsent(new Edge(layer, places[places.length - 1], r < 0), Double.POSITIVE_INFINITY);
                Envelope box = PLANE.createLineString(ring).getEnvelopeInternal();
                boolean speck = box.maxExtent() < LONG * period;
                own.forEach((edge, length) -> edges.merge(edge, speck || length >= LONG * period, Boolean::logicalOr));
            }
        }
        edges.keySet().removeIf(edge -> Math.abs(edge.at()) > period / 2 - 2e-9);
        return edges;
    }

    private static Geometry area(Shape shape) {
        List<Point> corners =
                shape instanceof Shape.Circle circle ? corners(circle) : ((Shape.Polygon) shape).corners();
        Coordinate[] ring = new Coordinate[corners.size() + 1];
        Arrays.setAll(
                ring,
                i -> new Coordinate(
                        corners.get(i % corners.size()).x(),
                        corners.get(i % corners.size()).y()));
        return GeometryFixer.fix(PLANE.createPolygon(ring));
    }

    private static List<Point> corners(Shape.Circle circle) {
        return IntStream.range(0, CIRCLE_CORNERS)
                .mapToDouble(i -> 2 * Math.PI * i / CIRCLE_CORNERS)
                .mapToObj(angle -> new Point(
                        circle.centre().x() + circle.radius() * Math.cos(angle),
                        circle.centre().y() + circle.radius() * Math.sin(angle)))
                .toList();
    }
}
