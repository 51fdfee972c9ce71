package glint.desktop.widgets;

import glint.plots.Trace;
import glint.plots.Words;
import glint.report.Frame;
import glint.report.Ink;
import glint.report.Mark;
import glint.report.Plot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The values of a plot under the pointer, in words. */
public final class Readout {
    /** Parts the items of the status line. */
    public static final String GAP = "    ·    ";

    private static final int MOST_CURVES = 4;

    private Readout() {}

    public static String at(Plot plot, Frame frame, double pixelX, double pixelY) {
        double x = frame.dataX(pixelX);
        double y = frame.dataY(pixelY);
        List<String> parts = new ArrayList<>(List.of(named(frame.x(), x), named(frame.y(), y)));
        Set<String> curves = new HashSet<>();
        for (Mark mark : plot.marks()) {
            if (mark instanceof Mark.Heat heat) {
                double value = valueOf(heat, x, y);
                if (Double.isFinite(value)) {
                    parts.add(named(heat.scale(), value));
                }
            } else if (mark instanceof Mark.Line line
                    && !plot.equalScales()
                    && line.ink() != Ink.VIOLATION
                    && line.ink() != Ink.MUTED
                    && line.ink() != Ink.MASK) {
                double value = new Trace("", line.x(), line.y()).at(x);
                if (Double.isFinite(value) && curves.size() < MOST_CURVES && curves.add(line.label())) {
                    parts.add((line.label().isEmpty() ? "Curve" : line.label()) + ": " + inUnit(frame.y(), value));
                }
            }
        }
        return String.join(GAP, parts);
    }

    private static double valueOf(Mark.Heat heat, double x, double y) {
        double up = (y - heat.y().min()) / heat.y().span();
        double across = (x - heat.x().min()) / heat.x().span();
        if (!(up >= 0 && up < 1 && across >= 0 && across < 1) || heat.values().length == 0) {
            return Double.NaN;
        }
        double[] row = heat.values()[(int) (up * heat.values().length)];
        return row[(int) (across * row.length)];
    }

    /** From the label "Level (dB)" comes "Level −7.25 dB". */
    private static String named(Plot.Axis axis, double value) {
        return axis.label().replaceFirst(" \\([^()]*\\)$", "") + " " + inUnit(axis, value);
    }

    private static String inUnit(Plot.Axis axis, double value) {
        String label = axis.label();
        String unit = label.endsWith(")") ? label.substring(label.lastIndexOf('(') + 1, label.length() - 1) : "";
        int decimals = (int) Math.max(0, Math.min(6, 3 - Math.floor(Math.log10(axis.span()))));
        return Words.fixed(value, decimals) + (unit.isEmpty() || unit.equals("°") ? unit : " " + unit);
    }
}
