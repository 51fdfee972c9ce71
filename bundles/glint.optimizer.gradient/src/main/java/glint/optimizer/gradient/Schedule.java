package glint.optimizer.gradient;

import glint.api.optimizer.Cost;

/**
 * How basin hopping spends its work, by what one evaluation costs.
 *
 * @param lanes descents side by side
 * @param opening how many starts the first round takes; it is short, so that a search that is cut short has something to show
 * @param openingSteps steps at each sharpness in that round
 * @param startSteps the same for the other starts, which lie further from their bottoms than hops do
 * @param hopSteps the same for a hop
 * @param finishSteps the same on the true peaks
 * @param finishRounds how often the true peaks are found anew in a finish
 * @param lagDb how far behind the deepest descent another may end and still be finished
 * @param patience hopping ends after this many rounds that gain next to nothing, at the usual effort
 * @param leaders how many basins get a long last descent
 */
record Schedule(
        int lanes,
        int opening,
        int openingSteps,
        int startSteps,
        int hopSteps,
        int finishSteps,
        int finishRounds,
        double lagDb,
        double patience,
        int leaders) {
    /** From this work per evaluation a descent is long: there are few of them, and their basins are much alike. */
    private static final double LONG = 1e5;

    /** Where basins are not alike, they are explored up to this work. */
    private static final double LONG_UNCHARTED = 1e6;

    /** From this work per evaluation a kernel fills the cores by itself, and tasks side by side would only fill memory. */
    private static final double HEAVY = 4e6;

    /** From this work an evaluation takes tenths of a second, and the last hundredths of a dB would take minutes. */
    private static final double SOLVED_PANEL = 8e7;

    /** Whether a coupled problem's true score takes as long as dozens of steps. */
    static boolean isSlowToScore(Cost cost) {
        return cost.work() > HEAVY;
    }

    static Schedule of(int variables, double work, Stage stage) {
        Schedule whole = of(variables, work, stage.uncharted());
        return stage.kind() == Stage.Kind.ROUGH && work > LONG
                ? new Schedule(
                        2,
                        2,
                        whole.openingSteps,
                        whole.openingSteps,
                        whole.openingSteps,
                        whole.finishSteps,
                        1,
                        0,
                        12,
                        0)
                : whole;
    }

    private static Schedule of(int variables, double work, boolean uncharted) {
        int steps = variables <= 32 ? 30 : 60;
        if (work > (uncharted ? HEAVY : SOLVED_PANEL)) {
            return new Schedule(1, 1, 25, steps, 20, 25, uncharted ? 0 : 3, 0, 3, 0);
        }
        if (work > HEAVY) {
            return new Schedule(1, 1, steps / 3, steps, steps, steps / 3, 5, 0, 3, 1);
        }
        if (work > (uncharted ? LONG_UNCHARTED : LONG)) {
            return new Schedule(2, 1, 2 * steps / 3, steps, steps, steps / 3, 5, 0, 3, 1);
        }
        int thorough = Math.max(steps, Math.min(200, 4 * variables - 40));
        return new Schedule(8, 2, thorough, thorough, steps, steps, 5, 0.12, Double.POSITIVE_INFINITY, 2);
    }
}
