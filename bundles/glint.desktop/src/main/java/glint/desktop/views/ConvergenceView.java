package glint.desktop.views;

import glint.desktop.session.Activity;
import glint.desktop.session.Change;
import glint.desktop.session.Outcome;
import glint.desktop.view.View;
import glint.desktop.widgets.Controls;
import glint.desktop.widgets.Desk;
import glint.desktop.widgets.PlotCanvas;
import glint.model.Result;
import glint.plots.PanelPlots;
import glint.report.Ink;
import glint.report.Mark;
import glint.report.Plot;
import glint.text.Numbers;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osgi.service.component.annotations.Component;

/** The best cost as the search goes. */
@Component(service = View.class)
public final class ConvergenceView extends BuiltInView {
    public ConvergenceView() {
        super("Search", Place.SIDE, 30, ConvergenceView::build);
    }

    private static void build(Composite parent, Desk desk) {
        PlotCanvas canvas = Controls.whole(new PlotCanvas(parent, desk).zoomable());
        Label figures = Controls.paragraph(Controls.box(parent, 1, 6, 0), "");
        desk.onVisible(
                parent,
                () -> {
                    Optional<Result.Run> run = desk.runner()
                            .outcome()
                            .filter(outcome -> outcome.grade() != Outcome.Grade.SO_FAR)
                            .map(outcome -> outcome.result().run());
                    run.map(PanelPlots::convergence)
                            .orElseGet(() -> desk.runner().search().flatMap(ConvergenceView::live))
                            .ifPresentOrElse(
                                    canvas::show,
                                    () -> canvas.say("There is no search to show.\nF5 starts a full one."));
                    Controls.say(
                            figures,
                            run.filter(it -> it.evaluations() > 0)
                                    .map(it -> it.optimizer() + ": " + it.evaluations() + " evaluations in "
                                            + Numbers.fixed(it.seconds(), 2) + " s")
                                    .orElse(""));
                    figures.requestLayout();
                },
                Change.RESULT);
    }

    private static Optional<Plot> live(Activity job) {
        List<Activity.Cost> costs = job.costs();
        double[] x = costs.stream().mapToDouble(Activity.Cost::seconds).toArray();
        double[] y = costs.stream().mapToDouble(Activity.Cost::cost).toArray();
        return Optional.of(new Plot(
                        "Convergence so far",
                        new Plot.Axis("Time (s)", 0, job.seconds()),
                        Plot.Axis.around("Best cost", y),
                        false,
                        List.of(new Mark.Line("", x, y, Ink.FIRST, false))))
                .filter(plot -> x.length > 1);
    }
}
