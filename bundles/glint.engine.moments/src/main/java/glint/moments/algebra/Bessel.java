package glint.moments.algebra;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Bessel functions of the first kind for arguments near the positive real axis, which Commons Math lacks. */
public final class Bessel {
    private static final int TABULATED = 96;

    /** 1/k, since a division takes as long as the rest of a term. */
    private static final double[] INVERSE =
            IntStream.range(0, 64).mapToDouble(k -> 1.0 / k).toArray();

    private static final HermiteTable J0 = new HermiteTable(0, TABULATED, x -> real(0, x), x -> -real(1, x));
    private static final HermiteTable J2 =
            new HermiteTable(0, TABULATED, x -> real(2, x), x -> (real(1, x) - real(3, x)) / 2);

    private Bessel() {}

    private static double real(int order, double x) {
        return (x < 12 ? series(order, x, 0) : asymptotic(order, x, 0)).getReal();
    }

    /** Jₙ(x + jy) for an order of 0 or 2, to about 1e-8. */
    public static Complex j(int order, double x, double y) {
        if (y == 0 && x > 1 && x < TABULATED) {
            return new Complex((order == 0 ? J0 : J2).at(x));
        }
        return x * x + y * y < 144 ? series(order, x, y) : asymptotic(order, x, y);
    }

    /** The power series, DLMF 10.2.2. */
    private static Complex series(int order, double x, double y) {
        double re = 1;
        double im = 0;
        for (int k = 1; k <= order; k++) {
            double next = (re * x - im * y) / (2 * k);
            im = (re * y + im * x) / (2 * k);
            re = next;
        }
        double a = (y * y - x * x) / 4;
        double b = -x * y / 2;
        double sumRe = re;
        double sumIm = im;
        for (int k = 1; k < 3 || Math.abs(re) + Math.abs(im) > 1e-11; k++) {
            double factor = INVERSE[k] * INVERSE[k + order];
            double next = (re * a - im * b) * factor;
            im = (re * b + im * a) * factor;
            re = next;
            sumRe += re;
            sumIm += im;
        }
        return new Complex(sumRe, sumIm);
    }

    /** Hankel's expansion, DLMF 10.17.3. */
    private static Complex asymptotic(int order, double x, double y) {
        double square = x * x + y * y;
        double a = x / square;
        double b = -y / square;
        double re = 1;
        double im = 0;
        double[] sums = {1, 0, 0, 0};
        for (int k = 1; k < 20 && Math.abs(re) + Math.abs(im) > 1e-9; k++) {
            double factor =
                    (4.0 * order * order - (2 * k - 1) * (2 * k - 1)) * INVERSE[k] * (k % 2 == 0 ? -0.125 : 0.125);
            double next = (re * a - im * b) * factor;
            im = (re * b + im * a) * factor;
            re = next;
            sums[2 * (k % 2)] += re;
            sums[2 * (k % 2) + 1] += im;
        }
        double phase = x - (2 * order + 1) * Math.PI / 4;
        if (y == 0) {
            return new Complex(Math.sqrt(2 / (Math.PI * x)) * (sums[0] * Math.cos(phase) - sums[2] * Math.sin(phase)));
        }
        double grown = Math.exp(y);
        double cosh = (grown + 1 / grown) / 2;
        double sinh = (grown - 1 / grown) / 2;
        double cos = Math.cos(phase);
        double sin = Math.sin(phase);
        double waveRe = cosh * (sums[0] * cos - sums[2] * sin) + sinh * (sums[1] * sin + sums[3] * cos);
        double waveIm = cosh * (sums[1] * cos - sums[3] * sin) - sinh * (sums[0] * sin + sums[2] * cos);
        // The root of 2/(π·z).
        double rootRe = Math.sqrt((1 / Math.sqrt(square) + a) / Math.PI);
        double rootIm = b / (Math.PI * rootRe);
        return new Complex(waveRe * rootRe - waveIm * rootIm, waveRe * rootIm + waveIm * rootRe);
    }
}
