package glint.coupling;

import glint.api.BadInput;
import glint.model.Design;
import glint.model.Mask;
import glint.model.Polarisation;
import glint.model.Source;
import glint.model.Surface;
import java.util.List;
import java.util.Optional;

/** Which designs one row of cells stands for. Only those can be simulated as a row, or corrected by what rows show. */
public final class Rows {
    /** Past this, a run takes hours and the coupling's equations slow the search to a crawl. */
    public static final int MOST_COLUMNS = 200;

    private Rows() {}

    /** What keeps a design from being one row, as a fault in the key that says so. The subject is what needs a row. */
    public static Optional<BadInput> obstacle(Design design, String subject) {
        Mask mask = design.mask();
        Source source = design.source();
        Surface surface = design.surface();
        if (mask.isEmpty()) {
            return fault("site", subject, "a mask", "a site sets every element on its own");
        }
        if (mask.isPlanar()) {
            return fault("mask", subject, "a cut, whose rows are all alike", "this mask is planar");
        }
        if (source.azimuthDeg() != 0 || source.elevationDeg() != 0 || source.isNear()) {
            return fault(
                    "source",
                    subject,
                    "a plane wave along the normal",
                    "this source is " + (source.isNear() ? "near" : "oblique"));
        }
        if (!design.polarisations().equals(List.of(Polarisation.X))) {
            return fault("polarisation", subject, "polarisation x", "this design names another");
        }
        if (surface.elements().length != surface.cells()) {
            return fault(
                    "surface", subject, "a full rectangle, whose rows are all alike", "this surface leaves cells out");
        }
        if (surface.columns() > MOST_COLUMNS) {
            return fault(
                    "surface.columns",
                    subject,
                    "at most " + MOST_COLUMNS + " columns",
                    "this surface has " + surface.columns());
        }
        return Optional.empty();
    }

    private static Optional<BadInput> fault(String key, String subject, String needs, String but) {
        return Optional.of(BadInput.at(key, subject + " needs " + needs + ", and " + but));
    }
}
