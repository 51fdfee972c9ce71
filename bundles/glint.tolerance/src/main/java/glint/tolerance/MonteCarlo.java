package glint.tolerance;

import glint.api.Settings;
import glint.model.Design;
import glint.model.Interval;
import glint.model.Progress;
import glint.model.Reflections;
import glint.model.Result;
import glint.model.Study;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;

/** The margins of simulated boards, each judged as densely as the nominal one, on draws that no search has seen. */
final class MonteCarlo {
    private static final int MOST = 1000;
    private static final int FEWEST = 20;

    /** By default, draws times variables stay below this. The more variables, the less the boards differ. */
    private static final double WORK = 200_000;

    private static final int BATCH = 20;

    private final IntFunction<Reflections> boards;
    private final double[] margins;

    /** If it is cancelled, it has the boards that were done. */
    MonteCarlo(Result result, Errors errors, SimulatedBoards made, Progress progress) {
        Study study = result.study();
        int variables = study.grouping().size() * study.element().dimensions().size();

        IntFunction<Draw> draw = index -> Draw.of(result.design().seed(), Draw.Use.REPORT, index, variables);
        boards = index ->
                made.sources(errors, draw.apply(index), result.verdict().worstPolarisation());
        double[] all = new double[draws(result.design(), variables)];
        int done = 0;
        for (; done < all.length && !progress.cancelled(); done = Math.min(all.length, done + BATCH)) {
            progress.show("Simulating boards", done / (double) all.length);
            IntStream.range(done, Math.min(all.length, done + BATCH))
                    .parallel()
                    .forEach(i -> all[i] = made.marginDb(errors, draw.apply(i)));
        }
        margins = Arrays.stream(all, 0, done).sorted().toArray();
    }

    private static int draws(Design design, int variables) {
        Settings given = design.part(TolerancePart.KEY).orElseThrow();
        if (given.has(TolerancePart.DRAWS)) {
            return given.integer(TolerancePart.DRAWS);
        }
        double work = variables * (design.band().width() > 0 ? 16.0 : 1);
        return Math.max(FEWEST, Math.min(MOST, 10 * (int) Math.ceil(WORK / work / 10)));
    }

    int count() {
        return margins.length;
    }

    /** In the polarisation whose nominal margin is least. */
    Reflections board(int index) {
        return boards.apply(index);
    }

    /** The margins, rising. */
    double[] margins() {
        return margins.clone();
    }

    double marginDb(double percent) {
        return percentile(margins, percent);
    }

    static double percentile(double[] values, double percent) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(values, percent);
    }

    private int passed() {
        return (int) Arrays.stream(margins).filter(margin -> margin >= 0).count();
    }

    /** The share of boards that meet the goal. */
    double passing() {
        return passed() / (double) margins.length;
    }

    /** Where that share lies for endless boards, with 95 % confidence. */
    Interval confidence() {
        var interval = new WilsonScoreInterval().createInterval(margins.length, passed(), 0.95);
        return new Interval(Math.max(0, interval.getLowerBound()), Math.min(1, interval.getUpperBound()));
    }
}
