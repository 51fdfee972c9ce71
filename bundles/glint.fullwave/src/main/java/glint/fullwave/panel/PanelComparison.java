package glint.fullwave.panel;

import glint.fullwave.openems.Settling;
import glint.fullwave.row.FullWaveChapter;
import glint.mask.MaskGoal;
import glint.model.Design;
import glint.model.Direction;
import glint.model.Interval;
import glint.model.Prediction;
import glint.model.Reflections;
import glint.model.Result;
import glint.model.Sampling;
import glint.model.Waves;
import glint.plots.Cut;
import glint.plots.CutPlot;
import glint.plots.Trace;
import glint.plots.Words;
import glint.report.Block;
import glint.report.Findings;
import glint.report.Section;
import glint.report.SummaryKey;
import glint.report.Topic;
import glint.report.Wording;
import glint.text.Numbers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the runs of a whole panel show beside the prediction. */
final class PanelComparison {
    /** Patterns are compared this far from the normal, as a sine: 65°. */
    private static final double COMPARED = 0.906;

    private final Result result;
    private final Design design;
    private final List<PanelSimulation.Simulated> runs;
    private final double[] frequencies;
    private final double step;
    private final boolean oneRow;

    /** Of what was simulated: the row, or the whole panel. */
    private final Prediction simulated;

    /** Even steps of both cosines, four to a lobe. */
    private final List<Direction> directions = new ArrayList<>();

    /**
     * One polarisation.
     *
     * @param meshedDb the predicted margin of the copper as it is meshed
     * @param rms of the difference in amplitude from that prediction, on the scale of levels
     */
    private record Figures(
            String name, double marginDb, double predictedDb, double meshedDb, double rms, double largest) {}

    PanelComparison(
            Result result, boolean oneRow, List<PanelSimulation.Simulated> runs, double[] frequencies, double step) {
        this.result = result;
        this.runs = runs;
        this.frequencies = frequencies;
        this.step = step;
        design = result.design();
        this.oneRow = oneRow;
        simulated = (oneRow ? result.study().searched() : result.study()).prediction();
        double length = Math.max(design.surface().width(), design.surface().height())
                + 2 * result.study().rim().width();
        double[] cosines = new Interval(-1, 1)
                .points(1
                        + 2
                                * (int) Math.ceil(
                                        4 * length / Waves.length(design.band().to())));
        for (double v : oneRow ? new double[] {0} : cosines) {
            Arrays.stream(cosines)
                    .filter(u -> u * u + v * v < 1)
                    .forEach(u -> directions.add(Direction.ofCosines(u, v)));
        }
    }

    /** What the end of a record still adds to its pattern, as an RMS amplitude, in the worst run. */
    double change() {
        return runs.stream()
                .flatMap(run -> run.tails().stream())
                .mapToDouble(tail -> Math.sqrt(compared().stream()
                        .mapToDouble(to -> Math.pow(10, tail.applyAsDouble(to.u(), to.v()) / 10))
                        .average()
                        .orElseThrow()))
                .max()
                .orElseThrow();
    }

    private List<Direction> compared() {
        return directions.stream()
                .filter(to -> Math.hypot(to.u(), to.v()) <= COMPARED)
                .toList();
    }

    void describe(Findings findings) {
        List<Figures> all = runs.stream().map(this::figures).toList();
        double margin = all.stream().mapToDouble(Figures::marginDb).min().orElseThrow();
        String mesh = Words.brief(step * 1e3, 3) + " mm mesh";
        findings.line("Full-wave (openEMS, " + (oneRow ? "one row, " : "the whole panel, ") + mesh + "): margin "
                + margins(all, Figures::marginDb) + ".");
        findings.line("Predicted (" + Wording.model(result.study()) + "): margin " + margins(all, Figures::predictedDb)
                + ".");
        findings.line("Predicted for " + (oneRow ? "that row" : "the panel") + " as it is meshed: margin "
                + margins(all, Figures::meshedDb) + ".");
        double change = change();
        Settling.describe(change, findings);
        if (result.met() && margin < 0) {
            double carried = all.stream()
                    .mapToDouble(one -> one.marginDb() + one.predictedDb() - one.meshedDb())
                    .min()
                    .orElseThrow();
            findings.warning(FullWaveChapter.miss(margin, carried, oneRow, ""));
        }
        List<Block> blocks = new ArrayList<>();
        runs.forEach(run -> Cut.of(design).forEach(cut -> blocks.add(chart(run, cut))));
        blocks.add(new Block.Table(
                List.of(
                        "Polarisation",
                        "Full-wave margin (dB)",
                        "Predicted margin (dB)",
                        "The same as meshed (dB)",
                        "Difference, RMS (dB)",
                        "Difference, largest (dB)"),
                all.stream()
                        .map(one -> List.of(
                                one.name(),
                                Words.signed(one.marginDb(), 2),
                                Words.signed(one.predictedDb(), 2),
                                Words.signed(one.meshedDb(), 2),
                                Words.fixed(20 * Math.log10(one.rms()), 1),
                                Words.fixed(20 * Math.log10(one.largest()), 1)))
                        .toList()));
        blocks.add(
                new Block.Text(
                        "Edges that share a mesh line are moved a little, so the run is compared with the prediction for the copper as it is meshed. The difference is that of the two patterns' amplitudes within 65° of the normal, given as a level. The runs are of "
                                + (oneRow ? "one row, endless along y," : "the whole panel") + " with the "
                                + Words.brief(result.study().rim().width() * 1e3, 2) + " mm rim of its boards, on a "
                                + mesh
                                + ". They are a simulation, and no measurement. The margin at the top of this page is the predicted one."));
        findings.section(new Section(Topic.FULL_WAVE, "Full-wave", blocks));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("met", margin >= 0);
        json.put("margin_db", Math.rint(margin * 1e4) / 1e4);
        json.put("mesh_mm", step * 1e3);
        json.put("change_db", Settling.db(change));
        Map<String, Object> each = new LinkedHashMap<>();
        all.forEach(one -> each.put(
                one.name(),
                new TreeMap<>(Map.of(
                        "margin_db",
                        one.marginDb(),
                        "meshed_margin_db",
                        one.meshedDb(),
                        "difference_rms_db",
                        20 * Math.log10(one.rms()),
                        "difference_largest_db",
                        20 * Math.log10(one.largest())))));
        json.put("polarisations", each);
        findings.figure(SummaryKey.FULL_WAVE, json);
        findings.file("full-wave.csv", out -> out.write(table().getBytes(StandardCharsets.UTF_8)));
    }

    private static String margins(List<Figures> all, ToDoubleFunction<Figures> margin) {
        return all.stream()
                .map(each -> Words.signed(margin.applyAsDouble(each), 2) + " dB in " + each.name())
                .collect(Collectors.joining(", "));
    }

    private Figures figures(PanelSimulation.Simulated run) {
        Sampling sampling = result.study().prediction().sampling();
        Reflections meshed = simulated.scatterer().sources(run.meshed());
        List<Direction> compared = compared();
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        for (double frequency : frequencies) {
            double[] predicted = sampling.farField(meshed).levels(frequency, compared);
            double[] simulated = levels(run, frequency, compared);
            for (int i = 0; i < predicted.length; i++) {
                squares.accept(Math.pow(Math.pow(10, predicted[i] / 20) - Math.pow(10, simulated[i] / 20), 2));
            }
        }
        double[] inBand = Arrays.stream(frequencies)
                .filter(frequency -> design.band().clamp(frequency) == frequency)
                .toArray();
        return new Figures(
                run.polarisation().name(),
                MaskGoal.judgePattern(design, run::at, inBand).marginDb(),
                sampling.judge(result.under(run.polarisation()).sources()).marginDb(),
                sampling.judge(meshed).marginDb(),
                Math.sqrt(squares.getAverage()),
                Math.sqrt(squares.getMax()));
    }

    private static double[] levels(PanelSimulation.Simulated run, double frequency, List<Direction> toward) {
        return toward.stream()
                .mapToDouble(to -> run.at(frequency).applyAsDouble(to.u(), to.v()))
                .toArray();
    }

    private Block chart(PanelSimulation.Simulated run, Cut cut) {
        double frequency = design.frequency();
        CutPlot plot = new CutPlot(design, cut, frequency, design.mask().inDbsm());
        Trace predicted =
                plot.trace(simulated.farField(run.meshed()), frequency).named("Predicted, as meshed");
        Trace fullWave = new Trace(
                        "Full-wave",
                        predicted.anglesDeg(),
                        levels(run, frequency, cut.directions(predicted.anglesDeg())))
                .raised(plot.inDbsm() ? design.surface().rcsOffsetDb(frequency) : 0);
        return new Block.Chart(
                plot.plot(
                        "Full-wave and prediction in polarisation "
                                + run.polarisation().name() + ", at " + cut.place(),
                        List.of(predicted, fullWave),
                        List.of(fullWave)),
                "At " + Words.frequency(frequency) + ". Where the full-wave pattern breaks the mask, it is marked.");
    }

    /** In the form of pattern.csv: the grid of a whole panel, and the horizon and the cuts through its beams as densely as they are drawn. */
    private String table() {
        Set<Direction> written = new LinkedHashSet<>();
        Stream.concat(Stream.of(Cut.HORIZON), Cut.of(design).stream())
                .forEach(cut -> written.addAll(cut.directions(Arrays.stream(cut.angles(design))
                        .map(angle -> Math.rint(100 * angle) / 100 + 0.0)
                        .toArray())));
        directions.stream().filter(to -> Math.abs(to.v()) > 1e-9).forEach(written::add);
        StringBuilder text =
                new StringBuilder("frequency_ghz,azimuth_deg,elevation_deg,level_db,rcs_dbsm,polarisation\n");
        for (PanelSimulation.Simulated run : runs) {
            for (double frequency : frequencies) {
                for (Direction to : written) {
                    double level = run.at(frequency).applyAsDouble(to.u(), to.v());
                    text.append(String.join(
                                    ",",
                                    Numbers.brief(frequency / 1e9, 9),
                                    Numbers.brief(to.azimuthDeg(), 4),
                                    Numbers.brief(to.elevationDeg(), 4),
                                    Numbers.fixed(level, 3),
                                    Numbers.fixed(level + design.surface().rcsOffsetDb(frequency), 3),
                                    run.polarisation().name()))
                            .append('\n');
                }
            }
        }
        return text.toString();
    }
}
