package glint.workflow.run;

import glint.api.Settings;
import glint.api.element.Tuning;
import glint.files.DesignReader;
import glint.model.Catalogue;
import glint.model.CellSolver;
import glint.model.Choice;
import glint.model.Curve;
import glint.model.Design;
import glint.model.DesignPart;
import glint.model.DesignRules;
import glint.model.Engine;
import glint.model.Errors;
import glint.model.FeasibleSettings;
import glint.model.LitElement;
import glint.model.PairedCurve;
import glint.model.Rim;
import glint.model.Scatterer;
import glint.model.Study;
import glint.model.Tolerances;
import glint.workflow.plugins.CheckedCurve;
import glint.workflow.plugins.Services;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Sets a design's plug-ins to work. */
record Preparation(Design design, Catalogue catalogue, Services services) {
    Study study() {
        return study(UnaryOperator.identity());
    }

    /** With the ranges of the element's dimensions changed first. */
    Study study(UnaryOperator<List<Tuning>> ranges) {
        LitElement own = design.origin()
                .placing(
                        "element",
                        () -> CheckedCurve.element(
                                DesignReader.named("element", design.element().type(), catalogue.elements()),
                                design.element().settings(),
                                design.unitCell()));
        LitElement element = new LitElement(own.drawing().within(ranges.apply(own.dimensions())), own.curve());
        return design.engine().equals(Choice.ENGINE) ? byTheBestEngine(element) : study(element);
    }

    /** From a study whose element and rules are the design's too. */
    Study study(Study earlier) {
        boolean sameLight = earlier.design().source().equals(design.source())
                && earlier.design().polarisations().equals(design.polarisations());
        boolean headOn = !earlier.element().curve().isPolarimetric()
                && earlier.element().curve().solved().isEmpty();
        return (sameLight || headOn) && !design.engine().equals(Choice.ENGINE)
                ? study(earlier.element().litBy(design), earlier.feasible())
                : study();
    }

    /** Copper is solved, unless the element is a tableor its copper is past the solver's limits. */
    private Study byTheBestEngine(LitElement element) {
        Design plain = design.withEngine(Choice.ARRAY_FACTOR);
        Optional<Engine> solver =
                catalogue.engines().stream().filter(Engine::solvesCopper).findFirst();
        if (solver.isPresent()
                && element.drawing().obstacle().isEmpty()
                && !element.curve().isTable()) {
            if (first(CellSolver.class)
                    .filter(cells -> cells.canSolve(design, element.drawing()))
                    .isEmpty()) {
                Design noted = plain.withNotice(
                        "The array factor is used, as the moment method cannot solve this element's copper; \"engine: moments\" says why.");
                return new Preparation(noted, catalogue, services).study(element);
            }
            Choice chosen =
                    new Choice(solver.get().name(), Settings.of(solver.get().settings(), Map.of()));
            return new Preparation(design.withEngine(chosen), catalogue, services).study(element);
        }
        return new Preparation(plain, catalogue, services).study(element);
    }

    private Study study(LitElement own) {
        LitElement element = new LitElement(own.drawing(), curve(own.litBy(design))).litBy(design);
        MemoryNeed.check(design, element);
        return study(
                element,
                first(DesignRules.class)
                        .map(rules -> design.origin().placing("", () -> rules.feasible(design, element)))
                        .orElseGet(() -> new FeasibleSettings(element.dimensions(), 0)));
    }

    private Study study(LitElement element, FeasibleSettings feasible) {
        Rim rim = first(DesignRules.class).map(rules -> rules.rim(design)).orElse(Rim.NONE);
        Scatterer scatterer = design.origin().placing("engine", () -> engine().scatterer(design, element, rim));
        Errors errors = first(Tolerances.class)
                .map(tolerances ->
                        design.origin().placing("", () -> tolerances.errors(design, element, scatterer.basis())))
                .orElse(Errors.NONE);
        Study study = design.origin().placing("", () -> Study.of(design, element, feasible, errors, rim, scatterer));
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

    /**
     * The solved cell's curve if the engine works from copper, or if the element has none of its own for this source. An element's own
     * curve has the solved one beside it, where there can be one.
     */
    private Curve curve(LitElement own) {
        boolean fromCopper = design.origin().placing("engine", this::engine).solvesCopper();
        double[] least = own.inProportion(0, own.tuning().min());
        IntPredicate covered = cell ->
                own.curve().covers(least, design.frequency(), own.incidences().apply(cell));
        boolean ownWillDo = !fromCopper
                && design.origin()
                        .placing(
                                "element",
                                () -> IntStream.of(
                                                LitElement.CENTRE,
                                                0,
                                                design.surface().cells() - 1)
                                        .allMatch(covered));
        return first(CellSolver.class)
                .filter(solver -> !ownWillDo || solver.canSolve(design, own.drawing()))
                .map(solver -> design.origin().placing("element", () -> solver.curve(design, own.drawing())))
                .map(solved -> ownWillDo ? new PairedCurve(own.curve(), solved, solved) : solved)
                .orElse(own.curve());
    }

    private Engine engine() {
        return DesignReader.named("engine", design.engine().type(), catalogue.engines());
    }

    private <S> Optional<S> first(Class<S> service) {
        return services.all(service).stream().findFirst();
    }
}
