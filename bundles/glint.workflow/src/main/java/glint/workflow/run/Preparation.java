package glint.workflow.run;

import glint.api.element.Element;
import glint.api.element.GeneralElement;
import glint.files.DesignReader;
import glint.model.Catalogue;
import glint.model.CellSolver;
import glint.model.Design;
import glint.model.DesignPart;
import glint.model.DesignRules;
import glint.model.Engine;
import glint.model.FeasibleSettings;
import glint.model.LitElement;
import glint.model.Rim;
import glint.model.Scatterer;
import glint.model.Study;
import glint.workflow.plugins.Services;
import java.util.stream.IntStream;

/** Sets a design's plug-ins to work. */
record Preparation(Design design, Catalogue catalogue, Services services) {

    Study study() {
        LitElement element = lit(design.origin()
                .placing(
                        "element",
                        () -> DesignReader.named("element", design.element().type(), catalogue.elements())
                                .create(design.element().settings(), design.unitCell())));
        MemoryNeed.check(design, element);
        return study(
                element,
                services.all(DesignRules.class).stream()
                        .findFirst()
                        .map(rules -> design.origin().placing("", () -> rules.feasible(design, element)))
                        .orElseGet(() -> new FeasibleSettings(element.dimensions(), 0)));
    }

    /** From a study whose element and rules are the design's too. */
    Study study(Study earlier) {
        boolean sameLight = earlier.design().source().equals(design.source())
                && earlier.design().polarisations().equals(design.polarisations());
        return sameLight || !earlier.element().isPolarimetric()
                ? study(earlier.element().under(design.polarisations().get(0)), earlier.feasible())
                : study();
    }

    /** With another element in place of a study's own, and the same rules. */
    Study study(Study earlier, Element own) {
        return study(lit(own), earlier.feasible());
    }

    private Study study(LitElement element, FeasibleSettings feasible) {
        Rim rim = services.all(DesignRules.class).stream()
                .findFirst()
                .map(rules -> rules.rim(design))
                .orElse(Rim.NONE);
        Scatterer scatterer = design.origin().placing(engineKey(), () -> engine().scatterer(design, element, rim));
        Study study = design.origin().placing("", () -> Study.of(design, element, feasible, rim, scatterer));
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

    /** The element under the design's source, with the solved cell's curve where its own will not do. */
    private LitElement lit(Element own) {
        boolean fromCopper = design.origin().placing(engineKey(), this::engine).solvesCopper();
        // Format 1 takes a head-on curve at any angle.
        boolean headOn = design.format() == 1 && !fromCopper;
        LitElement element = lit(own, headOn);
        if (!fromCopper && !design.origin().placing("element", () -> lacksCurve(element))) {
            return element;
        }
        return services.all(CellSolver.class).stream()
                .findFirst()
                .map(solver -> lit(
                        design.origin()
                                .placing(fromCopper ? engineKey() : "element", () -> solver.solved(design, element)),
                        headOn))
                .orElse(element);
    }

    private LitElement lit(Element own, boolean headOn) {
        LitElement element = LitElement.of(own).under(design.polarisations().get(0));
        return headOn || !element.isPolarimetric() ? element : element.litBy(design.source(), design.surface());
    }

    private boolean lacksCurve(LitElement element) {
        double[] least = element.inProportion(0, element.tuning().min());
        return element.own() instanceof GeneralElement general
                && IntStream.of(LitElement.CENTRE, 0, design.surface().cells() - 1)
                        .anyMatch(cell -> general.reflection(
                                        least,
                                        design.frequency(),
                                        element.incidences().apply(cell))
                                .isEmpty());
    }

    private Engine engine() {
        return DesignReader.named("engine", design.engine().type(), catalogue.engines());
    }

    private String engineKey() {
        return design.parts().containsKey(design.engine().type())
                ? design.engine().type()
                : "engine";
    }
}
