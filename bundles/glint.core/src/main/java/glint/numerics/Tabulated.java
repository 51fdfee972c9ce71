package glint.numerics;

/** Elementary functions from tables: as exact as a float, and several times quicker than {@link Math}. */
public final class Tabulated {
    /** Turns a base-2 logarithm of a power into dB. */
    public static final double DB_PER_OCTAVE = 10 * Math.log10(2);

    private static final int BITS = 10;
    private static final int STEPS = 1 << BITS;
    private static final double[] LOG = new double[STEPS + 1];
    private static final double[] EXP = new double[STEPS + 1];
    private static final double[] COS = new double[STEPS];

    static {
        for (int i = 0; i <= STEPS; i++) {
            LOG[i] = StrictMath.log(1 + i / (double) STEPS) / StrictMath.log(2);
            EXP[i] = StrictMath.pow(2, i / (double) STEPS);
            COS[i % STEPS] = StrictMath.cos(2 * Math.PI * i / STEPS);
        }
    }

    private Tabulated() {}

    /** The base-2 logarithm of a positive number; about −127 for zero. */
    public static double log2(float value) {
        int bits = Float.floatToRawIntBits(value);
        int index = (bits >>> (23 - BITS)) & (STEPS - 1);
        double rest = (bits & ((1 << (23 - BITS)) - 1)) * (1.0 / (1 << (23 - BITS)));
        return ((bits >>> 23) - 127) + LOG[index] + rest * (LOG[index + 1] - LOG[index]);
    }

    /** Two to a power between −1000 and 1000. */
    public static double exp2(double power) {
        double scaled = (power + 1023) * STEPS;
        int whole = (int) scaled;
        int index = whole & (STEPS - 1);
        double mantissa = EXP[index] + (scaled - whole) * (EXP[index + 1] - EXP[index]);
        return mantissa * Double.longBitsToDouble((long) (whole >> BITS) << 52);
    }

    /** Writes magnitude · e^(j·phase) at an index. */
    public static void polar(double magnitude, double phase, float[] re, float[] im, int at) {
        double nearest = Math.rint(phase * (STEPS / (2 * Math.PI)));
        double rest = phase - nearest * (2 * Math.PI / STEPS);
        int index = (int) (long) nearest;
        double cos = magnitude * COS[index & (STEPS - 1)];
        double sin = magnitude * COS[(index - STEPS / 4) & (STEPS - 1)];
        double shrink = 1 - 0.5 * rest * rest;
        re[at] = (float) (cos * shrink - sin * rest);
        im[at] = (float) (sin * shrink + cos * rest);
    }
}
