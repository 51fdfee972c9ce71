package glint.fullwave;

import glint.coupling.Coupling;
import glint.fullwave.refine.Refinement;
import glint.fullwave.row.FullWaveChapter;
import glint.plots.Words;
import glint.report.Block;
import glint.report.Findings;
import glint.report.Section;
import glint.report.SummaryKey;
import glint.report.Topic;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What a report says of a refinement. */
final class RefinementText {
    private RefinementText() {}

    static void describe(Refinement refinement, Findings findings) {
        List<Refinement.Trial> trials = refinement.trials();
        int kept = trials.indexOf(refinement.best()) + 1;
        findings.line("Kept run " + kept + " of " + trials.size()
                + (kept == 1
                        ? ", the given panel"
                        : "; the given panel's full-wave margin was "
                                + Words.signed(trials.get(0).figures().marginDb(), 2) + " dB")
                + ". The fitted coupling is inputs/" + Coupling.FILE + ".");
        List<List<String>> rows = IntStream.range(0, trials.size())
                .mapToObj(i -> FullWaveChapter.row(
                        (i + 1) + (i + 1 == kept ? ", kept" : ""), trials.get(i).figures()))
                .toList();
        findings.section(
                new Section(
                        Topic.REFINEMENT,
                        "Refinement",
                        List.of(
                                new Block.Table(
                                        List.of(
                                                "Run",
                                                "Margin (dB)",
                                                "Worst at",
                                                "In-beam variation (dB)",
                                                "Highest sidelobe"),
                                        rows),
                                new Block.Text(
                                        "Every figure here is full-wave. This panel is the one with the best of these margins: \"glint design\" on its"
                                                + " design.yaml finds another, by the coupling model alone, and \"glint analyse\" with its elements.csv gives it back."))));
        findings.figure(
                SummaryKey.REFINEMENT,
                new TreeMap<>(Map.of(
                        "runs", trials.size(),
                        "kept", kept,
                        "margins_db",
                                trials.stream()
                                        .map(trial -> Math.rint(trial.figures().marginDb() * 1e4) / 1e4)
                                        .toList())));
    }
}
