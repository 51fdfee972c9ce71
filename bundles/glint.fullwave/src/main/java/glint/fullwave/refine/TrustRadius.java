package glint.fullwave.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where a refinement stands, by its runs' margins alone: which run to go on from, how far, and whether to leap. */
final class TrustRadius {
    /** A smaller promise is not worth a run. */
    static final double LEAST_GAIN_DB = 0.01;

    /** How far a column's Γ may move at the first step. At 2 it is free. */
    private static final double FIRST_REACH = 0.7;

    /** A leap needs a model of a few runs, and a few more runs to settle where it lands. */
    private static final int RUNS_TO_LEARN = 2;

    private static final int RUNS_TO_SETTLE = 4;

    /** The share of its promised gain that a good step keeps. */
    private static final double KEPT = 0.7;

    private final List<Double> margins = new ArrayList<>();
    private double reach = FIRST_REACH;

    /** The run that the last leap landed on. */
    private int landing;

    /** The run that the next one is a step from; none for the first run and for a leap. */
    private int post = -1;

    /** Takes in a run, and trusts the model further or less far by how much of its promise it kept. */
    void add(double promisedDb, double marginDb) {
        if (post >= 0) {
            double before = margins.get(post);
            double kept = (marginDb - before) / Math.max(LEAST_GAIN_DB, promisedDb - before);
            reach = Math.min(2, reach * (kept > KEPT ? 1.2 : kept > 0.2 ? 0.75 : 0.5));
        }
        margins.add(marginDb);
    }

    double reach() {
        return reach;
    }

    /** The run with the highest margin; the earlier one of equals. */
    int best() {
        return bestFrom(0);
    }

    /** The runs to go on from: the best since the last leap, and the best of all, as a leap may land badly. */
    List<Integer> posts() {
        return Stream.of(bestFrom(landing), best()).distinct().toList();
    }

    /** The margin to expect of a step from a run. */
    double expectedDb(int from, double promisedDb) {
        return margins.get(from) + KEPT * (promisedDb - margins.get(from));
    }

    void stepFrom(int run) {
        post = run;
    }

    boolean mayLeap(int runsLeft) {
        return margins.size() >= RUNS_TO_LEARN && runsLeft >= RUNS_TO_SETTLE;
    }

    /** The next run lies in another basin. */
    void leap() {
        landing = margins.size();
        post = -1;
        reach = FIRST_REACH;
    }

    private int bestFrom(int first) {
        int best = first;
        for (int run = first + 1; run < margins.size(); run++) {
            best = margins.get(run) > margins.get(best) ? run : best;
        }
        return best;
    }
}
