package glint.model;

import java.util.List;
import java.util.function.Function;

/** An engine's sources joined to a goal's places: what a panel does there, in each polarisation. */
public record Prediction(Scatterer scatterer, Sampling sampling, List<Polarisation> polarisations) {
    public static Prediction of(Design design, Scatterer scatterer) {
        return new Prediction(scatterer, design.goal().sampling(design, scatterer.lattice()), design.polarisations());
    }

    public Verdict judge(Panel panel) {
        return judge(polarisation -> scatterer.sources(panel.under(polarisation)));
    }

    public Verdict judge(Function<Polarisation, Reflections> sources) {
        return polarisations.stream()
                .map(polarisation -> sampling.judge(sources.apply(polarisation)).in(polarisation))
                .reduce(Verdict::and)
                .orElseThrow();
    }

    /** In the polarisation of the panel's element. */
    public FarField farField(Panel panel) {
        return sampling.farField(scatterer.sources(panel));
    }
}
