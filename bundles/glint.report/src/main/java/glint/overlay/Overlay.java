package glint.overlay;

import glint.columns.Touchstone;
import glint.model.Design;
import glint.plots.Cut;
import glint.plots.CutPlot;
import glint.plots.Trace;
import glint.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * A measured or simulated cut from a user's file.
 *
 * @param inDbsm the unit of its levels: dBsm if the file says so, and otherwise that of the design's mask
 * @param notes what was assumed in reading it, a sentence each
 * @param warnings what the file could not settle, each with the option that does
 */
public record Overlay(Trace trace, boolean inDbsm, Cut cut, List<String> notes, List<String> warnings) {
    /** The curves of a plain table, or of a solver's far-field export, nearest to the design's frequency. */
    public static List<Overlay> read(Path file, Design design) {
        return read(List.of(file), design);
    }

    /** The same of several files. Those of a network analyser, one for each angle, make one curve for each folder. */
    public static List<Overlay> read(List<Path> files, Design design) {
        List<Scan> scans = new ArrayList<>();
        Map<Path, AnalyserFiles> analysers = new LinkedHashMap<>();
        for (Path file : files) {
            Set<String> notes = new LinkedHashSet<>();
            String text = TextFile.table(file, notes::add);
            OverlayOptions options = OverlayOptions.of(design, file);
            Function<Path, AnalyserFiles> folder = path -> analysers.computeIfAbsent(
                    path.toAbsolutePath().resolveSibling(""), key -> new AnalyserFiles(key, design));
            if (Touchstone.holds(file, text)) {
                folder.apply(file).add(file, Touchstone.transmission(file, text));
                continue;
            }
            FarFieldTable table = new FarFieldTable(file, text, options, design.frequency(), notes);
            if (table.isSpectrum() && files.size() > 1) {
                folder.apply(file).add(file, table.scans().get(0));
            } else {
                scans.addAll(table.cuts());
            }
        }
        analysers.values().forEach(analyser -> scans.add(analyser.scan()));
        return scans.stream()
                .flatMap(scan -> new CutChoice(scan, design).overlays().stream())
                .toList();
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
