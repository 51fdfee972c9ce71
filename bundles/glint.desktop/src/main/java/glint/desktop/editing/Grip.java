package glint.desktop.editing;

import glint.api.layout.Point;
import glint.desktop.document.DesignText;
import glint.report.Frame;
import glint.text.Numbers;
import java.util.List;

/**
 * Something on a plot that can be dragged to change the design.
 *
 * @param label what it is, in words that no other grip of its plot has
 * @param key the value that it changes
 * @param region the index of the mask's region that it belongs to, or −1
 * @param path in the units of the plot's axes: a line, or one point for a knob
 */
public record Grip(String label, String key, int region, List<Point> path, Motion motion, Move move) {
    /** The ways in which it follows the pointer. */
    public enum Motion {
        ACROSS,
        UP,
        /** Across or up, whichever the pointer has gone further. */
        EITHER,
        FREE
    }

    /** A drag from one place of the plot to another, as a change to the text that the drag began with. */
    @FunctionalInterface
    public interface Move {
        DesignText of(DesignText text, Point from, Point to);
    }

    /** A knob for the first two coordinates of a point in metres, which snap to 0.1 m. */
    public static Grip place(String label, String key, Point at) {
        return new Grip(
                label,
                key,
                -1,
                List.of(at),
                Motion.FREE,
                (text, from, to) -> text.with(key + ".0", Numbers.brief(at.x() + to.x() - from.x(), 1))
                        .with(key + ".1", Numbers.brief(at.y() + to.y() - from.y(), 1)));
    }

    /** A knob ahead of a panel, which turns it to whole degrees and keeps its tilt. */
    public static Grip facing(String key, Point panel, List<Double> facing, double reach) {
        double level = Math.hypot(facing.get(0), facing.get(1));
        double bearing = Math.atan2(facing.get(1), facing.get(0));
        Point knob = new Point(panel.x() + reach * Math.cos(bearing), panel.y() + reach * Math.sin(bearing));
        return new Grip("The panel's facing", key, -1, List.of(knob), Motion.FREE, (text, from, to) -> {
            double turned = Math.toRadians(Math.rint(Math.toDegrees(
                    Math.atan2(knob.y() + to.y() - from.y() - panel.y(), knob.x() + to.x() - from.x() - panel.x()))));
            return text.with(key + ".0", Numbers.brief(level * Math.cos(turned), 4))
                    .with(key + ".1", Numbers.brief(level * Math.sin(turned), 4));
        });
    }

    /** How many pixels lie between it and a pixel. */
    public double distance(Frame frame, double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < path.size(); i++) {
            Point next = path.get(Math.min(i + 1, path.size() - 1));
            double fromX = frame.pixelX(path.get(i).x());
            double fromY = frame.pixelY(path.get(i).y());
            double across = frame.pixelX(next.x()) - fromX;
            double down = frame.pixelY(next.y()) - fromY;
            double share = ((x - fromX) * across + (y - fromY) * down) / Math.max(1e-9, across * across + down * down);
            share = Math.max(0, Math.min(1, share));
            least = Math.min(least, Math.hypot(fromX + share * across - x, fromY + share * down - y));
        }
        return least;
    }
}
