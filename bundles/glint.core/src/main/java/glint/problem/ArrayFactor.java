package glint.problem;

import glint.api.element.Element;
import glint.model.Basis;
import glint.model.Design;
import glint.model.FeasibleSettings;
import glint.model.LitElement;
import glint.model.Panel;
import glint.model.Polarisation;
import glint.model.Reflections;
import glint.model.Response;
import glint.model.Rim;
import glint.model.Scatterer;
import glint.model.SourceLattice;
import glint.model.Study;
import glint.model.Variables;

/** Cells that reflect as their curve says, each as if its neighbours were like it. The paper's model, its equation 1. */
public record ArrayFactor(SourceLattice lattice) implements Scatterer {
    public ArrayFactor(Design design) {
        this(SourceLattice.of(design));
    }

    /** A design's study by the array factor, with no design rules. */
    public static Study study(Design design, Element element) {
        LitElement lit = LitElement.of(element)
                .litBy(design.source(), design.surface())
                .under(design.polarisations().get(0));
        return Study.of(design, lit, new FeasibleSettings(lit.dimensions(), 0), Rim.NONE, new ArrayFactor(design));
    }

    @Override
    public Basis basis() {
        return new Basis(Basis.Kind.ARRAY_FACTOR, "array factor");
    }

    @Override
    public Reflections sources(Panel panel) {
        return panel;
    }

    @Override
    public Response response(Variables variables, double frequency, Polarisation polarisation) {
        return variables.reflections(frequency, polarisation);
    }
}
