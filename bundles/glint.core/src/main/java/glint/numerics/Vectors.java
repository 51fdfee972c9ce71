package glint.numerics;

/** Loops over real vectors, each in the form that runs fastest. */
public final class Vectors {
    private Vectors() {}

    /** Four sums, as the JIT may not reorder one. */
    public static double dot(double[] a, double[] b) {
        double p = 0;
        double q = 0;
        double r = 0;
        double s = 0;
        int i = 0;
        for (; i < a.length - 3; i += 4) {
            p += a[i] * b[i];
            q += a[i + 1] * b[i + 1];
            r += a[i + 2] * b[i + 2];
            s += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            p += a[i] * b[i];
        }
        return p + q + r + s;
    }

    public static void addScaled(double[] a, double factor, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a[i] * factor;
        }
    }

    static void scale(double[] a, double factor, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = a[i] * factor;
        }
    }

    /** result = a + factor·b. */
    static void combine(double[] a, double factor, double[] b, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = a[i] + factor * b[i];
        }
    }
}
