package glint.plots;

import glint.model.Design;
import glint.model.Direction;
import glint.model.FarField;
import glint.model.Interval;
import glint.model.Mask;
import glint.model.Region;
import glint.model.Waves;
import glint.report.Ink;
import glint.report.Mark;
import glint.report.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Draws a pattern over direction cosines, with the outline of the mask. */
record MapPlot(Design design, Mask mask, FarField field, double frequency, boolean inDbsm) {
    private static final int MOST_VIOLATIONS = 20;

    /** All of the half space in front. */
    Plot whole() {
        Interval all = new Interval(-1, 1);
        double lowest = mask.regions().stream()
                .mapToDouble(region -> region.upperDb(
                        region.azimuthDeg().middle(), region.elevations().middle()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double[][] levels = levels(all, all);
        double top = Math.ceil(peak(levels));
        double bottom = Math.min(top - 30, Math.floor(lowest + maskShift() - 10));
        double[] round = new Interval(0, 2 * Math.PI).points(181);
        double[] x = Arrays.stream(round).map(Math::cos).toArray();
        double[] y = Arrays.stream(round).map(Math::sin).toArray();
        return plot("Pattern", all, all, levels, new Interval(bottom, top))
                .with(List.of(new Mark.Line("", x, y, Ink.MUTED, false)));
    }

    /** The beams alone, on a scale that shows their ripple. */
    Optional<Plot> closeUp() {
        List<Region> beams = mask.regions().stream()
                .filter(region -> region.isBeam() && !region.outside())
                .toList();
        if (beams.isEmpty()) {
            return Optional.empty();
        }
        List<Direction> rim =
                beams.stream().flatMap(beam -> outline(beam).stream()).toList();
        Interval us = around(rim, Direction::u);
        Interval vs = around(rim, Direction::v);
        double floor = rim.stream()
                .mapToDouble(
                        at -> mask.limits(at.azimuthDeg(), at.elevationDeg()).from())
                .filter(Double::isFinite)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double[][] levels = levels(us, vs);
        double top = Math.ceil(peak(levels));
        double bottom = Math.min(top - 5, Math.floor(floor + maskShift() - 3));
        return Optional.of(plot("The beam", us, vs, levels, new Interval(bottom, top)));
    }

    private static Interval around(List<Direction> rim, ToDoubleFunction<Direction> cosine) {
        var all = rim.stream().mapToDouble(cosine).summaryStatistics();
        double room = Math.max(0.06, 0.15 * (all.getMax() - all.getMin()));
        return new Interval(Math.max(-1, all.getMin() - room), Math.min(1, all.getMax() + room));
    }

    private static double peak(double[][] levels) {
        double peak = -200;
        for (double[] row : levels) {
            for (double level : row) {
                peak = level > peak ? level : peak;
            }
        }
        return peak;
    }

    private double shift() {
        return inDbsm ? design.surface().rcsOffsetDb(frequency) : 0;
    }

    /** From the mask's unit to the plot's. */
    private double maskShift() {
        return shift() - (mask.inDbsm() ? design.surface().rcsOffsetDb(frequency) : 0);
    }

    private double[][] levels(Interval us, Interval vs) {
        double side = Math.max(design.surface().width(), design.surface().height());
        double widest = Math.max(us.width(), vs.width());
        double step = widest / Math.max(240, Math.min(480, 6 * widest * side / Waves.length(frequency)));
        double[][] levels = field.map(frequency, centres(us, (int) Math.ceil(us.width() / step)), centres(vs, (int)
                Math.ceil(vs.width() / step)));
        double shift = shift();
        for (double[] row : levels) {
            Arrays.setAll(row, i -> row[i] + shift);
        }
        return levels;
    }

    private static double[] centres(Interval span, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> span.at((i + 0.5) / count))
                .toArray();
    }

    private Plot plot(String title, Interval us, Interval vs, double[][] levels, Interval scale) {
        Plot.Axis x = new Plot.Axis("u = cos(elevation) · sin(azimuth)", us.from(), us.to());
        Plot.Axis y = new Plot.Axis("v = sin(elevation)", vs.from(), vs.to());
        String label = inDbsm ? "Radar cross-section (dBsm)" : "Level (dB)";
        List<Mark> marks = new ArrayList<>();
        marks.add(new Mark.Heat(levels, x, y, new Plot.Axis(label, scale.from(), scale.to()), false));
        for (Region region : mask.regions()) {
            List<Direction> rim = outline(region);
            double[] u = rim.stream().mapToDouble(Direction::u).toArray();
            double[] v = rim.stream().mapToDouble(Direction::v).toArray();
            marks.add(
                    region.isBeam()
                            ? new Mark.Line("Beam", u, v, Ink.FOURTH, false)
                            : new Mark.Line(
                                    region.outside() ? "Limited outside" : "Limited inside",
                                    u,
                                    v,
                                    region.outside() ? Ink.SECOND : Ink.FIFTH,
                                    false));
        }
        // Under the outlines, which they would otherwise bury.
        violations(centres(us, levels[0].length), centres(vs, levels.length), levels)
                .ifPresent(dots -> marks.add(1, dots));
        return new Plot(title + " at " + Words.frequency(frequency), x, y, true, marks);
    }

    static List<Direction> outline(Region region) {
        Interval across = region.azimuthDeg();
        Interval up = region.elevations();
        double[] azimuths = {across.from(), across.to(), across.to(), across.from(), across.from()};
        double[] elevations = {up.from(), up.from(), up.to(), up.to(), up.from()};
        List<Direction> rim = new ArrayList<>();
        for (int side = 0; side < 4; side++) {
            for (double share : new Interval(0, 1).points(41)) {
                rim.add(Direction.ofDegrees(
                        new Interval(azimuths[side], azimuths[side + 1]).at(share),
                        new Interval(elevations[side], elevations[side + 1]).at(share)));
            }
        }
        return rim;
    }

    /** A dot on each of the worst lobes and dips that break a limit. */
    private Optional<Mark> violations(double[] us, double[] vs, double[][] levels) {
        double shift = maskShift();
        double[][] excess = new double[vs.length + 2][us.length + 2];
        for (int row = 0; row < vs.length; row++) {
            for (int column = 0; column < us.length; column++) {
                double level = levels[row][column] - shift;
                if (!Double.isNaN(level)) {
                    Direction at = Direction.ofCosines(us[column], vs[row]);
                    Interval limits = mask.limits(at.azimuthDeg(), at.elevationDeg());
                    excess[row + 1][column + 1] = Math.max(level - limits.to(), limits.from() - level);
                }
            }
        }
        List<Violation> worst = new ArrayList<>();
        for (int row = 1; row <= vs.length; row++) {
            for (int column = 1; column <= us.length; column++) {
                if (excess[row][column] > 0 && isPeak(excess, row, column)) {
                    worst.add(new Violation(us[column - 1], vs[row - 1], excess[row][column]));
                }
            }
        }
        worst.sort(Comparator.comparingDouble(Violation::db).reversed());
        double[] u =
                worst.stream().limit(MOST_VIOLATIONS).mapToDouble(Violation::u).toArray();
        double[] v =
                worst.stream().limit(MOST_VIOLATIONS).mapToDouble(Violation::v).toArray();
        return u.length == 0 ? Optional.empty() : Optional.of(new Mark.Dots("Breaks the mask", u, v, Ink.VIOLATION));
    }

    private static boolean isPeak(double[][] values, int row, int column) {
        for (int near = 0; near < 9; near++) {
            if (values[row - 1 + near / 3][column - 1 + near % 3] > values[row][column]) {
                return false;
            }
        }
        return true;
    }

    private record Violation(double u, double v, double db) {}
}
