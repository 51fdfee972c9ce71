package glint.model;

/** An engine's sources joined to a goal's places: what a panel does there. */
public record Prediction(Scatterer scatterer, Sampling sampling) {
    public static Prediction of(Design design, Scatterer scatterer) {
        return new Prediction(scatterer, design.goal().sampling(design, scatterer.lattice()));
    }

    public Verdict judge(Panel panel) {
        return sampling.judge(scatterer.sources(panel));
    }

    public FarField farField(Panel panel) {
        return sampling.farField(scatterer.sources(panel));
    }
}
