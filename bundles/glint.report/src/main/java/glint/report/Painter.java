package glint.report;

import java.util.Arrays;
import java.util.Optional;

/** Lays out a plot on any pen: title, legend, axes, marks, and the scale of a colour map. */
public final class Painter {
    private static final double PAD = 8;
    private static final double BAR = 14;

    private final Pen pen;
    private final Palette palette;
    private final double line;

    private Painter(Pen pen, Palette palette) {
        this.pen = pen;
        this.palette = palette;
        this.line = pen.textHeight();
    }

    /** Paints a plot and its background over a page of this size, and tells where the data went. */
    public static Frame paint(Plot plot, Pen pen, Palette palette, double width, double height) {
        Plot drawable = plot.withAxes(plot.x().drawable(), plot.y().drawable());
        return new Painter(pen, palette).paint(drawable, new Box(0, 0, width, height));
    }

    private Frame paint(Plot plot, Box page) {
        pen.polygon(page.xs(), page.ys(), palette.paper(), 1);
        if (plot.isDrawing()) {
            return paintDrawing(plot, page);
        }
        Optional<Mark.Heat> heat = plot.marks().stream()
                .filter(Mark.Heat.class::isInstance)
                .map(Mark.Heat.class::cast)
                .findFirst();
        double left = 3 * PAD
                + line
                + Math.max(pen.textWidth("−000"), upright(plot.y(), page).widest(pen));
        double right = heat.isEmpty()
                ? 3 * PAD
                : 5 * PAD
                        + BAR
                        + line
                        + upright(heat.get().scale().drawable(), page).widest(pen);
        Legend legend = new Legend(plot.marks(), pen, page.width() - left - PAD);
        double title = plot.title().isEmpty() ? 0 : line + 4;
        double top = PAD + title + legend.height() + 4;
        Box room = new Box(
                left,
                top,
                Math.max(10, page.width() - left - right),
                Math.max(10, page.height() - top - 2 * line - 2 * PAD));
        Box area = plot.equalScales() ? shaped(room, plot.x().span() / plot.y().span()) : room;
        Frame frame = new Frame(area, plot.x(), plot.y());

        double above = area.top() - 4 - legend.height();
        if (title > 0) {
            pen.text(plot.title(), left, above - title + line / 2, palette.text(), Pen.Anchor.START, true);
        }
        legend.paint(left, above, palette);
        axes(frame, area.left() - left + PAD + line / 2);
        Plotter plotter = new Plotter(pen, palette, frame);
        pen.clipped(area, () -> plot.marks().forEach(plotter::draw));
        pen.line(area.xs(), area.ys(), palette.frame(), 1, false);
        heat.ifPresent(map -> scale(map, new Box(area.right() + 2 * PAD, area.top(), BAR, area.height())));
        return frame;
    }

    private Frame paintDrawing(Plot plot, Box page) {
        Legend legend = new Legend(plot.marks(), pen, page.width() - 2 * PAD);
        double title = plot.title().isEmpty() ? 0 : line + 4;
        double top = PAD + title + legend.height() + 4;
        pen.text(plot.title(), PAD, PAD + line / 2, palette.text(), Pen.Anchor.START, true);
        legend.paint(PAD, PAD + title, palette);
        Box room = new Box(PAD, top, Math.max(10, page.width() - 2 * PAD), Math.max(10, page.height() - top - PAD));
        // The axes widen to the page, so that labels have all the room that there is.
        double scale = Math.max(plot.x().span() / room.width(), plot.y().span() / room.height());
        Frame frame = new Frame(room, about(plot.x(), scale * room.width()), about(plot.y(), scale * room.height()));
        Plotter plotter = new Plotter(pen, palette, frame);
        pen.clipped(room, () -> plot.marks().forEach(plotter::draw));
        return frame;
    }

    private static Plot.Axis about(Plot.Axis axis, double span) {
        return new Plot.Axis("", (axis.min() + axis.max() - span) / 2, (axis.min() + axis.max() + span) / 2);
    }

    private Ticks upright(Plot.Axis axis, Box box) {
        return Ticks.along(axis, box.height() / (2.2 * line));
    }

    private static Box shaped(Box room, double aspect) {
        double width = Math.min(room.width(), room.height() * aspect);
        double height = width / aspect;
        return new Box(
                room.left() + (room.width() - width) / 2, room.top() + (room.height() - height) / 2, width, height);
    }

    private void axes(Frame frame, double labelX) {
        Box area = frame.area();
        double widest = Ticks.along(frame.x(), 10).widest(pen);
        Ticks across = Ticks.along(frame.x(), area.width() / (widest + 2 * line));
        for (double value : across.values()) {
            double x = frame.pixelX(value);
            pen.line(new double[] {x, x}, new double[] {area.top(), area.bottom() + 3}, palette.grid(), 1, false);
            text(across.label(value), x, area.bottom() + 4 + line / 2, Pen.Anchor.MIDDLE);
        }
        Ticks up = upright(frame.y(), area);
        for (double value : up.values()) {
            double y = frame.pixelY(value);
            pen.line(new double[] {area.left() - 3, area.right()}, new double[] {y, y}, palette.grid(), 1, false);
            text(up.label(value), area.left() - 6, y, Pen.Anchor.END);
        }
        text(frame.x().label(), area.left() + area.width() / 2, area.bottom() + PAD + 1.5 * line, Pen.Anchor.MIDDLE);
        text(frame.y().label(), labelX, area.top() + area.height() / 2, Pen.Anchor.UPWARD);
    }

    private void scale(Mark.Heat heat, Box bar) {
        int[] colours = new int[128];
        Arrays.setAll(colours, i -> ColourMap.at(1 - (i + 0.5) / colours.length, heat.cyclic()));
        pen.raster(colours, 1, bar);
        pen.line(bar.xs(), bar.ys(), palette.frame(), 1, false);
        Plot.Axis scale = heat.scale().drawable();
        Frame frame = new Frame(bar, scale, scale);
        Ticks ticks = upright(scale, bar);
        for (double value : ticks.values()) {
            double y = frame.pixelY(value);
            pen.line(new double[] {bar.right(), bar.right() + 3}, new double[] {y, y}, palette.frame(), 1, false);
            text(ticks.label(value), bar.right() + 6, y, Pen.Anchor.START);
        }
        double x = bar.right() + 6 + ticks.widest(pen) + PAD + line / 2;
        text(scale.label(), x, bar.top() + bar.height() / 2, Pen.Anchor.UPWARD);
    }

    private void text(String text, double x, double y, Pen.Anchor anchor) {
        pen.text(text, x, y, palette.text(), anchor, false);
    }
}
