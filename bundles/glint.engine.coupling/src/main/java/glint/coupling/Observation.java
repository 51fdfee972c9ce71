package glint.coupling;

import glint.model.Waves;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/**
 * The full-wave pattern of one row at one frequency. The arrays are never changed.
 *
 * @param reflections the element's own Γ, by column
 * @param pattern at even steps of azimuth from −90° to 90°, referred to the middle of the front face
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Observation(double frequency, Complex[] reflections, Complex[] pattern) {
    int cells() {
        return reflections.length;
    }

    Matrix gamma() {
        return Matrix.column(cells(), n -> reflections[n]);
    }

    /** The pattern, weighted so that its power is that of the sources on a lattice of this period. */
    Matrix weighted(double period) {
        return Matrix.column(pattern.length, a -> pattern[a].multiply(weight(a, period) * cells()));
    }

    /** From the sources on the lattice to the weighted pattern. */
    Matrix steering(double period) {
        int places = cells() + 2 * Term.PAD;
        double delay = Waves.number(frequency) * period;
        return Matrix.of(
                pattern.length,
                places,
                (a, at) -> ComplexUtils.polar2Complex(
                        weight(a, period), delay * (at - (places - 1) / 2.0) * Math.sin(azimuth(a))));
    }

    /** Even in sin θ, with a little left at the horizon. */
    private double weight(int index, double period) {
        return Math.sqrt((0.1 + 0.9 * Math.cos(azimuth(index)))
                * Math.PI
                / (pattern.length - 1)
                * period
                / Waves.length(frequency));
    }

    private double azimuth(int index) {
        return Math.PI * (index / (pattern.length - 1.0) - 0.5);
    }
}
