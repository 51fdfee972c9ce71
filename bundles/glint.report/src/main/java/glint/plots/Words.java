package glint.plots;

import glint.text.Numbers;

/** Figures as a reader sees them, with a true minus sign. */
public final class Words {
    private Words() {}

    /** With this many decimals, or nothing if there is no such figure. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? Numbers.fixed(value, decimals).replace('-', '−') : "";
    }

    public static String signed(double value, int decimals) {
        return Double.isFinite(value) ? Numbers.signed(value, decimals).replace('-', '−') : "";
    }

    public static String brief(double value, int decimals) {
        return Numbers.brief(value, decimals).replace('-', '−');
    }

    public static String degrees(double value) {
        return brief(value, 1) + "°";
    }

    public static String frequency(double hertz) {
        return hertz < 1e9 ? brief(hertz / 1e6, 2) + " MHz" : brief(hertz / 1e9, 3) + " GHz";
    }

    public static String metres(double value) {
        return brief(value, value < 10 ? 2 : 1) + " m";
    }

    public static String unit(boolean inDbsm) {
        return inDbsm ? "dBsm" : "dB";
    }
}
