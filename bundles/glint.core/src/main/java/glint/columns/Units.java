package glint.columns;

import glint.numerics.Phases;
import glint.text.Numbers;
import glint.text.Quantities;
import java.math.BigDecimal;
import java.math.MathContext;

/** The units of a sweep's numbers. */
public final class Units {
    /** A frequency with no unit is in hertz from here up. */
    public static final double BARE_HERTZ = 1e6;

    public static final String NONE = "none";

    private static final MathContext DIGITS = new MathContext(12);

    private Units() {}

    public static boolean isLength(String unit) {
        return Quantities.lengthUnit(unit).isPresent();
    }

    public static boolean isFrequency(String unit) {
        return Quantities.frequencyUnit(unit).isPresent();
    }

    /** A length or a frequency in SI units, rounded so that it does not depend on the unit that it was written in. */
    public static double si(double number, String unit) {
        BigDecimal scale = Quantities.lengthUnit(unit)
                .or(() -> Quantities.frequencyUnit(unit))
                .orElse(BigDecimal.ONE);
        return Double.parseDouble(
                BigDecimal.valueOf(number).multiply(scale, DIGITS).toString());
    }

    public static String digits(double number) {
        return BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString();
    }

    public static String gigahertz(double frequency) {
        return Numbers.brief(frequency / 1e9, 6) + " GHz";
    }

    /** An angle in radians, brought within half a turn of zero. */
    public static double wrapped(double phase) {
        return Phases.nearest(phase);
    }
}
