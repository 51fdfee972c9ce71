package glint.sweep;

import glint.numerics.Phases;
import glint.text.Numbers;
import glint.text.Quantities;
import java.math.BigDecimal;
import java.math.MathContext;

/** The units of a sweep's numbers. */
final class Units {
    /** A frequency with no unit is in hertz from here up. */
    static final double BARE_HERTZ = 1e6;

    static final String NONE = "none";

    private static final MathContext DIGITS = new MathContext(12);

    private Units() {}

    static boolean isLength(String unit) {
        return Quantities.lengthUnit(unit).isPresent();
    }

    static boolean isFrequency(String unit) {
        return Quantities.frequencyUnit(unit).isPresent();
    }

    /** A length or a frequency in SI units, rounded so that it does not depend on the unit that it was written in. */
    static double si(double number, String unit) {
        BigDecimal scale = Quantities.lengthUnit(unit)
                .or(() -> Quantities.frequencyUnit(unit))
                .orElse(BigDecimal.ONE);
        return Double.parseDouble(
                BigDecimal.valueOf(number).multiply(scale, DIGITS).toString());
    }

    static String digits(double number) {
        return BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString();
    }

    static String gigahertz(double frequency) {
        return Numbers.brief(frequency / 1e9, 6) + " GHz";
    }

    /** An angle in radians, brought within half a turn of zero. */
    static double wrapped(double phase) {
        return Phases.nearest(phase);
    }
}
