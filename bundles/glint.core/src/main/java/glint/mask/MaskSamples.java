package glint.mask;

import glint.model.Limits;
import glint.numerics.Phases;
import java.util.Arrays;
import java.util.List;

/** A growing list of sample points, as phase steps, with their limits on the array factor's power. */
final class MaskSamples {
    private static final int FIELDS = 7;
    private static final int PSI_X = 0;
    private static final int PSI_Y = 1;
    private static final int U = 2;
    private static final int LOWER = 3;
    private static final int UPPER = 4;
    private static final int LOWER_WEIGHT = 5;
    private static final int UPPER_WEIGHT = 6;

    private float[][] fields = new float[FIELDS][64];
    private int size;

    int size() {
        return size;
    }

    double psiX(int index) {
        return fields[PSI_X][index];
    }

    double psiY(int index) {
        return fields[PSI_Y][index];
    }

    /** Starts a sample with no limit. It counts only once it is kept. */
    void open(double psiX, double psiY) {
        if (size == fields[0].length) {
            fields = Arrays.stream(fields)
                    .map(field -> Arrays.copyOf(field, size + size / 2))
                    .toArray(float[][]::new);
        }
        // A float holds ψx well only near zero, and the array factor repeats.
        fields[PSI_X][size] = (float) Phases.nearest(psiX);
        fields[PSI_Y][size] = (float) psiY;
        fields[LOWER][size] = 0;
        fields[UPPER][size] = Float.POSITIVE_INFINITY;
        fields[LOWER_WEIGHT][size] = 1;
        fields[UPPER_WEIGHT][size] = 1;
    }

    /** Tightens the open sample by one bound of a zone. */
    void limit(Zone zone, Zone.Bound bound, Gain gain, double u, double v) {
        float power = gain.power(zone.limitDb(bound, u, v), u, v);
        boolean lower = bound.sign() < 0;
        if (lower ? power > fields[LOWER][size] : power < fields[UPPER][size]) {
            fields[lower ? LOWER : UPPER][size] = power;
            fields[lower ? LOWER_WEIGHT : UPPER_WEIGHT][size] =
                    (float) zone.region().weight();
            fields[U][size] = (float) u;
        }
    }

    /** Tightens the open sample by all bounds of a zone. */
    void limit(Zone zone, Gain gain, double u, double v) {
        for (Zone.Bound bound : zone.bounds()) {
            limit(zone, bound, gain, u, v);
        }
    }

    /** Keeps the open sample if it has a limit, and says whether it did. */
    boolean keep() {
        boolean limited = fields[LOWER][size] > 0 || Float.isFinite(fields[UPPER][size]);
        size += limited ? 1 : 0;
        return limited;
    }

    /** The limits of several lists, one after the other. */
    static Limits joined(List<MaskSamples> parts) {
        return new Limits(
                joined(parts, U),
                joined(parts, LOWER),
                joined(parts, UPPER),
                joined(parts, LOWER_WEIGHT),
                joined(parts, UPPER_WEIGHT));
    }

    private static float[] joined(List<MaskSamples> parts, int field) {
        float[] all = new float[parts.stream().mapToInt(MaskSamples::size).sum()];
        int at = 0;
        for (MaskSamples part : parts) {
            System.arraycopy(part.fields[field], 0, all, at, part.size);
            at += part.size;
        }
        return all;
    }
}
