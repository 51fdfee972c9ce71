package glint.model;

import java.util.Arrays;

/** A closed interval. */
public record Interval(double from, double to) {
    public double width() {
        return to - from;
    }

    public double middle() {
        return (from + to) / 2;
    }

    /** The point at this share of the way. */
    public double at(double share) {
        return from + share * (to - from);
    }

    public double clamp(double value) {
        return Math.max(from, Math.min(to, value));
    }

    /** Evenly spaced points, both ends included; one point is the middle. */
    public double[] points(int count) {
        double[] points = new double[count];
        Arrays.setAll(points, i -> count == 1 ? middle() : i == count - 1 ? to : at(i / (count - 1.0)));
        return points;
    }
}
