package glint.model;

import glint.api.optimizer.Aperture;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A design with its plug-ins at work: ready to be solved or judged. */
public record Study(
        Design design,
        LitElement element,
        FeasibleSettings feasible,
        Errors errors,
        Grouping grouping,
        Starts starts,
        Rim rim,
        Prediction prediction) {
    public static Study of(
            Design design, LitElement element, FeasibleSettings feasible, Errors errors, Rim rim, Scatterer scatterer) {
        Prediction prediction = Prediction.of(design, scatterer);
        return new Study(
                design,
                element,
                feasible,
                errors,
                Grouping.of(design),
                design.goal().starts(design),
                rim,
                prediction);
    }

    /** The same work for a design that differs only in keys that change no prediction. */
    public Study withDesign(Design other) {
        return new Study(other, element, feasible, errors, grouping, starts, rim, prediction);
    }

    /** The same panel and engine for a design that differs only in the levels of its mask. */
    public Study aimedAt(Design other) {
        return of(other, element, feasible, errors, rim, prediction.scatterer());
    }

    /** With the quicker model that its engine searches through, if it has one. */
    public Study searched() {
        Scatterer quicker = prediction.scatterer().searched();
        return quicker.equals(prediction.scatterer())
                ? this
                : new Study(
                        design,
                        element,
                        feasible,
                        errors,
                        grouping,
                        starts,
                        rim,
                        new Prediction(quicker, prediction.sampling(), prediction.polarisations()));
    }

    public Study withErrors(Errors other) {
        return new Study(design, element, feasible, other, grouping, starts, rim, prediction);
    }

    /** About how long the cell will take to solve. It is 0 once that is done. */
    public double secondsToPrepare() {
        return element.curve()
                .secondsToPrepare(
                        new BandNodes(design).frequencies(),
                        errors.causes().stream().map(Errors.Cause::rms).toList());
    }

    /** Says that, if it is worth saying. */
    public void announce(Progress progress) {
        double seconds = secondsToPrepare();
        if (seconds >= 3) {
            progress.say("Solving the cell will take about "
                    + (seconds < 90 ? 5 * (int) Math.ceil(seconds / 5) + " s" : Math.round(seconds / 60) + " min")
                    + ". Later runs reuse it.");
        }
    }

    /** Does the costly work that the element and the engine have left until now. */
    public void prepare(Progress progress) {
        prepare(List.of(Deviation.NONE), progress);
    }

    /** The same for boards that deviate. */
    public void prepare(List<Deviation> boards, Progress progress) {
        boards.forEach(board ->
                element.on(board, design.unitCell()).curve().prepare(new BandNodes(design).frequencies(), progress));
        prediction.scatterer().prepare(boards, progress);
    }

    /** The element in a scenario's polarisation, and on its board. */
    public LitElement element(Scenario scenario) {
        return element.on(scenario.deviation(), design.unitCell()).under(scenario.polarisation());
    }

    /** What may spoil any board of this design, a sentence each. */
    public List<String> warnings() {
        return Stream.of(
                        design.origin().notices(),
                        element.drawing().warnings(),
                        element.curve().warnings(design))
                .flatMap(List::stream)
                .toList();
    }

    public Basis basis() {
        return prediction.scatterer().basis();
    }

    /** The RMS error of a panel's predicted field, if the margin as built allows for it. */
    public double engineRms(Supplier<Panel> panel) {
        return errors.engine() > 0
                ? Math.max(errors.engine(), prediction.scatterer().error(panel.get()) / 2)
                : 0;
    }

    public Aperture aperture() {
        return new GroupAperture(design, grouping, starts::beam);
    }

    /** The verdict on the panel as it is drawn. */
    public Verdict judge(Panel panel) {
        return prediction.judge(panel);
    }
}
