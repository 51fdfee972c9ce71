package glint.moments.green;

import org.apache.commons.math3.complex.Complex;

/**
 * A smooth window W(k) that splits the Green's function in two. W·G holds every pole and ends at a finite wavenumber,
 * so lattice sums of it are short. (1 − W)·G is smooth in k, so in space it has died away within a given range.
 */
public final class EwaldSplit {
    /** Half the window's slope, in widths: erfc(3.3)/2 is 1.5e-6. */
    private static final double SLOPE = 3.3;

    private final double start;
    private final double width;

    public EwaldSplit(LayeredMedium medium, double range) {
        start = SommerfeldPath.pastPoles(medium);
        width = 2 * SLOPE / range;
    }

    /** The wavenumber from which W is zero. */
    public double reach() {
        return start + 2 * SLOPE * width;
    }

    /** The change of wavenumber over which W changes markedly. */
    public double width() {
        return width;
    }

    /** W(k), continued a little off the real axis by its Taylor series in Hermite polynomials. */
    public Complex weight(Complex k) {
        double x = (k.getReal() - start) / width - SLOPE;
        if (x <= -SLOPE) {
            return Complex.ONE;
        }
        Complex sum = new Complex(SommerfeldPath.step(x));
        Complex step = new Complex(0, -k.getImaginary() / width);
        Complex power = new Complex(Math.exp(-x * x) / Math.sqrt(Math.PI));
        double hermite = 1;
        double before = 0;
        for (int n = 1; n <= 8 && k.getImaginary() != 0; n++) {
            power = power.multiply(step).divide(n);
            sum = sum.add(power.multiply(hermite));
            double next = 2 * x * hermite - 2 * (n - 1) * before;
            before = hermite;
            hermite = next;
        }
        return sum;
    }
}
