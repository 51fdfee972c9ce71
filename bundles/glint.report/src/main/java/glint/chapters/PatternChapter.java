package glint.chapters;

import glint.model.Design;
import glint.model.FarField;
import glint.model.Interval;
import glint.model.Level;
import glint.model.Mask;
import glint.model.Progress;
import glint.model.Region;
import glint.model.Result;
import glint.model.Verdict;
import glint.plots.Cut;
import glint.plots.CutPlot;
import glint.plots.PatternPlots;
import glint.plots.Trace;
import glint.plots.Words;
import glint.report.Block;
import glint.report.Chapter;
import glint.report.Findings;
import glint.report.Plot;
import glint.report.Section;
import glint.report.Topic;
import glint.report.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The pattern on its mask, and the figures of each region. */
@Component
public final class PatternChapter implements Chapter {
    private static final int MOST_CUTS = 6;

    @Override
    public Topic topic() {
        return Topic.PATTERN;
    }

    @Override
    public void describe(Result result, Findings findings, Progress progress) {
        Design design = result.design();
        Mask mask = design.mask();
        if (mask.isEmpty()) {
            return;
        }
        FarField field = result.under(result.verdict().worstPolarisation()).farField();
        List<Double> frequencies = Stream.of(
                        design.frequency(), design.band().from(), design.band().to())
                .distinct()
                .toList();
        List<Block> blocks = new ArrayList<>();
        if (mask.isPlanar()) {
            maps(result, new PatternPlots(design, field), mask.inDbsm(), blocks);
        }
        for (Cut cut : Cut.of(design).stream().limit(MOST_CUTS).toList()) {
            CutPlot plot = new CutPlot(design, cut, design.frequency(), mask.inDbsm());
            List<Trace> traces = frequencies.stream()
                    .map(frequency -> plot.trace(field, frequency))
                    .toList();

            Plot whole = plot.plot(mask.isPlanar() ? "Cut at " + cut.place() : "Pattern on the mask", traces, traces);
            blocks.add(new Block.Chart(whole, cut.equals(Cut.of(design).get(0)) ? caption(result, mask) : ""));
            if (!mask.isPlanar()) {
                plot.closeUp(whole, "The beam", traces)
                        .ifPresent(near -> blocks.add(new Block.Chart(near, "The same, close up.")));
            }
        }
        blocks.add(regions(mask, result.verdict(), frequencies.size() > 1));
        blocks.add(otherUnit(design, field, !mask.inDbsm()));
        findings.section(new Section(Topic.PATTERN, "Pattern", blocks));
    }

    private static String caption(Result result, Mask mask) {
        Design design = result.design();
        String polarisation = design.polarisations().size() > 1
                ? " This is polarisation "
                        + Wording.polarisation(result.verdict().worstPolarisation()) + ", whose margin is least."
                : "";
        String band = design.band().width() > 0 ? " The margin also covers the frequencies between these curves." : "";
        String scale = mask.inDbsm() ? "" : " 0 dB is the peak of a lossless pencil beam with no element factor.";
        return "The pattern must stay out of the grey zones. Directions with no zone are free." + scale + band
                + polarisation;
    }

    private static void maps(Result result, PatternPlots plots, boolean inDbsm, List<Block> blocks) {
        double frequency = result.design().frequency();
        blocks.add(new Block.Chart(
                plots.map(frequency, inDbsm),
                "All directions in front of the surface, with the outline of the mask. Its normal is at the centre."));
        plots.beamMap(frequency, inDbsm)
                .ifPresent(map -> blocks.add(new Block.Chart(map, "The same, close up and on a finer scale.")));
    }

    private static Block otherUnit(Design design, FarField field, boolean inDbsm) {
        Plot plot = new PatternPlots(design, field).cut(design.frequency(), inDbsm);
        return new Block.Chart(
                new Plot(
                        "In " + Words.unit(inDbsm) + ", at "
                                + Cut.of(design).get(0).place(),
                        plot.x(),
                        plot.y(),
                        false,
                        plot.marks()),
                "σ = 4π·(A/λ)²·|F|²·element factor, so on this surface 0 dB is "
                        + Words.fixed(design.surface().rcsOffsetDb(design.frequency()), 2) + " dBsm.");
    }

    private static Block regions(Mask mask, Verdict verdict, boolean banded) {
        String unit = " (" + Words.unit(mask.inDbsm()) + ")";
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < verdict.regions().size(); i++) {
            Verdict.RegionFigures figures = verdict.regions().get(i);
            Region region = mask.regions().get(i);
            String worst = Words.degrees(figures.worst().azimuthDeg())
                    + (mask.isPlanar() ? ", " + Words.degrees(figures.worst().elevationDeg()) : "")
                    + (banded ? ", " + Words.frequency(figures.frequency()) : "");
            rows.add(List.of(
                    (i + 1) + ": " + place(region),
                    limits(region),
                    Words.fixed(figures.minDb(), 2),
                    Words.fixed(figures.maxDb(), 2),
                    Words.fixed(figures.variationDb(), 2),
                    Words.signed(figures.marginDb(), 3),
                    Double.isFinite(figures.marginDb()) ? worst : ""));
        }
        return new Block.Table(
                List.of(
                        "Region",
                        "Asks for" + unit,
                        "Lowest" + unit,
                        "Highest" + unit,
                        "Ripple (dB)",
                        "Margin (dB)",
                        "Worst at"),
                rows);
    }

    private static String place(Region region) {
        Interval up = region.elevationDeg();
        return (region.outside() ? "outside " : "")
                + span(region.azimuthDeg())
                + (up == null ? "" : ", elevation " + span(up));
    }

    private static String span(Interval degrees) {
        return Words.degrees(degrees.from()) + (degrees.width() == 0 ? "" : " to " + Words.degrees(degrees.to()));
    }

    private static String limits(Region region) {
        List<String> parts = new ArrayList<>();
        if (region.level() != null) {
            parts.add(level(region.level()) + " ± " + Words.brief(region.rippleDb() / 2, 3));
        }
        if (region.min() != null) {
            parts.add("≥ " + level(region.min()));
        }
        if (region.max() != null) {
            parts.add("≤ " + level(region.max()));
        }
        if (region.weight() != 1) {
            parts.add("weight " + Words.brief(region.weight(), 3));
        }
        return String.join(", ", parts);
    }

    private static String level(Level level) {
        if (level instanceof Level.Slope slope) {
            return Words.brief(slope.fromDb(), 2) + " to " + Words.brief(slope.toDb(), 2);
        }
        if (level instanceof Level.SecantSquared secant) {
            return "1/cos²θ from " + Words.brief(secant.fromDb(), 2);
        }
        if (level instanceof Level.Points points) {
            return "a line through " + points.levelsDb().size() + " points";
        }
        return Words.brief(level.at(0, new Interval(0, 0)), 2);
    }
}
