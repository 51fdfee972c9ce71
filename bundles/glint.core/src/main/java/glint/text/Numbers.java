package glint.text;

import java.util.Locale;

/** Numbers as Glint writes them, the same under every locale. */
public final class Numbers {
    private static final double[] TENS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};

    private Numbers() {}

    /** With exactly this many decimals, up to nine, and never "-0.0". Many times quicker than a format string. */
    public static String fixed(double value, int decimals) {
        double scaled = Math.abs(value) * TENS[decimals];
        if (!(scaled < 1e17)) {
            return String.format(Locale.ROOT, "%." + decimals + "f", value);
        }
        long units = Math.round(scaled);
        StringBuilder text = new StringBuilder(Long.toString(units));
        while (text.length() <= decimals) {
            text.insert(0, '0');
        }
        if (decimals > 0) {
            text.insert(text.length() - decimals, '.');
        }
        return value < 0 && units != 0 ? "-" + text : text.toString();
    }

    /** As {@link #fixed}, with a plus sign before a positive number. */
    public static String signed(double value, int decimals) {
        String text = fixed(value, decimals);
        return text.startsWith("-") ? text : "+" + text;
    }

    /** With up to this many decimals and no trailing zeros. */
    public static String brief(double value, int decimals) {
        String text = fixed(value, decimals);
        int end = text.length();
        while (decimals > 0 && text.charAt(end - 1) == '0') {
            end--;
        }
        return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end);
    }
}
