package glint.text;

import glint.api.BadInput;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Numbers with units, as people type them. Scaling is decimal, so "1 cm", "10 mm" and "0.01 m" are the same double. Each
 * reader takes what the value is, for its message, and throws a {@link BadInput} that has no place yet.
 */
public final class Quantities {
    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?) ?(\\d[\\d.,]{0,400}|[.,]\\d{1,400})([eE][-+]?\\d{1,3})? ?([^\\d.,].*)?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

    private static final Map<String, BigDecimal> METRES = units(
            "mm millimetre millimetres millimeter millimeters=1e-3",
            "cm=1e-2",
            "m metre metres meter meters=1",
            "km=1e3",
            "um µm μm micron microns=1e-6",
            "nm=1e-9",
            "mil mils thou=25.4e-6",
            "in inch inches \"=0.0254",
            "ft feet=0.3048");
    private static final Map<String, BigDecimal> HERTZ = units("ghz=1e9", "mhz=1e6", "khz=1e3", "hz=1", "thz=1e12");
    private static final Map<String, BigDecimal> SECONDS =
            units("s sec second seconds=1", "ms=1e-3", "m min minute minutes=60", "h hour hours=3600");
    private static final Map<String, BigDecimal> MILLIWATTS = units("mw=1", "w=1e3", "kw=1e6");
    private static final Set<String> DEGREES = Set.of("", "°", "º", "˚", "deg", "degree", "degrees");

    private Quantities() {}

    /** A number with no unit. */
    public static double number(String what, String text) {
        Typed typed = Typed.of(what, text, "2.5");
        if (!typed.unit.isEmpty()) {
            throw typed.fault("takes no unit; write it as \"" + typed.digits() + "\"");
        }
        return typed.times(BigDecimal.ONE);
    }

    /** A whole number. */
    public static long whole(String what, String text) {
        Typed typed = Typed.of(what, text, "20");
        try {
            if (typed.unit.isEmpty()) {
                return typed.value.longValueExact();
            }
        } catch (ArithmeticException e) {
            throw typed.fault(Math.abs(typed.value.doubleValue()) > 1e18 ? "is too large" : "must be a whole number");
        }
        throw typed.fault("must be a whole number with no unit");
    }

    /** A length, in metres. */
    public static double length(String what, String text) {
        return Typed.of(what, text, "10 mm").in(METRES, "mm", "mm, cm, m, µm, mil or in");
    }

    /** A frequency, in hertz. */
    public static double frequency(String what, String text) {
        Typed typed = Typed.of(what, text, "10 GHz");
        double size = typed.value.doubleValue();
        return typed.in(HERTZ, size >= 1e6 ? "Hz" : size >= 400 ? "MHz" : "GHz", "GHz, MHz, kHz or Hz");
    }

    /** An angle, in degrees, which is also what a bare number is in. */
    public static double degrees(String what, String text) {
        Typed typed = Typed.of(what, text, "25");
        if (typed.unit.equals("rad")) {
            return Math.toDegrees(typed.times(BigDecimal.ONE));
        }
        if (!DEGREES.contains(typed.unit)) {
            throw typed.fault("is not an angle; write it in degrees, as \"" + typed.digits() + "\"");
        }
        return typed.times(BigDecimal.ONE);
    }

    /** A ratio or a gain in dB, which is also what a bare number is in. */
    public static double decibels(String what, String text) {
        Typed typed = Typed.of(what, text, "-20 dB");
        if (!Set.of("", "db", "dbi").contains(typed.unit)) {
            throw typed.fault("must be in dB, such as \"" + typed.digits() + " dB\"");
        }
        return typed.times(BigDecimal.ONE);
    }

    /** A power, in dBm. */
    public static double dbm(String what, String text) {
        Typed typed = Typed.of(what, text, "30 dBm");
        if (typed.unit.equals("dbm") || typed.unit.equals("dbw")) {
            return typed.value
                    .add(BigDecimal.valueOf(typed.unit.equals("dbw") ? 30 : 0))
                    .doubleValue();
        }
        double milliwatts = typed.in(MILLIWATTS, "dBm", "dBm, dBW, mW or W");
        if (milliwatts <= 0) {
            throw typed.fault("must be above zero");
        }
        return 10 * Math.log10(milliwatts);
    }

    /** A time above zero. A bare number is in seconds. */
    public static Duration duration(String what, String text) {
        Typed typed = Typed.of(what, text, "30s");
        double seconds = typed.unit.isEmpty() ? typed.times(BigDecimal.ONE) : typed.in(SECONDS, "s", "ms, s, min or h");
        if (seconds <= 0) {
            throw typed.fault("must be above zero");
        }
        return Duration.ofNanos((long) Math.min(seconds * 1e9, 1e18));
    }

    /** The metres in a unit of length, in any letter case. */
    public static Optional<BigDecimal> lengthUnit(String unit) {
        return Optional.ofNullable(METRES.get(unit.strip().toLowerCase(Locale.ROOT)));
    }

    /** The hertz in a unit of frequency, in any letter case. */
    public static Optional<BigDecimal> frequencyUnit(String unit) {
        return Optional.ofNullable(HERTZ.get(unit.strip().toLowerCase(Locale.ROOT)));
    }

    /** Text with a word processor's minus signs and spaces made plain, and none at its ends. */
    public static String plain(String text) {
        return text.replaceAll("[−–—‐‑‒﹣－]", "-").replaceAll("[\\h\\s]+", " ").strip();
    }

    /** The shortest text that is read back as this number. */
    public static String exact(double value) {
        return shifted(value, 0);
    }

    /** A length as "10 mm", or from a metre up as "12 m". It is read back exactly. */
    public static String lengthText(double metres) {
        return Math.abs(metres) < 1 ? shifted(metres, 3) + " mm" : exact(metres) + " m";
    }

    /** A frequency as "10 GHz". It is read back exactly. */
    public static String frequencyText(double hertz) {
        return shifted(hertz, -9) + " GHz";
    }

    /** The value times a power of ten, with no rounding and no exponent. */
    public static String shifted(double value, int places) {
        return BigDecimal.valueOf(value)
                .movePointRight(places)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static Map<String, BigDecimal> units(String... rows) {
        Map<String, BigDecimal> units = new HashMap<>();
        for (String row : rows) {
            int sign = row.indexOf('=');
            for (String name : row.substring(0, sign).split(" ", -1)) {
                units.put(name, new BigDecimal(row.substring(sign + 1)));
            }
        }
        return Map.copyOf(units);
    }

    /** A number and the unit after it, in lower case. */
    private record Typed(String label, BigDecimal value, String unit) {
        static Typed of(String what, String text, String example) {
            String label = what + " " + Spelling.quoted(text.strip());
            Matcher parts = QUANTITY.matcher(plain(text));
            if (!parts.matches()) {
                throw new BadInput(label + " is not a number; write it like \"" + example + "\"");
            }
            String digits = parts.group(2);
            String unit = Objects.requireNonNullElse(parts.group(4), "");
            if (THOUSANDS.matcher(digits).matches() && parts.group(3) == null) {
                throw new BadInput(label + " is ambiguous, as the comma may mark decimals or thousands; write \""
                        + (parts.group(1) + digits.replace(',', '.') + " " + unit).strip() + "\" or \""
                        + (parts.group(1) + digits.replace(",", "") + " " + unit).strip() + "\"");
            }
            if (digits.chars().filter(c -> c == '.' || c == ',').count() > 1 || unit.matches(" ?\\d.*")) {
                throw new BadInput(
                        label + " is ambiguous; write one number, with a decimal point and no other separator");
            }
            String number = parts.group(1) + digits.replace(',', '.') + Objects.requireNonNullElse(parts.group(3), "");
            Typed typed = new Typed(label, new BigDecimal(number), unit.toLowerCase(Locale.ROOT));
            if (Math.abs(typed.value.doubleValue()) > 1e100) {
                throw typed.fault("is too large");
            }
            return typed;
        }

        double in(Map<String, BigDecimal> units, String usual, String choices) {
            if (unit.isEmpty()) {
                throw fault("has no unit; write it as \"" + digits() + " " + usual + "\"");
            }
            BigDecimal scale = units.get(unit);
            if (scale == null) {
                throw fault("has a unit that does not fit; use " + choices);
            }
            return times(scale);
        }

        double times(BigDecimal scale) {
            // Java 17 rounds a long decimal correctly only by way of its text.
            return Double.parseDouble(value.multiply(scale).toString());
        }

        String digits() {
            return value.toPlainString();
        }

        BadInput fault(String cause) {
            return new BadInput(label + " " + cause);
        }
    }
}
