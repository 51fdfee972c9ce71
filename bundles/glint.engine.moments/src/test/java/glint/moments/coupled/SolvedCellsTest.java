package glint.moments.coupled;

import static glint.moments.Drawings.CORES;
import static glint.moments.Drawings.MM;
import static org.junit.jupiter.api.Assertions.assertEquals;

import glint.api.element.Tuning;
import glint.model.Phasors;
import glint.moments.Drawings;
import glint.moments.reduced.PreparedCells;
import glint.moments.reduced.ReducedCell;
import glint.moments.row.FieldAxis;
import glint.moments.row.PlainRow;
import glint.moments.row.RowShape;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The engine's solver and its adjoint, against the plain row. */
class SolvedCellsTest {
    @Test
    @Tag("slow")
    void theAdjointGivesTheSlopeOfTheCostByEachStub() {
        ReducedCell stubs = Drawings.STUB_CELLS.at(10e9, CORES);
        assertSlopes(new PlainRow(stubs, new RowShape(7, 8 * MM, MM), 0.3, FieldAxis.X), 7, 0.2 * MM, 16 * MM);
    }

    @Test
    void theAdjointGivesTheSlopeOfTheCostByBothSidesOfARectangle() {
        Tuning side = Tuning.length("side", 2.2 * MM, 2.6 * MM);
        ReducedCell rectangles = new PreparedCells(Drawings.patches(0.0027, side, side)).at(28e9, CORES);
        assertSlopes(new PlainRow(rectangles, new RowShape(5, MM, 0), -0.5, FieldAxis.Y), 5, side.min(), side.max());
    }

    private static void assertSlopes(PlainRow row, int columns, double low, double high) {
        Random random = new Random(2);
        double[] directions = random.doubles(9, -1, 1).toArray();
        Phasors byField = Phasors.zeros(9);
        for (int d = 0; d < 9; d++) {
            byField.re()[d] = random.nextFloat(-1, 1);
            byField.im()[d] = random.nextFloat(-1, 1);
        }
        Coupling.Term term = row.term(directions);
        double[] settings = random.doubles(
                        (long) columns * term.equations().table().dimensions(), low, high)
                .toArray();
        SolvedCells solved = new SolvedCells(term.equations(), true);
        Phasors field = term.radiation().sources(solved.currents(settings));
        Complex[] plain = row.coPolar(settings, directions);
        for (int d = 0; d < 9; d++) {
            // The engine's fields are floats.
            assertEquals(
                    0,
                    plain[d].subtract(new Complex(field.re()[d], field.im()[d])).abs(),
                    1e-6);
        }

        double[] gradient = new double[settings.length];
        solved.addDerivatives(term.radiation(), byField, gradient);
        double largest = Arrays.stream(gradient).map(Math::abs).max().orElseThrow();
        for (int n = 0; n < settings.length; n++) {
            double slope = 0;
            // By five points, as the table is in floats, whose rounding a shorter step would show.
            for (int steps : new int[] {-2, -1, 1, 2}) {
                double step = steps * 1e-3 * (high - low);
                double[] moved = settings.clone();
                moved[n] += step;
                Complex[] there = row.coPolar(moved, directions);
                for (int d = 0; d < 9; d++) {
                    slope += (byField.re()[d] * there[d].getReal() + byField.im()[d] * there[d].getImaginary())
                            * (Math.abs(steps) == 1 ? 4 : -1)
                            / (6 * step);
                }
            }
            assertEquals(slope, gradient[n], 1e-4 * largest);
        }
    }
}
