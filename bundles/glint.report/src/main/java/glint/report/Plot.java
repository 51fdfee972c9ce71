package glint.report;

import java.util.List;
import java.util.stream.Stream;

/** A plot, described once and drawn to SVG or to the screen. Marks are in the axes' units, later ones on top. */
public record Plot(String title, Axis x, Axis y, boolean equalScales, List<Mark> marks) {
    public Plot {
        marks = List.copyOf(marks);
    }

    /** Marks with no axes, to scale within these bounds. */
    public static Plot drawing(String title, double left, double bottom, double right, double top, List<Mark> marks) {
        return new Plot(title, new Axis("", left, right), new Axis("", bottom, top), true, marks);
    }

    public boolean isDrawing() {
        return equalScales && x.label().isEmpty() && y.label().isEmpty();
    }

    /** The same marks in another view, as after a zoom. */
    public Plot withAxes(Axis otherX, Axis otherY) {
        return new Plot(title, otherX, otherY, equalScales, marks);
    }

    /** The same plot with more marks on top. */
    public Plot with(List<? extends Mark> more) {
        return new Plot(
                title,
                x,
                y,
                equalScales,
                Stream.<Mark>concat(marks.stream(), more.stream()).toList());
    }

    /** An axis, whose label includes the unit. */
    public record Axis(String label, double min, double max) {
        /** An axis that holds all the finite values, with a little room at each end. */
        public static Axis around(String label, double[]... values) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (double[] some : values) {
                for (double value : some) {
                    if (Double.isFinite(value)) {
                        least = Math.min(least, value);
                        most = Math.max(most, value);
                    }
                }
            }
            double room = 0.05 * (most - least);
            return new Axis(label, least - room, most + room).drawable();
        }

        public double span() {
            return max - min;
        }

        /** This axis, or one of some length if it has none. */
        Axis drawable() {
            if (!Double.isFinite(span())) {
                return new Axis(label, 0, 1);
            }
            return span() > 1e-12 * Math.abs(max) ? this : new Axis(label, min - 1, min + 1);
        }
    }
}
