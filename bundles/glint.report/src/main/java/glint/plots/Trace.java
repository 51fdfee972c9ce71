package glint.plots;

import glint.model.Interval;
import glint.model.Level;
import glint.model.Region;
import glint.report.Ink;
import glint.report.Mark;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** Levels against rising angles along a cut. The arrays are never changed. */
@SuppressWarnings("ArrayRecordComponent") // They go into plots as they are.
public record Trace(String label, double[] anglesDeg, double[] levelsDb) {
    public Trace named(String other) {
        return new Trace(other, anglesDeg, levelsDb);
    }

    public Trace raised(double db) {
        double[] raised = new double[levelsDb.length];
        Arrays.setAll(raised, i -> levelsDb[i] + db);
        return new Trace(label, anglesDeg, raised);
    }

    /** The level at an angle, straight in dB between samples; NaN beyond the ends. */
    public double at(double angleDeg) {
        int found = Arrays.binarySearch(anglesDeg, angleDeg + 0.0);
        if (found >= 0) {
            return levelsDb[found];
        }
        int next = -found - 1;
        if (next == 0 || next == anglesDeg.length) {
            return Double.NaN;
        }
        double share = (angleDeg - anglesDeg[next - 1]) / (anglesDeg[next] - anglesDeg[next - 1]);
        return levelsDb[next - 1] + share * (levelsDb[next] - levelsDb[next - 1]);
    }

    /** The ends of a span and the sampled angles between them, as far as it has a level there. */
    public DoubleStream within(Interval spanDeg) {
        DoubleStream inside = Arrays.stream(anglesDeg).filter(angle -> angle > spanDeg.from() && angle < spanDeg.to());
        return DoubleStream.concat(inside, DoubleStream.of(spanDeg.from(), spanDeg.to()))
                .filter(angle -> Double.isFinite(at(angle)));
    }

    /** The paper's "variation of beam": peak to peak about a beam's line. NaN unless the trace spans the beam. */
    public double variationDb(Region beam, Cut cut) {
        Interval span = cut.span(beam);
        if (Double.isNaN(at(span.from()) + at(span.to()))) {
            return Double.NaN;
        }
        Level line = beam.level() != null ? beam.level() : Objects.requireNonNull(beam.min());
        Interval along = beam.alongElevation() ? beam.elevations() : beam.azimuthDeg();
        boolean varies = beam.alongElevation() == cut.alongElevation();
        var off = within(span)
                .map(angle -> at(angle) - line.at(varies ? angle : cut.fixedDeg(), along))
                .summaryStatistics();
        return off.getMax() - off.getMin();
    }

    public double peakDb() {
        return Arrays.stream(levelsDb).filter(Double::isFinite).max().orElse(0);
    }

    public Mark.Line line(Ink ink, boolean dashed) {
        return new Mark.Line(label, anglesDeg, levelsDb, ink, dashed);
    }
}
