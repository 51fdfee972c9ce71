package glint.plots;

import glint.model.Design;
import glint.model.FarField;
import glint.model.Mask;
import glint.report.Plot;
import java.util.List;
import java.util.Optional;

/** A pattern on its design's mask, with what breaks the mask marked. A design with no mask gets the pattern alone. */
public record PatternPlots(Design design, FarField field) {
    /** The pattern along the horizon, or through the first beam of a planar mask. */
    public Plot cut(double frequency, boolean inDbsm) {
        return cut(Cut.of(design).get(0), frequency, inDbsm);
    }

    public Plot cut(Cut cut, double frequency, boolean inDbsm) {
        CutPlot plot = new CutPlot(design, cut, frequency, inDbsm);
        List<Trace> traces = List.of(plot.trace(field, frequency));
        return plot.plot("Pattern at " + cut.place(), traces, traces);
    }

    /** The u-v map of all directions in front. */
    public Plot map(double frequency, boolean inDbsm) {
        return mapPlot(frequency, inDbsm).whole();
    }

    /** The u-v map of the beams alone, if there are any. */
    public Optional<Plot> beamMap(double frequency, boolean inDbsm) {
        return mapPlot(frequency, inDbsm).closeUp();
    }

    private MapPlot mapPlot(double frequency, boolean inDbsm) {
        Mask mask = design.mask();
        return new MapPlot(design, mask, field, frequency, inDbsm);
    }
}
