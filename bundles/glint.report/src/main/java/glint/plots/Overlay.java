package glint.plots;

import glint.model.Design;
import glint.text.Table;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * A measured or simulated cut from a user's file.
 *
 * @param inDbsm the unit of its levels: dBsm if the file says so, and otherwise that of the design's mask
 * @param notes what was assumed in reading it, a sentence each
 */
public record Overlay(Trace trace, boolean inDbsm, Cut cut, List<String> notes) {
    /** The curves of a plain table, or of a CST or HFSS far-field export, nearest to the design's frequency. */
    public static List<Overlay> read(Path file, Design design) {
        return new FarFieldTable(Table.read(file), design).overlays();
    }

    /** Its levels in dB or dBsm. */
    public Trace in(boolean dbsm, Design design) {
        return dbsm == inDbsm
                ? trace
                : trace.raised((dbsm ? 1 : -1) * design.surface().rcsOffsetDb(design.frequency()));
    }

    /** What to add to a trace so that its mean in the beams is that of the prediction; failing that, its peak. */
    public static double alignmentDb(Trace trace, Trace predicted, CutPlot plot) {
        return plot.beams().stream()
                .flatMapToDouble(beam -> Arrays.stream(plot.cut().span(beam).points(101)))
                .map(angle -> predicted.at(angle) - trace.at(angle))
                .filter(Double::isFinite)
                .average()
                .orElse(predicted.peakDb() - trace.peakDb());
    }
}
