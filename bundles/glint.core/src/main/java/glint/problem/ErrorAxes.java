package glint.problem;

import glint.api.element.Tuning;
import glint.api.optimizer.Aperture;
import glint.model.Design;
import glint.model.Deviation;
import glint.model.Direction;
import glint.model.Errors;
import glint.model.Interval;
import glint.model.LitElement;
import glint.model.Polarisation;
import glint.model.Progress;
import glint.model.Study;
import glint.model.Surface;
import glint.model.Waves;
import glint.numerics.Parallel;
import glint.numerics.Phases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;

/**
 * The principal axes of a board's errors. Etch, permittivity and thickness mostly move the same resonance, so a few mixtures of them
 * hold nearly all of their effect. The mixtures are the eigenvectors of the covariance of the element's reflection, and so are as
 * independent as the errors themselves.
 */
final class ErrorAxes {
    /** In standard deviations: nine boards in ten lie within this along one axis. */
    static final double RADIUS = 1.645;

    /** An axis is major if its effect has this share of the largest one's variance. */
    private static final double MAJOR = 0.02;

    private static final int MOST_MAJOR = 3;
    private static final int SETTINGS = 49;

    /**
     * A mixture of the causes.
     *
     * @param direction of unit length, in standard deviations of each cause
     * @param major whether a search allows for it, and boards follow it to the second order
     */
    record Axis(RealVector direction, boolean major) {}

    private final Errors errors;
    private final List<Axis> axes = new ArrayList<>();
    private final List<MadeBoard> deciding = new ArrayList<>();
    private final double tilt;

    ErrorAxes(Study study, Progress progress) {
        errors = study.errors();
        tilt = errors.pointing() == 0 ? 0 : errors.pointing() * cosines(study);
        Surface surface = study.design().surface();
        // The variance of a phase that runs straight across a length is (k·tilt·length)²/12.
        double perSquareMetre = Math.pow(Waves.number(study.design().frequency()) * tilt, 2) / 12;
        double alongX = perSquareMetre * surface.width() * surface.width();
        double alongY = study.design().goal().isCut() ? 0 : perSquareMetre * surface.height() * surface.height();
        double largest = Math.max(alongX, alongY);
        if (!errors.causes().isEmpty()) {
            EigenDecomposition effects = new EigenDecomposition(covariance(study, progress));
            largest = Math.max(largest, effects.getRealEigenvalue(0));

            for (int i = 0; i < errors.causes().size(); i++) {
                axes.add(new Axis(
                        effects.getEigenvector(i), i < MOST_MAJOR && effects.getRealEigenvalue(i) > MAJOR * largest));
            }
        }
        for (double side : new double[] {RADIUS, -RADIUS}) {
            axes.stream().filter(Axis::major).forEach(axis -> deciding.add(new MadeBoard(deviation(axis, side), 0, 0)));
            if (alongX > MAJOR * largest) {
                deciding.add(new MadeBoard(Deviation.NONE, side * tilt, 0));
            }
            if (alongY > MAJOR * largest) {
                deciding.add(new MadeBoard(Deviation.NONE, 0, side * tilt));
            }
        }
    }

    /** The one with the largest effect first. */
    List<Axis> axes() {
        return axes;
    }

    /** The boards on which a search meets the goal: those at either end of each major axis. */
    List<MadeBoard> deciding() {
        return deciding.isEmpty() ? List.of(MadeBoard.AS_DRAWN) : deciding;
    }

    /** The board that is so many standard deviations along an axis. */
    Deviation deviation(Axis axis, double distance) {
        return errors.deviation(axis.direction().mapMultiply(distance).toArray());
    }

    /** The {@link MadeBoard#tiltX} of one standard deviation of the aim. */
    double tilt() {
        return tilt;
    }

    /** A turn of the panel moves a cell by z along the normal, which adds k·z·(cos θi + cos θs). This is that sum of cosines. */
    private static double cosines(Study study) {
        Aperture.Beam beam = study.starts().beam();
        return study.design().source().direction().w()
                + Direction.ofCosines((beam.uMin() + beam.uMax()) / 2, (beam.vMin() + beam.vMax()) / 2)
                        .w();
    }

    /** Of the causes' effects on ln Γ, over the polarisations and the element's range. */
    private RealMatrix covariance(Study study, Progress progress) {
        int count = errors.causes().size();
        RealMatrix covariance = MatrixUtils.createRealMatrix(count, count);
        Design design = study.design();
        List<LitElement> made = errors.causes().stream()
                .map(cause -> study.element().on(cause.rms(), design.unitCell()))
                .toList();
        made.forEach(element -> element.curve().prepare(new double[] {design.frequency()}, progress));
        for (Polarisation polarisation : design.polarisations()) {
            Complex[] designed = logarithms(study, study.element().under(polarisation));
            double[] weights = weights(designed);
            double[][] effects = new double[count][];
            Parallel.forEach(
                    count,
                    i -> effects[i] =
                            effect(designed, logarithms(study, made.get(i).under(polarisation)), weights));
            RealMatrix rows = MatrixUtils.createRealMatrix(effects);
            covariance = covariance.add(rows.multiply(rows.transpose())
                    .scalarMultiply(1.0 / design.polarisations().size()));
        }
        return covariance;
    }

    private static Complex[] logarithms(Study study, LitElement element) {
        Tuning range = study.feasible().tuning();
        DoubleStream settings = range.states().isEmpty()
                ? Arrays.stream(new Interval(range.min(), range.max()).points(SETTINGS))
                : range.states().stream().mapToDouble(state -> state);
        return settings.mapToObj(
                        setting -> element.reflection(setting, study.design().frequency()))
                .map(reflection -> new Complex(Math.log(reflection.magnitude() + 1e-3), reflection.phase()))
                .toArray(Complex[]::new);
    }

    /** A panel uses all phases alike, so a setting counts by the phase that it spans. The weights sum to 1. */
    private static double[] weights(Complex[] curve) {
        double[] spans = new double[curve.length];
        Arrays.fill(spans, 1e-6);
        for (int i = 1; i < curve.length; i++) {
            double step = Math.abs(Phases.nearest(curve[i].getImaginary() - curve[i - 1].getImaginary()));
            spans[i - 1] += step;
            spans[i] += step;
        }
        return MathArrays.normalizeArray(spans, 1);
    }

    /** The weighted changes of amplitude and of phase. A phase that all cells gain alike does no harm, and is left out. */
    private static double[] effect(Complex[] designed, Complex[] made, double[] weights) {
        double[] turns = new double[weights.length];
        Arrays.setAll(turns, i -> Phases.nearest(made[i].getImaginary() - designed[i].getImaginary()));
        double common = MathArrays.linearCombination(turns, weights);
        double[] effect = new double[2 * weights.length];
        for (int i = 0; i < weights.length; i++) {
            effect[2 * i] = Math.sqrt(weights[i]) * (made[i].getReal() - designed[i].getReal());
            effect[2 * i + 1] = Math.sqrt(weights[i]) * (turns[i] - common);
        }
        return effect;
    }
}
