package glint.fullwave.row;

import glint.fullwave.openems.Settling;
import glint.model.Design;
import glint.model.FarField;
import glint.model.Interval;
import glint.model.Progress;
import glint.model.Result;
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
import glint.report.Wording;
import glint.text.Numbers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.osgi.service.component.annotations.Component;

/** The full-wave pattern, margin and variation of a result that was verified, beside the prediction. */
@Component
public final class FullWaveChapter implements Chapter {

    @Override
    public Topic topic() {
        return Topic.FULL_WAVE;
    }

    @Override
    public void describe(Result result, Findings findings, Progress progress) {
        List<RowRun> runs = FullWavePart.runs(result.design());
        runs.stream()
                .filter(run -> run.isOf(result))
                .findFirst()
                .ifPresentOrElse(run -> describe(result, run, findings), () -> {
                    if (!runs.isEmpty()) {
                        findings.line(
                                "The design's full-wave run is of another panel, and is left out; run \"glint verify\" on this one.");
                    }
                });
    }

    /** Adds what a run shows of the result that it is of. */
    public static void describe(Result result, RowRun run, Findings findings) {
        Design design = result.design();
        boolean inDbsm = design.mask().inDbsm();
        double[] band = CutFigures.inBand(design, run);
        CutFigures.Levels simulated = CutFigures.Levels.of(run);
        CutFigures.Levels predicted = CutFigures.Levels.of(ofTheRow(result));
        CutFigures full = CutFigures.of(design, simulated, band);
        CutFigures promised = CutFigures.of(design, predicted, band);
        double gap = CutFigures.gapDb(design, simulated, predicted, band);
        String basis = Wording.model(result.study());
        String mesh = Words.brief(run.step() * 1e3, 3) + " mm mesh";

        findings.line("Full-wave (openEMS, one row, " + mesh + "): " + words(full, inDbsm) + ".");
        findings.line("Predicted " + (result.study().basis().isCoupled() ? "for that row " : "") + "(" + basis + "): "
                + words(promised, inDbsm) + ".");
        if (!Double.isNaN(run.change())) {
            Settling.describe(run.change(), findings);
        }
        if (result.met() && full.marginDb() < 0) {
            boolean coupled = result.study().basis().isCoupled();
            findings.warning(miss(
                    full.marginDb(),
                    full.marginDb() + (coupled ? result.verdict().marginDb() - promised.marginDb() : 0),
                    true,
                    ", at azimuth " + Words.degrees(full.worstDeg())
                            + (coupled ? "" : ". \"engine: moments\" designs for the board as it is")));
        }

        List<Block> blocks = new ArrayList<>(charts(result, run));
        List<List<String>> rows =
                new ArrayList<>(List.of(row("Full-wave", full), row("Predicted: " + basis, promised)));
        for (double frequency : DoubleStream.of(run.frequencies()[0], run.frequencies()[run.frequencies().length - 1])
                .toArray()) {
            rows.add(row(
                    "Full-wave at " + Words.frequency(frequency) + " alone",
                    CutFigures.of(design, simulated, frequency)));
        }
        blocks.add(new Block.Table(
                List.of(
                        "Pattern",
                        "Margin (dB)",
                        "Worst at",
                        "In-beam variation (dB)",
                        "Highest sidelobe (" + Words.unit(inDbsm) + ")"),
                rows));
        blocks.add(new Block.Text((Double.isNaN(gap)
                        ? ""
                        : "In the beam, the prediction is within " + Words.fixed(gap, 2) + " dB of full-wave. ")
                + "The run is of one row of this copper, with the " + Words.brief(run.rim() * 1e3, 2)
                + " mm rim of the boards, on a " + mesh
                + ". The row repeats without end along y, and holds the cells' real pattern whatever the element factor."
                + " It is a simulation, and no measurement. The margin at the top of this page is the predicted one."));
        findings.section(new Section(Topic.FULL_WAVE, "Full-wave", blocks));

        Map<String, Object> json = new LinkedHashMap<>();
        json.put("met", full.marginDb() >= 0);
        put(json, "margin_db", full.marginDb());
        put(json, "worst_azimuth_deg", full.worstDeg());
        put(json, "variation_db", full.variationDb());
        put(json, "sidelobe_db", full.sidelobeDb());
        put(json, "predicted_variation_db", promised.variationDb());
        put(json, "prediction_error_db", gap);
        put(json, "mesh_mm", run.step() * 1e3);
        put(json, "change_db", Settling.db(run.change()));
        findings.figure(SummaryKey.FULL_WAVE, json);
        findings.file("full-wave.csv", out -> out.write(table(design, run).getBytes(StandardCharsets.UTF_8)));
    }

    /** What the run is compared with. It has no top and bottom edges either. */
    private static FarField ofTheRow(Result result) {
        return result.study().searched().prediction().farField(result.panel());
    }

    /**
     * Says that a run misses a mask which the prediction meets.
     *
     * @param carriedDb its margin, plus what the prediction gains from the simulated model to the real panel
     */
    public static String miss(double marginDb, double carriedDb, boolean oneRow, String where) {
        String missed = "missed by " + Words.fixed(-marginDb, 2) + " dB";
        return carriedDb < 0
                ? "The mask is met in the prediction only: in full-wave it is " + missed + where + "."
                : "In full-wave the mask is " + missed + ", which Glint predicts too for "
                        + (oneRow
                                ? "one row: the design counts on the panel's top and bottom edges. --whole simulates those."
                                : "copper whose edges the mesh has moved. A smaller --mesh moves them less.");
    }

    private static List<Block> charts(Result result, RowRun run) {
        Design design = result.design();
        CutPlot plot = CutPlot.of(design);
        Trace predicted = plot.trace(ofTheRow(result), design.frequency()).named("Predicted");
        DoubleFunction<Trace> simulated = frequency -> new Trace(
                        Words.frequency(frequency),
                        predicted.anglesDeg(),
                        CutFigures.Levels.of(run).at(frequency, predicted.anglesDeg()))
                .raised(plot.inDbsm() ? design.surface().rcsOffsetDb(frequency) : 0);
        List<Trace> both =
                List.of(predicted, simulated.apply(design.frequency()).named("Full-wave"));
        Plot whole = plot.plot(
                "Full-wave and prediction at " + Words.frequency(design.frequency()), both, both.subList(1, 2));
        List<Block> charts = new ArrayList<>(
                List.of(new Block.Chart(whole, "Where the full-wave pattern breaks the mask, it is marked.")));
        plot.closeUp(whole, "The beam in full-wave", both)
                .ifPresent(near -> charts.add(new Block.Chart(near, "The same, close up.")));
        List<Trace> across = DoubleStream.of(
                        design.frequency(), run.frequencies()[0], run.frequencies()[run.frequencies().length - 1])
                .mapToObj(simulated)
                .toList();
        charts.add(
                new Block.Chart(plot.plot("Full-wave across frequency", across, List.of()), "All from the same run."));
        return charts;
    }

    /** Such as "margin −0.41 dB, variation 1.82 dB, sidelobes −15.2 dB". */
    public static String words(CutFigures figures, boolean inDbsm) {
        return "margin " + Words.signed(figures.marginDb(), 2) + " dB"
                + (Double.isNaN(figures.variationDb())
                        ? ""
                        : ", variation " + Words.fixed(figures.variationDb(), 2) + " dB")
                + (Double.isNaN(figures.sidelobeDb())
                        ? ""
                        : ", sidelobes " + Words.fixed(figures.sidelobeDb(), 1) + " " + Words.unit(inDbsm));
    }

    /** A label, the margin, its azimuth, the variation and the highest sidelobe. */
    public static List<String> row(String label, CutFigures figures) {
        return List.of(
                label,
                Words.signed(figures.marginDb(), 2),
                Words.degrees(figures.worstDeg()),
                Words.fixed(figures.variationDb(), 2),
                Words.fixed(figures.sidelobeDb(), 1));
    }

    private static void put(Map<String, Object> json, String key, double value) {
        if (Double.isFinite(value)) {
            json.put(key, Math.rint(value * 1e4) / 1e4);
        }
    }

    /** In the form of pattern.csv. */
    private static String table(Design design, RowRun run) {
        StringBuilder text = new StringBuilder("frequency_ghz,azimuth_deg,elevation_deg,level_db,rcs_dbsm\n");
        for (double frequency : run.frequencies()) {
            DoubleUnaryOperator levels = run.levels(frequency);
            for (double azimuth : new Interval(-90, 90).points(4 * run.patterns()[0].length - 3)) {
                double level = levels.applyAsDouble(azimuth);
                text.append(String.join(
                                ",",
                                Numbers.brief(frequency / 1e9, 9),
                                Numbers.brief(azimuth, 4),
                                "0",
                                Numbers.fixed(level, 3),
                                Numbers.fixed(level + design.surface().rcsOffsetDb(frequency), 3)))
                        .append('\n');
            }
        }
        return text.toString();
    }
}
