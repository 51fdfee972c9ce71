package glint.moments.reduced;

import glint.api.BadInput;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The values that one dimension of a cell can take.
 *
 * @param states the only values, rising, or none if every value between the two ends is allowed
 */
public record SettingRange(double min, double max, List<Double> states) {
    public SettingRange {
        states = List.copyOf(states);
        if (!(min <= max && Double.isFinite(max - min))) {
            throw new BadInput("the element's range must run from a lower value to a higher one");
        }
    }

    public static SettingRange between(double min, double max) {
        return new SettingRange(min, max, min == max ? List.of(min) : List.of());
    }

    /** A finite list of states. Each is solved exactly, and the table passes smoothly between them. */
    public static SettingRange of(Collection<Double> states) {
        List<Double> sorted = states.stream().distinct().sorted().toList();
        if (sorted.isEmpty()) {
            throw new BadInput("the element has no states; give it at least one");
        }
        return new SettingRange(sorted.get(0), sorted.get(sorted.size() - 1), sorted);
    }

    /** The states, or the ends of this many equal steps. */
    double[] values(int steps) {
        return states.isEmpty()
                ? IntStream.rangeClosed(0, steps)
                        .mapToDouble(i -> i == steps ? max : min + (max - min) * i / steps)
                        .toArray()
                : states.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
