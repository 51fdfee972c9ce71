package glint.moments.engine;

import glint.api.BadInput;
import glint.api.Settings;
import glint.api.element.Tuning;
import glint.api.layout.Figure;
import glint.api.layout.StackUp;
import glint.model.CellSolver;
import glint.model.Design;
import glint.model.Interval;
import glint.model.LitElement;
import glint.moments.green.Foil;
import glint.moments.reduced.CellFamily;
import glint.moments.reduced.SettingRange;
import glint.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Gives any element that has copper the curve of its solved cell. */
@Component
public final class MomentCells implements CellSolver {
    private static final int MOST_KEPT = 3;
    private static final int SAMPLES = 17;

    /** What a design with no "manufacture" orders: standard 1 oz foil. */
    private static final Foil USUAL_FOIL = new Foil(35e-6, 5.8e7, 3.2e-6);

    /** The families used lately, by their content, so that a design that is edited need not load them again. */
    private final Map<List<Object>, PreparedCells> recent = new LinkedHashMap<>(8, 0.75f, true);

    @Override
    public Solved solved(Design design, LitElement element) {
        CellFamily family = family(design, element);
        List<String> warnings = new ArrayList<>(element.warnings());
        if (design.element().settings().values().values().stream()
                .anyMatch(
                        value -> value instanceof List<?> list && list.stream().anyMatch(Path.class::isInstance))) {
            warnings.add("The moment method solves the element's copper, and does not use the reflections in its "
                    + element.basis() + ". The engine array-factor uses them.");
        }
        return new SolvedElement(design, element, cells(family, element), warnings);
    }

    /** Refuses an element whose copper does not say what it reflects. */
    static CellFamily family(Design design, LitElement element) {
        String name = "the element " + Spelling.quoted(design.element().type());
        List<StackUp.Layer> layers = element.stackUp().map(StackUp::layers).orElse(List.of());
        if (layers.stream().noneMatch(StackUp.Copper.class::isInstance)) {
            throw new BadInput(
                    name
                            + " has no copper for the moment method to solve; choose one that has, such as patch, or the engine array-factor");
        }
        if (layers.stream().anyMatch(layer -> layer instanceof StackUp.Dielectric sheet && !sheet.isKnown())) {
            throw BadInput.at(
                    "element",
                    name
                            + " does not say what its laminate is, which the moment method needs; give its material and thickness");
        }
        Tuning first = element.tuning();
        if (element.copper(first.min()).equals(element.copper(first.max())) && first.min() < first.max()) {
            throw new BadInput(
                    name
                            + " is not tuned by its copper, which is all that the moment method sees; use the engine array-factor");
        }
        return new CellFamily(
                new StackUp(layers),
                design.surface().periodX(),
                design.surface().periodY(),
                element.dimensions().stream()
                        .map(range -> range.states().isEmpty()
                                ? SettingRange.between(range.min(), range.max())
                                : SettingRange.of(range.states()))
                        .toList(),
                element::copper,
                foil(design));
    }

    /** The copper that is ordered, unless the engine is told to take it as a sheet. */
    private static Foil foil(Design design) {
        if ("sheet".equals(design.engine().settings().values().get("copper"))) {
            return Foil.SHEET;
        }
        Map<String, Object> ordered =
                design.part("manufacture").map(Settings::values).orElse(Map.of());
        return new Foil(
                ordered.get("copper") instanceof Number given ? given.doubleValue() : USUAL_FOIL.thickness(),
                USUAL_FOIL.conductivity(),
                ordered.get("roughness") instanceof Number given ? given.doubleValue() : USUAL_FOIL.roughness());
    }

    private synchronized PreparedCells cells(CellFamily family, LitElement element) {
        Tuning first = element.tuning();
        List<List<Figure>> drawings = (first.states().isEmpty()
                        ? Arrays.stream(new Interval(first.min(), first.max()).points(SAMPLES))
                                .boxed()
                        : first.states().stream())
                .map(setting -> element.copper((double) setting))
                .toList();
        PreparedCells cells = recent.computeIfAbsent(
                List.of(family.stack(), family.foil(), family.periodX(), family.periodY(), family.ranges(), drawings),
                key -> new PreparedCells(family));
        if (recent.size() > MOST_KEPT) {
            recent.remove(recent.keySet().iterator().next());
        }
        return cells;
    }
}
