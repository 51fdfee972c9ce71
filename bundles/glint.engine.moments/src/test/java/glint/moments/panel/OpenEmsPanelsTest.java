package glint.moments.panel;

import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.model.Direction;
import glint.model.Panel;
import glint.model.Rim;
import glint.model.Study;
import glint.model.Surface;
import glint.moments.References;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole panels against openEMS, within 65° of the normal. benchmarks/edges.py makes the fixtures. */
class OpenEmsPanelsTest {
    /** These played no part in writing the edges or their error. */
    private static final List<String> UNSEEN =
            List.of("ceramic-7x6", "fr4-6x6", "mm-6x7", "near-6x5", "ptfe-7x5", "round-7x7", "stub-6x6", "tall-4x9");

    /** RMS differences of amplitude, and the stated error, in dB. */
    private record Figures(double cut, double cone, double all, double stated) {}

    @Test
    void anOrdinaryBoardAgreesOnItsCut() throws IOException {
        assertTrue(compared("ordinary-12x7").cut() < -34);
    }

    @ParameterizedTest
    @Tag("slow")
    @CsvSource({"stub-20x20, -33", "strip-14x3, -32", "thick-8x8, -27"})
    void soDoAPanelOverAGuideALowOneAndAThickOne(String name, double limit) throws IOException {
        Figures found = compared(name);
        assertTrue(found.cut() < Math.min(limit, found.stated()), found::toString);
    }

    @Test
    @Tag("slow")
    void theStatedErrorCoversEachPanelAndIsNoMoreThanTwiceTooLargeOnAverageInDecibels() throws IOException {
        double meanDb = 0;
        for (String name : UNSEEN) {
            Figures found = compared(name);
            double excessDb = found.stated() - Math.max(found.cut(), found.cone());
            assertTrue(excessDb > 0, name + ": " + found);
            meanDb += excessDb / UNSEEN.size();
        }
        assertTrue(meanDb < 20 * Math.log10(2), meanDb + " dB");
    }

    private static Figures compared(String name) throws IOException {
        String design = text(name + ".yaml").replaceAll("(?m)^(manufacture|tolerance):.*\n", "");
        Study study = Panels.study(
                design,
                new Rim(8e-3, Double.parseDouble(design.replaceAll("(?s).*period: ([0-9.]+) mm.*", "$1")) * 1e-4));
        Surface surface = study.design().surface();
        double[] settings = new double[surface.cells()];
        References.numbers(text(name + ".elements.csv"))
                .forEach(line -> settings[(int) ((line[0] - 1) * surface.columns() + line[1] - 1)] = line[2] * 1e-3);
        Panel panel = new Panel(surface, study.element(), settings);
        List<double[]> lines = References.numbers(text(name + ".openems.csv"));
        List<Direction> directions = lines.stream()
                .map(line -> Direction.ofDegrees(line[0], line[1]))
                .toList();
        double[] ours = Panels.amplitudes(study, panel, directions);
        double edge = Math.cos(Math.toRadians(65.01));
        ToDoubleFunction<Predicate<Direction>> rms = among -> 10
                * Math.log10(IntStream.range(0, ours.length)
                        .filter(n -> among.test(directions.get(n)))
                        .mapToDouble(n -> Math.pow(ours[n] - Math.pow(10, lines.get(n)[2] / 20), 2))
                        .average()
                        .orElseThrow());
        Figures found = new Figures(
                rms.applyAsDouble(to -> to.v() == 0 && to.w() > edge),
                rms.applyAsDouble(to -> to.v() != 0 && to.w() > edge),
                rms.applyAsDouble(to -> to.v() != 0),
                20 * Math.log10(study.prediction().scatterer().error(panel)));
        System.out.printf(
                "| %s | %.1f | %.1f | %.1f | %.1f |%n", name, found.cut(), found.cone(), found.all(), found.stated());
        return found;
    }

    private static String text(String file) throws IOException {
        try (InputStream in = OpenEmsPanelsTest.class.getResourceAsStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
