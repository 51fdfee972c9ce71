package glint.cell;

import glint.api.layout.Figure;
import glint.api.layout.Point;
import glint.api.layout.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The shapes that a cell can be drawn as. Their length lies along x. */
public enum CellShape {
    NONE(""),
    SQUARE(""),
    RECTANGLE("its side along y"),
    CIRCLE(""),
    RING("the width of its track"),
    CROSS("the width of its arms"),
    DIPOLE("the width of its strip"),
    STUB_PATCH("");

    public static final String LAYER = "patch";

    private static final Point CENTRE = new Point(0, 0);

    private final String width;

    CellShape(String width) {
        this.width = width;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What its second dimension is, or an empty string if it has none. */
    public String width() {
        return width;
    }

    public boolean isRound() {
        return this == CIRCLE || this == RING;
    }

    /** The size is the whole length, the outer diameter, or the stub's length. */
    public List<Figure> figures(double size, double width) {
        if (size <= 0 && this != STUB_PATCH) {
            return List.of();
        }
        double half = size / 2;
        return switch (this) {
            case NONE -> List.of();
            case SQUARE -> copper(Shape.rectangle(-half, -half, half, half));
            case RECTANGLE, DIPOLE -> copper(Shape.rectangle(-half, -width / 2, half, width / 2));
            case CIRCLE -> copper(new Shape.Circle(CENTRE, half));
            case RING ->
                half <= width * (1 + 1e-9)
                        ? CIRCLE.figures(size, width)
                        : List.of(
                                Figure.copper(LAYER, new Shape.Circle(CENTRE, half)),
                                Figure.opening(LAYER, new Shape.Circle(CENTRE, half - width)));
            case CROSS ->
                Math.abs(size - width) < 1e-9
                        ? SQUARE.figures(size, width)
                        : copper(cross(
                                new double[] {Math.max(half, width / 2), Math.max(half, width / 2)},
                                Math.min(half, width / 2)));
            case STUB_PATCH -> StubPatchDrawing.PAPER.copper(size);
        };
    }

    public static CellShape named(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** A cross whose arms have these lengths from tip to tip along x and along y, each more than their width. */
    public static List<Figure> cross(double alongX, double alongY, double width) {
        return copper(cross(new double[] {alongX / 2, alongY / 2}, width / 2));
    }

    private static List<Figure> copper(Shape shape) {
        return List.of(Figure.copper(LAYER, shape));
    }

    private static Shape cross(double[] tips, double root) {
        List<Point> corners = new ArrayList<>();
        for (int arm = 0; arm < 4; arm++) {
            for (Point corner :
                    List.of(new Point(tips[arm % 2], -root), new Point(tips[arm % 2], root), new Point(root, root))) {
                Point turned = corner;
                for (int turn = 0; turn < arm; turn++) {
                    turned = new Point(-turned.y(), turned.x());
                }
                corners.add(turned);
            }
        }
        return new Shape.Polygon(corners);
    }
}
