package glint.moments.engine;

import glint.api.element.Tuning;
import glint.model.Interval;
import glint.moments.algebra.Dense;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A cell's 2 × 2 reflection on even steps of each dimension, with cubics between them. A knot is solved when it is first read. Thread-safe. */
final class ReflectionGrid {
    /** The real and the imaginary part of xx, xy, yx and yy. */
    static final int PARTS = 8;

    /** Knots along each dimension, by their number. */
    private static final int[] KNOTS = {385, 97, 25};

    private final List<Tuning> ranges;
    private final int knots;
    private final Function<double[], Dense> cell;
    private final AtomicReferenceArray<float @Nullable []> values;

    ReflectionGrid(List<Tuning> ranges, Function<double[], Dense> cell) {
        this.ranges = ranges;
        this.cell = cell;
        List<Double> states = ranges.get(0).states();
        knots = states.isEmpty() ? KNOTS[ranges.size() - 1] : states.size();
        values = new AtomicReferenceArray<>((int) Math.round(Math.pow(knots, ranges.size())));
    }

    private float[] knot(int index) {
        float[] parts = values.get(index);
        if (parts == null) {
            List<Double> states = ranges.get(0).states();
            Dense solved = cell.apply(states.isEmpty() ? setting(index) : new double[] {states.get(index)});
            parts = new float[PARTS];
            for (int part = 0; part < PARTS; part++) {
                parts[part] = (float) (part % 2 == 0 ? solved.re : solved.im)[part / 4][part / 2 % 2];
            }
            values.set(index, parts);
        }
        return parts;
    }

    private double[] setting(int index) {
        double[] setting = new double[ranges.size()];
        for (int dimension = setting.length - 1, rest = index; dimension >= 0; dimension--, rest /= knots) {
            setting[dimension] = new Interval(
                            ranges.get(dimension).min(), ranges.get(dimension).max())
                    .at(rest % knots / (knots - 1.0));
        }
        return setting;
    }

    /** Adds a multiple of the reflection at a setting to its parts. */
    void add(double weight, double[] setting, double[] parts) {
        List<Double> states = ranges.get(0).states();
        if (states.isEmpty()) {
            add(weight, setting, 0, 0, parts);
            return;
        }
        // A state that was made a little off lies between its neighbours.
        int found = Collections.binarySearch(states, setting[0]);
        int next = Math.min(knots - 1, found >= 0 ? found : -found - 1);
        double share = next == 0
                ? 1
                : Math.min(1, (setting[0] - states.get(next - 1)) / (states.get(next) - states.get(next - 1)));
        add(weight * share, setting, 1, next, parts);
        add(weight * (1 - share), setting, 1, Math.max(0, next - 1), parts);
    }

    /** Lagrange's cubic through four knots along one dimension, of the same along those after it. */
    private void add(double weight, double[] setting, int dimension, int index, double[] parts) {
        if (Math.abs(weight) < 1e-12) {
            return;
        }
        if (dimension == setting.length) {
            float[] knot = knot(index);
            for (int part = 0; part < PARTS; part++) {
                parts[part] += weight * knot[part];
            }
            return;
        }
        Tuning range = ranges.get(dimension);
        double share = range.max() > range.min() ? (setting[dimension] - range.min()) / (range.max() - range.min()) : 0;
        double along = Math.max(0, Math.min(1, share)) * (knots - 1);
        int first = Math.max(0, Math.min(knots - 4, (int) along - 1));
        double t = along - first;
        int at = index * knots + first;
        add(-weight * (t - 1) * (t - 2) * (t - 3) / 6, setting, dimension + 1, at, parts);
        add(weight * t * (t - 2) * (t - 3) / 2, setting, dimension + 1, at + 1, parts);
        add(-weight * t * (t - 1) * (t - 3) / 2, setting, dimension + 1, at + 2, parts);
        add(weight * t * (t - 1) * (t - 2) / 6, setting, dimension + 1, at + 3, parts);
    }
}
