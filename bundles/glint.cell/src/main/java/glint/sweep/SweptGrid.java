package glint.sweep;

import glint.api.element.Reflection;
import glint.columns.Units;
import java.util.Arrays;
import java.util.List;

/**
 * Γ over one or two dimensions at one frequency. Along each line of the table it is that line's monotone cubic, and between
 * the lines a bicubic Hermite patch with those slopes and no twist.
 */
public final class SweptGrid {
    private final double[] x;
    private final double[] y;

    /** At each point, by y and then by x: the value, its slope along x, and its slope along y. */
    private final double[] phase;

    private final double[] magnitude;

    /** Takes a line for each second dimension, rising. They share their settings, of which there are at least two. */
    public SweptGrid(double[] seconds, List<SweptReflection> lines, double frequency) {
        List<List<Sample>> rows =
                lines.stream().map(line -> line.samples(frequency)).toList();
        x = FrequencyResponse.column(rows.get(0), Sample::setting);
        y = seconds.clone();
        phase = new double[3 * x.length * y.length];
        magnitude = new double[phase.length];
        for (int j = 0; j < y.length; j++) {
            line(x, rows.get(j), 3 * j * x.length, 3, 1);
        }
        for (int i = 0; i < x.length; i++) {
            int column = i;
            line(y, rows.stream().map(row -> row.get(column)).toList(), 3 * i, 3 * x.length, 2);
        }
    }

    private void line(double[] places, List<Sample> samples, int start, int stride, int slope) {
        MonotoneCubic phases = new MonotoneCubic(
                places, FrequencyResponse.column(FrequencyResponse.unwrapped(samples), Sample::phase));
        double[] sizes = FrequencyResponse.column(samples, sample -> Math.min(1, sample.magnitude()));
        MonotoneCubic magnitudes = new MonotoneCubic(places, sizes);
        for (int i = 0, at = start; i < places.length; i++, at += stride) {
            phase[at] = samples.get(i).phase();
            phase[at + slope] = phases.slope(i);
            magnitude[at] = sizes[i];
            magnitude[at + slope] = magnitudes.slope(i);
        }
    }

    /** A dimension past an end counts as that end. */
    public Reflection at(double first, double second) {
        int i = interval(x, first);
        int j = interval(y, second);
        double width = x[i + 1] - x[i];
        double s = Math.max(0, Math.min(1, (first - x[i]) / width));
        int low = 3 * (j * x.length + i);
        double angle = cubic(phase, low, width, s, true);
        double size = cubic(magnitude, low, width, s, false);
        if (y.length > 1) {
            double height = y[j + 1] - y[j];
            double t = Math.max(0, Math.min(1, (second - y[j]) / height));
            int high = low + 3 * x.length;
            double upper = cubic(phase, high, width, s, true)
                    - phase[high]
                    + phase[low]
                    + Units.wrapped(phase[high] - phase[low]);
            angle = MonotoneCubic.hermite(
                    angle, upper - angle, height * across(phase, low, s), height * across(phase, high, s), t);
            size = MonotoneCubic.hermite(
                    size,
                    cubic(magnitude, high, width, s, false) - size,
                    height * across(magnitude, low, s),
                    height * across(magnitude, high, s),
                    t);
        }
        return new Reflection(Math.max(0, Math.min(1, size)), angle);
    }

    private static double cubic(double[] points, int at, double width, double share, boolean wrapped) {
        double rise = points[at + 3] - points[at];
        return MonotoneCubic.hermite(
                points[at],
                wrapped ? Units.wrapped(rise) : rise,
                width * points[at + 1],
                width * points[at + 4],
                share);
    }

    private static double across(double[] points, int at, double share) {
        return MonotoneCubic.hermite(points[at + 2], points[at + 5] - points[at + 2], 0, 0, share);
    }

    /** The index of the interval that holds a place, or of the nearest one. */
    public static int interval(double[] places, double place) {
        int found = Arrays.binarySearch(places, place);
        return Math.max(0, Math.min(places.length - 2, found >= 0 ? found : -found - 2));
    }
}
