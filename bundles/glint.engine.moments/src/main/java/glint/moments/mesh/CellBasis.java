package glint.moments.mesh;

import glint.api.BadInput;
import glint.moments.green.LayeredMedium;
import glint.moments.mesh.QuadMesh.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** The basis functions of one cell: the quadrilaterals' local functions, joined so that no current leaves an area. */
public final class CellBasis {
    /** More unknowns than this would take minutes and gigabytes. */
    public static final int MOST_UNKNOWNS = 4000;

    private static final int HIGHEST_ORDER = 20;

    private final List<Quad> quads = new ArrayList<>();
    private final List<int[]> indices = new ArrayList<>();
    private final List<double[]> signs = new ArrayList<>();
    private final List<Boolean> coarse = new ArrayList<>();

    /**
     * Meshes the areas of {@link SheetAreas}.
     *
     * @param order the polynomial order of a small square; long and slender quadrilaterals get more
     */
    public CellBasis(LayeredMedium medium, List<List<Polygon>> areas, int order) {
        for (int sheet = 0; sheet < areas.size(); sheet++) {
            for (Polygon area : areas.get(sheet)) {
                add(medium, sheet, QuadMesh.of(area, medium.sheets().get(sheet).name()), order);
            }
        }
    }

    public List<Quad> quads() {
        return List.copyOf(quads);
    }

    /** How many unknowns there are. */
    public int size() {
        return coarse.size();
    }

    /** Refuses a cell that has too many unknowns. */
    public CellBasis checked() {
        if (size() > MOST_UNKNOWNS) {
            throw new BadInput("the cell's copper needs " + size() + " unknowns, and the moment method takes "
                    + MOST_UNKNOWNS + "; draw it with fewer corners");
        }
        return this;
    }

    /** The unknown that a quadrilateral's local function belongs to, or −1 if it would cross the boundary. */
    public int index(int quad, int local) {
        return indices.get(quad)[local];
    }

    public double sign(int quad, int local) {
        return signs.get(quad)[local];
    }

    /** The unknowns of a basis two orders lower, which is part of this one. */
    public int[] coarse() {
        return IntStream.range(0, size()).filter(coarse::get).toArray();
    }

    /** The two sides of a quadrilateral that run along s (direction 0) or t (1), the one at −1 first. */
    private static List<Link> along(List<Coordinate> four, int direction) {
        return direction == 0
                ? List.of(new Link(four.get(0), four.get(1)), new Link(four.get(3), four.get(2)))
                : List.of(new Link(four.get(0), four.get(3)), new Link(four.get(1), four.get(2)));
    }

    private void add(LayeredMedium medium, int sheet, QuadMesh mesh, int order) {
        Set<Link> graded = new HashSet<>();
        Map<Link, Integer> orders = new HashMap<>();
        Set<Coordinate> sharp = new HashSet<>();
        mesh.boundary.values().stream().filter(side -> side.turn() != 0).forEach(side -> sharp.add(side.from()));
        List<List<Link>> opposites = new ArrayList<>();
        for (int q = 0; q < mesh.corners.size(); q++) {
            QuadShape shape = mesh.shapes.get(q);
            for (int direction = 0; direction < 2; direction++) {
                double length = shape.length(direction);
                double slender = Math.log(Math.max(1, length / shape.length(1 - direction)));
                double more = medium.wavenumberAt(sheet) * length / 2 + Math.min(2, 0.7 * slender);
                for (int end = 0; end < 2; end++) {
                    Link link = along(mesh.corners.get(q), direction).get(0);
                    if (mesh.isBoundary(
                            along(mesh.corners.get(q), 1 - direction).get(end))) {
                        graded.add(end == 0 ? link : link.reversed());
                    }
                }
                List<Link> pair = along(mesh.corners.get(q), direction).stream()
                        .filter(link -> !link.from().equals(link.to()))
                        .toList();
                for (List<Link> links :
                        List.of(pair, pair.stream().map(Link::reversed).toList())) {
                    opposites.add(links);
                    for (Link link : links) {
                        orders.merge(link, Math.min(HIGHEST_ORDER, order + (int) more), Math::max);
                        // An edge across the area ends on the boundary, and so is singular at both ends.
                        if (!mesh.isBoundary(link) || sharp.contains(link.from())) {
                            graded.add(link);
                        }
                    }
                }
            }
        }
        agree(opposites, graded, orders);
        Map<Link, Integer> shared = new HashMap<>();
        for (int q = 0; q < mesh.corners.size(); q++) {
            Link s = along(mesh.corners.get(q), 0).get(0);
            Link t = along(mesh.corners.get(q), 1).get(0);
            Quad quad = new Quad(
                    sheet,
                    medium.isPlane(sheet),
                    mesh.shapes.get(q),
                    Grading.of(graded.contains(s), graded.contains(s.reversed())),
                    Grading.of(graded.contains(t), graded.contains(t.reversed())),
                    orders.getOrDefault(s, order),
                    orders.getOrDefault(t, order));
            number(quad, mesh.corners.get(q), mesh, shared);
        }
    }

    /** Opposite sides take the same grading and order, so that current passes smoothly between quadrilaterals. */
    private static void agree(List<List<Link>> opposites, Set<Link> graded, Map<Link, Integer> orders) {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (List<Link> links : opposites) {
                changed |= links.stream().anyMatch(graded::contains) && graded.addAll(links);
                int highest = Math.max(
                        orders.getOrDefault(links.get(0), 0), orders.getOrDefault(links.get(links.size() - 1), 0));
                for (Link link : links) {
                    changed |= orders.getOrDefault(link, 0) < highest;
                    orders.put(link, highest);
                }
            }
        }
    }

    private void number(Quad quad, List<Coordinate> four, QuadMesh mesh, Map<Link, Integer> shared) {
        int[] index = new int[quad.size()];
        double[] sign = new double[quad.size()];
        Arrays.fill(index, -1);
        for (int direction = 0; direction < 2; direction++) {
            int across = quad.order(1 - direction);
            for (int i = 0; i <= quad.order(direction); i++) {
                int first = size();
                double flow = 1;
                boolean reversed = false;
                if (i < 2) {
                    Link side = along(four, 1 - direction).get(i);
                    if (side.from().equals(side.to()) || mesh.isBoundary(side)) {
                        continue;
                    }
                    reversed = side.from().compareTo(side.to()) > 0;
                    first = shared.computeIfAbsent(reversed ? side.reversed() : side, link -> size());
                    // Out of the quadrilateral that came first, and into the other.
                    flow = (first == size()) == (i == 1) ? 1 : -1;
                }
                boolean fresh = first == size();
                for (int j = 0; j < across; j++) {
                    index[quad.local(direction, i, j)] = first + j;
                    sign[quad.local(direction, i, j)] = reversed && j % 2 == 1 ? -flow : flow;
                    if (fresh) {
                        coarse.add(j < across - 2 && (i < 2 || i <= quad.order(direction) - 2));
                    }
                }
            }
        }
        quads.add(quad);
        indices.add(index);
        signs.add(sign);
    }
}
