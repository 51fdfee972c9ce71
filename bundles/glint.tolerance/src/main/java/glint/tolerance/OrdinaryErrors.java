package glint.tolerance;

import glint.api.layout.StackUp;
import glint.cell.Laminate;
import glint.cell.OverEtch;
import glint.text.Numbers;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * How far an ordinary board may be from its design, either way.
 *
 * @param overEtch in a patch's size, in metres
 * @param laminate the thickest, which holds most of the field
 * @param tolerance of its permittivity, as a share
 */
record OrdinaryErrors(double overEtch, StackUp.Dielectric laminate, double tolerance) {
    /** Taken for a laminate that Glint does not know. */
    private static final double USUAL_TOLERANCE = 0.02;

    static OrdinaryErrors of(StackUp layers) {
        StackUp.Dielectric laminate = layers.layers().stream()
                .flatMap(layer -> layer instanceof StackUp.Dielectric sheet && !sheet.spacer()
                        ? Stream.of(sheet)
                        : Stream.empty())
                .max(Comparator.comparingDouble(StackUp.Dielectric::thickness))
                .orElse(StackUp.Dielectric.UNKNOWN);
        return new OrdinaryErrors(
                2 * OverEtch.ORDINARY,
                laminate,
                Laminate.named(laminate.material())
                        .map(known -> known.tolerance() / laminate.permittivity())
                        .orElse(USUAL_TOLERANCE));
    }

    /** Less copper and a lower permittivity both raise a resonance, so they add up. */
    Deviation corner() {
        return new Deviation(overEtch, -tolerance, 0);
    }

    String etchText() {
        return "an etch error of ±" + ToleranceChapter.millimetres(overEtch) + " in size";
    }

    String permittivityText() {
        return Laminate.named(laminate.material()).isPresent()
                ? "εr ±" + Numbers.brief(tolerance * laminate.permittivity(), 3)
                : "εr ±" + Numbers.brief(100 * tolerance, 1) + " % (assumed)";
    }
}
