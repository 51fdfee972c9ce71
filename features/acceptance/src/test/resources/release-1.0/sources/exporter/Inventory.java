package pinned.exporter;

import glint.api.Setting;
import glint.api.Settings;
import glint.api.layout.Artwork;
import glint.api.layout.Board;
import glint.api.layout.Exporter;
import glint.api.layout.Hole;
import glint.api.layout.Layout;
import glint.api.layout.Point;
import glint.api.layout.Shape;
import glint.api.layout.StackUp;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;

/** Lists all that a layout holds, in mm, with the area of each layer's copper. */
@Component
public final class Inventory implements Exporter {
    @Override
    public String name() {
        return "inventory";
    }

    @Override
    public String description() {
        return "A list of the parts";
    }

    @Override
    public List<Setting> settings() {
        return List.of(Setting.of("heading", Setting.Kind.TEXT, "before the design's name")
                .byDefault("Parts of"));
    }

    @Override
    public void export(Layout layout, Settings settings, Sink sink) {
        List<String> lines = new ArrayList<>();
        lines.add(settings.text("heading") + " " + layout.name());
        Layout.Etching etching = layout.etching();
        lines.add("etching" + mm(etching.thickness(), etching.track(), etching.gap(), etching.edge()));
        for (Board board : layout.boards()) {
            lines.add("board " + board.name() + " [" + board.tile() + "]" + mm2(area(board.outline())));
            board.stackUp().layers().forEach(layer -> lines.add(layer(layer)));
            board.holes().forEach(hole -> lines.add(hole(hole)));
            board.copper().forEach(artwork -> lines.add(artwork(artwork)));
            board.legend().stream()
                    .filter(stroke -> stroke.points().size() > 1)
                    .map(stroke -> "pen" + mm(stroke.width()))
                    .distinct()
                    .sorted()
                    .forEach(lines::add);
        }
        for (Layout.Cutout cutout : layout.cutouts()) {
            lines.add("cutout " + cutout.name() + mm2(area(cutout.outline())) + " "
                    + cutout.holes().size() + " holes");
            lines.add(layer(cutout.layer()));
        }
        sink.text("inventory/parts.txt", String.join("\n", lines) + "\n");
        sink.file(
                "inventory/boards.bin",
                new byte[] {(byte) 0xff, (byte) layout.boards().size()});
    }

    private static String layer(StackUp.Layer layer) {
        if (layer instanceof StackUp.Copper copper) {
            return (copper.plane() ? "plane " : "copper ") + copper.name();
        } else if (layer instanceof StackUp.Dielectric sheet) {
            return (sheet.spacer() ? "spacer " : "laminate ")
                    + sheet.material()
                    + (sheet.isKnown()
                            ? mm(sheet.thickness()) + " " + sheet.permittivity() + " " + sheet.lossTangent()
                            : "");
        } else if (layer instanceof StackUp.BackPlate) {
            return "back plate";
        }
        throw new IllegalStateException("no layer of 1.0: " + layer);
    }

    private static String hole(Hole hole) {
        return (hole.pin() ? "pin" : "screw")
                + mm(hole.centre().x(), hole.centre().y(), hole.diameter());
    }

    private static String artwork(Artwork artwork) {
        double area = 0;
        for (Artwork.Stamp stamp : artwork.stamps()) {
            area += (stamp.clear() ? -1 : 1)
                    * area(stamp.shape())
                    * stamp.places().size();
        }
        return "artwork " + artwork.layer() + mm2(area);
    }

    /** Negative for a polygon that runs clockwise. */
    private static double area(Shape shape) {
        if (shape instanceof Shape.Circle circle) {
            return Math.PI * circle.radius() * circle.radius();
        } else if (shape instanceof Shape.Polygon polygon) {
            double twice = 0;
            Point last = polygon.corners().get(polygon.corners().size() - 1);
            for (Point next : polygon.corners()) {
                twice += last.x() * next.y() - next.x() * last.y();
                last = next;
            }
            return twice / 2;
        }
        throw new IllegalStateException("no shape of 1.0: " + shape);
    }

    private static String mm2(double area) {
        return mm(area * 1e3);
    }

    private static String mm(double... lengths) {
        StringBuilder text = new StringBuilder();
        for (double length : lengths) {
            text.append(String.format(Locale.ROOT, " %.3f", length * 1e3));
        }
        return text.toString();
    }
}
