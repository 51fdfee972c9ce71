package glint.model;

import glint.api.element.Tuning;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The settings that can be made: the element's own, less what design rules forbid.
 *
 * @param dimensions the range or the states that are left of each
 * @param grid a setting of a range is rounded to a multiple of this; 0 for no rounding
 */
public record FeasibleSettings(List<Tuning> dimensions, double grid) {
    public FeasibleSettings {
        dimensions = List.copyOf(dimensions);
    }

    public FeasibleSettings(Tuning tuning, double grid) {
        this(List.of(tuning), grid);
    }

    /** The first dimension. */
    public Tuning tuning() {
        return dimensions.get(0);
    }

    /** One dimension alone. */
    public FeasibleSettings along(int dimension) {
        return new FeasibleSettings(dimensions.get(dimension), grid);
    }

    /** The value of the first dimension that can be made and is nearest to this one. */
    public double nearest(double setting) {
        Tuning tuning = tuning();
        if (!tuning.states().isEmpty()) {
            return Collections.min(tuning.states(), Comparator.comparingDouble(state -> Math.abs(state - setting)));
        }
        double inside = Math.max(tuning.min(), Math.min(tuning.max(), setting));
        if (grid == 0) {
            return inside;
        }
        double first = Math.ceil(tuning.min() / grid - 1e-6);
        double last = Math.floor(tuning.max() / grid + 1e-6);
        double rounded = Math.max(first, Math.min(last, Math.rint(inside / grid))) * grid;
        return Math.max(tuning.min(), Math.min(tuning.max(), rounded));
    }
}
