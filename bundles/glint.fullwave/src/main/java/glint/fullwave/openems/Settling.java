package glint.fullwave.openems;

import glint.model.Progress;
import glint.plots.Words;
import glint.report.Findings;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** Runs that go on until their pattern has settled. The solver cannot resume one, so each attempt lets the panel ring twice as long as the last. */
public final class Settling {
    /** The change that is left is what this last share of a record adds to the pattern. */
    static final double TAIL = 0.25;

    /** As an RMS amplitude on the scale of levels: −43 dB. */
    private static final double SETTLED = 0.007;

    /** In periods of the design frequency, after the pulse. */
    public static final int SHORTEST = 30;

    private static final int LONGEST = 8 * SHORTEST;

    private Settling() {}

    /** The first attempt that has settled, or else the longest. */
    public static <T> T until(IntFunction<T> attempt, ToDoubleFunction<T> change, Progress progress) {
        for (int ringing = SHORTEST; ; ringing *= 2) {
            T run = attempt.apply(ringing);
            double left = change.applyAsDouble(run);
            if (left <= SETTLED || ringing >= LONGEST) {
                return run;
            }
            progress.say("The pattern still changes by " + level(left)
                    + ", so the panel is run again, for twice as long after the pulse.");
        }
    }

    /** Says what change is left. */
    public static void describe(double change, Findings findings) {
        String left = "last quarter of the run changes its pattern by " + level(change) + " RMS";
        if (change <= SETTLED) {
            findings.line("The " + left + ".");
        } else {
            findings.warning(
                    "The panel still rings at the end of the longest run, so the full-wave figures are uncertain: the "
                            + left + ".");
        }
    }

    public static double db(double change) {
        return Math.rint(200 * Math.log10(Math.max(1e-9, change))) / 10;
    }

    private static String level(double change) {
        return Words.fixed(db(change), 0) + " dB";
    }
}
