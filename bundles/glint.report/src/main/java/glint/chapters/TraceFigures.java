package glint.chapters;

import glint.plots.CutPlot;
import glint.plots.Trace;
import glint.plots.Words;
import glint.report.Block;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a trace shows inside a mask, in the plot's unit. A figure is NaN where the trace does not reach.
 *
 * @param variationDb the largest of any beam, peak to peak about its line, as in the paper's Table 3
 */
record TraceFigures(String label, double variationDb, double lowestDb, double highestDb, double sidelobeDb) {
    static TraceFigures of(Trace trace, CutPlot plot) {
        var beam = plot.beams().stream()
                .flatMapToDouble(region -> trace.within(plot.cut().span(region)))
                .map(trace::at)
                .summaryStatistics();
        return new TraceFigures(
                trace.label(),
                plot.beams().stream()
                        .mapToDouble(region -> trace.variationDb(region, plot.cut()))
                        .max()
                        .orElse(Double.NaN),
                beam.getMin(),
                beam.getMax(),
                plot.sidelobeDb(trace));
    }

    static Block.Table table(List<TraceFigures> figures, boolean inDbsm) {
        String unit = " (" + Words.unit(inDbsm) + ")";
        return new Block.Table(
                List.of(
                        "Curve",
                        "In-beam variation (dB)",
                        "Lowest in beam" + unit,
                        "Highest in beam" + unit,
                        "Highest sidelobe" + unit),
                figures.stream().map(TraceFigures::row).toList());
    }

    private List<String> row() {
        return List.of(
                label,
                Words.fixed(variationDb, 2),
                Words.fixed(lowestDb, 2),
                Words.fixed(highestDb, 2),
                Words.fixed(sidelobeDb, 2));
    }

    /** For {@code summary.json}. */
    Map<String, Object> json(boolean inDbsm) {
        String unit = inDbsm ? "_dbsm" : "_db";
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", label);
        put(json, "variation_db", variationDb);
        put(json, "beam_min" + unit, lowestDb);
        put(json, "beam_max" + unit, highestDb);
        put(json, "sidelobe" + unit, sidelobeDb);
        return json;
    }

    static void put(Map<String, Object> json, String key, double value) {
        if (Double.isFinite(value)) {
            json.put(key, rounded(value));
        }
    }

    static double rounded(double value) {
        return Math.round(value * 1e3) / 1e3;
    }
}
