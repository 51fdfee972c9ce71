package glint.problem;

import glint.model.Limits;

/**
 * Room for an engine's own error. That is an amplitude e, so it moves a level of amplitude a by 20·log10(1 + e/a), and a low
 * ceiling by far more than a beam. Each limit's slack counts only past that difference; but where the mask leaves too little,
 * an eighth of the slack counts, so that a mask that can be met still is.
 */
final class ErrorAllowance {
    private static final double SHARE = 1 / 8.0;

    /** The ratio of powers that each limit needs beyond the highest one's. */
    private final float[] lower;

    private final float[] upper;

    ErrorAllowance(Limits limits, double error) {
        double highest = 0;
        for (int i = 0; i < limits.size(); i++) {
            highest = Math.max(highest, Float.isFinite(limits.upper()[i]) ? limits.upper()[i] : limits.lower()[i]);
        }
        lower = room(limits.lower(), error, highest);
        upper = room(limits.upper(), error, highest);
    }

    private static float[] room(float[] limits, double error, double highest) {
        float[] room = new float[limits.length];
        for (int i = 0; i < room.length; i++) {
            double ratio = limits[i] > 0 ? (1 + error / Math.sqrt(limits[i])) / (1 + error / Math.sqrt(highest)) : 1;
            room[i] = (float) Math.max(1, ratio * ratio);
        }
        return room;
    }

    /** Turns ratios of power to upper limit, or of lower limit to power, into those that count. */
    void apply(float[] ratios, boolean ofUpper, float[] slopes, int from, int to) {
        float[] room = ofUpper ? upper : lower;
        for (int i = from; i < to; i++) {
            float ratio = ratios[i];
            slopes[i] = 1;
            if (ratio < 1) {
                float root = (float) Math.sqrt((float) Math.sqrt((float) Math.sqrt(ratio)));
                ratios[i] = Math.min(root, ratio * room[i]);
                slopes[i] = root < ratio * room[i] ? (float) SHARE : 1;
            }
        }
    }
}
