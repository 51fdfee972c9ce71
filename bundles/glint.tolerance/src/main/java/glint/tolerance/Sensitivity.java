package glint.tolerance;

import glint.api.optimizer.Aperture;
import glint.api.optimizer.Domain;
import glint.api.optimizer.Problem;
import glint.model.Grouping;
import glint.model.Interval;
import glint.model.Study;
import glint.numerics.Phases;
import glint.problem.Synthesis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What one RMS of each error does to the phase of a problem's variables, to first order. Thread-safe. */
final class Sensitivity {
    private static final int STEPS = 96;

    /** Below this, in radians for each step of 1, a variable changes loss and not phase. */
    private static final double FLATTEST = 0.3;

    private final Domain domain;
    private final double phase;
    private final PiecewiseLinear dimension;
    private final PiecewiseLinear overEtch;
    private final PiecewiseLinear permittivity;
    private final PiecewiseLinear thickness;
    private final PiecewiseLinear perRadian;
    private final double[] azimuth;
    private final double[] elevation;
    private final boolean tabled;

    /** Takes a problem, which is the synthesis's own or its {@link Problem#phases()}. */
    Sensitivity(
            Study study, Synthesis synthesis, Problem problem, boolean ofPhases, Errors errors, Deviations deviations) {
        domain = problem.domain();
        phase = errors.phase();
        double frequency = study.design().frequency();
        Grouping grouping = study.grouping();
        int[] cells = Arrays.stream(study.design().surface().elements())
                .filter(cell -> grouping.variable(cell) == 0)
                .toArray();
        Function<DoubleUnaryOperator, PiecewiseLinear> table = bySetting -> PiecewiseLinear.of(domain, STEPS, x -> {
            double value = ofPhases ? synthesis.problem().fromPhases(new double[] {x})[0] : x;
            return Arrays.stream(cells)
                    .mapToDouble(cell -> bySetting.applyAsDouble(synthesis.setting(cell, 0, value)))
                    .average()
                    .orElseThrow();
        });
        dimension =
                table.apply(setting -> deviations.phaseChange(setting, errors.dimension(), Deviation.NONE, frequency));
        IntFunction<PiecewiseLinear> common = kind -> table.apply(
                setting -> deviations.phaseChange(setting, 0, errors.board().only(kind), frequency));
        overEtch = common.apply(0);
        permittivity = common.apply(1);
        thickness = common.apply(2);
        perRadian =
                PiecewiseLinear.of(domain, STEPS, x -> domain.kind() == Domain.Kind.RANGE ? perRadian(problem, x) : 1);
        tabled = domain.kind() == Domain.Kind.RANGE
                || !dimension.isZero()
                || !overEtch.isZero()
                || !permittivity.isZero()
                || !thickness.isZero();
        Aperture aperture = problem.aperture();
        double tilt = errors.pointing() == 0 ? 0 : errors.pointing() * Errors.cosines(study);
        azimuth = IntStream.range(0, problem.size())
                .mapToDouble(i -> tilt * aperture.kx(i))
                .toArray();
        elevation = IntStream.range(0, problem.size())
                .mapToDouble(i -> tilt * aperture.ky(i))
                .toArray();
    }

    private static double perRadian(Problem problem, double x) {
        Interval near = new Interval(
                Math.max(problem.domain().lower(), x - 0.02),
                Math.min(problem.domain().upper(), x + 0.02));
        double[] phases = problem.toPhases(new double[] {near.from(), near.to()});
        double slope = Phases.nearest(phases[1] - phases[0]) / near.width();
        return slope / Math.max(FLATTEST * FLATTEST, slope * slope);
    }

    /** The variance of the phase errors that each variable has to itself, on average. It writes its gradient. */
    double variance(double[] x, double[] gradient) {
        double sum = 0;
        for (int i = 0; tabled && i < x.length; i++) {
            double rms = dimension.at(x[i]);
            sum += rms * rms;
            gradient[i] = 2 * rms * dimension.slope(x[i]) / x.length;
        }
        return phase * phase + sum / x.length;
    }

    /** Whether all errors are shared by a whole board, so that a few boards show all that can happen. */
    boolean areAllCommon() {
        return phase == 0 && dimension.isZero();
    }

    /** A few boards that have the mean and the variance of the common errors, and no others; none for states. */
    List<Draw> commonDraws() {
        boolean[] active = {
            !overEtch.isZero(),
            !permittivity.isZero(),
            Arrays.stream(azimuth).anyMatch(a -> a != 0),
            Arrays.stream(elevation).anyMatch(e -> e != 0),
            !thickness.isZero()
        };
        int[] kinds = IntStream.range(0, Draw.COMMON)
                .filter(kind -> active[kind] && domain.kind() != Domain.Kind.STATES)
                .toArray();
        List<Draw> draws = new ArrayList<>();
        double[] none = new double[azimuth.length];
        for (int kind : kinds) {
            double[] common = new double[Draw.COMMON];
            common[kind] = Math.sqrt(kinds.length);
            Draw draw = new Draw(none, none, common);
            draws.addAll(List.of(draw, draw.opposite()));
        }
        return draws;
    }

    /** Writes the variables that reflect as these do on a drawn board, and the derivative of each by its original. */
    void move(double[] x, Draw draw, double[] moved, double[] slopes) {
        double[] common = draw.common();
        for (int i = 0; i < x.length; i++) {
            double turn =
                    phase * draw.phase()[i] + common[Draw.AZIMUTH] * azimuth[i] + common[Draw.ELEVATION] * elevation[i];
            double at = x[i];
            if (!tabled) {
                moved[i] = at + turn;
                slopes[i] = 1;
                continue;
            }
            double own = draw.dimension()[i];
            turn += own * dimension.at(at)
                    + common[Draw.OVER_ETCH] * overEtch.at(at)
                    + common[Draw.PERMITTIVITY] * permittivity.at(at)
                    + common[Draw.THICKNESS] * thickness.at(at);
            double change = own * dimension.slope(at)
                    + common[Draw.OVER_ETCH] * overEtch.slope(at)
                    + common[Draw.PERMITTIVITY] * permittivity.slope(at)
                    + common[Draw.THICKNESS] * thickness.slope(at);
            moved[i] = at + turn * perRadian.at(at);
            slopes[i] = 1 + change * perRadian.at(at) + turn * perRadian.slope(at);
            if (domain.kind() == Domain.Kind.RANGE && (moved[i] < domain.lower() || moved[i] > domain.upper())) {
                // Mirrored, not clamped: the end of the range must be no shelter from errors.
                moved[i] = 2 * (moved[i] < domain.lower() ? domain.lower() : domain.upper()) - moved[i];
                slopes[i] = -slopes[i];
            }
        }
    }
}
