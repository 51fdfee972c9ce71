package glint.element.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.BadInput;
import glint.api.Settings;
import glint.api.element.Element;
import glint.api.element.Tuning;
import glint.api.element.UnitCell;
import glint.api.layout.Figure;
import glint.api.layout.Point;
import glint.api.layout.Shape;
import glint.api.layout.StackUp;
import glint.cell.StubPatchDrawing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableModelTest {
    private static final UnitCell CELL = new UnitCell(10e9, 10e9, 10e9, 10e-3, 10e-3);

    @TempDir
    Path folder;

    private Element element(String heading, UnitCell cell, Map<String, Object> keys) throws IOException {
        Path file =
                Files.writeString(folder.resolve("t.csv"), heading + ",f_GHz,phase_deg\n1,10,80\n3,10,0\n4,10,-80\n");
        TableModel model = new TableModel();
        return model.create(Settings.of(model.settings(), keys).with("file", List.of(file)), cell);
    }

    private BadInput refusal(String heading, UnitCell cell, Map<String, Object> keys) {
        return assertThrows(BadInput.class, () -> element(heading, cell, keys));
    }

    private static double area(Figure figure) {
        if (figure.shape() instanceof Shape.Circle circle) {
            return (figure.clear() ? -1 : 1) * Math.PI * circle.radius() * circle.radius();
        }
        List<Point> corners = ((Shape.Polygon) figure.shape()).corners();
        return IntStream.range(0, corners.size())
                .mapToDouble(i -> {
                    Point next = corners.get((i + 1) % corners.size());
                    return (corners.get(i).x() * next.y()
                                    - next.x() * corners.get(i).y())
                            / 2;
                })
                .sum();
    }

    @ParameterizedTest
    @CsvSource({
        "square, a, auto, 0, 16",
        "square, gap, gap, 0, 36",
        "rectangle, a, auto, 3, 12",
        "dipole, arm, half-length, 0.5, 4",
        "cross, a, auto, 1, 7",
        "circle, d, auto, 0, 12.566",
        "circle, Radius, auto, 0, 50.265",
        "circle, r1, diameter, 0, 12.566",
        "ring, d, auto, 1, 9.425",
        "ring, r_in, inner-radius, 1, 28.274"
    })
    void eachShapeHasItsAreaAtFourMillimetres(String shape, String name, String measure, double width, double area)
            throws IOException {
        Map<String, Object> keys = new HashMap<>(Map.of("shape", shape, "measure", measure));
        if (width > 0) {
            keys.put("width", width * 1e-3);
        }
        assertEquals(
                area,
                element(name + " [mm]", CELL, keys).copper(4e-3).stream()
                                .mapToDouble(TableModelTest::area)
                                .sum()
                        * 1e6,
                1e-3);
    }

    @ParameterizedTest
    @CsvSource({"circle, r", "circle, R_patch", "circle, patchR", "square, gap", "square, radius"})
    void aNameThatSuggestsAnotherMeasureIsAskedAbout(String shape, String name) {
        assertTrue(
                refusal(name + " [mm]", CELL, Map.of("shape", shape)).reason().contains("measure:"));
    }

    @Test
    void aPhaseThatRisesWithSizeIsWarnedOf() throws IOException {
        assertFalse(element("a_mm", CELL, Map.of("shape", "square"))
                .warnings()
                .toString()
                .contains("negated"));
        Path rising = Files.writeString(folder.resolve("r.csv"), "a_mm,f_GHz,phase_deg\n1,10,-80\n2,10,0\n3,10,80\n");
        TableModel model = new TableModel();
        Settings settings = Settings.of(model.settings(), Map.of("shape", "square", "file", List.of(rising)));
        assertTrue(model.create(settings, CELL).warnings().toString().contains("negated"));
    }

    @Test
    void noLaminateIsInvented() throws IOException {
        Element bare = element("d_mm", CELL, Map.of("shape", "circle"));
        assertEquals(
                StackUp.Dielectric.UNKNOWN,
                bare.stackUp().orElseThrow().layers().get(1));
        assertTrue(bare.notes().toString().contains("stack-up is not given"));
        assertEquals(
                "thickness",
                refusal("d_mm", CELL, Map.of("shape", "circle", "material", "FR4"))
                        .key());
        assertEquals(
                "material",
                refusal("d_mm", CELL, Map.of("shape", "circle", "thickness", 1e-3))
                        .key());
    }

    @Test
    void aSpacerPutsTheGroundOnAPlateBehindIt() throws IOException {
        Element spaced = element(
                "d_mm",
                CELL,
                Map.of("shape", "circle", "material", "Rogers 4003c", "thickness", 0.508e-3, "spacer", 3e-3));
        assertEquals(
                List.of(
                        new StackUp.Copper("patch", false),
                        new StackUp.Dielectric("RO4003C", 0.508e-3, 3.55, 0.0027, false),
                        new StackUp.Dielectric("foam or air", 3e-3, 1, 0, true),
                        new StackUp.BackPlate()),
                spaced.stackUp().orElseThrow().layers());
    }

    @Test
    void theStubPatchIsTheBuiltInDrawing() throws IOException {
        Element stub = element("dimension_mm", CELL, Map.of("shape", "stub-patch"));
        assertEquals(StubPatchDrawing.STACK_UP, stub.stackUp().orElseThrow());
        assertEquals(StubPatchDrawing.PAPER.copper(2e-3), stub.copper(2e-3));
    }

    @Test
    void aSettingThatIsNoLengthHasNoCopper() throws IOException {
        Element varactor = element("C (pF)", CELL, Map.of("shape", "square"));
        assertEquals(new Tuning("C", "pF", 1, 4, List.of()), varactor.tuning());
        assertTrue(varactor.stackUp().isEmpty());
        assertEquals(
                List.of(1.0, 3.0, 4.0),
                element("state", CELL, Map.of()).tuning().states());
        assertEquals(
                List.of(1e-3, 3e-3, 4e-3),
                element("a_mm", CELL, Map.of("states", true)).tuning().states());
    }

    @Test
    void whatTheTableDoesNotCoverIsRefusedByItsKey() {
        assertEquals(
                "frequency",
                refusal("a_mm", new UnitCell(11e9, 11e9, 11e9, 0.01, 0.01), Map.of())
                        .key());
        assertEquals(
                "band",
                refusal("a_mm", new UnitCell(10e9, 9e9, 11e9, 0.01, 0.01), Map.of())
                        .key());
        assertEquals(
                "surface.period",
                refusal("a_mm", new UnitCell(10e9, 10e9, 10e9, 0.01, 3.9e-3), Map.of("shape", "square"))
                        .key());
        assertEquals("width", refusal("a_mm", CELL, Map.of("shape", "ring")).key());
    }
}
