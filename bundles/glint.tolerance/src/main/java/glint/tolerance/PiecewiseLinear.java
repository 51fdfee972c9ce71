package glint.tolerance;

import glint.api.optimizer.Domain;
import glint.model.Interval;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A function of a variable, straight between even knots across its domain. */
final class PiecewiseLinear {
    private final Domain domain;
    private final double[] values;
    private final double perUnit;

    PiecewiseLinear(Domain domain, double[] values) {
        this.domain = domain;
        this.values = values;
        perUnit = domain.upper() > domain.lower() ? (values.length - 1) / (domain.upper() - domain.lower()) : 0;
    }

    /** The states of a domain, or so many even steps across it. */
    static double[] knots(Domain domain, int steps) {
        int count = domain.kind() == Domain.Kind.STATES ? (int) (domain.upper() - domain.lower()) : steps;
        return new Interval(domain.lower(), domain.upper()).points(Math.max(1, count) + 1);
    }

    static PiecewiseLinear of(Domain domain, int steps, DoubleUnaryOperator function) {
        return new PiecewiseLinear(
                domain, Arrays.stream(knots(domain, steps)).map(function).toArray());
    }

    double at(double x) {
        double along = along(x);
        int knot = Math.min(values.length - 2, (int) along);
        return values[knot] + (along - knot) * (values[knot + 1] - values[knot]);
    }

    double slope(double x) {
        int knot = Math.min(values.length - 2, (int) along(x));
        return (values[knot + 1] - values[knot]) * perUnit;
    }

    /** Where a table that only rises, or only falls, has this value. */
    double inverse(double value) {
        double sign = values[values.length - 1] >= values[0] ? 1 : -1;
        int low = 0;
        int high = values.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (sign * values[middle] <= sign * value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double share = values[high] == values[low] ? 0 : (value - values[low]) / (values[high] - values[low]);
        return new Interval(domain.lower(), domain.upper())
                .at((low + Math.max(0, Math.min(1, share))) / (values.length - 1));
    }

    boolean isZero() {
        return Arrays.stream(values).allMatch(value -> value == 0);
    }

    private double along(double x) {
        int last = values.length - 1;
        double along = (x - domain.lower()) * perUnit;
        return switch (domain.kind()) {
            case PERIODIC -> along - last * Math.floor(along / last);
            case RANGE -> Math.max(0, Math.min(last, along));
            case STATES -> Math.max(0, Math.min(last, Math.rint(along)));
        };
    }
}
