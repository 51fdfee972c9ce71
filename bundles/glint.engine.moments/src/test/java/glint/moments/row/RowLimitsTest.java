package glint.moments.row;

import static glint.moments.Drawings.GROUND;
import static glint.moments.Drawings.MM;
import static glint.moments.Drawings.TOP;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.layout.StackUp;
import glint.mask.MaskGoal;
import glint.model.Design;
import glint.model.Interval;
import glint.model.Mask;
import glint.model.Region;
import glint.model.Source;
import glint.model.Surface;
import glint.moments.Drawings;
import glint.moments.reduced.CellFamily;
import java.util.List;
import org.junit.jupiter.api.Test;

/** At 28 GHz, where a wavelength is 10.7 mm, and on a permittivity of 3.55. */
class RowLimitsTest {
    private static boolean standsFor(int rows, double period, double thickness) {
        Design design = Design.of(
                28e9,
                new Interval(28e9, 28e9),
                new Surface(32, rows, 5 * MM, period * MM, false, List.of()),
                new MaskGoal(Source.NORMAL, new Mask(false, List.of(Region.ceiling(40, 90, -15)))),
                1);
        StackUp stack = Drawings.stack(TOP, Drawings.slab(thickness, 3.55, 0.0027), GROUND);
        return RowLimits.standsFor(
                design, new CellFamily(stack, 5 * MM, period * MM, Drawings.PATCH.ranges(), Drawings.PATCH.drawing()));
    }

    @Test
    void aRowDoesNotStandForAPanelUnderTwoAndAHalfWavelengthsHigh() {
        assertFalse(standsFor(5, 5, 0.813));
        assertTrue(standsFor(6, 5, 0.813));
    }

    @Test
    void aRowDoesNotStandForRowsThatAreASurfaceWavelengthApart() {
        // TM₀ solves εr·α = β·tan(β·h) (Pozar, Microwave Engineering, 3.7). It is 8.0 mm long on 1.524 mm, and 9.9 mm
        // on 0.813 mm.
        assertFalse(standsFor(20, 8, 1.524));
        assertTrue(standsFor(20, 5, 1.524));
        assertFalse(standsFor(20, 9.9, 0.813));
        assertTrue(standsFor(20, 8, 0.813));
        assertTrue(standsFor(20, 5, 0.813));
    }
}
