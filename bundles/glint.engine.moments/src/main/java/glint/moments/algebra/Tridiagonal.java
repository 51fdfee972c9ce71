package glint.moments.algebra;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/** A complex symmetric tridiagonal matrix. */
public final class Tridiagonal {
    private final Complex[] diagonal;
    private final Complex[] beside;

    /** Entry i of {@code beside} joins rows i and i + 1. */
    public Tridiagonal(Complex[] diagonal, Complex[] beside) {
        this.diagonal = diagonal;
        this.beside = beside;
    }

    /** Solves by Thomas's algorithm. */
    public Complex[] solve(Complex[] right) {
        int n = diagonal.length;
        Complex[] inverse = new Complex[n];
        Complex[] x = right.clone();
        inverse[0] = diagonal[0].reciprocal();
        for (int i = 1; i < n; i++) {
            Complex factor = beside[i - 1].multiply(inverse[i - 1]);
            inverse[i] = diagonal[i].subtract(factor.multiply(beside[i - 1])).reciprocal();
            x[i] = x[i].subtract(factor.multiply(x[i - 1]));
        }
        x[n - 1] = x[n - 1].multiply(inverse[n - 1]);
        for (int i = n - 2; i >= 0; i--) {
            x[i] = x[i].subtract(beside[i].multiply(x[i + 1])).multiply(inverse[i]);
        }
        return x;
    }

    /** Row i of the product with a vector. */
    public Complex times(int i, Complex[] x) {
        Complex sum = diagonal[i].multiply(x[i]);
        sum = i > 0 ? sum.add(beside[i - 1].multiply(x[i - 1])) : sum;
        return i + 1 < x.length ? sum.add(beside[i].multiply(x[i + 1])) : sum;
    }

    /**
     * The eigenvalues, by the implicit QL method with complex orthogonal rotations (Cullum and Willoughby, 1996).
     *
     * @param vectors the identity, whose rows become the eigenvectors, with vᵀv = 1
     */
    public Complex[] eigenvalues(Dense vectors) {
        int n = diagonal.length;
        Complex[] d = diagonal.clone();
        Complex[] e = Arrays.copyOf(beside, n);
        e[n - 1] = Complex.ZERO;
        for (int first = 0; first < n; first++) {
            for (int sweep = 0; ; sweep++) {
                int last = first;
                while (last < n - 1 && e[last].abs() > 1e-15 * (d[last].abs() + d[last + 1].abs())) {
                    last++;
                }
                if (last == first) {
                    break;
                }
                if (sweep == 100) {
                    throw new ArithmeticException("the modes of the panel's cross-section did not converge");
                }
                sweep(d, e, first, last, vectors);
            }
        }
        return d;
    }

    private static void sweep(Complex[] d, Complex[] e, int first, int last, Dense vectors) {
        Complex g = d[first + 1].subtract(d[first]).divide(e[first].multiply(2));
        Complex r = g.multiply(g).add(1).sqrt();
        Complex larger = g.add(r).abs() >= g.subtract(r).abs() ? g.add(r) : g.subtract(r);
        g = d[last].subtract(d[first]).add(e[first].divide(larger));
        Complex s = Complex.ONE;
        Complex c = Complex.ONE;
        Complex p = Complex.ZERO;
        for (int i = last - 1; i >= first; i--) {
            Complex f = s.multiply(e[i]);
            Complex b = c.multiply(e[i]);
            r = f.multiply(f).add(g.multiply(g)).sqrt();
            e[i + 1] = r;
            s = f.divide(r);
            c = g.divide(r);
            g = d[i + 1].subtract(p);
            r = d[i].subtract(g).multiply(s).add(c.multiply(b).multiply(2));
            p = s.multiply(r);
            d[i + 1] = g.add(p);
            g = c.multiply(r).subtract(b);
            rotate(vectors, i, c, s);
        }
        d[first] = d[first].subtract(p);
        e[first] = g;
        e[last] = Complex.ZERO;
    }

    private static void rotate(Dense vectors, int i, Complex c, Complex s) {
        double cr = c.getReal();
        double ci = c.getImaginary();
        double sr = s.getReal();
        double si = s.getImaginary();
        double[] ar = vectors.re[i];
        double[] ai = vectors.im[i];
        double[] br = vectors.re[i + 1];
        double[] bi = vectors.im[i + 1];
        for (int k = 0; k < ar.length; k++) {
            double xr = ar[k];
            double xi = ai[k];
            double yr = br[k];
            double yi = bi[k];
            br[k] = sr * xr - si * xi + cr * yr - ci * yi;
            bi[k] = sr * xi + si * xr + cr * yi + ci * yr;
            ar[k] = cr * xr - ci * xi - sr * yr + si * yi;
            ai[k] = cr * xi + ci * xr - sr * yi - si * yr;
        }
    }
}
