package glint.model;

/** Complex products, element by element. */
public final class Products {
    private Products() {}

    /** Multiplies one value in place. */
    public static void scale(Phasors values, int index, double re, double im) {
        double p = values.re()[index];
        double q = values.im()[index];
        values.re()[index] = (float) (p * re - q * im);
        values.im()[index] = (float) (p * im + q * re);
    }

    /** Multiplies the first by the second in place, and returns it. */
    public static Phasors times(Phasors values, Phasors factors) {
        for (int i = 0; i < values.size(); i++) {
            scale(values, i, factors.re()[i], factors.im()[i]);
        }
        return values;
    }
}
