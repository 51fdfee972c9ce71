package pinned.contracts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import glint.api.BadInput;
import glint.api.Plugin;
import glint.api.Setting;
import glint.api.Settings;
import glint.api.element.Element;
import glint.api.element.ElementModel;
import glint.api.element.Tuning;
import glint.api.element.UnitCell;
import glint.api.layout.Artwork;
import glint.api.layout.Board;
import glint.api.layout.Exporter;
import glint.api.layout.Figure;
import glint.api.layout.Hole;
import glint.api.layout.Layout;
import glint.api.layout.Point;
import glint.api.layout.Shape;
import glint.api.layout.StackUp;
import glint.api.optimizer.Aperture;
import glint.api.optimizer.Domain;
import glint.api.optimizer.Field;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import pinned.elements.Quadrants;
import pinned.elements.Varactor;
import pinned.elements.Washer;
import pinned.exporter.Inventory;

/** An author's own unit tests. They build what Glint otherwise builds, and read what Glint otherwise reads. */
public final class Units {
    private static final UnitCell CELL = new UnitCell(10e9, 9e9, 11e9, 10e-3, 10e-3);
    private static final Settings NONE = Settings.of(List.of(), Map.of());

    @TestFactory
    public List<DynamicTest> all() {
        return List.of(
                dynamicTest("settings keep their declaration", Units::settings),
                dynamicTest("a refusal keeps its place", Units::refusal),
                dynamicTest("elements keep their tuning and copper", Units::elements),
                dynamicTest("an exporter takes a layout that is built by hand", Units::layout),
                dynamicTest("an optimizer's records keep their order", Units::records));
    }

    private static void settings() {
        Plugin plugin = new Varactor();
        Setting diodes = plugin.settings().get(0);
        assertEquals(
                List.of("in a cell", 1.0, 4.0, Optional.of(2), false),
                List.of(diodes.help(), diodes.min(), diodes.max(), diodes.defaultValue(), diodes.required()));
        assertEquals(List.of("bare", "moulded"), plugin.settings().get(10).choices());
        assertEquals(
                Map.of("diodes", 4, "magnitude", 1.0, "cutoff", 40e9, "sealed", false, "package", "bare"),
                Settings.of(plugin.settings(), Map.of()).with("diodes", 4).values());
    }

    private static void refusal() {
        BadInput fault = assertThrows(BadInput.class, () -> new Washer().create(NONE, CELL));
        assertEquals("thickness", fault.key());
        BadInput placed = fault.placed("panel.yaml", 7, "element.thickness");
        assertEquals(List.of("panel.yaml", 7), List.of(placed.file(), placed.line()));
        assertEquals("panel.yaml:7: " + fault.reason(), placed.getMessage());
    }

    private static void elements() {
        ElementModel model = new Quadrants();
        Element plain = model.create(NONE, CELL);
        Tuning states = plain.tuning();
        assertEquals(
                List.of("switch", "state", 1.0, 4.0, List.of(1.0, 2.0, 3.0, 4.0), false),
                List.of(states.name(), states.unit(), states.min(), states.max(), states.states(), states.isPhase()));
        assertEquals(
                List.of(List.of(), List.of(), List.of(), List.of(), Optional.empty()),
                List.of(model.settings(), plain.notes(), plain.warnings(), plain.copper(1), plain.stackUp()));
        // The compiler has copied these two constants into this jar.
        assertEquals(true, new Tuning("phase", Tuning.RADIANS, -1, 0, List.of()).isPhase());
        assertEquals(true, new Tuning("side", Tuning.METRES, 0, 1, List.of()).isLength());
        Figure hole = new Washer()
                .create(NONE.with("thickness", 1e-3), CELL)
                .copper(2e-3)
                .get(1);
        assertEquals(
                List.of("discs", true, new Point(0, 0)),
                List.of(hole.layer(), hole.clear(), ((Shape.Circle) hole.shape()).centre()));
    }

    private static void layout() throws IOException {
        Shape.Polygon outline = Shape.rectangle(0, 0, 20e-3, 10e-3);
        List<Point> places = List.of(new Point(1e-3, 2e-3), new Point(5e-3, 2e-3));
        List<Hole> holes = List.of(new Hole(places.get(0), 3e-3, true));
        Board board = new Board(
                "front",
                "B1",
                new StackUp(List.of(new StackUp.Copper("top", false), StackUp.Dielectric.UNKNOWN)),
                outline,
                holes,
                List.of(new Artwork(
                        "top", List.of(new Artwork.Stamp(Shape.rectangle(0, 0, 2e-3, 3e-3), false, places)))),
                List.of(new Board.Stroke(places, 0.2e-3)));
        Layout layout = new Layout(
                "a trial",
                new Layout.Etching(35e-6, 0.1e-3, 0.2e-3, 0.3e-3),
                List.of(board),
                List.of(new Layout.Cutout("plate", new StackUp.BackPlate(), outline, holes)));
        Map<String, byte[]> files = new HashMap<>();
        Exporter exporter = new Inventory();
        exporter.export(layout, Settings.of(exporter.settings(), Map.of()), files::put);
        assertEquals("""
                Parts of a trial
                etching 0.035 0.100 0.200 0.300
                board front [B1] 200.000
                copper top
                laminate laminate not given
                pin 1.000 2.000 3.000
                artwork top 12.000
                pen 0.200
                cutout plate 200.000 1 holes
                back plate
                """, new String(files.get("inventory/parts.txt"), StandardCharsets.UTF_8));
    }

    private static void records() {
        assertEquals(new Domain(Domain.Kind.PERIODIC, -2 * Math.PI, 0), Domain.PHASE);
        Aperture.Beam beam = new Aperture.Beam(1, 2, 3, 4);
        Field.Sample sample = new Field.Sample(1, 2, 3, 4);
        List<Double> given = List.of(1.0, 2.0, 3.0, 4.0);
        assertEquals(given, List.of(beam.uMin(), beam.uMax(), beam.vMin(), beam.vMax()));
        assertEquals(given, List.of(sample.u(), sample.lowerDb(), sample.upperDb(), sample.weight()));
    }
}
