package glint.tolerance;

import glint.model.Deviation;
import glint.model.Errors;
import glint.model.Interval;
import glint.model.Progress;
import glint.model.Result;
import glint.model.Scatter;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** How boards made from a design will scatter. */
@Component
public final class ToleranceChapter implements Chapter {

    @Override
    public Topic topic() {
        return Topic.TOLERANCE;
    }

    @Override
    public void describe(Result result, Findings findings, Progress progress) {
        if (result.scatter().isEmpty()) {
            return;
        }
        Scatter boards = result.scatter().get();
        Envelope envelope = new Envelope(result, boards);
        Interval confidence = boards.confidence();
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Text(boards.margins().size()
                        + " simulated boards, on draws that the search never saw. Each is judged as the drawing is: "
                        + Wording.model(result.study()) + "."),
                new Block.Table(
                        List.of("Figure", "Value"),
                        List.of(
                                List.of(
                                        "Yield: boards with a margin of 0 dB or more",
                                        percent(boards.passing()) + " (" + percent(confidence.from()) + " to "
                                                + percent(confidence.to()) + " at 95 % confidence)"),
                                List.of("Margin as built, which 9 boards in 10 reach", decibels(boards.builtDb())),
                                List.of(
                                        "Margin as drawn",
                                        decibels(result.verdict().marginDb())),
                                List.of("Margin of the median board", decibels(boards.marginDb(50))),
                                List.of("Margin at the 5th percentile", decibels(boards.marginDb(5))))),
                new Block.Chart(
                        envelope.plot(),
                        "At each angle, nine boards of ten lie in the band. This is the far field at the design frequency."),
                new Block.Chart(
                        distribution(boards, result.verdict().marginDb()),
                        "The share of boards that reach each margin."),
                new Block.Table(
                        List.of("Error", "RMS", "Margin with it alone, at twice that"), models(result, boards))));
        findings.section(new Section(Topic.TOLERANCE, "Tolerance", blocks));
        findings.figure(SummaryKey.TOLERANCE, figures(boards));
        findings.figure(SummaryKey.CORNERS, corners(boards));
        findings.file("envelope.csv", envelope::writeTo);
    }

    private static Map<String, Object> figures(Scatter boards) {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("draws", boards.margins().size());
        figures.put("yield", boards.passing());
        figures.put("yield_low", boards.confidence().from());
        figures.put("yield_high", boards.confidence().to());
        figures.put("margin_p5_db", boards.marginDb(5));
        figures.put("margin_p50_db", boards.marginDb(50));
        return figures;
    }

    private static Plot distribution(Scatter boards, double nominalDb) {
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

    /** The margins at two standard deviations of the etch, of the permittivity, and of both. */
    private static Map<String, Object> corners(Scatter boards) {
        Map<String, Object> figures = new LinkedHashMap<>();
        boards.byCause().forEach((cause, margin) -> {
            Deviation rms = cause.rms();
            if (rms.overEtch() > 0) {
                figures.put("over_etch_mm", 2e3 * rms.overEtch());
            }
            rms.permittivity().values().forEach(share -> figures.put("permittivity_share", 2 * share));
            String key = rms.overEtch() > 0 ? "etch" : rms.thickness().isEmpty() ? "permittivity" : "thickness";
            figures.merge(key + "_margin_db", margin, (one, other) -> Math.min((Double) one, (Double) other));
        });
        figures.put("margin_db", boards.byCause().values().stream().reduce(boards.cornerDb(), Math::min));
        return figures;
    }

    private static List<List<String>> models(Result result, Scatter boards) {
        Errors errors = result.study().errors();
        List<List<String>> rows = new ArrayList<>();
        boards.byCause()
                .forEach((cause, margin) -> rows.add(List.of(cause.name(), size(cause.rms()), decibels(margin))));
        String each = result.design().goal().isCut() ? "each column" : "each element";
        if (errors.phase() > 0) {
            rows.add(List.of("the phase of " + each, degrees(errors.phase()), ""));
        }
        if (errors.dimension() > 0) {
            rows.add(List.of("the dimension of " + each, millimetres(errors.dimension()), ""));
        }
        if (errors.pointing() > 0) {
            rows.add(List.of("the panel's aim, about each axis", degrees(errors.pointing()), ""));
        }
        if (errors.engine() > 0) {
            rows.add(List.of(
                    "the model's own error, as a field on the scale of levels",
                    Numbers.fixed(20 * Math.log10(result.study().engineRms(result::panel)), 0) + " dB",
                    ""));
        }
        return rows;
    }

    private static String size(Deviation rms) {
        return Stream.concat(rms.permittivity().values().stream(), rms.thickness().values().stream())
                .findFirst()
                .map(share -> Numbers.brief(100 * share, 2) + " %")
                .orElse(millimetres(rms.overEtch()));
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
