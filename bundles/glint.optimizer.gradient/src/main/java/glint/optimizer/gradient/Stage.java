package glint.optimizer.gradient;

import glint.api.optimizer.Search;

/**
 * A part of the search, as its share of the whole work.
 *
 */
record Stage(double from, double to, Kind kind) {
    enum Kind {
        PLAIN,
        /** Free phases that only choose the basin for coupled cells, and need no last hundredths of a dB. */
        ROUGH,
        /** Its best basins may be others than those of free phases, as under coupling that those leave out. */
        UNCHARTED
    }

    boolean uncharted() {
        return kind == Kind.UNCHARTED;
    }

    /** The work of the whole search at the usual effort, in nanoseconds of one ordinary core, at least and at most. */
    private static final double LEAST = 0.08e9;

    private static final double MOST_FOR_FEW = 4e9;
    private static final double MOST = 12e9;

    /** For basins under coupling, which a coarse model finds. */
    private static final double MOST_UNCHARTED = 3e9;

    /** What this stage may spend. Basins multiply with the variables, and past a hundred each descent is the cost. */
    double budget(int variables, double workPerEvaluation, Search search) {
        double forBasins = uncharted()
                ? MOST_UNCHARTED * Math.min(1, Math.pow(variables / 20.0, 3))
                : Math.min(MOST_FOR_FEW, LEAST * Math.pow(Math.max(1, variables / 26.0), 7));
        double forDescents = Math.min(MOST, (kind == Kind.ROUGH ? 15_000 : 5000) * workPerEvaluation);
        return Math.max(forBasins, forDescents) * (to - from) * search.effort();
    }

    double done(double share) {
        return from + (to - from) * Math.min(1, share);
    }
}
