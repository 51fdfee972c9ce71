package glint.desktop.widgets;

import glint.desktop.session.Change;
import glint.report.Box;
import glint.report.Frame;
import glint.report.Ink;
import glint.report.Painter;
import glint.report.Palette;
import glint.report.Pen;
import glint.report.Plot;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;

/** A plot on the screen. The wheel zooms, a drag pans, a double click shows all, and a tool adds the rest. */
public final class PlotCanvas extends Canvas {
    private static final int CLICK_PIXELS = 3;

    private final Desk desk;
    private final Viewport viewport = new Viewport();
    private PlotTool tool = PlotTool.NONE;
    private @Nullable Plot plot;
    private String message = "";
    private boolean filling;
    private @Nullable Frame frame;
    private @Nullable Press press;

    /** Where a button went down, and the frame as it then was. */
    private static final class Press {
        final Frame frame;
        final int x;
        final int y;
        final boolean taken;
        boolean moved;

        Press(Frame frame, int x, int y, boolean taken) {
            this.frame = frame;
            this.x = x;
            this.y = y;
            this.taken = taken;
        }
    }

    public PlotCanvas(Composite parent, Desk desk) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        this.desk = desk;
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseDown, this::down);
        addListener(SWT.MouseMove, this::move);
        addListener(SWT.MouseUp, this::up);
        addListener(SWT.MouseExit, event -> desk.readout(""));
        addListener(SWT.MouseDoubleClick, event -> showAll());
        addListener(SWT.KeyDown, this::key);
        addListener(SWT.FocusIn, event -> desk.touched(this));
        addListener(
                SWT.Traverse,
                event -> event.doit = event.detail != SWT.TRAVERSE_ARROW_NEXT
                        && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS
                        && event.detail != SWT.TRAVERSE_ESCAPE);
        setMenu(new Menu(this));
        addListener(SWT.MenuDetect, this::fillMenu);
        desk.on(this, this::showAll, Change.DOCUMENT);
    }

    /** Lets the wheel zoom: with Ctrl only across, and with Shift only up. Not for a plot on a page that scrolls. */
    public PlotCanvas zoomable() {
        addListener(SWT.MouseWheel, event -> {
            zoom(
                    event.x,
                    event.y,
                    event.count > 0 ? 0.8 : 1.25,
                    (event.stateMask & SWT.SHIFT) == 0,
                    (event.stateMask & SWT.MOD1) == 0);
            event.doit = false;
        });
        return this;
    }

    /** Widens a plot of equal scales to fill the canvas, as a map does. */
    public PlotCanvas filling() {
        filling = true;
        return this;
    }

    public void use(PlotTool other) {
        tool = other;
    }

    public void show(Plot next) {
        if (plot != null
                && !(plot.x().label().equals(next.x().label())
                        && plot.y().label().equals(next.y().label()))) {
            viewport.reset();
        }
        plot = next;
        redraw();
    }

    /** Shows a sentence where there is nothing to plot. */
    public void say(String text) {
        plot = null;
        frame = null;
        message = text;
        redraw();
    }

    /** The plot as far as it is in view. */
    public Optional<Plot> plot() {
        return Optional.ofNullable(plot).map(viewport::of);
    }

    /** Where the data lay when it was last painted. */
    public Optional<Frame> frame() {
        return Optional.ofNullable(frame);
    }

    public void showAll() {
        viewport.reset();
        redraw();
    }

    public void showOnly(Plot.Axis x, Plot.Axis y) {
        viewport.set(x, y);
        redraw();
    }

    Desk desk() {
        return desk;
    }

    /** Draws the plot with its tool's own part, on any pen. */
    Frame draw(Plot shown, Pen pen, Palette palette, int width, int height) {
        Frame drawn = Painter.paint(
                filling ? Viewport.filling(shown, pen, width, height) : shown, pen, palette, width, height);
        pen.clipped(drawn.area(), () -> tool.paint(pen, palette, drawn));
        return drawn;
    }

    private void paint(GC gc) {
        Rectangle page = getClientArea();
        Theme theme = desk.theme();
        Pen pen = new SwtPen(gc, theme);
        gc.setBackground(theme.paper());
        gc.fillRectangle(page);
        if (plot == null) {
            List<String> lines = message.lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                pen.text(
                        lines.get(i),
                        page.width / 2.0,
                        page.height / 2.0 + theme.lines(1.2 * (i - lines.size() / 2.0)),
                        theme.palette().of(Ink.MASK),
                        Pen.Anchor.MIDDLE,
                        false);
            }
            return;
        }
        Frame drawn = draw(viewport.of(plot), pen, theme.palette(), page.width, page.height);
        frame = drawn;
        Box area = drawn.area();
        // Handles on the frame's edge show whole.
        pen.clipped(
                new Box(area.left() - 6, area.top() - 6, area.width() + 12, area.height() + 12),
                () -> tool.decorate(pen, theme.palette(), drawn));
    }

    private void down(Event event) {
        setFocus();
        desk.touched(this);
        if (event.button <= 2 && frame != null) {
            press = new Press(frame, event.x, event.y, event.button == 1 && tool.press(frame, event.x, event.y));
            if (press.taken) {
                viewport.hold(frame);
            }
        }
    }

    private void move(Event event) {
        Press held = press;
        if (held != null) {
            held.moved |= Math.abs(event.x - held.x) + Math.abs(event.y - held.y) > CLICK_PIXELS;
            if (held.moved && held.taken) {
                tool.drag(held.frame, event.x, event.y);
            } else if (held.moved) {
                viewport.pan(held.frame, event.x - held.x, event.y - held.y);
                redraw();
            }
        }
        Frame at = held != null && held.taken ? held.frame : frame;
        if (at != null && plot != null) {
            if (held == null) {
                setCursor(getDisplay().getSystemCursor(tool.hover(at, event.x, event.y)));
            }
            String values = at.area().contains(event.x, event.y) && !plot.isDrawing()
                    ? Readout.at(plot, at, event.x, event.y)
                    : "";
            desk.readout(tool.readout(at, event.x, event.y).orElse(values));
        }
    }

    private void up(Event event) {
        Press held = press;
        if (held != null
                && !held.taken
                && !held.moved
                && event.button == 1
                && held.frame.area().contains(event.x, event.y)) {
            tool.click(held.frame, event.x, event.y);
        }
        letGo(true);
    }

    private void letGo(boolean keep) {
        if (press != null && press.taken) {
            tool.release(keep);
            viewport.letGo();
            desk.readout("");
            redraw();
        }
        press = null;
    }

    private void key(Event event) {
        if (frame == null || (event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0) {
            return;
        }
        Box area = frame.area();
        int across = event.keyCode == SWT.ARROW_LEFT ? 1 : event.keyCode == SWT.ARROW_RIGHT ? -1 : 0;
        int down = event.keyCode == SWT.ARROW_UP ? 1 : event.keyCode == SWT.ARROW_DOWN ? -1 : 0;
        if (across != 0 || down != 0) {
            viewport.pan(frame, across * area.width() / 10, down * area.height() / 10);
            redraw();
        }
        switch (event.character) {
            case '+', '=', '-' ->
                zoom(
                        area.left() + area.width() / 2,
                        area.top() + area.height() / 2,
                        event.character == '-' ? 1.25 : 0.8,
                        true,
                        true);
            case '0' -> showAll();
            case SWT.ESC -> letGo(false);
            case SWT.DEL, SWT.BS -> tool.delete();
            default -> {}
        }
    }

    private void zoom(double x, double y, double factor, boolean across, boolean up) {
        if (frame != null && plot != null && press == null) {
            boolean both = plot.equalScales();
            // The next turn of the wheel may come before the next paint.
            frame = viewport.zoom(frame, x, y, across || both ? factor : 1, up || both ? factor : 1);
            redraw();
        }
    }

    private void fillMenu(Event event) {
        Menu menu = getMenu();
        Stream.of(menu.getItems()).forEach(Widget::dispose);
        event.doit = frame != null;
        if (frame != null) {
            var at = toControl(event.x, event.y);
            tool.menu(menu, frame, at.x, at.y);
            if (menu.getItemCount() > 0) {
                new MenuItem(menu, SWT.SEPARATOR);
            }
            Controls.item(menu, "Show &All", this::showAll);
            Controls.item(menu, "&Save Plot as SVG or PNG…", () -> PlotFile.ask(this));
        }
    }
}
