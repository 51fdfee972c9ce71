package glint.problem;

import glint.model.Deviation;
import glint.model.Grouping;
import glint.model.Panel;
import glint.model.Phasors;
import glint.model.Products;
import glint.model.Reflections;
import glint.model.Scatterer;
import glint.model.Study;
import glint.model.Surface;
import glint.numerics.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.linear.RealVector;

/**
 * The sources of any board that is made of one panel, in one polarisation. The panel is solved in full at both ends of each major axis
 * of its errors, which is where the boards that decide a verdict lie, at one end of each minor axis, and where two major ones add up. Other boards follow the parabola
 * or the line through those. Thread-safe.
 */
final class BoardSources {
    private final Study study;
    private final Panel panel;
    private final ErrorAxes axes;
    private final Surface lattice;
    private final double engine;

    /** What errors of single settings change is solved for each board, by the quicker model. */
    private final Scatterer quicker;

    private final Reflections quickerDrawn;

    /** The points of the lattice that lie within the panel's sides. */
    private final int[] onPanel;

    /** The drawing's sources, and then those of the solved boards of each axis in turn, and of each pair. */
    private final List<Reflections> solved = new ArrayList<>();

    private final Map<Double, List<Phasors>> byFrequency = new ConcurrentHashMap<>();

    /**
     * The errors of one board, each in multiples of its RMS.
     *
     * @param seed of the engine's error and of those that each setting has to itself, if it has any
     */
    record Draw(RealVector causes, double azimuth, double elevation, OptionalLong seed) {}

    BoardSources(Study study, Panel panel, ErrorAxes axes) {
        this.study = study;
        this.panel = panel;
        this.axes = axes;
        engine = study.engineRms(() -> panel);
        quicker = (panel.hasRowsAlike() ? study.searched() : study).prediction().scatterer();
        quickerDrawn = quicker.sources(panel);
        lattice = study.prediction().scatterer().lattice().surface();
        onPanel = IntStream.range(0, lattice.cells())
                .filter(point -> 2 * Math.abs(lattice.x(point % lattice.columns()))
                                <= panel.surface().width() + lattice.periodX()
                        && 2 * Math.abs(lattice.y(point / lattice.columns()))
                                <= panel.surface().height() + lattice.periodY())
                .toArray();
        for (Deviation deviation : deviations(axes)) {
            solved.add(sources(
                    panel.of(panel.element().on(deviation, study.design().unitCell()))));
        }
    }

    /** The boards that are solved in full. */
    static List<Deviation> deviations(ErrorAxes axes) {
        List<Deviation> all = new ArrayList<>(List.of(Deviation.NONE));
        for (ErrorAxes.Axis axis : axes.axes()) {
            all.add(axes.deviation(axis, ErrorAxes.RADIUS));
            if (axis.major()) {
                all.add(axes.deviation(axis, -ErrorAxes.RADIUS));
            }
        }
        for (int[] pair : pairs(axes)) {
            all.add(axes.deviation(axes.axes().get(pair[0]), ErrorAxes.RADIUS)
                    .plus(1, axes.deviation(axes.axes().get(pair[1]), ErrorAxes.RADIUS)));
        }
        return all;
    }

    /** The indices of every two major axes, which come first. */
    private static List<int[]> pairs(ErrorAxes axes) {
        int major = (int) axes.axes().stream().filter(ErrorAxes.Axis::major).count();
        return IntStream.range(0, major)
                .boxed()
                .flatMap(second -> IntStream.range(0, second).mapToObj(first -> new int[] {first, second}))
                .toList();
    }

    Reflections of(Draw draw) {
        double[] weights = weights(draw.causes());
        Optional<Reflections> resized = Optional.empty();
        double[] turns = new double[study.grouping().size()];
        if (draw.seed().isPresent()) {
            RandomGenerator random = new SplittableRandom(draw.seed().getAsLong());
            Arrays.setAll(turns, i -> study.errors().phase() * random.nextGaussian());
            if (study.errors().dimension() > 0) {
                resized = Optional.of(quicker.sources(resized(random)));
            }
        }
        Optional<Reflections> own = resized;
        Optional<Phasors> unknown = draw.seed().isPresent() && engine > 0
                ? Optional.of(engineError(new SplittableRandom(~draw.seed().getAsLong())))
                : Optional.empty();
        MadeBoard board = new MadeBoard(Deviation.NONE, draw.azimuth() * axes.tilt(), draw.elevation() * axes.tilt());
        Optional<Phasors> ownTurns = study.errors().phase() > 0 ? Optional.of(onLattice(turns)) : Optional.empty();
        return frequency -> {
            List<Phasors> terms = terms(frequency);
            Phasors sum = Phasors.zeros(terms.get(0).size());
            for (int i = 0; i < weights.length; i++) {
                sum.addScaled((float) weights[i], terms.get(i));
            }
            own.ifPresent(sources -> {
                sum.addScaled(1, sources.at(frequency));
                sum.addScaled(-1, quickerDrawn.at(frequency));
            });
            unknown.ifPresent(error -> sum.addScaled(1, error));
            // Errors of phase and of aim turn the sources themselves.
            ownTurns.ifPresent(each -> Products.times(sum, each));
            return board.isTilted()
                    ? Products.times(
                            sum,
                            board.tilt(
                                    lattice, IntStream.range(0, lattice.cells()).toArray(), frequency))
                    : sum;
        };
    }

    private List<Phasors> terms(double frequency) {
        List<Phasors> terms = byFrequency.get(frequency);
        if (terms == null) {
            Phasors[] all = new Phasors[solved.size()];
            Parallel.forEach(all.length, i -> all[i] = solved.get(i).at(frequency));
            terms = Arrays.stream(all).map(each -> inPhase(each, all[0])).toList();
            byFrequency.put(frequency, terms);
        }
        return terms;
    }

    /** Takes off the phase that all sources have gained alike. It changes no level, but a line or a parabola through it would. */
    private static Phasors inPhase(Phasors made, Phasors drawn) {
        Phasors turned = Phasors.zeros(made.size());
        turned.addScaled(ComplexUtils.polar2Complex(1, made.dot(drawn).getArgument()), made);
        return turned;
    }

    /** Each solved board's share in a drawn one, by Lagrange's formula along each axis. */
    private double[] weights(RealVector causes) {
        double[] weights = new double[solved.size()];
        int next = 1;
        for (ErrorAxes.Axis axis : axes.axes()) {
            double t = along(axis, causes);
            weights[next++] = axis.major() ? t * (t + 1) / 2 : t;
            if (axis.major()) {
                weights[next++] = t * (t - 1) / 2;
            }
        }
        for (int[] pair : pairs(axes)) {
            // The product of two errors, from the board that has both less those that have one.
            double both =
                    along(axes.axes().get(pair[0]), causes) * along(axes.axes().get(pair[1]), causes);
            weights[next++] = both;
            weights[1 + 2 * pair[0]] -= both;
            weights[1 + 2 * pair[1]] -= both;
        }
        weights[0] = 1 - Arrays.stream(weights).sum();
        return weights;
    }

    /**
     * What the engine misses, as a random source at each point of the panel. Its field is as strong in every direction, and changes
     * within about a beamwidth, as the differences from other solvers do.
     */
    private Phasors engineError(RandomGenerator random) {
        Phasors error = Phasors.zeros(lattice.cells());
        double each = engine * study.prediction().scatterer().lattice().panelCells() / Math.sqrt(2.0 * onPanel.length);
        for (int point : onPanel) {
            error.re()[point] = (float) (each * random.nextGaussian());
            error.im()[point] = (float) (each * random.nextGaussian());
        }
        return error;
    }

    private static double along(ErrorAxes.Axis axis, RealVector causes) {
        return axis.direction().dotProduct(causes) / ErrorAxes.RADIUS;
    }

    /** The panel with a random error in each dimension of each setting. */
    private Panel resized(RandomGenerator random) {
        Grouping grouping = study.grouping();
        double[][] settings = new double[panel.element().dimensions().size()][];
        for (int dimension = 0; dimension < settings.length; dimension++) {
            double[] errors = DoubleStream.generate(random::nextGaussian)
                    .limit(grouping.size())
                    .toArray();
            settings[dimension] = panel.settings(dimension);
            for (int cell : panel.surface().elements()) {
                settings[dimension][cell] += study.errors().dimension() * errors[grouping.variable(cell)];
            }
        }
        return new Panel(panel.surface(), panel.element(), settings);
    }

    /** What errors of the settings' phases multiply each source by. A source takes the mean over the cells that it covers. */
    private Phasors onLattice(double[] turns) {
        Surface surface = panel.surface();
        int side = lattice.equals(surface) ? 1 : 3;
        Phasors factors = Phasors.zeros(lattice.cells());
        for (int n = 0; n < lattice.cells() * side * side; n++) {
            int point = n / (side * side);
            int cell = surface.nearest(
                    lattice.x(point % lattice.columns()) + (n % side - side / 2) * lattice.periodX() / side,
                    lattice.y(point / lattice.columns()) + (n / side % side - side / 2) * lattice.periodY() / side);
            double turn = surface.holds(cell) ? turns[study.grouping().variable(cell)] : 0;
            factors.re()[point] += (float) (Math.cos(turn) / (side * side));
            factors.im()[point] += (float) (Math.sin(turn) / (side * side));
        }
        return factors;
    }

    private Reflections sources(Panel made) {
        return study.prediction().scatterer().sources(made);
    }
}
