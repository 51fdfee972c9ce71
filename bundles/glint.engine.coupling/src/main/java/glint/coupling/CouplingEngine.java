package glint.coupling;

import glint.api.BadInput;
import glint.model.Design;
import glint.model.Engine;
import glint.model.LitElement;
import glint.model.Rim;
import glint.model.Scatterer;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The array factor with a fitted coupling between columns. */
@Component
public final class CouplingEngine implements Engine {
    @Override
    public String name() {
        return CouplingPart.KEY;
    }

    @Override
    public String description() {
        return "A cut's array factor with the fit that the key \"coupling\" names; that key alone chooses it";
    }

    @Override
    public Scatterer scatterer(Design design, LitElement element, Rim rim) {
        Coupling coupling = CouplingPart.of(design)
                .orElseThrow(
                        () -> new BadInput(
                                "this engine needs a fit; add \"coupling: {model: stub-patch}\" or \"coupling: {file: coupling.json}\""));
        coupling.require(design, element);
        return coupling.scatterer(design, List.of());
    }
}
