package glint.plots;

import glint.model.Design;
import glint.model.Direction;
import glint.model.Interval;
import glint.model.Result;
import glint.report.Ink;
import glint.report.Mark;
import glint.report.Plot;
import glint.report.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The azimuth cut through the beam as a polar diagram, with the panel's normal upward. */
public final class PolarCut {
    private static final double RANGE_DB = 30;

    private final double topDb;
    private final List<Mark> marks = new ArrayList<>();

    private PolarCut(double topDb) {
        this.topDb = topDb;
    }

    public static Plot of(Result result) {
        Design design = result.design();
        Cut cut = design.mask().isEmpty()
                ? new Cut(
                        false,
                        new PanelPlots(result.study(), result.panel()).aim().elevationDeg())
                : Cut.of(design).get(0);
        CutPlot plot =
                new CutPlot(design, cut, design.frequency(), design.mask().inDbsm());
        List<Trace> traces = design.polarisations().stream()
                .map(each -> plot.trace(result.under(each).farField(), design.frequency())
                        .named("Polarisation " + Wording.polarisation(each)))
                .toList();
        PolarCut polar = new PolarCut(
                5 * Math.ceil(traces.stream().mapToDouble(Trace::peakDb).max().orElseThrow() / 5));
        polar.grid(Words.unit(design.mask().inDbsm()));
        double[] angles = traces.get(0).anglesDeg();
        polar.curve(
                "Mask",
                angles,
                angle -> design.mask().limits(angle, cut.fixedDeg()).from(),
                Ink.MASK);
        polar.curve(
                "", angles, angle -> design.mask().limits(angle, cut.fixedDeg()).to(), Ink.MASK);
        polar.marks.removeIf(mark ->
                mark instanceof Mark.Line line && Arrays.stream(line.x()).allMatch(Double::isNaN));
        Direction from = design.source().direction();
        polar.spoke("Source", from.azimuthDeg(), Ink.SECOND);
        polar.spoke("Mirror direction", -from.azimuthDeg(), Ink.FOURTH);
        List<Ink> inks = List.of(Ink.FIRST, Ink.THIRD, Ink.FIFTH, Ink.SIXTH);
        IntStream.range(0, traces.size())
                .forEach(i -> polar.curve(traces.get(i).label(), angles, traces.get(i)::at, inks.get(i % inks.size())));
        return Plot.drawing("At " + cut.place(), -1.2, -0.22, 1.25, 1.2, polar.marks);
    }

    private void grid(String unit) {
        for (double below = 0; below < RANGE_DB; below += 10) {
            double db = topDb - below;
            curve("", new Interval(-90, 90).points(91), angle -> db, Ink.MUTED);
            marks.add(
                    new Mark.Note(Words.brief(db, 0) + (below == 0 ? " " + unit : ""), below / RANGE_DB - 1.14, -0.2));
        }
        for (int angle = -90; angle <= 90; angle += 30) {
            spoke("", angle, Ink.MUTED);
            double radians = Math.toRadians(angle);
            marks.add(new Mark.Note(Words.degrees(angle), 1.12 * Math.sin(radians) - 0.14, 1.02 * Math.cos(radians)));
        }
    }

    private void spoke(String label, double angleDeg, Ink ink) {
        double angle = Math.toRadians(angleDeg);
        marks.add(new Mark.Line(
                label, new double[] {0, Math.sin(angle)}, new double[] {0, Math.cos(angle)}, ink, ink != Ink.SECOND));
    }

    /** It is broken where the level is infinite. */
    private void curve(String label, double[] anglesDeg, DoubleUnaryOperator levelDb, Ink ink) {
        double[] x = new double[anglesDeg.length];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double db = levelDb.applyAsDouble(anglesDeg[i]);
            double radius = Double.isFinite(db) ? Math.max(0, 1 + (db - topDb) / RANGE_DB) : Double.NaN;
            x[i] = radius * Math.sin(Math.toRadians(anglesDeg[i]));
            y[i] = radius * Math.cos(Math.toRadians(anglesDeg[i]));
        }
        marks.add(new Mark.Line(label, x, y, ink, ink == Ink.MUTED));
    }
}
