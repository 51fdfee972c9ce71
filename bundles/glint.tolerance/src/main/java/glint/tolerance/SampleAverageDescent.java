package glint.tolerance;

import glint.api.optimizer.Domain;
import glint.api.optimizer.Field;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import glint.model.Interval;
import glint.numerics.Descent;
import glint.numerics.Smooth;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A last descent on simulated boards, for problems so small that thousands are quick and far outnumber the variables. Its
 * result is kept only if it also does better on other boards.
 */
final class SampleAverageDescent {
    private static final int MOST_BOARDS = 3072;
    private static final int BOARDS_PER_VARIABLE = 10;

    /** Samples times variables times boards, in one evaluation. */
    private static final double MOST_WORK = 6e7;

    /** Nanoseconds of an engine that couples the cells, in one evaluation. */
    private static final double MOST_COUPLED_WORK = 2e8;

    /** Enough where a board has only a few errors. */
    private static final int COMMON_BOARDS = 64;

    private static final int SHARES = 4;
    private static final int STEPS = 32;
    private static final double SHARPNESS = 25;

    private final Sensitivity sensitivity;
    private final Search search;
    private final Field[] fields = new Field[SHARES];
    private final Violations[] violations = new Violations[SHARES];
    private final float[] none;

    private SampleAverageDescent(Problem nominal, Sensitivity sensitivity, Search search) {
        this.sensitivity = sensitivity;
        this.search = search;
        Arrays.setAll(fields, share -> nominal.cost().field());
        Arrays.setAll(violations, share -> new Violations(fields[share]));
        none = new float[fields[0].size()];
    }

    /**
     * Better variables, or the same.
     *
     * @param steered the problem whose domain the variables must keep to
     * @param penalty what else they must pay for, in dB
     */
    static double[] improve(
            Problem nominal, Problem steered, Smooth penalty, Sensitivity sensitivity, double[] start, Search search) {
        int size = nominal.size();
        int fewest = sensitivity.areAllCommon()
                ? Math.min(COMMON_BOARDS, size * BOARDS_PER_VARIABLE)
                : size * BOARDS_PER_VARIABLE;
        if (nominal.domain().kind() == Domain.Kind.STATES || size * BOARDS_PER_VARIABLE > MOST_BOARDS) {
            return start;
        }
        SampleAverageDescent rehearsal = new SampleAverageDescent(nominal, sensitivity, search);
        int boards = (int) Math.min(MOST_BOARDS, MOST_WORK / size / rehearsal.none.length);
        if (!rehearsal.fields[0].isSeparable()) {
            boards = (int) Math.min(
                    boards,
                    Math.min(1, search.effort())
                            * MOST_COUPLED_WORK
                            / nominal.cost().work());
        }
        return boards < fewest ? start : rehearsal.descend(steered, penalty, start, boards);
    }

    private double[] descend(Problem steered, Smooth penalty, double[] start, int count) {
        List<Draw> boards = boards(Draw.Use.SEARCH, count, start.length);
        double[] lacks = new double[boards.size()];
        loss(start, boards, 0, 1, lacks, new double[start.length]);
        Arrays.sort(lacks);
        // The boards that decide are those at the limit, which set the yield; if most fail, those at the median.
        double centre = new Interval(lacks[lacks.length / 2], lacks[lacks.length * 19 / 20]).clamp(0);
        double width = Math.max(1e-3, 0.6 * (lacks[lacks.length * 3 / 4] - lacks[lacks.length / 4]));
        double[] byPenalty = new double[start.length];
        Function<List<Draw>, Smooth> on = draws -> (x, gradient) -> {
            double value = loss(x, draws, centre, width, lacks, gradient) + penalty.at(x, byPenalty);
            Arrays.setAll(gradient, i -> gradient[i] + byPenalty[i]);
            return value;
        };
        double[] x = start.clone();
        new Descent(steered, search::stopped).minimise(on.apply(boards), x, STEPS, 1e-3 * width);
        Smooth check = on.apply(boards(Draw.Use.CHECK, count, start.length));
        double[] unused = new double[x.length];
        return check.at(x, unused) < check.at(start, unused) ? x : start;
    }

    private List<Draw> boards(Draw.Use use, int count, int variables) {
        return IntStream.range(0, count / 2)
                .mapToObj(index -> Draw.of(search.seed(), use, index, variables))
                .flatMap(draw -> Stream.of(draw, draw.opposite()))
                .toList();
    }

    /** A smooth count of the boards that lack more than the centre, in dB. It also writes what each one lacks. */
    private double loss(double[] x, List<Draw> boards, double centre, double width, double[] lacks, double[] gradient) {
        double[] sums = new double[SHARES];
        double[][] gradients = new double[SHARES][x.length];
        search.inParallel(SHARES, share -> {
            double[] moved = new double[x.length];
            double[] slopes = new double[x.length];
            double[] part = new double[x.length];
            Violations own = violations[share];
            for (int board = share * boards.size() / SHARES; board < (share + 1) * boards.size() / SHARES; board++) {
                sensitivity.move(x, boards.get(board), moved, slopes);
                fields[share].evaluate(moved, own.re, own.im);
                lacks[board] = own.soft(none, 0, SHARPNESS);
                fields[share].pullBack(own.re, own.im, part);
                double step = Math.tanh((lacks[board] - centre) / width);
                sums[share] += width * step;
                for (int i = 0; i < x.length; i++) {
                    gradients[share][i] += (1 - step * step) * part[i] * slopes[i];
                }
            }
        });
        Arrays.fill(gradient, 0);
        for (double[] each : gradients) {
            Arrays.setAll(gradient, i -> gradient[i] + each[i] / boards.size());
        }
        return Arrays.stream(sums).sum() / boards.size();
    }
}
