package glint.model;

/**
 * Limits on the power re² + im² at each sample of a channel. The arrays are never changed.
 *
 * @param u the direction's cosine along x
 * @param lower 0 where there is none
 * @param upper infinite where there is none
 * @param lowerWeight the weight of the region that sets the lower limit
 * @param upperWeight the weight of the region that sets the upper limit
 */
@SuppressWarnings("ArrayRecordComponent") // There can be millions of samples.
public record Limits(float[] u, float[] lower, float[] upper, float[] lowerWeight, float[] upperWeight) {
    public int size() {
        return lower.length;
    }
}
