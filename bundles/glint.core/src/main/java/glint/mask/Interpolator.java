package glint.mask;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Taps that interpolate an oversampled spectrum: a sinc under a sinh window, tabulated. Immutable. */
final class Interpolator {
    private static final int FRACTIONS = 512;
    private static final Map<List<Integer>, Interpolator> MADE = new ConcurrentHashMap<>();
    private static final Interpolator CONSTANT = new Interpolator(1, 1);

    private final int taps;
    private final float[] table;

    private Interpolator(int taps, double oversampling) {
        this.taps = taps;
        table = new float[(FRACTIONS + 2) * taps];
        // The error falls as e^(−β).
        double beta = Math.PI * taps / 2 * (1 - 1 / oversampling);
        for (int i = 0; i < table.length; i++) {
            int fraction = i / taps;
            double t = i % taps - before() - fraction / (double) FRACTIONS;
            double root = Math.sqrt(Math.max(0, 1 - 4 * t * t / (taps * taps)));
            double window = (Math.exp(beta * root) - Math.exp(-beta * root)) / (Math.exp(beta) - Math.exp(-beta));
            table[i] = taps == 1 || t == 0 ? 1 : (float) (window * Math.sin(Math.PI * t) / (Math.PI * t));
        }
    }

    /** For the transform of this many inputs into this many outputs. */
    static Interpolator of(int taps, int inputs, int outputs) {
        int halves = Math.min(8, 2 * outputs / inputs);
        return inputs == 1
                ? CONSTANT
                : MADE.computeIfAbsent(List.of(taps, halves), key -> new Interpolator(taps, halves / 2.0));
    }

    int taps() {
        return taps;
    }

    /** Writes the taps for a position in grid steps, and returns the grid index of the first. */
    int taps(double position, float[] into, int offset) {
        double whole = Math.floor(position);
        double scaled = (position - whole) * FRACTIONS;
        int row = (int) scaled;
        float rest = (float) (scaled - row);
        for (int i = 0, at = row * taps; i < taps; i++, at++) {
            into[offset + i] = table[at] + rest * (table[at + taps] - table[at]);
        }
        return (int) whole - before();
    }

    private int before() {
        return (taps - 1) / 2;
    }
}
