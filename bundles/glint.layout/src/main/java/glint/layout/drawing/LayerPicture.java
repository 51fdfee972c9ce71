package glint.layout.drawing;

import static glint.layout.drawing.Paper.n;

import glint.api.layout.Artwork;
import glint.api.layout.Board;
import glint.api.layout.Layout;
import glint.api.layout.Point;
import glint.api.layout.Shape;
import glint.layout.boards.Plan;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;

/** A copper layer of the whole panel at its true size, seen from the front, with its holes and legend. */
public final class LayerPicture {
    /** XML readers limit the length of an attribute. */
    private static final int LONGEST_PATH = 100_000;

    private final Paper paper;
    private final StringBuilder path = new StringBuilder();
    private boolean clear;

    private LayerPicture(Paper paper) {
        this.paper = paper;
    }

    /** The frontmost copper of every tile, in millimetres from the panel's centre. */
    static void front(Paper paper, Layout layout) {
        Set<String> drawn = new HashSet<>();
        for (Board board : layout.boards()) {
            if (drawn.add(board.tile())) {
                new LayerPicture(paper).draw(board, board.copper().get(0));
            }
        }
    }

    /** An SVG document for each layer by its name, from the front. */
    public static Map<String, String> all(Plan plan, Layout layout) {
        Map<String, LayerPicture> pictures = new LinkedHashMap<>();
        for (Board board : layout.boards()) {
            for (Artwork artwork : board.copper()) {
                pictures.computeIfAbsent(artwork.layer(), layer -> new LayerPicture(new Paper()))
                        .draw(board, artwork);
            }
        }
        Envelope box = plan.whole().box();
        box.expandBy(1e-3);
        Map<String, String> documents = new LinkedHashMap<>();
        pictures.forEach((layer, picture) -> documents.put(
                layer,
                picture.paper.svg(
                        layout.name() + ": " + layer,
                        box.getMinX() * 1e3,
                        -box.getMaxY() * 1e3,
                        box.getWidth() * 1e3,
                        box.getHeight() * 1e3)));
        return documents;
    }

    private void draw(Board board, Artwork artwork) {
        Point corner = board.outline().corners().get(0);
        paper.raw("<path d='M" + place(corner) + steps(board.outline()) + "' fill='" + Paper.LAMINATE + "' stroke='"
                + Paper.INK + "' stroke-width='0.2'/>");
        artwork.stamps().forEach(this::paint);
        flush();
        board.holes()
                .forEach(hole -> paper.dot(
                        hole.centre().x() * 1e3, -hole.centre().y() * 1e3, hole.diameter() * 500, "#fff", 0.15));
        if (artwork.layer().equals(board.copper().get(0).layer())) {
            board.legend()
                    .forEach(stroke -> paper.line(
                            Paper.INK,
                            stroke.width() * 1e3,
                            stroke.points().stream()
                                    .flatMapToDouble(point -> DoubleStream.of(point.x() * 1e3, -point.y() * 1e3))
                                    .toArray()));
        }
    }

    private void paint(Artwork.Stamp stamp) {
        Point start = stamp.shape() instanceof Shape.Circle circle
                ? new Point(
                        circle.centre().x() - circle.radius(), circle.centre().y())
                : ((Shape.Polygon) stamp.shape()).corners().get(0);
        String steps = steps(stamp.shape());
        for (Point place : stamp.places()) {
            if (stamp.clear() != clear || path.length() > LONGEST_PATH) {
                flush();
                clear = stamp.clear();
            }
            path.append('M')
                    .append(place(new Point(start.x() + place.x(), start.y() + place.y())))
                    .append(steps);
        }
    }

    private void flush() {
        if (!path.isEmpty()) {
            paper.raw("<path d='" + path + "' fill='" + (clear ? Paper.LAMINATE : Paper.COPPER) + "'/>");
            path.setLength(0);
        }
    }

    /** The outline from its first point, in relative steps, so that all copies share the text. */
    private static String steps(Shape shape) {
        if (shape instanceof Shape.Circle circle) {
            String radius = n(circle.radius() * 1e3);
            String arc = "a" + radius + " " + radius + " 0 1 0 ";
            return arc + n(circle.radius() * 2e3) + " 0" + arc + n(circle.radius() * -2e3) + " 0z";
        }
        List<Point> corners = ((Shape.Polygon) shape).corners();
        StringBuilder steps = new StringBuilder();
        for (int i = 1; i < corners.size(); i++) {
            double dx = (corners.get(i).x() - corners.get(i - 1).x()) * 1e3;
            double dy = (corners.get(i - 1).y() - corners.get(i).y()) * 1e3;
            steps.append(dy == 0 ? "h" + n(dx) : dx == 0 ? "v" + n(dy) : "l" + n(dx) + " " + n(dy));
        }
        return steps.append('z').toString();
    }

    private static String place(Point point) {
        return n(point.x() * 1e3) + " " + n(-point.y() * 1e3);
    }
}
