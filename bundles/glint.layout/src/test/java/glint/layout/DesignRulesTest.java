package glint.layout;

import static glint.layout.Cells.box;
import static glint.layout.Cells.copper;
import static glint.layout.Cells.design;
import static glint.layout.Cells.disc;
import static glint.layout.Cells.element;
import static glint.layout.Cells.feasible;
import static glint.layout.Cells.opening;
import static glint.layout.Cells.panel;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.BadInput;
import glint.api.element.Element;
import glint.api.element.Tuning;
import glint.api.layout.Figure;
import glint.cell.StubPatchDrawing;
import glint.layout.chapter.PanelLayouts;
import glint.model.Design;
import glint.model.FeasibleSettings;
import glint.model.Panel;
import glint.model.Surface;
import glint.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class DesignRulesTest {
    private static final Surface SURFACE = Surface.of(6, 4, 10e-3);
    private static final Design PLAIN = design(SURFACE, Map.of());
    private static final Design TILED =
            design(SURFACE, Map.of("largest-board.width", 40.0, "largest-board.height", 30.0));
    private static final Element SQUARE =
            element(0.05, 10, side -> List.of(copper(box(-side / 2, -side / 2, side / 2, side / 2))));

    @Test
    void aSquareRunsFromOneTrackToThePeriodLessOneGap() {
        assertRange(0.15, 9.85, feasible(PLAIN, SQUARE));
    }

    @Test
    void atASeamASquareAlsoKeepsClearOfTheEdge() {
        assertRange(0.15, 9.6, feasible(TILED, SQUARE));
    }

    @Test
    void theEndsOfTheRangeLieOnTheGrid() {
        assertRange(0.4, 9.6, feasible(design(SURFACE, Map.of("grid", 0.4)), SQUARE));
    }

    @Test
    void aRingStartsWhereItsHoleIsOneGapWide() {
        Element ring = element(
                1.05, 10, across -> List.of(copper(disc(0, 0, across / 2)), opening(disc(0, 0, across / 2 - 0.5))));
        assertRange(1.15, 9.85, feasible(PLAIN, ring));
    }

    @Test
    void theDefaultsAllowEveryStubEvenOnTiles() {
        Element stub = new Cells.Drawn(
                Tuning.length("stub", 0.13e-3, 16.25e-3),
                StubPatchDrawing.STACK_UP,
                mm -> StubPatchDrawing.PAPER.copper(mm / 1e3));
        assertRange(0.13, 16.25, feasible(TILED, stub));
        assertEquals(List.of(), violations(TILED, panel(SURFACE, stub, 4.5, 4.501, 4.6, 8, 8.001, 8.1, 16.25)));
    }

    @Test
    void whateverIsAllowedKeepsTheRulesBesideAnyNeighbour() {
        Element sliding = element(-2, 2, shift -> List.of(copper(box(shift - 4, -1, shift + 4, 1))));
        Random random = new Random(1);
        for (Element element : List.of(sliding, SQUARE)) {
            Tuning left = feasible(PLAIN, element).tuning();
            assertTrue(left.max() - left.min() > 1.849e-3);
            double[] ends = random.ints(24, 0, 2)
                    .mapToDouble(end -> 1e3 * (end == 0 ? left.min() : left.max()))
                    .toArray();
            assertEquals(List.of(), violations(PLAIN, panel(SURFACE, element, ends)));
        }
    }

    @Test
    void statesThatBreakARuleAreDropped() {
        Element states = new Cells.Drawn(
                Tuning.states("size", Tuning.METRES, List.of(0.1e-3, 5e-3, 7e-3, 9.9e-3)),
                Cells.GROUNDED,
                mm -> SQUARE.copper(mm / 1e3));
        assertEquals(List.of(5e-3, 7e-3), feasible(PLAIN, states).tuning().states());
    }

    @Test
    void rulesThatLeaveNothingAreRefusedByTheirKey() {
        Element thin = element(2, 8, length -> List.of(copper(box(-length / 2, 0, length / 2, 0.1))));
        BadInput refusal = assertThrows(BadInput.class, () -> feasible(PLAIN, thin));
        assertEquals("manufacture.track", refusal.key());
        assertTrue(refusal.reason().contains("layer top has 0.1 mm within the cell"), refusal.reason());
        assertEquals(
                "manufacture.grid",
                assertThrows(BadInput.class, () -> feasible(design(SURFACE, Map.of("grid", 9.0)), thin))
                        .key());
    }

    @Test
    void aGapBetweenNeighboursNamesBothCells() {
        double[] sides = new double[24];
        Arrays.fill(sides, 5);
        sides[8] = 9.8;
        sides[14] = 10;
        assertEquals(
                List.of(
                        "row 2, column 3, layer top: the gap to row 3, column 3 is 0.1 mm, and manufacture.gap asks for 0.15 mm"),
                violations(PLAIN, panel(SURFACE, SQUARE, sides)).stream()
                        .map(Violation::describe)
                        .toList());
    }

    @Test
    void necksNotchesAndCornersAreMeasured() {
        assertEquals(
                "track 0.1", found(copper(box(-3, -1, -1, 1)), copper(box(1, -1, 3, 1)), copper(box(-2, 0, 2, 0.1))));
        assertEquals("track 0.12", found(copper(box(-3, -1, -1, 1)), copper(box(-2, 0, 2, 0.12))));
        assertEquals("gap 0.1", found(copper(box(-3, -3, 3, 3)), opening(box(0, 0, 0.1, 4))));
        assertEquals("gap 0.05", found(copper(box(-1, -1, 0, 0)), copper(box(0.03, 0.04, 1, 1))));
        assertEquals("track 0.1", found(copper(disc(0, 0, 2)), opening(disc(0.4, 0, 1.5))));
        assertEquals("gap 0.1", found(Figure.opening("ground", box(0, -2, 0.1, 2))));
        assertEquals(
                "track 0.14",
                found(Figure.opening("ground", box(0, -2, 1, 2)), Figure.opening("ground", disc(2.14, 0, 1))));
    }

    @Test
    void stepsCurvesAndHiddenFiguresAreNoViolation() {
        assertEquals("", found(copper(box(-3, -1, 0, 1)), copper(box(0, -0.99, 3, 1.01))));
        assertEquals("", found(copper(disc(0, 0, 1)), copper(box(0, -0.2, 3, 0.2))));
        assertEquals("", found(copper(box(0, 0, 0.01, 0.01)), copper(box(-1, -1, 1, 1)), copper(disc(0.5, 0.5, 0.01))));
    }

    @Test
    void aStripThatRunsThroughEveryCellMayTouchItsNeighbours() {
        assertRange(
                1, 9.85, feasible(PLAIN, element(1, 10, width -> List.of(copper(box(-5, -width / 2, 5, width / 2))))));
    }

    @Test
    void aFigureOnALayerThatIsNotInTheStackIsRefused() {
        assertTrue(assertThrows(BadInput.class, () -> found(Figure.copper("Top", box(0, 0, 1, 1))))
                .reason()
                .contains("\"Top\""));
    }

    private static String found(Figure... figures) {
        Surface one = Surface.of(1, 1, 10e-3);
        return violations(design(one, Map.of()), panel(one, element(1, 2, size -> List.of(figures)), 1)).stream()
                .map(violation -> violation.rule() + " " + Numbers.brief(violation.found() * 1e3, 4))
                .collect(Collectors.joining(", "));
    }

    private static List<Violation> violations(Design design, Panel panel) {
        return new PanelLayouts().violations(design, panel);
    }

    private static void assertRange(double min, double max, FeasibleSettings feasible) {
        assertEquals(min, feasible.tuning().min() * 1e3, 1e-6);
        assertEquals(max, feasible.tuning().max() * 1e3, 1e-6);
    }
}
