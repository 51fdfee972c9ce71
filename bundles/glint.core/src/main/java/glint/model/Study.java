package glint.model;

import glint.api.optimizer.Aperture;

/** A design with its plug-ins at work: ready to be solved or judged. */
public record Study(
        Design design,
        LitElement element,
        FeasibleSettings feasible,
        Grouping grouping,
        Starts starts,
        Rim rim,
        Prediction prediction) {

    public static Study of(Design design, LitElement element, FeasibleSettings feasible, Rim rim, Scatterer scatterer) {
        Prediction prediction = Prediction.of(design, scatterer);
        return new Study(
                design, element, feasible, Grouping.of(design), design.goal().starts(design), rim, prediction);
    }

    /** The same work for a design that differs only in keys that change no prediction. */
    public Study withDesign(Design other) {
        return new Study(other, element, feasible, grouping, starts, rim, prediction);
    }

    public Study withScatterer(Scatterer other) {
        return new Study(design, element, feasible, grouping, starts, rim, Prediction.of(design, other));
    }

    /** Does the costly work that the element and the engine have left until now. */
    public void prepare(Progress progress) {
        if (element.own() instanceof CellSolver.Solved solved) {
            solved.prepare(progress);
        }
        prediction.scatterer().prepare(progress);
    }

    public Basis basis() {
        return prediction.scatterer().basis();
    }

    public Aperture aperture() {
        return new GroupAperture(design, grouping, starts::beam);
    }

    public Verdict judge(Panel panel) {
        return prediction.judge(panel);
    }
}
