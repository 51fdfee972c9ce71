package glint.plots;

import glint.model.Design;
import glint.model.FarField;
import glint.model.Interval;
import glint.model.Mask;
import glint.model.Region;
import glint.report.Ink;
import glint.report.Mark;
import glint.report.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws traces over a design's mask along one cut. */
public final class CutPlot {
    /** Forbidden zones reach this far, in dB, so that no zoom finds their end. */
    private static final double BEYOND = 400;

    /** Near the surface each path from an element to the receiver costs a sine, so huge surfaces get fewer angles. */
    private static final double MOST_PATHS = 2e8;

    private final Design design;
    private final Mask mask;
    private final Cut cut;
    private final boolean inDbsm;
    private final double[] angles;
    private final double[] lower;
    private final double[] upper;

    /** The mask's limits are converted at this frequency, if its unit is not the plot's. */
    public CutPlot(Design design, Cut cut, double frequency, boolean inDbsm) {
        this.design = design;
        this.mask = design.mask();
        this.cut = cut;
        this.inDbsm = inDbsm;
        angles = cut.angles(design);
        lower = new double[angles.length];
        upper = new double[angles.length];
        double shift = mask.inDbsm() == inDbsm
                ? 0
                : (inDbsm ? 1 : -1) * design.surface().rcsOffsetDb(frequency);
        for (int i = 0; i < angles.length; i++) {
            Interval limits = mask.limits(cut.azimuthDeg(angles[i]), cut.elevationDeg(angles[i]));
            lower[i] = limits.from() + shift;
            upper[i] = limits.to() + shift;
        }
    }

    /** The plot of a design's first cut, at its own frequency and in its mask's unit. */
    public static CutPlot of(Design design) {
        Mask mask = design.mask();
        return new CutPlot(design, Cut.of(design).get(0), design.frequency(), mask.inDbsm());
    }

    public Cut cut() {
        return cut;
    }

    public boolean inDbsm() {
        return inDbsm;
    }

    /** The beams that this cut passes through. */
    public List<Region> beams() {
        return mask.regions().stream()
                .filter(region -> region.isBeam() && !region.outside() && cut.crosses(region))
                .toList();
    }

    /** The highest level of a trace in the regions that only set a ceiling, or NaN. */
    public double sidelobeDb(Trace trace) {
        List<Region> quiet =
                mask.regions().stream().filter(region -> !region.isBeam()).toList();
        return Arrays.stream(trace.anglesDeg())
                .filter(angle -> quiet.stream()
                        .anyMatch(region -> region.contains(cut.azimuthDeg(angle), cut.elevationDeg(angle))))
                .map(trace::at)
                .max()
                .orElse(Double.NaN);
    }

    /** A pattern along the cut, in the plot's unit and named by its frequency. */
    public Trace trace(FarField field, double frequency) {
        return inUnit(angles, field.levels(frequency, cut.directions(angles)), frequency);
    }

    /** As {@link #trace}, seen by a receiver at this distance. */
    public Trace traceAt(double distance, FarField field, double frequency) {
        int stride = (int) Math.ceil(angles.length * (double) design.surface().cells() / MOST_PATHS);
        double[] some = IntStream.range(0, angles.length)
                .filter(i -> i % stride == 0)
                .mapToDouble(i -> angles[i])
                .toArray();
        return inUnit(some, field.levelsAt(distance, frequency, cut.directions(some)), frequency);
    }

    private Trace inUnit(double[] at, double[] levels, double frequency) {
        Trace trace = new Trace(Words.frequency(frequency), at, levels);
        return inDbsm ? trace.raised(design.surface().rcsOffsetDb(frequency)) : trace;
    }

    /**
     * The traces on the mask.
     *
     * @param judged those whose violations are marked; they must come from {@link #trace}
     */
    public Plot plot(String title, List<Trace> traces, List<Trace> judged) {
        List<Mark> marks = new ArrayList<>();
        zones(upper, BEYOND, marks);
        zones(lower, -BEYOND, marks);
        for (int i = 0; i < traces.size(); i++) {
            marks.add(traces.get(i).line(Ink.series(i), i >= 6));
        }
        judged.forEach(trace -> violations(trace.levelsDb(), marks));
        var limits = DoubleStream.concat(Arrays.stream(lower), Arrays.stream(upper))
                .filter(Double::isFinite)
                .summaryStatistics();
        double peak = Math.max(
                limits.getMax(),
                traces.stream().mapToDouble(Trace::peakDb).max().orElse(-200));
        double top = 5 * Math.ceil((peak + 2) / 5);
        double bottom = Math.min(top - 35, 5 * Math.floor((limits.getMin() - 12) / 5));
        String label = inDbsm ? "Radar cross-section (dBsm)" : "Level (dB)";
        return new Plot(
                title, new Plot.Axis(cut.axisLabel(), -90, 90), new Plot.Axis(label, bottom, top), false, marks);
    }

    /** The same plot, zoomed in on the beams, where tenths of a dB show. */
    public Optional<Plot> closeUp(Plot whole, String title, List<Trace> traces) {
        List<Interval> spans = beams().stream().map(cut::span).toList();
        double from = spans.stream().mapToDouble(Interval::from).min().orElse(0);
        double to = spans.stream().mapToDouble(Interval::to).max().orElse(0);
        if (to - from < 1) {
            return Optional.empty();
        }
        List<Trace> shown = new ArrayList<>(traces);
        shown.add(new Trace("", angles, lower));
        shown.add(new Trace(
                "",
                angles,
                IntStream.range(0, angles.length)
                        .mapToDouble(i -> Math.min(upper[i], lower[i] + 3))
                        .toArray()));
        var levels = shown.stream()
                .flatMapToDouble(
                        trace -> spans.stream().flatMapToDouble(trace::within).map(trace::at))
                .summaryStatistics();
        double room = 0.12 * (to - from);
        double left = Math.max(-90, from - room);
        double right = Math.min(90, to + room);
        double bottom = Math.max(levels.getMin(), levels.getMax() - 25) - 1;
        return Optional.of(new Plot(
                title,
                new Plot.Axis(cut.axisLabel(), left, right),
                new Plot.Axis(whole.y().label(), bottom, levels.getMax() + 1),
                false,
                whole.marks()));
    }

    private void zones(double[] limit, double beyond, List<Mark> marks) {
        int end = 0;
        while (end < angles.length) {
            int start = end;
            while (end < angles.length && Double.isFinite(limit[end])) {
                end++;
            }
            int count = end++ - start;
            if (count == 0) {
                continue;
            }
            double[] x = new double[count + 2];
            double[] y = new double[count + 2];
            System.arraycopy(angles, start, x, 1, count);
            System.arraycopy(limit, start, y, 1, count);
            x[0] = x[1];
            x[count + 1] = x[count];
            y[0] = beyond;
            y[count + 1] = beyond;
            marks.add(new Mark.Area("Forbidden by the mask", x, y, Ink.MASK));
            marks.add(new Mark.Line("", x, y, Ink.MUTED, false));
        }
    }

    /** The stretches of a trace that break a limit, each up to the point where it crosses. */
    private void violations(double[] levels, List<Mark> marks) {
        double[] x = new double[3 * angles.length];
        double[] y = new double[3 * angles.length];
        int size = 0;
        double before = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < angles.length; i++) {
            double excess = Math.max(levels[i] - upper[i], lower[i] - levels[i]);
            if ((excess > 0) != (before > 0) && Double.isFinite(excess - before)) {
                double share = before / (before - excess);
                x[size] = angles[i - 1] + share * (angles[i] - angles[i - 1]);
                y[size++] = levels[i - 1] + share * (levels[i] - levels[i - 1]);
            }
            if (excess > 0 || before > 0) {
                x[size] = angles[i];
                y[size++] = excess > 0 ? levels[i] : Double.NaN;
            }
            before = excess;
        }
        if (size > 0) {
            marks.add(new Mark.Line(
                    "Breaks the mask", Arrays.copyOf(x, size), Arrays.copyOf(y, size), Ink.VIOLATION, false));
        }
    }
}
