package glint.tolerance;

import glint.model.Interval;
import glint.model.Progress;
import glint.model.Result;
import glint.report.Block;
import glint.report.Chapter;
import glint.report.Findings;
import glint.report.Ink;
import glint.report.Mark;
import glint.report.Plot;
import glint.report.Section;
import glint.report.SummaryKey;
import glint.report.Topic;
import glint.report.Wording;
import glint.text.Numbers;
import glint.workflow.Workflow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** How boards made from a design will scatter. */
@Component
public final class ToleranceChapter implements Chapter {
    private final Workflow workflow;

    @Activate
    public ToleranceChapter(@Reference Workflow workflow) {
        this.workflow = workflow;
    }

    @Override
    public Topic topic() {
        return Topic.TOLERANCE;
    }

    @Override
    public void describe(Result result, Findings findings, Progress progress) {
        Optional<Errors> errors = Errors.of(result.study());
        if (errors.isEmpty()) {
            return;
        }
        SimulatedBoards made = new SimulatedBoards(result, errors.get().deviations(result.study()), workflow, progress);
        MonteCarlo boards = new MonteCarlo(result, errors.get(), made, progress);
        if (boards.count() == 0) {
            findings.warning("The run was stopped before any board was simulated, so there is no yield.");
            return;
        }
        Envelope envelope = new Envelope(result, boards);
        Interval confidence = boards.confidence();
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Text(boards.count()
                        + " simulated boards, on draws that the search never saw. Each is judged as the nominal design is: "
                        + Wording.model(result.study()) + "."),
                new Block.Table(
                        List.of("Figure", "Value"),
                        List.of(
                                List.of(
                                        "Yield: boards with a margin of 0 dB or more",
                                        percent(boards.passing()) + " (" + percent(confidence.from()) + " to "
                                                + percent(confidence.to()) + " at 95 % confidence)"),
                                List.of(
                                        "Nominal margin",
                                        decibels(result.verdict().marginDb())),
                                List.of("Margin of the median board", decibels(boards.marginDb(50))),
                                List.of("Margin at the 5th percentile", decibels(boards.marginDb(5))))),
                new Block.Chart(
                        envelope.plot(),
                        "At each angle, nine boards of ten lie in the band. This is the far field at the design frequency."),
                new Block.Chart(
                        distribution(boards, result.verdict().marginDb()),
                        "The share of boards that reach each margin."),
                new Block.Table(List.of("Error", "RMS", "Modelled as"), models(errors.get(), made, result))));
        findings.section(new Section(Topic.TOLERANCE, "Tolerance", blocks));
        findings.figure(SummaryKey.TOLERANCE, figures(boards));
        findings.file("envelope.csv", envelope::writeTo);
        findings.line("Of " + boards.count() + " simulated boards, " + percent(boards.passing())
                + " pass. The median margin is " + decibels(boards.marginDb(50)) + ", and 95 % reach "
                + decibels(boards.marginDb(5)) + ".");
    }

    private static Map<String, Object> figures(MonteCarlo boards) {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("draws", boards.count());
        figures.put("yield", boards.passing());
        figures.put("yield_low", boards.confidence().from());
        figures.put("yield_high", boards.confidence().to());
        figures.put("margin_p5_db", boards.marginDb(5));
        figures.put("margin_p50_db", boards.marginDb(50));
        return figures;
    }

    private static Plot distribution(MonteCarlo boards, double nominalDb) {
        double[] shares = new Interval(0.5, 100).points(200);
        double[] margins = Arrays.stream(shares).map(boards::marginDb).toArray();
        double[] reaching = Arrays.stream(shares).map(share -> 100 - share).toArray();
        double[] upright = {0, 100};
        return new Plot(
                "Yield against margin",
                Plot.Axis.around("Margin (dB)", margins, new double[] {0, nominalDb}),
                new Plot.Axis("Boards (%)", 0, 100),
                false,
                List.of(
                        new Mark.Line("Simulated boards", margins, reaching, Ink.SECOND, false),
                        new Mark.Line("Nominal", new double[] {nominalDb, nominalDb}, upright, Ink.FIRST, true),
                        new Mark.Line("Goal", new double[2], upright, Ink.MASK, true)));
    }

    private static List<List<String>> models(Errors errors, SimulatedBoards made, Result result) {
        boolean shared =
                result.study().grouping().size() < result.design().surface().elements().length;
        String each = shared ? "each column" : "each element";
        List<List<String>> rows = new ArrayList<>();
        if (errors.phase() > 0) {
            rows.add(List.of(
                    "Phase",
                    degrees(errors.phase()),
                    "A phase added to " + each + " by itself, the same at all frequencies"));
        }
        if (errors.dimension() > 0) {
            rows.add(List.of(
                    "Dimension",
                    millimetres(errors.dimension()),
                    "The element's curve at another dimension, for " + each + " by itself"));
        }
        for (int kind = 0; kind < Deviation.KINDS; kind++) {
            double rms = errors.board().of(kind);
            if (rms > 0) {
                rows.add(List.of(
                        List.of("Over-etch", "Permittivity", "Thickness").get(kind),
                        kind == 0 ? millimetres(rms) : Numbers.brief(100 * rms, 2) + " %",
                        made.model(kind)));
            }
        }
        if (errors.pointing() > 0) {
            rows.add(
                    List.of(
                            "Pointing",
                            degrees(errors.pointing()),
                            "The panel turned about each of its two axes, as the phase tilt that holds for the middle of the beam"));
        }
        return rows;
    }

    private static String percent(double share) {
        return Numbers.brief(100 * share, 1) + " %";
    }

    static String decibels(double value) {
        return Numbers.signed(value, 2) + " dB";
    }

    private static String degrees(double radians) {
        return Numbers.brief(Math.toDegrees(radians), 2) + "°";
    }

    static String millimetres(double metres) {
        return Numbers.brief(metres * 1e3, 4) + " mm";
    }
}
