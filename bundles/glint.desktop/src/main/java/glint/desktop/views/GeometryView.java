package glint.desktop.views;

import glint.desktop.session.Change;
import glint.desktop.session.Lane;
import glint.desktop.view.View;
import glint.desktop.widgets.Controls;
import glint.desktop.widgets.Desk;
import glint.desktop.widgets.PlotCanvas;
import glint.desktop.widgets.PlotTool;
import glint.model.Interval;
import glint.model.Result;
import glint.plots.GeometrySketch;
import glint.plots.PolarCut;
import glint.report.Frame;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The panel with its source, mirror direction and beam in a view that turns, and the pattern as a polar cut. */
@Component(service = View.class)
public final class GeometryView extends BuiltInView {
    public GeometryView() {
        super("3D", Place.MIDDLE, 25, Pane::new);
    }

    private static final class Pane implements PlotTool {
        private static final double DEGREES_A_PIXEL = 0.5;

        private final Desk desk;
        private final PlotCanvas canvas;
        private final PlotCanvas polar;
        private final Lane lane;
        private @Nullable GeometrySketch sketch;
        private double lastX;
        private double lastY;

        Pane(Composite parent, Desk desk) {
            this.desk = desk;
            lane = desk.session().lane();
            SashForm split = Controls.whole(new SashForm(parent, SWT.VERTICAL));
            canvas = new PlotCanvas(split, desk).zoomable();
            polar = new PlotCanvas(split, desk).zoomable();
            canvas.use(this);
            desk.onVisible(parent, this::update, Change.RESULT);
        }

        private void update() {
            Result result = desk.runner().result().orElse(null);
            if (result == null) {
                canvas.say(waiting(desk));
                polar.say("");
                return;
            }
            show(
                    sketch == null
                            ? GeometrySketch.of(result.study())
                            : new GeometrySketch(result.study(), sketch.turnDeg(), sketch.tipDeg()));
            desk.compute(polar, lane, () -> PolarCut.of(result), polar::show);
        }

        private void show(GeometrySketch next) {
            sketch = next;
            canvas.show(next.plot());
        }

        @Override
        public Optional<String> readout(Frame frame, double x, double y) {
            return Optional.of("Drag to turn the view");
        }

        @Override
        public boolean press(Frame frame, double x, double y) {
            lastX = x;
            lastY = y;
            return true;
        }

        @Override
        public void drag(Frame frame, double x, double y) {
            if (sketch != null) {
                // The viewer stays in front, so that left and right never swap.
                Interval front = new Interval(-90, 90);
                show(new GeometrySketch(
                        sketch.study(),
                        front.clamp(sketch.turnDeg() - DEGREES_A_PIXEL * (x - lastX)),
                        front.clamp(sketch.tipDeg() + DEGREES_A_PIXEL * (y - lastY))));
            }
            press(frame, x, y);
        }
    }
}
