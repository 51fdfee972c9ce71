package glint.model;

import glint.numerics.Tabulated;

/** The pattern of one cell: its power is cos^q θ, once toward the source and once toward the observer. */
public final class ElementFactor {
    private ElementFactor() {}

    /** cos^(q/2) θ. */
    public static double amplitude(double cos, double q) {
        return q == 1 ? Math.sqrt(cos) : q == 0 ? 1 : Math.pow(cos, q / 2);
    }

    public static double power(double cos, double q) {
        double amplitude = amplitude(cos, q);
        return amplitude * amplitude;
    }

    /** q·10·log10 cos θ, from cos² θ, which saves a root in the kernels. */
    public static double db(double cosSquared, double q) {
        return q / 2 * Tabulated.DB_PER_OCTAVE * Tabulated.log2(cosSquared > 1e-18 ? (float) cosSquared : 1e-18f);
    }
}
