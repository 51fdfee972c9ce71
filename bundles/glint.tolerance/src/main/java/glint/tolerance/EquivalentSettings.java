package glint.tolerance;

import glint.api.element.Incidence;
import glint.api.element.Tuning;
import glint.api.layout.Figure;
import glint.api.layout.StackUp;
import glint.model.CellSolver;
import glint.model.Design;
import glint.model.Interval;
import glint.model.LitElement;
import glint.model.Polarisation;
import glint.model.Study;
import glint.numerics.Phases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The setting that reflects on the designed board as another does on a deviating one, to first order. The endless cell
 * is solved with its edges moved or its layers changed, at a few settings. A change of phase peaks at a resonance, but
 * the change of setting that matches it is smooth, so few are enough; and an engine takes it with no new preparation.
 */
final class EquivalentSettings {
    /** Along each dimension, by their number. */
    private static final int[] KNOTS = {13, 6, 4, 3};

    /** In radians across a dimension's range. Where the curve is flatter, a change of phase is left as one. */
    private static final double FLATTEST = 1;

    private final Design design;
    private final LitElement element;
    private final CellSolver.Solved solver;
    private final List<Tuning> ranges;
    private final double[][] knots;
    private final List<double[]> settings;

    /** The differences are taken over this. */
    private final Deviation step;

    /** By kind and knot: for a unit of the deviation, the change of each dimension and then the phase left in each polarisation. */
    private final double[][][] changes = new double[Deviation.KINDS][][];

    /** Solves the kinds of which {@code wanted} has any. */
    EquivalentSettings(Study study, CellSolver.Solved solver, Deviation wanted) {
        design = study.design();
        element = study.element();
        this.solver = solver;
        ranges = element.dimensions();
        knots = ranges.stream().map(this::knots).toArray(double[][]::new);
        settings = IntStream.range(
                        0, Stream.of(knots).mapToInt(axis -> axis.length).reduce(1, Math::multiplyExact))
                .mapToObj(this::setting)
                .toList();
        step = new Deviation(
                Math.min(design.surface().periodX(), design.surface().periodY()) / 1000, -0.003, 0.01);
        StackUp layers = element.stackUp().orElseThrow();
        // Those on the designed layers are solved together, since the layers cost more than a cell.
        List<List<Figure>> cells = new ArrayList<>(copper(-1, 0));
        cells.addAll(copper(-1, step.overEtch()));
        IntStream.range(0, movable()).forEach(dimension -> cells.addAll(copper(dimension, 0)));
        double[][] designed = phases(layers, cells);
        for (int kind = 0; kind < Deviation.KINDS; kind++) {
            double[][] moved = kind == 0
                    ? Arrays.copyOfRange(designed, settings.size(), 2 * settings.size())
                    : wanted.of(kind) == 0 ? designed : phases(step.only(kind).of(layers), copper(-1, 0));
            double unit = step.of(kind);
            changes[kind] = IntStream.range(0, settings.size())
                    .mapToObj(knot -> change(designed, knot, moved[knot], unit))
                    .toArray(double[][]::new);
        }
    }

    /** The equivalent setting, followed by the phase that it leaves over in one polarisation. */
    double[] at(double[] setting, Deviation deviation, Polarisation polarisation) {
        int count = ranges.size();
        int left = count + Math.max(0, design.polarisations().indexOf(polarisation));
        double[] made = Arrays.copyOf(setting, count + 1);
        for (int corner = 0; corner < 1 << count; corner++) {
            double weight = 1;
            int index = 0;
            for (int dimension = 0; dimension < count; dimension++) {
                double[] axis = knots[dimension];
                int found = Arrays.binarySearch(axis, setting[dimension]);
                int low = Math.max(0, Math.min(axis.length - 2, found >= 0 ? found : -found - 2));
                int high = Math.min(low + 1, axis.length - 1);
                double share = high == low
                        ? 0
                        : Math.max(0, Math.min(1, (setting[dimension] - axis[low]) / (axis[high] - axis[low])));
                boolean upper = (corner >> dimension & 1) == 1;
                weight *= upper ? share : 1 - share;
                index = index * axis.length + (upper ? high : low);
            }
            for (int kind = 0; kind < Deviation.KINDS; kind++) {
                for (int i = 0; i <= count; i++) {
                    made[i] += weight * deviation.of(kind) * changes[kind][index][i < count ? i : left];
                }
            }
        }
        return made;
    }

    /** Δs = (JᵀJ + λ²)⁻¹·Jᵀ·Δφ, damped least squares over the polarisations, with J = ∂φ/∂s for shares of the ranges. */
    private double[] change(double[][] designed, int knot, double[] moved, double unit) {
        int waves = moved.length;
        RealMatrix slopes = MatrixUtils.createRealMatrix(waves, ranges.size());
        RealVector turn = new ArrayRealVector(waves);
        for (int wave = 0; wave < waves; wave++) {
            double own = designed[knot][wave];
            turn.setEntry(wave, Phases.nearest(moved[wave] - own) / unit);
            for (int dimension = 0; dimension < movable(); dimension++) {
                double beside = designed[(2 + dimension) * settings.size() + knot][wave];
                slopes.setEntry(
                        wave,
                        dimension,
                        Phases.nearest(beside - own) / nudge(settings.get(knot), dimension) * width(dimension));
            }
        }
        RealMatrix normal = slopes.transpose()
                .multiply(slopes)
                .add(MatrixUtils.createRealIdentityMatrix(ranges.size()).scalarMultiply(FLATTEST * FLATTEST));
        RealVector shares = new LUDecomposition(normal).getSolver().solve(slopes.preMultiply(turn));
        double[] change = shares.append(turn.subtract(slopes.operate(shares))).toArray();
        for (int dimension = 0; dimension < ranges.size(); dimension++) {
            change[dimension] *= width(dimension);
        }
        return change;
    }

    /** By cell and polarisation. */
    private double[][] phases(StackUp layers, List<List<Figure>> cells) {
        Incidence from = element.incidences().apply(LitElement.CENTRE);
        return solver.variants(layers, cells, design.frequency()).stream()
                .map(matrix -> design.polarisations().stream()
                        .mapToDouble(each -> each.of(matrix, from).phase())
                        .toArray())
                .toArray(double[][]::new);
    }

    /** At every knot, with one dimension nudged unless that is −1. */
    private List<List<Figure>> copper(int nudged, double overEtch) {
        DeviatingElement etched = new DeviatingElement(element, new Deviation(overEtch, 0, 0), design.surface());
        return settings.stream()
                .map(setting -> {
                    double[] drawn = setting.clone();
                    if (nudged >= 0) {
                        drawn[nudged] += nudge(setting, nudged);
                    }
                    return etched.copper(drawn);
                })
                .toList();
    }

    /** As far as the step of the etch takes a patch, so that the curvature cancels; the other way at the range's end. */
    private double nudge(double[] setting, int dimension) {
        double size = Math.min(step.overEtch(), width(dimension) / 20);
        return setting[dimension] - size < ranges.get(dimension).min() ? size : -size;
    }

    /** The number of dimensions that can take values near a given one. */
    private int movable() {
        Tuning first = ranges.get(0);
        return first.states().isEmpty() && first.isLength() && width(0) > 0 ? ranges.size() : 0;
    }

    private double width(int dimension) {
        return ranges.get(dimension).max() - ranges.get(dimension).min();
    }

    private double[] knots(Tuning range) {
        return range.states().isEmpty()
                ? Arrays.stream(new Interval(range.min(), range.max()).points(KNOTS[ranges.size() - 1]))
                        .distinct()
                        .toArray()
                : range.states().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private double[] setting(int index) {
        double[] setting = new double[knots.length];
        for (int dimension = knots.length - 1, rest = index; dimension >= 0; rest /= knots[dimension--].length) {
            setting[dimension] = knots[dimension][rest % knots[dimension].length];
        }
        return setting;
    }
}
