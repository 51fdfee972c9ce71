package glint.moments.algebra;

import glint.numerics.Parallel;
import java.util.stream.Stream;

/** A small square matrix at each of many points: the cells' own answers, or the coupling at each spatial frequency. */
public final class PointMatrices {
    /** So many points of a product's two vectors stay in the cache while the matrices stream past. */
    private static final int CHUNK = 4096;

    /** Each row of the matrices, with its columns as functions. */
    public final Amplitudes[] rows;

    private final int points;

    public PointMatrices(int size, int points) {
        this(Stream.generate(() -> new Amplitudes(size, points)).limit(size).toArray(Amplitudes[]::new));
    }

    private PointMatrices(Amplitudes[] rows) {
        this.rows = rows;
        points = rows[0].points();
    }

    /** The first few rows and columns, not copied. */
    public PointMatrices leading(int size) {
        return new PointMatrices(
                Stream.of(rows).limit(size).map(row -> row.leading(size)).toArray(Amplitudes[]::new));
    }

    /** out = this·in. */
    public void multiply(Amplitudes in, Amplitudes out) {
        out.clear();
        inChunks((from, to) -> {
            for (int f = 0; f < rows.length; f++) {
                for (int g = 0; g < rows.length; g++) {
                    addProduct(rows[f], g, in, g, out, f, from, to);
                }
            }
        });
    }

    /**
     * Makes this (1 + this·right)⁻¹·this, by Gauss and Jordan's elimination. It does not pivot, so that all points go the same way; a passive
     * cell under a passive load does not need it.
     */
    public void load(Dense right) {
        PointMatrices work = new PointMatrices(rows.length, points);
        Dense transposed = right.transposed();
        Parallel.forEach(rows.length, points > CHUNK, f -> {
            work.rows[f].clear();
            work.rows[f].add(transposed, rows[f]);
            float[] diagonal = work.rows[f].re[f];
            for (int point = 0; point < points; point++) {
                diagonal[point] += 1;
            }
        });
        Amplitudes factor = new Amplitudes(1, points);
        inChunks((from, to) -> {
            for (int pivot = 0; pivot < rows.length; pivot++) {
                for (int f = 0; f < rows.length; f++) {
                    if (f != pivot) {
                        eliminate(work, pivot, f, factor, from, to);
                    }
                }
            }
            for (int f = 0; f < rows.length; f++) {
                for (int g = 0; g < rows.length; g++) {
                    divide(rows[f], g, work.rows[f], f, 1, rows[f], g, from, to);
                }
            }
        });
    }

    private void eliminate(PointMatrices left, int pivot, int row, Amplitudes factor, int from, int to) {
        divide(left.rows[row], pivot, left.rows[pivot], pivot, -1, factor, 0, from, to);
        for (int g = 0; g < rows.length; g++) {
            addProduct(factor, 0, rows[pivot], g, rows[row], g, from, to);
            if (g > pivot) {
                addProduct(factor, 0, left.rows[pivot], g, left.rows[row], g, from, to);
            }
        }
    }

    private interface Range {
        void run(int from, int to);
    }

    private void inChunks(Range range) {
        Parallel.forEach(
                (points + CHUNK - 1) / CHUNK, chunk -> range.run(chunk * CHUNK, Math.min(points, (chunk + 1) * CHUNK)));
    }

    /** out[k] = sign·a[i] / b[j]. */
    private static void divide(
            Amplitudes a, int i, Amplitudes b, int j, float sign, Amplitudes out, int k, int from, int to) {
        for (int point = from; point < to; point++) {
            float p = a.re[i][point];
            float q = a.im[i][point];
            float r = b.re[j][point];
            float s = b.im[j][point];
            float scale = sign / (r * r + s * s);
            out.re[k][point] = scale * (p * r + q * s);
            out.im[k][point] = scale * (q * r - p * s);
        }
    }

    /** out[k] += a[i]·b[j]. */
    public static void addProduct(Amplitudes a, int i, Amplitudes b, int j, Amplitudes out, int k, int from, int to) {
        addProduct(a.re[i], a.im[i], b.re[j], b.im[j], 1, out.re[k], out.im[k], from, to);
    }

    /** sum += a·b, with the imaginary part of a times a sign. */
    static void addProduct(
            float[] aRe, float[] aIm, float[] bRe, float[] bIm, float sign, float[] re, float[] im, int from, int to) {
        for (int i = from; i < to; i++) {
            float p = aRe[i];
            float q = aIm[i] * sign;
            float r = bRe[i];
            float s = bIm[i];
            float sumRe = re[i] + (p * r - q * s);
            float sumIm = im[i] + (p * s + q * r);
            re[i] = sumRe;
            im[i] = sumIm;
        }
    }
}
