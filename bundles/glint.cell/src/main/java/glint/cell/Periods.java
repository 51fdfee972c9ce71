package glint.cell;

import glint.api.BadInput;
import glint.api.element.UnitCell;
import glint.model.Waves;
import glint.text.Numbers;

/** What the period of any printed cell must keep to. */
public final class Periods {
    private Periods() {}

    /** Refuses a period at which the array diffracts, so that one reflection no longer describes it. */
    public static void requireOneBeam(UnitCell cell, double frequency) {
        double wavelength = Waves.length(frequency);
        if (Math.max(cell.periodX(), cell.periodY()) > 0.99 * wavelength) {
            throw BadInput.at(
                    "surface.period",
                    "patches a wavelength or more apart (" + Numbers.brief(wavelength * 1e3, 2) + " mm at "
                            + Numbers.brief(frequency / 1e9, 6)
                            + " GHz) scatter into grating lobes; use about half of that");
        }
    }
}
