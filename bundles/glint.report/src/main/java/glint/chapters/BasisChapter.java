package glint.chapters;

import glint.model.Design;
import glint.model.Interval;
import glint.model.Progress;
import glint.model.Result;
import glint.model.Source;
import glint.model.Surface;
import glint.model.Waves;
import glint.plots.Words;
import glint.report.Block;
import glint.report.Chapter;
import glint.report.Findings;
import glint.report.Section;
import glint.report.SummaryKey;
import glint.report.Topic;
import glint.report.Wording;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** What the figures rest on, and what they leave out. */
@Component
public final class BasisChapter implements Chapter {
    @Override
    public Topic topic() {
        return Topic.BASIS;
    }

    @Override
    public void describe(Result result, Findings findings, Progress progress) {
        Design design = result.design();
        Surface surface = design.surface();
        String basis = Wording.model(result.study());
        double side = Math.max(surface.width(), surface.height());
        double diagonal = surface.round() ? side : Math.hypot(surface.width(), surface.height());
        double wavelength = Waves.length(design.frequency());
        double farField = 2 * side * side / wavelength;
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Pattern and margin", basis));
        rows.add(List.of(
                "Reflection of the element",
                result.panel().element().curve().basis() + " ("
                        + design.element().type() + ")"));
        rows.add(List.of(
                "Element factor",
                result.study().basis().isCoupled()
                        ? "not used, as the model holds the cells' own pattern"
                        : elementFactor(design.elementFactor())));
        rows.add(List.of("Frequency", Words.frequency(design.frequency()) + band(design.band())));
        rows.add(List.of(
                "Surface",
                surface.columns() + " columns × " + surface.rows() + " rows, "
                        + Words.brief(surface.width() * 1e3, 2) + " × " + Words.brief(surface.height() * 1e3, 2)
                        + " mm, "
                        + surface.elements().length + " elements"));
        rows.add(List.of("Transmitter", source(design.source())));
        rows.add(List.of(
                "Far-field distance 2D²/λ",
                Words.metres(farField) + " with D the longer side, "
                        + Words.metres(2 * diagonal * diagonal / wavelength) + " with D the widest span"));

        List<Block> blocks = new ArrayList<>();
        if (!result.study().basis().isCoupled()) {
            blocks.add(
                    new Block.Warning(
                            "This is a prediction, and it leaves out mutual coupling between unlike neighbours and the panel's edges. On the"
                                    + " paper's 20×20 stub-patch panel, they add several dB of ripple and raise the sidelobes."));
        }
        if (result.engineError() > 0) {
            rows.add(
                    1,
                    List.of(
                            "Its own error",
                            "a field of " + Words.fixed(20 * Math.log10(result.engineError() / 2), 0)
                                    + " dB RMS, estimated from what this panel's edges radiate and from the accuracy of its cells. It is no measurement. "
                                    + (result.study().errors().engine() > 0
                                            ? "The margin as built holds it as one more random error"
                                            : "No margin here allows for it")));
        }
        blocks.add(new Block.Table(List.of("What", "Rests on"), rows));
        result.panel().element().drawing().notes().forEach(note -> blocks.add(new Block.Text(note)));
        findings.section(new Section(Topic.BASIS, "What the figures rest on", blocks));
        findings.figure(SummaryKey.FAR_FIELD_DISTANCE_M, TraceFigures.rounded(farField));
    }

    static String elementFactor(double exponent) {
        return exponent == 0
                ? "none"
                : exponent == 1 ? "cos θi · cos θs" : "(cos θi · cos θs)^" + Words.brief(exponent, 3);
    }

    private static String band(Interval band) {
        return band.width() == 0
                ? ""
                : ", judged from " + Words.frequency(band.from()) + " to " + Words.frequency(band.to());
    }

    private static String source(Source source) {
        return "azimuth " + Words.degrees(source.azimuthDeg()) + ", elevation " + Words.degrees(source.elevationDeg())
                + (source.isNear() ? ", " + Words.metres(source.distance()) + " away" : ", a plane wave");
    }
}
