package glint.site.ground;

import glint.api.Settings;
import glint.model.Interval;
import glint.site.map.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** The ground to be served: a polygon, or a path with a width. Thread-safe. */
public final class Area {
    private static final int MOST_POINTS = 2000;
    private static final double LEAST_WIDTH = 1e-3;

    private final Geometry shape;
    private final IndexedPointInAreaLocator locator;
    private final List<List<Spot>> rings = new ArrayList<>();

    Area(Geometry shape) {
        this.shape = shape;
        this.locator = new IndexedPointInAreaLocator(shape);
        Geometry edge = shape.getBoundary();
        for (int i = 0; i < edge.getNumGeometries(); i++) {
            rings.add(Arrays.stream(edge.getGeometryN(i).getCoordinates())
                    .map(Area::spot)
                    .toList());
        }
    }

    /** The area of a {@code site} key. */
    public static Area of(Settings site) {
        boolean corners = site.has(SiteKeys.CORNERS);
        if (corners == site.has(SiteKeys.PATH)) {
            throw SiteKeys.fault(
                    "area", "the area takes either \"corners\", or a \"path\" and its \"width\"; give one of the two");
        }
        if (corners && site.has(SiteKeys.WIDTH)) {
            throw SiteKeys.fault(
                    SiteKeys.WIDTH, "\"width\" belongs to a \"path\"; take it out, or write \"path\" for \"corners\"");
        }
        return new Area(corners ? polygon(points(site, SiteKeys.CORNERS)) : strip(points(site, SiteKeys.PATH), site));
    }

    private static List<Coordinate> points(Settings site, String key) {
        List<List<Double>> given = site.points(key);
        if (given.size() > MOST_POINTS) {
            throw SiteKeys.fault(
                    key, "the area has " + given.size() + " points, and the limit is " + MOST_POINTS + "; simplify it");
        }
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            List<Double> point = given.get(i);
            if (point.size() != 2) {
                throw SiteKeys.fault(
                        key,
                        "point " + (i + 1) + " of the area has " + point.size()
                                + " numbers; write it as [x, y] with decimal points, and give z as the area's \"height\"");
            }
            Site.checkRange(key, point);
            Coordinate next = new Coordinate(point.get(0), point.get(1));
            if (points.isEmpty() || !next.equals2D(points.get(points.size() - 1))) {
                points.add(next);
            }
        }
        return points;
    }

    private static Geometry polygon(List<Coordinate> corners) {
        Geometry hull = Shapes.PLAN
                .createMultiPointFromCoords(corners.toArray(Coordinate[]::new))
                .convexHull();
        if (hull.getArea() <= hull.getLength() * LEAST_WIDTH / 4) {
            throw SiteKeys.fault(
                    SiteKeys.CORNERS,
                    "the corners enclose no area; give three or more that are not in line, or a \"path\" and its \"width\"");
        }
        if (!corners.get(0).equals2D(corners.get(corners.size() - 1))) {
            corners.add(corners.get(0));
        }
        Polygon polygon = Shapes.PLAN.createPolygon(corners.toArray(Coordinate[]::new));
        TopologyValidationError crossing = new IsValidOp(polygon).getValidationError();
        if (crossing != null) {
            throw SiteKeys.fault(
                    SiteKeys.CORNERS,
                    "the area crosses itself at "
                            + spot(crossing.getCoordinate()).text() + "; list the corners in order round its edge");
        }
        return polygon;
    }

    private static Geometry strip(List<Coordinate> path, Settings site) {
        if (path.size() < 2) {
            throw SiteKeys.fault(SiteKeys.PATH, "the path has no length; give two or more different points");
        }
        if (!site.has(SiteKeys.WIDTH) || site.number(SiteKeys.WIDTH) < LEAST_WIDTH) {
            throw SiteKeys.fault(
                    site.has(SiteKeys.WIDTH) ? SiteKeys.WIDTH : SiteKeys.PATH,
                    "the path has no width; give it in metres, as \"width: 2\"");
        }
        BufferParameters square = new BufferParameters(8, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2);
        Geometry strip = BufferOp.bufferOp(
                Shapes.PLAN.createLineString(path.toArray(Coordinate[]::new)), site.number(SiteKeys.WIDTH) / 2, square);
        if (strip.isEmpty()) {
            throw SiteKeys.fault(SiteKeys.PATH, "the path covers no ground; give points that are further apart");
        }
        return strip;
    }

    /** Its edges, each ending where it starts. A path that loops has more than one. */
    public List<List<Spot>> rings() {
        return Collections.unmodifiableList(rings);
    }

    public Geometry shape() {
        return shape;
    }

    public List<Spot> corners() {
        return rings.stream().flatMap(List::stream).toList();
    }

    public double squareMetres() {
        return shape.getArea();
    }

    public Interval xs() {
        return new Interval(
                shape.getEnvelopeInternal().getMinX(),
                shape.getEnvelopeInternal().getMaxX());
    }

    public Interval ys() {
        return new Interval(
                shape.getEnvelopeInternal().getMinY(),
                shape.getEnvelopeInternal().getMaxY());
    }

    public boolean contains(Spot spot) {
        return locator.locate(new Coordinate(spot.x(), spot.y())) != Location.EXTERIOR;
    }

    /** The spot of the area that is nearest to this one. */
    public Spot nearest(Spot spot) {
        Point point = Shapes.PLAN.createPoint(new Coordinate(spot.x(), spot.y()));
        return spot(DistanceOp.nearestPoints(shape, point)[0]);
    }

    /** The centroid, or the nearest spot to it if the area bends round it. */
    public Spot middle() {
        return nearest(spot(shape.getCentroid().getCoordinate()));
    }

    /** The stretches of a ray that lie inside, as distances along its unit vector (dx, dy). */
    public List<Interval> along(Spot from, double dx, double dy) {
        List<Double> crossings = new ArrayList<>();
        for (List<Spot> ring : rings) {
            for (int i = 1; i < ring.size(); i++) {
                Spot a = ring.get(i - 1);
                Spot b = ring.get(i);
                double sideA = (a.x() - from.x()) * dy - (a.y() - from.y()) * dx;
                double sideB = (b.x() - from.x()) * dy - (b.y() - from.y()) * dx;
                if ((sideA > 0) != (sideB > 0)) {
                    Spot at = a.toward(b, sideA / (sideA - sideB));
                    crossings.add((at.x() - from.x()) * dx + (at.y() - from.y()) * dy);
                }
            }
        }
        Collections.sort(crossings);
        List<Interval> stretches = new ArrayList<>();
        for (int i = 1; i < crossings.size(); i += 2) {
            if (crossings.get(i) > 0) {
                stretches.add(new Interval(Math.max(0, crossings.get(i - 1)), crossings.get(i)));
            }
        }
        return stretches;
    }

    private static Spot spot(Coordinate coordinate) {
        return new Spot(coordinate.x, coordinate.y);
    }
}
