package glint.desktop.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glint.api.layout.Point;
import glint.desktop.document.DesignText;
import glint.desktop.document.Document;
import glint.desktop.document.Example;
import glint.desktop.session.PlainWorkflow;
import glint.files.DesignReader;
import glint.model.Catalogue;
import glint.model.Design;
import glint.model.Interval;
import glint.model.Level;
import glint.model.Mask;
import glint.model.Region;
import glint.model.Surface;
import glint.plots.Cut;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditingTest {
    private static final String HEAD = "frequency: 10 GHz\nsurface: {columns: 20, rows: 20, period: 10 mm}\n";
    private static final Catalogue CATALOGUE = new PlainWorkflow().catalogue();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            azimuth: [25, 55], level: -7, ripple: 1       | last azimuth  |  5.2 |     0 | azimuth: [25, 60], level: -7, ripple: 1
            azimuth: [25, 55], level: -7, ripple: 1       | last azimuth  |  -70 |     0 | azimuth: [25, 25.5], level: -7, ripple: 1
            azimuth: [25, 55], level: -7 dB, ripple: 1    | level         |    0 | -1.23 | azimuth: [25, 55], level: -8.2, ripple: 1
            azimuth: [25, 55], level: -7, ripple: 1       | level         |   80 |     0 | azimuth: [60, 90], level: -7, ripple: 1
            azimuth: [25, 55], level: -7, ripple: 1       | ripple        |    0 |   0.5 | azimuth: [25, 55], level: -7, ripple: 2
            azimuth: 25 to 55, min: -8                    | first azimuth |   -5 |     0 | azimuth: [20, 55], min: -8
            azimuth: [25, 55], min: [-10, -4]             | min           |    0 |     1 | azimuth: [25, 55], min: [-9, -3]
            azimuth: [25, 55], min: [-10, -4]             | end of min    |    0 |    -2 | azimuth: [25, 55], min: [-10, -6]
            azimuth: [25, 55], min: [[25, -9], [55, -5]]  | min           |   10 |     0 | azimuth: [35, 65], min: [[35, -9], [65, -5]]
            azimuth: [25, 55], min: [[25, -9], [55, -5]]  | point 1 of min|    0 |     2 | azimuth: [25, 55], min: [[25, -7], [55, -5]]
            """)
    void aDragOnACutChangesOnlyWhatWasHeld(String before, String what, double across, double up, String after) {
        DesignText text = masked(before);
        Grip grip = grip(MaskGrips.onCut(read(text).mask(), Cut.HORIZON, 30), "Region 1, " + what);
        assertEquals(
                masked(after).text(),
                grip.move()
                        .of(text, new Point(1, 2), new Point(1 + across, 2 + up))
                        .text());
    }

    @Test
    void anEdgeOnTheMapFollowsThePointerInAngleAndNotInCosine() {
        DesignText text = masked("azimuth: [15, 45], elevation: [-20, -5], min: -20");
        Grip grip = grip(MaskGrips.onMap(read(text).mask()), "Region 1, last azimuth");
        double v = Math.sin(Math.toRadians(-10));
        double scale = Math.cos(Math.toRadians(-10));
        DesignText moved =
                grip.move().of(text, new Point(scale * Math.sqrt(0.5), v), new Point(scale * Math.sqrt(0.75), v));
        assertEquals("[15, 60]", moved.get("mask.regions.0.azimuth"));
    }

    @Test
    void aPlaceOnThePlanKeepsItsHeight() {
        DesignText text = new DesignText("site: {transmitter: {at: [-20, 40, 10]}}");
        Grip grip = Grip.place("Transmitter", "site.transmitter.at", new Point(-20, 40));
        assertEquals(
                "site: {transmitter: {at: [-17.5, 39, 10]}}",
                grip.move().of(text, new Point(0, 0), new Point(2.52, -1)).text());
    }

    @Test
    void newRegionsNeverContradictTheOld() {
        DesignText text = masked("azimuth: [25, 55], level: -7, ripple: 1");
        for (int added = 1; added <= 8; added++) {
            text = Regions.added(text, read(text).mask(), added % 2 == 0);
            assertEquals(1 + added, read(text).mask().regions().size());
        }
    }

    @Test
    void aMaskOfCeilingsAloneTakesAnotherAtTheSameLevel() {
        Mask quiet = new Mask(false, List.of(Region.ceiling(-90, 0, -20)));
        DesignText text = Regions.added(masked("azimuth: [-90, 0], max: -20"), quiet, false);
        assertEquals("{azimuth: [35, 55], max: -20}", text.get("mask.regions.1"));
    }

    @Test
    void whatIsTypedIntoTheFormIsWhatTheCommandLineReads() {
        DesignText text = masked("azimuth: [25, 55], min: -8");
        text = type(text, "band", "9.5GHz", "10,5 ghz");
        text = type(text, "surface.period", "1 cm, 12 mm");
        text = type(text, "mask.regions.0.min", "-10, -4");
        text = type(text, "source.azimuth", "−20°");
        text = type(text, "name", "Hall #2: {east}");
        Design design = read(text);
        assertEquals(new Interval(9.5e9, 10.5e9), design.band());
        assertEquals(new Surface(20, 20, 0.01, 0.012, false, List.of()), design.surface());
        assertEquals(new Level.Slope(-10, -4), design.mask().regions().get(0).min());
        assertEquals(-20, design.source().azimuthDeg());
        assertEquals("Hall #2: {east}", design.name());
    }

    @Test
    void aDecimalCommaInALevelIsNoSlope() {
        DesignText text = type(masked("azimuth: [25, 55], min: -8"), "mask.regions.0.min", "-7,5");
        assertEquals(new Level.Flat(-7.5), read(text).mask().regions().get(0).min());
    }

    @Test
    void aPluginsFieldsComeFromItsDeclarationAndGoWithIt() {
        DesignText text = type(new DesignText("element: ideal\n"), "element.bits", "2");
        assertEquals("element: {type: ideal, bits: 2}\n", text.text());
        text = type(text, "element.type", "filed");
        assertEquals("element: {type: filed}\n", text.text());
        assertEquals(List.of("element.file"), FormOutline.fileKeys(text, CATALOGUE));
    }

    @Test
    void everyFieldOfEveryExampleWritesBackWhatItShows() {
        List<Example> examples = Example.under(Path.of(System.getProperty("glint.root"), "examples"));
        assertEquals("flat-top.yaml", examples.get(0).file().getFileName().toString());
        for (Example example : examples) {
            DesignText text = Document.copyOf(example.file()).text();
            fields(text)
                    .filter(field -> text.has(field.key()))
                    .forEach(field -> assertEquals(
                            text.get(field.key()),
                            field.write(text, field.read(text)).get(field.key()),
                            example + " " + field.key()));
        }
    }

    private static DesignText type(DesignText text, String key, String... typed) {
        return FormOutline.write(
                text,
                fields(text).filter(field -> field.key().equals(key)).findAny().orElseThrow(),
                List.of(typed),
                CATALOGUE);
    }

    private static Stream<FormField> fields(DesignText text) {
        return FormOutline.of(text, CATALOGUE).stream().flatMap(group -> group.fields().stream());
    }

    private static Grip grip(List<Grip> grips, String label) {
        return grips.stream()
                .filter(grip -> grip.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private static DesignText masked(String region) {
        return new DesignText(HEAD + "mask:\n  regions:\n    - {" + region + "}  # the beam\n");
    }

    private static Design read(DesignText text) {
        return DesignReader.read(Path.of("design.yaml"), text.text(), CATALOGUE);
    }
}
