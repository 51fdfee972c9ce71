package glint.layout.drawing;

import glint.text.Numbers;
import java.util.Arrays;

/** The screws that clamp a stack. */
final class Screws {
    /** The first choice of ISO 261, in millimetres. */
    private static final double[] THREADS = {1, 1.2, 1.6, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16};

    /** Those in which machine screws are sold. */
    private static final int[] LENGTHS = {4, 5, 6, 8, 10, 12, 16, 20, 25, 30, 35, 40};

    private Screws() {}

    /** Such as "M3 × 16 mm", for a hole through a stack of this thickness. */
    static String size(double hole, double stack) {
        double thread = Arrays.stream(THREADS)
                .filter(each -> each <= hole * 1e3 - 0.099)
                .max()
                .orElse(0.8);
        // Two washers, a nut and two turns beyond it come to about 1.5 diameters.
        double least = stack * 1e3 + 1.5 * thread;
        int length =
                Arrays.stream(LENGTHS).filter(each -> each >= least).findFirst().orElse(5 * (int) Math.ceil(least / 5));
        return "M" + Numbers.brief(thread, 1) + " × " + length + " mm";
    }
}
