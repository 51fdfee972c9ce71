package glint.numerics;

import java.util.Arrays;

/**
 * Many zero-padded Fourier transforms at once: out(m) = Σ in(n)·e^(j·2π·m·(n − N/2)/M), for N inputs and M ≥ N outputs.
 *
 * <p>Each input and output is a whole array, so every butterfly is a loop that the JIT vectorises, which the FFT
 * libraries' one-signal loops are not. With M = R·L and L a power of two, the outputs fall into R combs, each a
 * transform of length L of its own: the padding costs nothing, and the combs run side by side. Immutable.
 */
public final class PaddedFft {
    private static final int PARALLEL_FROM = 1 << 16;
    private static final int INPUT_BLOCKS = 4;

    private final int inputs;
    private final int length;
    private final int combs;
    private final float[] cos;
    private final float[] sin;

    /** With at least {@code oversampling} outputs per input. A single input has a single output. */
    public PaddedFft(int inputs, double oversampling) {
        this.inputs = inputs;
        length = Integer.highestOneBit(inputs);
        combs = inputs == 1 ? 1 : (int) Math.ceil(oversampling * inputs / length);
        cos = new float[size()];
        sin = new float[size()];
        for (int m = 0; m < size(); m++) {
            Tabulated.polar(1, 2 * Math.PI * m / size(), cos, sin, m);
        }
    }

    /** M, the number of outputs. */
    public int size() {
        return combs * length;
    }

    /** Where output m is held. Any m will do, as the outputs repeat. */
    public int slot(int m) {
        int wrapped = Math.floorMod(m, size());
        int reversed =
                length == 1 ? 0 : Integer.reverse(wrapped / combs) >>> (Integer.numberOfLeadingZeros(length) + 1);
        return wrapped % combs * length + reversed;
    }

    public void forward(float[][] inRe, float[][] inIm, float[][] outRe, float[][] outIm) {
        Parallel.forEach(combs, isLarge(inRe), comb -> {
            for (int n = 0; n < inputs; n++) {
                int at = folded(comb, n);
                int turn = turn(comb, n);
                if (n < length) {
                    Arrays.fill(outRe[at], 0);
                    Arrays.fill(outIm[at], 0);
                }
                ComplexMatrix.addScaled(inRe[n], inIm[n], cos[turn], sin[turn], outRe[at], outIm[at]);
            }
            split(outRe, outIm, comb * length, length);
        });
    }

    /** The conjugate transpose of {@link #forward}. It overwrites the outputs. */
    public void adjoint(float[][] outRe, float[][] outIm, float[][] inRe, float[][] inIm) {
        Parallel.forEach(combs, isLarge(inRe), comb -> merge(outRe, outIm, comb * length, length));
        Parallel.forEach(INPUT_BLOCKS, isLarge(inRe), block -> {
            for (int n = block * inputs / INPUT_BLOCKS; n < (block + 1) * inputs / INPUT_BLOCKS; n++) {
                Arrays.fill(inRe[n], 0);
                Arrays.fill(inIm[n], 0);
                for (int comb = 0; comb < combs; comb++) {
                    int at = folded(comb, n);
                    int turn = turn(comb, n);
                    ComplexMatrix.addScaled(outRe[at], outIm[at], cos[turn], -sin[turn], inRe[n], inIm[n]);
                }
            }
        });
    }

    private boolean isLarge(float[][] in) {
        return (long) size() * in[0].length >= PARALLEL_FROM;
    }

    private int folded(int comb, int n) {
        return comb * length + ((n - inputs / 2) & (length - 1));
    }

    private int turn(int comb, int n) {
        return Math.floorMod(comb * (n - inputs / 2), size());
    }

    /** Decimation in frequency, depth first so that a half stays in the cache. */
    private void split(float[][] re, float[][] im, int from, int count) {
        int half = count / 2;
        int stride = size() / count;
        for (int k = 0; k < half; k++) {
            int a = from + k;
            sumAndDifference(re[a], re[a + half]);
            sumAndDifference(im[a], im[a + half]);
            if (k > 0) {
                rotate(re[a + half], im[a + half], cos[k * stride], sin[k * stride]);
            }
        }
        if (half > 1) {
            split(re, im, from, half);
            split(re, im, from + half, half);
        }
    }

    private void merge(float[][] re, float[][] im, int from, int count) {
        int half = count / 2;
        int stride = size() / count;
        if (half > 1) {
            merge(re, im, from, half);
            merge(re, im, from + half, half);
        }
        for (int k = 0; k < half; k++) {
            int a = from + k;
            if (k > 0) {
                rotate(re[a + half], im[a + half], cos[k * stride], -sin[k * stride]);
            }
            sumAndDifference(re[a], re[a + half]);
            sumAndDifference(im[a], im[a + half]);
        }
    }

    // A butterfly is three loops, as the JIT does not vectorise one that stores to four arrays.
    private static void sumAndDifference(float[] a, float[] b) {
        for (int i = 0; i < a.length; i++) {
            float p = a[i];
            float q = b[i];
            a[i] = p + q;
            b[i] = p - q;
        }
    }

    private static void rotate(float[] re, float[] im, float c, float s) {
        for (int i = 0; i < re.length; i++) {
            float p = re[i];
            float q = im[i];
            re[i] = p * c - q * s;
            im[i] = p * s + q * c;
        }
    }
}
