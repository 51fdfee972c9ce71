package glint.moments.green;

import glint.moments.algebra.Bessel;
import glint.moments.algebra.Dense;
import glint.numerics.Parallel;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/**
 * Hankel transforms from the wavenumbers of a path to some distances. The Bessel functions are most of the work and do not depend on the
 * medium, so the latest are kept for the next frequency and the next board.
 *
 * @param turn where the path comes back to the real axis
 */
record Hankel(List<Complex> wavenumbers, double turn, List<Double> distances) {
    private static final int MOST_KEPT = 8;

    /** In numbers. The table of a very large panel is used once, and would only fill memory. */
    private static final long LARGEST_KEPT = 3_000_000;

    /** By transform and order, the longest unused first. */
    private static final Map<List<Object>, float[][]> RECENT =
            Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
                @Override
                protected boolean removeEldestEntry(Map.Entry<List<Object>, float[][]> eldest) {
                    return size() > MOST_KEPT;
                }
            });

    /** Σ term·Jₙ(k·ρ), with a column for each distance, of terms that have one for each wavenumber. */
    Dense transform(int order, Dense terms) {
        boolean kept = (long) wavenumbers.size() * distances.size() <= LARGEST_KEPT;
        float[][] known = RECENT.get(List.of(this, order));
        float[][] table = new float[distances.size()][];
        Dense sums = new Dense(terms.rows, table.length);
        Parallel.forEach(table.length, known == null, i -> {
            float[] bessels = known == null ? bessels(order, distances.get(i)) : known[i];
            table[i] = kept ? bessels : new float[0];
            for (int row = 0; row < terms.rows; row++) {
                double re = 0;
                double im = 0;
                for (int n = 0; 2 * n < bessels.length; n++) {
                    re += terms.re[row][n] * bessels[2 * n] - terms.im[row][n] * bessels[2 * n + 1];
                    im += terms.re[row][n] * bessels[2 * n + 1] + terms.im[row][n] * bessels[2 * n];
                }
                sums.set(row, i, re, im);
            }
        });
        if (kept) {
            RECENT.put(List.of(this, order), table);
        }
        return sums;
    }

    /** The real and the imaginary part of each in turn, faded out where they only cancel. */
    private float[] bessels(int order, double rho) {
        float[] parts = new float[2 * wavenumbers.size()];
        int at = 0;
        for (Complex k : wavenumbers) {
            double weight = SommerfeldPath.fade(k.getReal() - turn, rho);
            if (weight == 0) {
                break;
            }
            Complex bessel = Bessel.j(order, k.getReal() * rho, k.getImaginary() * rho);
            parts[at++] = (float) (weight * bessel.getReal());
            parts[at++] = (float) (weight * bessel.getImaginary());
        }
        return Arrays.copyOf(parts, at);
    }
}
