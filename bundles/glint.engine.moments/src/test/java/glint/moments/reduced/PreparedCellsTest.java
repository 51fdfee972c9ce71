package glint.moments.reduced;

import static glint.moments.Drawings.GROUND;
import static glint.moments.Drawings.MM;
import static glint.moments.Drawings.TOP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.element.Tuning;
import glint.api.layout.Figure;
import glint.model.Deviation;
import glint.moments.Drawings;
import glint.moments.algebra.Dense;
import glint.moments.cell.CellReflection;
import glint.moments.cell.EndlessArray;
import glint.moments.cell.LatticeGreen;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class PreparedCellsTest {
    /** Each of an ordinary board's limits alone, and all together: the etch in millimetres, and two shares. */
    @ParameterizedTest
    @CsvSource({"0.025, 0, 0", "0, 0.014, 0", "0, 0, -0.075", "0.025, -0.014, -0.075", "-0.025, 0.014, 0.075"})
    void theChangeIsThatOfACellSolvedInFullOnTheDeviatingBoard(double etch, double permittivity, double thickness) {
        for (double share : new double[] {1, 0.5}) {
            Comparison found = compared(share * etch, share * permittivity, share * thickness);
            assertTrue(found.miss() < Math.min(Math.toRadians(1), 0.05 * found.effect()), found::toString);
        }
    }

    @Test
    void aFrequencyNearItsHubAgreesWithACellThatIsSolvedThere() {
        Function<double[], Dense> changed = Drawings.PATCH_CELLS.endless(28e9, 29.4e9, Deviation.NONE, 0.3, 0);
        EndlessArray there = new EndlessArray(
                Drawings.stack(TOP, Drawings.slab(0.508, 3.55, 0.0027), GROUND), 5 * MM, 5 * MM, 29.4e9);

        for (double side : new double[] {1.5, 2.3, 2.4, 2.5, 2.7, 3.6}) {
            Complex full = there.reflection(List.of(Figure.copper("top", Drawings.rectangle(side, side))), 0.3, 0)
                    .xx();
            assertEquals(
                    0,
                    full.subtract(changed.apply(new double[] {side * MM}).get(0, 0))
                            .abs(),
                    Math.toRadians(0.5),
                    side + " mm");
        }
    }

    @Test
    void aRectangleReflectsAsOneThatIsSolvedInFullWhicheverWayItIsTurned() {
        Tuning side = Tuning.length("side", 2 * MM, 3 * MM);
        CellFamily family = Drawings.patches(0.0027, side, side);
        LatticeGreen green = family.green(28e9);
        assertTrue(family.hasTwins(green));
        assertFalse(Drawings.patches(0.0027, side, Tuning.length("side", 2 * MM, 4 * MM))
                .hasTwins(green));
        Function<double[], Dense> table = new PreparedCells(family).endless(28e9, 28e9, Deviation.NONE, 0.4, 0.2);
        for (double[] setting : List.of(new double[] {2.2 * MM, 2.65 * MM}, new double[] {2.65 * MM, 2.2 * MM})) {
            CellReflection full =
                    new EndlessArray(green).reflection(family.drawing().apply(setting), 0.4, 0.2);
            assertEquals(0, full.xx().subtract(table.apply(setting).get(0, 0)).abs(), Math.toRadians(1));
            assertEquals(0, full.yy().subtract(table.apply(setting).get(1, 1)).abs(), Math.toRadians(1));
        }
    }

    /** The largest distances of a cell that is solved in full: from the drawing's reflection, and from that of the change. */
    private record Comparison(double effect, double miss) {}

    private static Comparison compared(double etch, double permittivity, double thickness) {

        Deviation deviation = new Deviation(etch * MM, Map.of(1, permittivity), Map.of(1, thickness));
        Function<double[], Dense> linear = Drawings.PATCH_CELLS.endless(28e9, 28e9, deviation, 0.3, 0);
        Function<double[], Dense> drawn = Drawings.PATCH_CELLS.endless(28e9, 28e9, Deviation.NONE, 0.3, 0);
        EndlessArray made = new EndlessArray(
                Drawings.stack(TOP, Drawings.slab(0.508 * (1 + thickness), 3.55 * (1 + permittivity), 0.0027), GROUND),
                5 * MM,
                5 * MM,
                28e9);
        double effect = 0;
        double miss = 0;
        for (double side : new double[] {1.5, 2.3, 2.5, 2.7, 3.6}) {
            Complex full = made.reflection(
                            List.of(Figure.copper("top", Drawings.rectangle(side - etch, side - etch))), 0.3, 0)
                    .xx();
            double[] setting = {side * MM};
            effect = Math.max(
                    effect, full.subtract(drawn.apply(setting).get(0, 0)).abs());
            miss = Math.max(miss, full.subtract(linear.apply(setting).get(0, 0)).abs());
        }
        return new Comparison(effect, miss);
    }
}
