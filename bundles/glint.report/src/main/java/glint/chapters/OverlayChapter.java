package glint.chapters;

import glint.model.Design;
import glint.model.Progress;
import glint.model.Result;
import glint.overlay.Overlay;
import glint.plots.Cut;
import glint.plots.CutPlot;
import glint.plots.Trace;
import glint.plots.Words;
import glint.report.Block;
import glint.report.Chapter;
import glint.report.Findings;
import glint.report.Plot;
import glint.report.Section;
import glint.report.SummaryKey;
import glint.report.Topic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** Measured and simulated cuts over the prediction, as in the paper's Figure 10 and Table 3. */
@Component
public final class OverlayChapter implements Chapter {
    /** An overlay this far from the prediction is on another scale. */
    private static final double ASTRAY_DB = 10;

    @Override
    public Topic topic() {
        return Topic.OVERLAYS;
    }

    @Override
    public void describe(Result result, Findings findings, Progress progress) {
        Design design = result.design();
        Map<Cut, List<Overlay>> byCut = ReportPart.overlays(design).stream()
                .collect(Collectors.groupingBy(Overlay::cut, LinkedHashMap::new, Collectors.toList()));
        if (byCut.isEmpty()) {
            return;
        }
        boolean align = ReportPart.of(design).flag(ReportPart.ALIGN);
        boolean inDbsm = design.mask().inDbsm();
        List<Block> blocks = new ArrayList<>();
        List<Map<String, Object>> json = new ArrayList<>();
        byCut.forEach((cut, overlays) -> {
            CutPlot plot = new CutPlot(design, cut, design.frequency(), inDbsm);
            Trace predicted = plot.trace(result.farField(), design.frequency()).named("Predicted");
            List<Trace> traces = new ArrayList<>(List.of(predicted));
            List<String> notes = new ArrayList<>();
            for (Overlay overlay : overlays) {
                Trace given = overlay.in(inDbsm, design);
                double gap = Overlay.alignmentDb(given, predicted, plot);
                Trace shown = align ? given.raised(gap) : given;
                traces.add(shown);
                notes.addAll(overlay.notes());
                overlay.warnings().forEach(findings::warning);
                if (align) {
                    notes.add(given.label() + " is shifted by " + Words.signed(gap, 2) + " dB onto the prediction.");
                } else if (Math.abs(gap) > ASTRAY_DB && overlay.warnings().isEmpty()) {
                    findings.warning(given.label() + " lies " + Words.fixed(Math.abs(gap), 1)
                            + (gap > 0 ? " dB below" : " dB above")
                            + " the prediction. If it is not calibrated, add --align.");
                }
                TraceFigures figures = TraceFigures.of(shown, plot);
                findings.line(line(figures, TraceFigures.of(predicted, plot)));
                Map<String, Object> entry = figures.json(inDbsm);
                TraceFigures.put(entry, "shift_db", align ? gap : 0);
                json.add(entry);
            }
            Plot whole = plot.plot("Prediction and overlays at " + cut.place(), traces, List.of());
            blocks.add(new Block.Chart(whole, String.join(" ", notes)));
            plot.closeUp(whole, "The beam", traces)
                    .ifPresent(near -> blocks.add(new Block.Chart(near, "The same, close up.")));
            blocks.add(TraceFigures.table(
                    traces.stream().map(trace -> TraceFigures.of(trace, plot)).toList(), inDbsm));
        });
        blocks.add(new Block.Text(
                "The in-beam variation is peak to peak about the line that the mask asks for. It is blank for a"
                        + " curve that does not span the beam."));
        findings.section(new Section(Topic.OVERLAYS, "Overlays", blocks));
        findings.figure(SummaryKey.OVERLAYS, json);
    }

    private static String line(TraceFigures overlay, TraceFigures predicted) {
        return Double.isNaN(overlay.variationDb())
                ? overlay.label() + " spans no beam, so it has no in-beam variation."
                : overlay.label() + " varies by " + Words.fixed(overlay.variationDb(), 2) + " dB in the beam, against "
                        + Words.fixed(predicted.variationDb(), 2) + " dB predicted.";
    }
}
