package glint.moments.algebra;

import glint.numerics.ComplexMatrix;
import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/** A few complex numbers at each of many points, such as the currents of every cell. Loops run along the points. */
public final class Amplitudes {
    /** By function, then by point. */
    public final float[][] re;

    public final float[][] im;

    public Amplitudes(int functions, int points) {
        this(new float[functions][points], new float[functions][points]);
    }

    private Amplitudes(float[][] re, float[][] im) {
        this.re = re;
        this.im = im;
    }

    /** Takes a row for each function. */
    public static Amplitudes of(Dense rows) {
        Amplitudes all = new Amplitudes(rows.rows, rows.columns);
        for (int f = 0; f < rows.rows; f++) {
            for (int point = 0; point < rows.columns; point++) {
                all.re[f][point] = (float) rows.re[f][point];
                all.im[f][point] = (float) rows.im[f][point];
            }
        }
        return all;
    }

    /** The first few functions, not copied. */
    public Amplitudes leading(int functions) {
        return new Amplitudes(Arrays.copyOf(re, functions), Arrays.copyOf(im, functions));
    }

    public int functions() {
        return re.length;
    }

    public int points() {
        return re[0].length;
    }

    public Amplitudes zeros() {
        return new Amplitudes(functions(), points());
    }

    public Amplitudes copy() {
        Amplitudes copy = zeros();
        copy.add(1, 0, this);
        return copy;
    }

    public void clear() {
        for (int f = 0; f < re.length; f++) {
            Arrays.fill(re[f], 0);
            Arrays.fill(im[f], 0);
        }
    }

    /** Becomes (a + jb) times others. */
    public void set(double a, double b, Amplitudes other) {
        clear();
        add(a, b, other);
    }

    /** Sets one point to a multiple of a row. */
    public void set(int point, Complex factor, Dense row) {
        for (int f = 0; f < re.length; f++) {
            re[f][point] = (float) (factor.getReal() * row.re[0][f] - factor.getImaginary() * row.im[0][f]);
            im[f][point] = (float) (factor.getReal() * row.im[0][f] + factor.getImaginary() * row.re[0][f]);
        }
    }

    /** Adds (a + jb) times others. */
    public void add(double a, double b, Amplitudes other) {
        for (int f = 0; f < re.length; f++) {
            ComplexMatrix.addScaled(other.re[f], other.im[f], (float) a, (float) b, re[f], im[f]);
        }
    }

    /** Adds one matrix times others, at every point. */
    public void add(Dense matrix, Amplitudes other) {
        for (int f = 0; f < re.length; f++) {
            for (int g = 0; g < matrix.columns; g++) {
                ComplexMatrix.addScaled(
                        other.re[g], other.im[g], (float) matrix.re[f][g], (float) matrix.im[f][g], re[f], im[f]);
            }
        }
    }

    /** Σ conj(this)·other. */
    public Complex dot(Amplitudes other) {
        return sum(-1, other);
    }

    /** Σ this·other, as between a current and a field. */
    public Complex reaction(Amplitudes other) {
        return sum(1, other);
    }

    private Complex sum(float sign, Amplitudes other) {
        // The JIT does not vectorise a sum of floats, so the functions are summed first, point by point.
        float[] real = new float[points()];
        float[] imaginary = new float[points()];
        for (int f = 0; f < re.length; f++) {
            PointMatrices.addProduct(re[f], im[f], other.re[f], other.im[f], sign, real, imaginary, 0, real.length);
        }
        double sumRe = 0;
        double sumIm = 0;
        for (int point = 0; point < real.length; point++) {
            sumRe += real[point];
            sumIm += imaginary[point];
        }
        return new Complex(sumRe, sumIm);
    }

    /** Becomes others plus a multiple of itself. */
    public void scaleAndAdd(Complex factor, Amplitudes other) {
        for (int f = 0; f < re.length; f++) {
            scaleAndAdd(
                    (float) factor.getReal(), (float) factor.getImaginary(), re[f], im[f], other.re[f], other.im[f]);
        }
    }

    private static void scaleAndAdd(float a, float b, float[] re, float[] im, float[] otherRe, float[] otherIm) {
        for (int i = 0; i < re.length; i++) {
            float p = re[i];
            float q = im[i];
            float sumRe = otherRe[i] + (p * a - q * b);
            float sumIm = otherIm[i] + (p * b + q * a);
            re[i] = sumRe;
            im[i] = sumIm;
        }
    }

    public void add(Complex factor, Amplitudes other) {
        add(factor.getReal(), factor.getImaginary(), other);
    }

    public double norm() {
        return Math.sqrt(dot(this).getReal());
    }

    /** All of them in one row: point by point, and within each by function. */
    public Dense asRow() {
        Dense row = new Dense(1, functions() * points());
        for (int f = 0; f < re.length; f++) {
            for (int point = 0; point < points(); point++) {
                row.re[0][point * re.length + f] = re[f][point];
                row.im[0][point * re.length + f] = im[f][point];
            }
        }
        return row;
    }

    /** Becomes such a row. */
    public Amplitudes from(Dense row) {
        for (int f = 0; f < re.length; f++) {
            for (int point = 0; point < points(); point++) {
                re[f][point] = (float) row.re[0][point * re.length + f];
                im[f][point] = (float) row.im[0][point * re.length + f];
            }
        }
        return this;
    }
}
