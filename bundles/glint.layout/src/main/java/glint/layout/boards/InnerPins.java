package glint.layout.boards;

import glint.api.layout.Hole;
import glint.api.layout.Layout;
import glint.api.layout.Point;
import glint.api.layout.Shape;
import glint.layout.copper.Contour;
import glint.layout.copper.Print;
import glint.model.Surface;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Three thin pins for a tile that has no margin. They stand where four cells meet and leave room, and fit one way only. */
final class InnerPins {
    /** Pins are sold in steps of this. */
    private static final double STEP = 0.5e-3;

    private final Plan plan;
    private final Tile tile;
    private final Surface surface;
    private final double diameter;

    /** The lower left corner of a cell. */
    private record Node(int column, int row, Coordinate at) {}

    private InnerPins(Plan plan, Tile tile) {
        this.plan = plan;
        this.tile = tile;
        surface = tile.surface();
        // A hole of a tenth of the period is too small a part of a wavelength to scatter much.
        double tenth = Math.min(surface.periodX(), surface.periodY()) / 10;
        diameter = Math.min(plan.manufacture().pinHole(), STEP * Math.max(1, Math.floor(tenth / STEP + 1e-9)));
    }

    /** The pins, or none if the copper leaves no room for three. */
    static List<Hole> of(Plan plan, Tile tile) {
        return new InnerPins(plan, tile).place();
    }

    private List<Hole> place() {
        Envelope box = tile.cells();
        List<Coordinate> pins = new ArrayList<>();
        for (Coordinate corner : List.of(
                new Coordinate(box.getMinX(), box.getMaxY()),
                new Coordinate(box.getMaxX(), box.getMinY()),
                new Coordinate(box.getMaxX(), box.getMaxY()))) {
            Optional<Coordinate> next = nodes().sorted(
                            Comparator.comparingLong(node -> Math.round(node.at.distance(corner) * 1e6)))
                    .filter(node ->
                            !pins.contains(node.at) && (pins.size() < 2 || isKeyed(pins, node.at)) && isFree(node))
                    .map(Node::at)
                    .findFirst();
            if (next.isEmpty()) {
                return List.of();
            }
            pins.add(next.get());
        }
        return pins.stream()
                .map(pin -> new Hole(new Point(pin.x, pin.y), diameter, true))
                .toList();
    }

    /** Those inside the tile, but for the lowest line of them, which carries the legend. */
    private Stream<Node> nodes() {
        return IntStream.range(tile.firstRow() + 2, tile.endRow())
                .boxed()
                .flatMap(row -> IntStream.range(tile.firstColumn() + 1, tile.endColumn())
                        .mapToObj(column -> new Node(
                                column,
                                row,
                                new Coordinate(
                                        Holes.rounded(surface.x(column) - surface.periodX() / 2),
                                        Holes.rounded(surface.y(row) - surface.periodY() / 2)))));
    }

    /** Whether a pin misses its hole when the tile is flipped in x (1) or y (2), transposed (4), or several of these. */
    private boolean isKeyed(List<Coordinate> others, Coordinate last) {
        List<Coordinate> pins = Stream.concat(others.stream(), Stream.of(last)).toList();
        Coordinate centre = tile.cells().centre();
        return IntStream.range(1, 8)
                .allMatch(turn -> pins.stream().anyMatch(pin -> {
                    double x = (pin.x - centre.x) * ((turn & 1) == 0 ? 1 : -1);
                    double y = (pin.y - centre.y) * ((turn & 2) == 0 ? 1 : -1);
                    Coordinate moved = new Coordinate(centre.x + (turn < 4 ? x : y), centre.y + (turn < 4 ? y : x));
                    return pins.stream().allMatch(hole -> hole.distance(moved) > diameter);
                }));
    }

    private boolean isFree(Node node) {
        return IntStream.range(0, 4).allMatch(i -> clears(node.at, node.column - i % 2, node.row - i / 2));
    }

    /** An opening in a plane must leave a track before the plane's clearance round the hole. */
    private boolean clears(Coordinate pin, int column, int row) {
        int cell = row * surface.columns() + column;
        Contour hole = Contour.of(
                new Shape.Circle(new Point(pin.x - surface.x(column), pin.y - surface.y(row)), diameter / 2));
        Layout.Etching least = plan.manufacture().etching();
        return surface.holds(cell)
                && IntStream.range(0, plan.prints().layers().size()).allMatch(layer -> {
                    double room = Math.max(Contour.HAIR, least.edge())
                            + (plan.prints().layers().get(layer).plane() ? least.track() : 0);
                    return plan.prints().at(plan.panel().dimensions(cell), layer).borders().stream()
                            .map(Print.Border::contour)
                            .allMatch(figure -> figure.distance(hole, 0, 0, room) >= room && !figure.surrounds(hole));
                });
    }
}
