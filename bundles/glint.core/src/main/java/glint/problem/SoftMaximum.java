package glint.problem;

import glint.model.Limits;
import glint.model.Phasors;
import glint.numerics.Parallel;
import glint.numerics.Tabulated;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The largest violation of a field's limits, and its soft maximum. It works on ratios of powers, so that only the
 * samples near the top cost a logarithm. For one thread at a time. The soft maximum is that of Kreisselmeier and
 * Steinhauser (1979).
 */
final class SoftMaximum {
    private static final int BLOCK = 16_384;

    /** A sample whose share is below e^(−this) of the worst one's is left out. */
    private static final double NEGLIGIBLE = 16;

    private static final float LEAST_POWER = 1e-24f;
    private static final double DB = 10 / Math.log(10);

    private final Limits limits;
    private final boolean weighted;
    private final float[] over;
    private final float[] under;
    private final @Nullable ErrorAllowance allowance;
    private final float[] overSlopes;
    private final float[] underSlopes;
    private final double[] perBlock;
    private double derivativeScale;

    /** Takes the engine's error as an amplitude, or 0. */
    SoftMaximum(Limits limits, double error) {
        this.limits = limits;
        allowance = error > 0 ? new ErrorAllowance(limits, error) : null;
        overSlopes = new float[error > 0 ? limits.size() : 0];
        underSlopes = new float[overSlopes.length];
        weighted = IntStream.range(0, limits.size())
                .anyMatch(i -> limits.lowerWeight()[i] != 1 || limits.upperWeight()[i] != 1);
        over = new float[limits.size()];
        under = new float[limits.size()];
        perBlock = new double[(limits.size() + BLOCK - 1) / BLOCK];
    }

    /** A weight makes a violation count for more, and slack for less, so that it always favours its region. */
    static double weighted(double violation, double weight) {
        return violation > 0 ? violation * weight : violation / weight;
    }

    double worst(Phasors field) {
        Parallel.forEach(
                perBlock.length,
                perBlock.length > 2,
                block -> perBlock[block] = ratios(field, block * BLOCK, end(block)));
        double top = 0;
        for (double ratio : perBlock) {
            top = Math.max(top, ratio);
        }
        return Tabulated.DB_PER_OCTAVE * Tabulated.log2((float) top);
    }

    /** Returns the soft maximum, and turns the field into its derivatives, short of {@link #derivativeScale}. */
    double soft(Phasors field, double sharpness) {
        double worst = worst(field);
        Parallel.forEach(
                perBlock.length,
                perBlock.length > 2,
                block -> perBlock[block] = shares(field, block * BLOCK, end(block), sharpness, worst));
        double total = 0;
        for (double sum : perBlock) {
            total += sum;
        }
        derivativeScale = 2 * DB / total;
        return worst + Math.log(total) / sharpness;
    }

    double derivativeScale() {
        return derivativeScale;
    }

    private int end(int block) {
        return Math.min(over.length, (block + 1) * BLOCK);
    }

    /** Writes power/upper and lower/power, and returns the largest. */
    private float ratios(Phasors field, int from, int to) {
        divide(field.re(), field.im(), limits.lower(), limits.upper(), over, under, from, to);
        if (allowance != null) {
            allowance.apply(over, true, overSlopes, from, to);
            allowance.apply(under, false, underSlopes, from, to);
        }
        for (int i = from; weighted && i < to; i++) {
            over[i] = weighted(over[i], limits.upperWeight()[i]);
            under[i] = weighted(under[i], limits.lowerWeight()[i]);
        }
        float top = 0;
        for (int i = from; i < to; i++) {
            if (over[i] > top) {
                top = over[i];
            }
            if (under[i] > top) {
                top = under[i];
            }
        }
        return top;
    }

    private static void divide(
            float[] re, float[] im, float[] lower, float[] upper, float[] over, float[] under, int from, int to) {
        for (int i = from; i < to; i++) {
            float power = re[i] * re[i] + im[i] * im[i] + LEAST_POWER;
            float above = power / upper[i];
            float below = lower[i] / power;
            over[i] = above;
            under[i] = below;
        }
    }

    private static float weighted(float ratio, float weight) {
        return ratio == 0 || weight == 1
                ? ratio
                : (float) Tabulated.exp2(
                        Math.max(-120, Math.min(120, weighted(Tabulated.log2(ratio), (double) weight))));
    }

    private double shares(Phasors field, int from, int to, double sharpness, double worst) {
        double top = worst / Tabulated.DB_PER_OCTAVE;
        double exponent = sharpness * DB;
        float floor =
                (float) Tabulated.exp2(Math.max(-126, top - NEGLIGIBLE / sharpness / Tabulated.DB_PER_OCTAVE - 1e-5));
        float[] re = field.re();
        float[] im = field.im();
        double total = 0;
        for (int i = from; i < to; i++) {
            double pull = 0;
            if (over[i] >= floor) {
                double share = Tabulated.exp2(exponent * (Tabulated.log2(over[i]) - top));
                total += share;
                share *= allowance == null ? 1 : overSlopes[i];
                pull = weighted ? share * slope(over[i], limits.upperWeight()[i]) : share;
            }
            if (under[i] >= floor) {
                double share = Tabulated.exp2(exponent * (Tabulated.log2(under[i]) - top));
                total += share;
                share *= allowance == null ? 1 : underSlopes[i];
                pull -= weighted ? share * slope(under[i], limits.lowerWeight()[i]) : share;
            }
            float factor = (float) pull / (re[i] * re[i] + im[i] * im[i] + LEAST_POWER);
            re[i] *= factor;
            im[i] *= factor;
        }
        return total;
    }

    private static double slope(float ratio, float weight) {
        return ratio > 1 ? weight : 1.0 / weight;
    }
}
