package glint.desktop.session;

import glint.api.layout.Artwork;
import glint.api.layout.Board;
import glint.api.layout.Layout;
import glint.api.layout.Point;
import glint.api.layout.Shape;
import glint.model.Surface;
import glint.report.Frame;
import glint.report.Plot;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One copper layer of a layout as coloured polygons, seen from the front, on a plot in millimetres. Immutable. */
public final class LayerArt {
    /** Bare, as the boards have no solder mask. */
    public static final int LAMINATE = 0xece6d4;

    public static final int COPPER = 0xc0702c;

    /** Of layers that lie over each other, from the front. */
    private static final List<Integer> TINTS = List.of(COPPER, 0x2f9e77, 0x1f63b8, 0xa04fa0);

    private static final int HOLE = 0x0c1512;
    private static final int BREACH = 0xff2440;
    private static final int FACETS = 48;
    /** Window systems overflow far beyond this many pixels. */
    private static final double FAR = 20_000;

    private static final List<Point> HERE = List.of(new Point(0, 0));

    private final List<Stamp> stamps = new ArrayList<>();

    /** Fills a polygon that is given in pixels. */
    @FunctionalInterface
    public interface Brush {
        void fill(double[] x, double[] y, int colour, double opacity);
    }

    /** A polygon in metres, which lies within its reach of each of its places. */
    private record Stamp(List<Point> corners, double reach, List<Point> places, int colour, double opacity) {
        Stream<Point> inView(Frame frame) {
            return places.stream().filter(at -> touches(frame.x(), at.x()) && touches(frame.y(), at.y()));
        }

        private boolean touches(Plot.Axis axis, double at) {
            return 1e3 * (at + reach) > axis.min() && 1e3 * (at - reach) < axis.max();
        }
    }

    private LayerArt() {}

    /** A layer, with a mark on the cells that have these centres. */
    public static LayerArt of(Layout layout, String layer, Surface surface, List<Point> marked) {
        LayerArt art = new LayerArt();
        for (Board board : layout.boards()) {
            board.copper().stream()
                    .filter(artwork -> artwork.layer().equals(layer))
                    .forEach(artwork -> {
                        art.add(board.outline(), HERE, LAMINATE, 1);
                        artwork.stamps()
                                .forEach(stamp ->
                                        art.add(stamp.shape(), stamp.places(), stamp.clear() ? LAMINATE : COPPER, 1));
                        board.holes()
                                .forEach(hole -> art.add(
                                        new Shape.Circle(HERE.get(0), hole.diameter() / 2),
                                        List.of(hole.centre()),
                                        HOLE,
                                        1));
                    });
        }
        art.add(
                Shape.rectangle(
                        -surface.periodX() / 2, -surface.periodY() / 2, surface.periodX() / 2, surface.periodY() / 2),
                marked,
                BREACH,
                0.55);
        return art;
    }

    /** Every layer, seen through those in front of it. A plane shows by its openings alone. */
    public static LayerArt overlaid(Layout layout) {
        LayerArt art = new LayerArt();
        layout.boards().forEach(board -> art.add(board.outline(), HERE, LAMINATE, 1));
        List<Artwork> copper = layout.boards().stream()
                .flatMap(board -> board.copper().stream())
                .toList();
        List<String> names = copper.stream().map(Artwork::layer).distinct().toList();
        for (Artwork artwork : copper) {
            int tint = TINTS.get(names.indexOf(artwork.layer()) % TINTS.size());
            boolean slotted = !artwork.stamps().isEmpty()
                    && artwork.stamps().get(0).places().equals(HERE);
            artwork.stamps()
                    .forEach(stamp -> art.add(
                            stamp.shape(),
                            stamp.places(),
                            stamp.clear() && !slotted ? LAMINATE : tint,
                            slotted && !stamp.clear() ? 0.08 : 0.65));
        }
        return art;
    }

    /** An empty plot that holds the boards. */
    public Plot axes() {
        List<Point> corners = stamps.stream()
                .filter(stamp -> stamp.places().equals(HERE))
                .flatMap(stamp -> stamp.corners().stream())
                .toList();
        return new Plot(
                "",
                Plot.Axis.around(
                        "x (mm)",
                        corners.stream().mapToDouble(at -> 1e3 * at.x()).toArray()),
                Plot.Axis.around(
                        "y (mm)",
                        corners.stream().mapToDouble(at -> 1e3 * at.y()).toArray()),
                true,
                List.of());
    }

    /** How many polygons {@link #draw} would fill. */
    public long count(Frame frame) {
        return stamps.stream().mapToLong(stamp -> stamp.inView(frame).count()).sum();
    }

    public void draw(Frame frame, Brush brush) {
        for (Stamp stamp : stamps) {
            double[] x = new double[stamp.corners().size()];
            double[] y = new double[x.length];
            stamp.inView(frame).forEach(at -> {
                Arrays.setAll(
                        x,
                        i -> near(frame.pixelX(
                                1e3 * (at.x() + stamp.corners().get(i).x()))));
                Arrays.setAll(
                        y,
                        i -> near(frame.pixelY(
                                1e3 * (at.y() + stamp.corners().get(i).y()))));
                brush.fill(x, y, stamp.colour(), stamp.opacity());
            });
        }
    }

    /** The 0xAARRGGBB pixels of a frame that starts at the origin, by row from the top. Any thread may ask. */
    public int[] pixels(Frame frame) {
        BufferedImage image =
                new BufferedImage((int) frame.area().width(), (int) frame.area().height(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D page = image.createGraphics();
        page.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        Path2D.Float path = new Path2D.Float();
        draw(frame, (x, y, colour, opacity) -> {
            path.reset();
            path.moveTo(x[0], y[0]);
            for (int i = 1; i < x.length; i++) {
                path.lineTo(x[i], y[i]);
            }
            page.setColor(new Color((int) (255 * opacity) << 24 | colour, true));
            page.fill(path);
        });
        page.dispose();
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    private void add(Shape shape, List<Point> places, int colour, double opacity) {
        List<Point> corners = shape instanceof Shape.Circle circle
                ? IntStream.range(0, FACETS)
                        .mapToDouble(i -> 2 * Math.PI * i / FACETS)
                        .mapToObj(turn -> new Point(
                                circle.centre().x() + circle.radius() * Math.cos(turn),
                                circle.centre().y() + circle.radius() * Math.sin(turn)))
                        .toList()
                : ((Shape.Polygon) shape).corners();
        double reach = corners.stream()
                .mapToDouble(at -> Math.max(Math.abs(at.x()), Math.abs(at.y())))
                .max()
                .orElse(0);
        stamps.add(new Stamp(corners, reach, places, colour, opacity));
    }

    private static double near(double pixel) {
        return Math.max(-FAR, Math.min(FAR, pixel));
    }
}
