package glint.layout.boards;

import glint.api.layout.Artwork;
import glint.api.layout.Board;
import glint.api.layout.Hole;
import glint.api.layout.Layout;
import glint.api.layout.Point;
import glint.api.layout.Shape;
import glint.api.layout.StackUp;
import glint.layout.copper.Print;
import glint.layout.copper.Prints;
import glint.model.Design;
import glint.model.Panel;
import glint.model.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A panel with its tiles, sheets and holes: all that is needed to lay it out. For one thread at a time. */
public record Plan(
        Design design, Panel panel, Manufacture manufacture, Prints prints, List<Tile> tiles, List<Sheet> sheets) {
    private static final Point ORIGIN = new Point(0, 0);

    /** The plan of a panel, or nothing if its element has no geometry. */
    public static Optional<Plan> of(Design design, Panel panel) {
        return panel.element().stackUp().map(stackUp -> {
            Manufacture manufacture = Manufacture.of(design);
            Prints prints = new Prints(panel.element(), stackUp, manufacture.compensation(panel.surface()));
            List<Sheet> sheets = Sheet.of(
                    stackUp,
                    layer -> Arrays.stream(panel.surface().elements())
                            .anyMatch(cell -> !prints.at(panel.dimensions(cell), layer)
                                    .borders()
                                    .isEmpty()));
            return new Plan(design, panel, manufacture, prints, Tiling.of(panel.surface(), manufacture), sheets);
        });
    }

    /** The whole panel as one piece. */
    public Tile whole() {
        return Tile.whole(panel.surface(), manufacture.margin());
    }

    public boolean isTiled() {
        return !tiles.get(0).label().isEmpty();
    }

    /** Whether a tile has other tiles all round, and so no margin. */
    public boolean isEnclosed(Tile tile) {
        return tile.strips().isEmpty();
    }

    /** Whether a sheet of plain metal spans the whole panel. */
    public boolean hasPlate() {
        return sheets.stream()
                .anyMatch(sheet -> !sheet.etched() && !(sheet.layers().get(0) instanceof StackUp.Dielectric));
    }

    /** The holes of all tiles. */
    public List<Hole> holes() {
        return tiles.stream().flatMap(tile -> holes(tile).stream()).toList();
    }

    public List<Hole> holes(Tile tile) {
        return isEnclosed(tile) ? InnerPins.of(this, tile) : Holes.of(tile, manufacture);
    }

    public Layout layout() {
        List<Board> boards = tiles.stream()
                .flatMap(tile -> sheets.stream().filter(Sheet::etched).map(sheet -> board(tile, sheet)))
                .toList();
        List<Layout.Cutout> cutouts = sheets.stream()
                .filter(sheet -> !sheet.etched())
                .map(sheet -> new Layout.Cutout(sheet.name(), sheet.layers().get(0), whole().outline(), holes()))
                .toList();
        return new Layout(design.name(), manufacture.etching(), boards, cutouts);
    }

    private Board board(Tile tile, Sheet sheet) {
        String name = tile.label().isEmpty() ? sheet.name() : tile.label() + "-" + sheet.name();
        List<Hole> holes = holes(tile);
        List<Artwork> copper = new ArrayList<>();
        for (StackUp.Copper layer : sheet.copper()) {
            copper.add(artwork(tile, holes, layer, sheet.firstCopper() + copper.size()));
        }
        return new Board(
                name,
                tile.label(),
                new StackUp(sheet.layers()),
                tile.outline(),
                holes,
                copper,
                isEnclosed(tile)
                        ? Silkscreen.betweenRows(
                                tile,
                                cell -> prints.at(panel.dimensions(cell), sheet.firstCopper())
                                        .box())
                        : Silkscreen.inMargin(tile, holes, sheet.name(), design));
    }

    private Artwork artwork(Tile tile, List<Hole> holes, StackUp.Copper layer, int index) {
        Surface surface = panel.surface();
        Map<Print, List<Point>> places = new LinkedHashMap<>();
        for (int cell : tile.elements()) {
            places.computeIfAbsent(prints.at(panel.dimensions(cell), index), print -> new ArrayList<>())
                    .add(new Point(surface.x(cell % surface.columns()), surface.y(cell / surface.columns())));
        }
        List<Artwork.Stamp> stamps = new ArrayList<>();
        if (layer.plane()) {
            stamps.addAll(stamps(Map.of(Plane.of(tile, manufacture), List.of(ORIGIN)), false));
        }
        stamps.addAll(stamps(places, layer.plane()));
        if (layer.plane() && isEnclosed(tile) && !holes.isEmpty()) {
            double radius = holes.get(0).diameter() / 2 + manufacture.etching().edge();
            stamps.add(new Artwork.Stamp(
                    new Shape.Circle(ORIGIN, radius),
                    true,
                    holes.stream().map(Hole::centre).toList()));
        }
        return new Artwork(layer.name(), stamps);
    }

    /** The outermost borders first, and each shape once however many prints have it. */
    private static List<Artwork.Stamp> stamps(Map<Print, List<Point>> places, boolean onCopper) {
        Map<Integer, Map<Shape, List<Point>>> byDepth = new TreeMap<>();
        places.forEach((print, points) -> print.borders()
                .forEach(border -> byDepth.computeIfAbsent(border.depth(), depth -> new LinkedHashMap<>())
                        .computeIfAbsent(border.contour().shape(), shape -> new ArrayList<>())
                        .addAll(points)));
        List<Artwork.Stamp> stamps = new ArrayList<>();
        byDepth.forEach((depth, shapes) -> shapes.forEach(
                (shape, points) -> stamps.add(new Artwork.Stamp(shape, (depth % 2 == 0) == onCopper, points))));
        return stamps;
    }
}
