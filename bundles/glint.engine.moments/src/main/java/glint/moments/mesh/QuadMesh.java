package glint.moments.mesh;

import glint.api.BadInput;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.locationtech.jts.triangulate.tri.Tri;

/**
 * One area cut into a few large quadrilaterals, all of whose corners lie on its boundary: a constrained Delaunay
 * triangulation, with its triangles paired. A triangle that is left over repeats its last corner.
 */
final class QuadMesh {
    private static final int MOST_SIDES = 400;

    /** A directed edge. */
    record Link(Coordinate from, Coordinate to) {
        Link reversed() {
            return new Link(to, from);
        }
    }

    final List<List<Coordinate>> corners = new ArrayList<>();
    final List<QuadShape> shapes = new ArrayList<>();
    final Map<Link, BoundarySide> boundary = new HashMap<>();

    private QuadMesh() {}

    static QuadMesh of(Polygon area, String layer) {
        // Curves are cut more finely until no quadrilateral folds over.
        for (double limit = Math.toRadians(91); limit > Math.toRadians(5); limit /= 2) {
            QuadMesh mesh = new QuadMesh();
            if (mesh.cut(area, limit)) {
                return mesh;
            }
        }
        throw new BadInput("the moment method cannot mesh a shape on the layer \"" + layer + "\": it has more than "
                + MOST_SIDES + " sides, or parts that only just touch; simplify the shape");
    }

    boolean isBoundary(Link link) {
        return boundary.containsKey(link) || boundary.containsKey(link.reversed());
    }

    private boolean cut(Polygon area, double limit) {
        List<List<BoundarySide>> rings = new ArrayList<>();
        for (int n = 0; n <= area.getNumInteriorRing(); n++) {
            LinearRing ring = n == 0 ? area.getExteriorRing() : area.getInteriorRingN(n - 1);
            boolean asWanted = Orientation.isCCW(ring.getCoordinates()) == (n == 0);
            rings.add(BoundarySide.of((asWanted ? ring : ring.reverse()).getCoordinates(), limit));
        }
        List<Coordinate> reflex = rings.stream()
                .flatMap(List::stream)
                .filter(side -> side.turn() < 0)
                .map(BoundarySide::from)
                .toList();
        List<LinearRing> chords = new ArrayList<>();
        for (List<BoundarySide> ring : rings) {
            List<Coordinate> nodes = new ArrayList<>();
            for (BoundarySide whole : ring) {
                for (BoundarySide side : facing(whole, reflex, area)) {
                    boundary.put(new Link(side.from(), side.to()), side);
                    nodes.add(side.from());
                }
            }
            if (nodes.size() < 3 || boundary.size() > MOST_SIDES) {
                return false;
            }
            nodes.add(nodes.get(0));
            chords.add(SheetAreas.GEOMETRY.createLinearRing(nodes.toArray(Coordinate[]::new)));
        }
        Polygon coarse = SheetAreas.GEOMETRY.createPolygon(
                chords.get(0), chords.subList(1, chords.size()).toArray(LinearRing[]::new));
        if (!coarse.isValid()) {
            return false;
        }
        List<List<Coordinate>> triangles = new ArrayList<>();
        for (Tri tri : new ConstrainedDelaunayTriangulator(coarse).getTriangles()) {
            List<Coordinate> three = new ArrayList<>(List.of(tri.getCoordinate(0), tri.getCoordinate(1)));
            boolean left = Orientation.index(three.get(0), three.get(1), tri.getCoordinate(2)) > 0;
            three.add(left ? 2 : 1, tri.getCoordinate(2));
            triangles.add(three);
        }
        pair(triangles);
        corners.forEach(four -> shapes.add(shape(four)));
        return shapes.stream().allMatch(QuadShape::isOneToOne);
    }

    /** Cuts a long straight side opposite each re-entrant corner, as the bar of a T needs. */
    private static List<BoundarySide> facing(BoundarySide side, List<Coordinate> reflex, Polygon area) {
        LineSegment chord = new LineSegment(side.from(), side.to());
        TreeSet<Double> cuts = new TreeSet<>();
        for (Coordinate corner : side.path().size() == 2 ? reflex : List.<Coordinate>of()) {
            double at = chord.projectionFactor(corner);
            LineSegment across = new LineSegment(corner, chord.pointAlong(at));
            double depth = across.getLength() / chord.getLength();
            if (depth > 0
                    && Math.min(at, 1 - at) > 1.5 * depth
                    && cuts.subSet(at - depth / 20, at + depth / 20).isEmpty()
                    && area.contains(new LineSegment(across.pointAlong(0.01), across.pointAlong(0.99))
                            .toGeometry(SheetAreas.GEOMETRY))) {
                cuts.add(at);
            }
        }
        List<BoundarySide> pieces = new ArrayList<>();
        BoundarySide rest = side;
        for (double at : cuts) {
            Coordinate foot = chord.pointAlong(at);
            pieces.add(new BoundarySide(List.of(rest.from(), foot), rest.turn()));
            rest = new BoundarySide(List.of(foot, side.to()), 0);
        }
        pieces.add(rest);
        return pieces;
    }

    private record Pairing(int first, int second, List<Coordinate> corners, double squareness) {}

    /** Pairs first the triangles that have only one partner left, and else the squarest. */
    private void pair(List<List<Coordinate>> triangles) {
        List<Pairing> open = pairings(triangles);
        boolean[] used = new boolean[triangles.size()];
        while (!open.isEmpty()) {
            int[] partners = new int[triangles.size()];
            for (Pairing pairing : open) {
                partners[pairing.first()]++;
                partners[pairing.second()]++;
            }
            Pairing best = Collections.max(
                    open,
                    Comparator.comparingDouble(
                            p -> p.squareness() + (partners[p.first()] == 1 || partners[p.second()] == 1 ? 1 : 0)));
            used[best.first()] = true;
            used[best.second()] = true;
            corners.add(best.corners());
            open.removeIf(p -> used[p.first()] || used[p.second()]);
        }
        for (int n = 0; n < used.length; n++) {
            List<Coordinate> t = triangles.get(n);
            int base = 0;
            for (int k = 1; k < 3; k++) {
                base = t.get(k).distance(t.get((k + 1) % 3)) < t.get(base).distance(t.get((base + 1) % 3)) ? k : base;
            }
            if (!used[n]) {
                corners.add(List.of(t.get(base), t.get((base + 1) % 3), t.get((base + 2) % 3), t.get((base + 2) % 3)));
            }
        }
    }

    private List<Pairing> pairings(List<List<Coordinate>> triangles) {
        List<Pairing> pairings = new ArrayList<>();
        Map<Link, Integer> seen = new HashMap<>();
        for (int n = 0; n < 3 * triangles.size(); n++) {
            List<Coordinate> t = triangles.get(n / 3);
            Link link = new Link(t.get(n % 3), t.get((n + 1) % 3));
            seen.put(link, n);
            Integer other = seen.get(link.reversed());
            if (other != null) {
                Coordinate far = triangles.get(other / 3).get((other + 2) % 3);
                List<Coordinate> four = new ArrayList<>(List.of(link.from(), far, link.to(), t.get((n + 2) % 3)));
                // The same quadrilateral always starts at the same corner, so that its integrals are found again.
                Collections.rotate(four, -four.indexOf(Collections.min(four)));
                double squareness = 1;
                for (int k = 0; k < 4; k++) {
                    double angle =
                            Angle.angleBetweenOriented(four.get((k + 1) % 4), four.get(k), four.get((k + 3) % 4));
                    squareness = Math.min(squareness, Math.sin(angle));
                }
                if (squareness > 0.15 && shape(four).isOneToOne()) {
                    pairings.add(new Pairing(other / 3, n / 3, four, squareness));
                }
            }
        }
        return pairings;
    }

    private QuadShape shape(List<Coordinate> four) {
        List<double[][]> bulges = new ArrayList<>();
        for (int k = 0; k < 4; k++) {
            BoundarySide side = boundary.get(new Link(four.get(k), four.get((k + 1) % 4)));
            bulges.add(side == null ? BoundarySide.STRAIGHT : side.bulge());
        }
        return new QuadShape(four, bulges);
    }
}
