package glint.workflow.run;

import glint.files.DesignReader;
import glint.model.Catalogue;
import glint.model.Design;
import glint.model.DesignPart;
import glint.model.DesignRules;
import glint.model.FeasibleSettings;
import glint.model.LitElement;
import glint.model.Scatterer;
import glint.model.Study;
import java.util.List;

/** Sets a design's plug-ins to work. */
record Preparation(Design design, Catalogue catalogue, List<DesignRules> rules) {

    Study study() {
        LitElement element = LitElement.of(design.origin()
                .placing(
                        "element",
                        () -> DesignReader.named("element", design.element().type(), catalogue.elements())
                                .create(design.element().settings(), design.unitCell())));
        MemoryNeed.check(design, element);
        return study(
                element,
                rules.isEmpty()
                        ? new FeasibleSettings(element.dimensions(), 0)
                        : design.origin().placing("", () -> rules.get(0).feasible(design, element)));
    }

    Study study(LitElement element, FeasibleSettings feasible) {
        String name = design.engine().type();
        Scatterer scatterer = design.origin()
                .placing(
                        design.parts().containsKey(name) ? name : "engine",
                        () -> DesignReader.named("engine", name, catalogue.engines())
                                .scatterer(design, element));
        Study study = design.origin().placing("", () -> Study.of(design, element, feasible, scatterer));
        for (DesignPart part : catalogue.parts()) {
            if (design.parts().containsKey(part.name())) {
                design.origin().placing(part.name(), () -> {
                    part.check(study);
                    return study;
                });
            }
        }
        return study;
    }
}
