package glint.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import glint.api.BadInput;
import glint.api.Settings;
import glint.api.element.Element;
import glint.api.element.ElementModel;
import glint.api.element.GeneralElement;
import glint.api.element.Incidence;
import glint.api.element.Reflection;
import glint.api.element.Tuning;
import glint.api.element.UnitCell;
import glint.api.layout.Figure;
import glint.api.layout.Point;
import glint.api.layout.Shape;
import glint.api.layout.StackUp;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** What an element model must keep to. */
record ElementContract(ElementModel model, Settings settings, UnitCell cell) {
    private static final int STEPS = 200;
    private static final double ROUNDING = 1e-9;

    List<DynamicTest> tests() {
        return List.of(
                dynamicTest("is passive at every setting and frequency", () -> passive(cell)),
                dynamicTest("reflects or is drawn differently as its setting changes", this::tunable),
                dynamicTest("gives the same reflections in any order and on any thread", this::repeatable),
                dynamicTest("keeps its copper inside the cell and on its own layers", () -> inside(cell)),
                dynamicTest("refuses other cells, or holds in them too", this::elsewhere));
    }

    private void passive(UnitCell where) {
        Element element = model.create(settings, where);
        if (isCopperOnly(element, where)) {
            assertTrue(element.stackUp().isPresent(), "the element has neither a reflection nor a stack-up");
            return;
        }
        for (double frequency : List.of(where.lowest(), where.frequency(), where.highest())) {
            for (double setting : samples(element)) {
                Reflection gamma = element.reflection(setting, frequency);
                assertTrue(
                        gamma.magnitude() >= 0 && gamma.magnitude() <= 1 + ROUNDING && Double.isFinite(gamma.phase()),
                        () -> gamma + " at setting " + setting + " and " + frequency + " Hz");
            }
        }
    }

    private void tunable() {
        Element element = model.create(settings, cell);
        assertTrue(
                reflections(element, samples(element).stream()).stream()
                                .distinct()
                                .count()
                        > 1,
                "all settings give one reflection");
    }

    private void repeatable() {
        Element element = model.create(settings, cell);
        List<Object> first = reflections(element, samples(element).stream());
        assertEquals(first, reflections(element, samples(element).parallelStream()));
        assertEquals(first, reflections(model.create(settings, cell), samples(element).stream()));
    }

    private void inside(UnitCell where) {
        Element element = model.create(settings, where);
        List<String> layers = element.stackUp().stream()
                .flatMap(stack -> stack.layers().stream())
                .flatMap(layer -> layer instanceof StackUp.Copper copper ? Stream.of(copper.name()) : Stream.empty())
                .toList();
        for (List<Double> setting : wholeSettings(element)) {
            for (Figure figure : copper(element, setting)) {
                assertTrue(layers.contains(figure.layer()), () -> "the stack-up has no copper layer " + figure.layer());
                for (Point point : extremes(figure.shape())) {
                    assertTrue(
                            Math.abs(point.x()) <= where.periodX() / 2 + ROUNDING
                                    && Math.abs(point.y()) <= where.periodY() / 2 + ROUNDING,
                            () -> "at setting " + setting + ", " + figure.layer() + " reaches " + point + " in "
                                    + where);
                }
            }
        }
    }

    private void elsewhere() {
        for (double scale : List.of(0.1, 0.5, 2.0, 10.0)) {
            for (UnitCell other : List.of(
                    new UnitCell(
                            cell.frequency() * scale,
                            cell.lowest() * scale,
                            cell.highest() * scale,
                            cell.periodX(),
                            cell.periodY()),
                    new UnitCell(
                            cell.frequency(), cell.lowest(), cell.highest(), cell.periodX() * scale, cell.periodY()),
                    new UnitCell(
                            cell.frequency(), cell.lowest(), cell.highest(), cell.periodX(), cell.periodY() * scale))) {
                try {
                    passive(other);
                    inside(other);
                } catch (BadInput refusal) {
                    assertFalse(refusal.reason().isBlank(), "a refusal must say why");
                }
            }
        }
    }

    /** Reflections, or the drawings of an element that has none. */
    private List<Object> reflections(Element element, Stream<Double> values) {
        boolean drawn = isCopperOnly(element, cell);
        return values.<Object>map(
                        setting -> drawn ? element.copper(setting) : element.reflection(setting, cell.frequency()))
                .toList();
    }

    private static boolean isCopperOnly(Element element, UnitCell cell) {
        return element instanceof GeneralElement general
                && general.reflection(
                                general.dimensions().stream()
                                        .mapToDouble(Tuning::min)
                                        .toArray(),
                                cell.frequency(),
                                Incidence.NORMAL)
                        .isEmpty();
    }

    /** The samples of the first dimension, each with both ends of every other. */
    private static List<List<Double>> wholeSettings(Element element) {
        List<Tuning> dimensions =
                element instanceof GeneralElement general ? general.dimensions() : List.of(element.tuning());
        List<List<Double>> all = samples(element).stream().map(List::of).toList();
        for (Tuning other : dimensions.subList(1, dimensions.size())) {
            all = all.stream()
                    .flatMap(some -> Stream.of(other.min(), other.max())
                            .map(end ->
                                    Stream.concat(some.stream(), Stream.of(end)).toList()))
                    .toList();
        }
        return all;
    }

    private static List<Figure> copper(Element element, List<Double> setting) {
        return element instanceof GeneralElement general
                ? general.copper(
                        setting.stream().mapToDouble(Double::doubleValue).toArray())
                : element.copper(setting.get(0));
    }

    private static List<Double> samples(Element element) {
        Tuning tuning = element.tuning();
        if (!tuning.states().isEmpty()) {
            return tuning.states();
        }
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> Math.min(tuning.max(), tuning.min() + (tuning.max() - tuning.min()) * step / STEPS))
                .toList();
    }

    private static List<Point> extremes(Shape shape) {
        if (shape instanceof Shape.Circle circle) {
            return List.of(new Point(
                    Math.abs(circle.centre().x()) + circle.radius(),
                    Math.abs(circle.centre().y()) + circle.radius()));
        }
        return ((Shape.Polygon) shape).corners();
    }
}
