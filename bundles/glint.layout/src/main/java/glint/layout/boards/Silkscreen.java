package glint.layout.boards;

import glint.api.layout.Board;
import glint.api.layout.Hole;
import glint.api.layout.Point;
import glint.model.Design;
import glint.model.Polarisation;
import glint.model.Surface;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** The ink on a board's front: arrows for +x and the field, the board's name and the design's, clear of the holes. */
final class Silkscreen {
    private static final double TALLEST = 2e-3;
    private static final double SMALLEST = 0.8e-3;
    private static final double THINNEST_PEN = 0.15e-3;

    /** Keeps the text from under a screw's head. */
    private static final double CLEARANCE = 1.5e-3;

    private Silkscreen() {}

    static List<Board.Stroke> inMargin(Tile tile, List<Hole> holes, String sheet, Design design) {
        Optional<Space> best = tile.strips().stream()
                .flatMap(strip -> spaces(strip, holes).stream())
                .max(Comparator.comparingLong(Space::worth));
        if (best.isEmpty()) {
            return betweenRows(tile, cell -> new Envelope());
        }
        Space space = best.get();
        double tallest = Math.min(TALLEST, tile.margin() / 4);
        // The label comes first, since a short line loses its end.
        List<Board.Stroke> strokes = new ArrayList<>(space.write(
                tile.label() + " " + space.marks(design.polarisations().equals(List.of(Polarisation.X))) + sheet,
                tallest,
                0.2 * tallest));
        strokes.addAll(space.write(design.name(), tallest, -1.35 * tallest));
        return strokes;
    }

    /**
     * For a tile with no margin: as little as will do, between its lowest two rows, where their copper leaves most room.
     *
     * @param copper the bounds of a cell's front layer, from its centre
     */
    static List<Board.Stroke> betweenRows(Tile tile, IntFunction<Envelope> copper) {
        String text = (tile.label() + " +X→").strip();
        Surface surface = tile.surface();
        int columns = tile.endColumn() - tile.firstColumn();
        int span = Math.min(
                columns, (int) Math.ceil((Lettering.length(text) * SMALLEST + 2 * CLEARANCE) / surface.periodX()));
        boolean twoRows = tile.endRow() - tile.firstRow() > 1;
        IntToDoubleFunction reach = column -> {
            int below = tile.firstRow() * surface.columns() + tile.firstColumn() + column;
            int above = below + surface.columns();
            return Math.max(
                    surface.holds(below) ? copper.apply(below).getMaxY() : 0,
                    twoRows && surface.holds(above) ? -copper.apply(above).getMinY() : 0);
        };
        int first = IntStream.rangeClosed(0, columns - span)
                .boxed()
                .min(Comparator.comparingDouble(from -> IntStream.range(from, from + span)
                        .mapToDouble(reach)
                        .max()
                        .orElseThrow()))
                .orElseThrow();
        Point start = new Point(
                tile.cells().getMinX() + first * surface.periodX() + CLEARANCE,
                tile.cells().getMinY() + (twoRows ? surface.periodY() : SMALLEST));
        return new Space(start, false, span * surface.periodX() - 2 * CLEARANCE).write(text, SMALLEST, -SMALLEST / 2);
    }

    /** The free stretches between the holes of one side. */
    private static List<Space> spaces(Tile.Strip strip, List<Hole> holes) {
        boolean upright = strip.dx() == 0;
        ToDoubleFunction<Point> along = upright ? Point::y : Point::x;
        ToDoubleFunction<Point> across = upright ? Point::x : Point::y;
        double line = across.applyAsDouble(strip.start());
        List<Hole> row = holes.stream()
                .filter(hole -> Math.abs(across.applyAsDouble(hole.centre()) - line) < 1e-5)
                .sorted(Comparator.comparingDouble(hole -> along.applyAsDouble(hole.centre())))
                .toList();
        List<Space> spaces = new ArrayList<>();
        for (int i = 1; i < row.size(); i++) {
            double from = along.applyAsDouble(row.get(i - 1).centre())
                    + row.get(i - 1).diameter() / 2
                    + CLEARANCE;
            double to = along.applyAsDouble(row.get(i).centre()) - row.get(i).diameter() / 2 - CLEARANCE;
            spaces.add(new Space(upright ? new Point(line, from) : new Point(from, line), upright, to - from));
        }
        return spaces;
    }

    /** Room for text, which reads toward +x, or toward +y if it is upright. */
    private record Space(Point start, boolean upright, double length) {
        /** In millimetres, so that rounding does not choose between equal sides. Level text is easier to read. */
        long worth() {
            return Math.round(length * (upright ? 500 : 1000));
        }

        /** In upright text +x is toward the foot of the letters. */
        String marks(boolean fieldAlongX) {
            return (upright ? "+X↓ " : "+X→ ") + (fieldAlongX ? upright ? "E↕ " : "E↔ " : "") + "FRONT ";
        }

        /** One line, shrunk to fit, and cut short if even the smallest letters do not. */
        List<Board.Stroke> write(String text, double tallest, double baseline) {
            String line = Lettering.drawable(text);
            int room = (int) Math.max(0, length / (SMALLEST * Lettering.ADVANCE));
            line = Lettering.length(line) > room ? line.substring(0, room) : line;
            double height = Math.min(tallest, length / (Math.max(1, Lettering.length(line)) * Lettering.ADVANCE));
            return Lettering.strokes(line).stream()
                    .map(stroke -> new Board.Stroke(
                            stroke.stream()
                                    .map(point -> place(point.x() * height, baseline + point.y() * height))
                                    .toList(),
                            Math.max(THINNEST_PEN, Math.rint(height * 1e4) * 1e-5)))
                    .toList();
        }

        private Point place(double along, double up) {
            return upright
                    ? new Point(start.x() - up, start.y() + along)
                    : new Point(start.x() + along, start.y() + up);
        }
    }
}
