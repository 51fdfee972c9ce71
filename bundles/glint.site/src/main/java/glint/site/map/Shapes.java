package glint.site.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Polygons on the plan, from rings as people draw them, and the sums and differences of such. */
public final class Shapes {
    public static final GeometryFactory PLAN = new GeometryFactory();

    private Shapes() {}

    /** What a ring encloses, also if it is left open or crosses itself. It may be empty. */
    public static Geometry enclosed(List<Coordinate> ring) {
        CoordinateList corners =
                new CoordinateList(ring.stream().map(Coordinate::copy).toArray(Coordinate[]::new), false);
        corners.closeRing();
        return corners.size() < 4 ? PLAN.createPolygon() : mended(PLAN.createPolygon(corners.toCoordinateArray()));
    }

    /** What the outer rings enclose, less the courtyards. An outer ring may stand in a courtyard. */
    static Geometry footprint(List<List<Coordinate>> outer, List<List<Coordinate>> inner) {
        List<Geometry> yards = inner.stream().map(Shapes::enclosed).toList();
        List<Geometry> pieces = new ArrayList<>();
        for (List<Coordinate> ring : outer) {
            Geometry whole = enclosed(ring);
            List<Geometry> own =
                    yards.stream().filter(yard -> !yard.covers(whole)).toList();
            pieces.add(own.isEmpty() ? whole : minus(whole, union(own)));
        }
        return union(pieces);
    }

    static Geometry mended(Geometry shape) {
        return shape.isValid() ? shape : areal(GeometryFixer.fix(shape));
    }

    public static Geometry union(List<Geometry> shapes) {
        List<Geometry> some = shapes.stream().filter(shape -> !shape.isEmpty()).toList();
        return some.isEmpty()
                ? PLAN.createPolygon()
                : some.size() == 1 ? some.get(0) : areal(OverlayNGRobust.union(some));
    }

    public static Geometry minus(Geometry shape, Geometry other) {
        return areal(OverlayNGRobust.overlay(shape, other, OverlayNG.DIFFERENCE));
    }

    public static Geometry common(Geometry shape, Geometry other) {
        return areal(OverlayNGRobust.overlay(shape, other, OverlayNG.INTERSECTION));
    }

    /** A shape with its edges moved outward, or inward if the distance is negative, and its corners kept sharp. */
    public static Geometry grown(Geometry shape, double distance) {
        BufferParameters sharp = new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 10);
        return BufferOp.bufferOp(shape, distance, sharp);
    }

    /** The polygons of a shape, each with its outer ring clockwise and its holes the other way. */
    public static List<Polygon> polygons(Geometry shape) {
        List<Polygon> polygons = new ArrayList<>();
        for (Object polygon : PolygonExtracter.getPolygons(shape)) {
            if (!((Polygon) polygon).isEmpty()) {
                polygons.add((Polygon) ((Polygon) polygon).norm());
            }
        }
        return polygons;
    }

    /** The outer ring, and then the holes. */
    public static List<Coordinate[]> rings(Polygon polygon) {
        return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
                .mapToObj(i -> (i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1)).getCoordinates())
                .toList();
    }

    private static Geometry areal(Geometry shape) {
        return PLAN.createMultiPolygon(polygons(shape).toArray(Polygon[]::new));
    }
}
