package glint.files;

import static glint.files.Installed.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.model.Design;
import glint.model.Surface;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesignWriterTest {
    private static final String EVERYTHING = """
            frequency: 28.1234567 GHz
            band: [27 GHz, 29000 MHz]
            surface: {columns: 9, rows: 8, period: [200 mil, 0.51 cm], outline: circle, omit: [{column: 3}, {columns: [1, 2], rows: 4}]}
            source: {azimuth: -0.1 rad, elevation: 3, distance: 12 m}
            element: {bits: 2}
            element-factor: 1.5
            mask:
              unit: dbsm
              regions:
                - {azimuth: [15, 45], elevation: [-20, -5], level: [-21, -15], along: elevation, ripple: 1, weight: 2}
                - {azimuth: [15, 45], min: -9 dBsm, max: [0, 1], shape: sec2}
                - {azimuth: 50, min: [[0, -30], [60, -20]]}
                - {outside: {azimuth: [7, 55], elevation: [-27, 2]}, max: -32}
            optimizer: swarm
            seed: 9007199254740993
            """;

    @Test
    void aWrittenDesignIsReadBackEqual() {
        Design design = read(EVERYTHING);
        assertEquals(
                List.of(new Surface.Gap(2, 2, 0, 7), new Surface.Gap(0, 1, 3, 3)),
                design.surface().omitted());
        assertEquals(9007199254740993L, design.seed());
        assertEquals(design, read(written(design)));
        assertTrue(written(design).contains("optimizer: {type: swarm, particles: 180}"));
    }

    @Test
    void aSiteIsWrittenWithItsDefaultsAndNoSource() {
        Design design = read("""
                frequency: 28 GHz
                surface: {columns: 4, rows: 4, period: 5 mm}
                site: {transmitter: {at: [-20, 40, 10], eirp: 25 dBW}, area: {corners: [[6,12], [20,12], [20,26]]}}
                """);
        assertTrue(
                written(design).contains("eirp: 55 dBm}") && written(design).contains("receiver: {gain: 0 dB}"),
                written(design));
        assertEquals(design, read(written(design)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"no", "null", "1e3", "a: b # c", "\"}\\", "<b>Büro</b> 東 😀", "*x &y !z", "- 1,000"})
    void aNameStaysText(String name) {
        Design design = read("name: '" + name + "'\n" + EVERYTHING);
        assertEquals(name, read(written(design)).name());
    }

    @Test
    void theTemplateIsADesignWithAndWithoutItsOptionalKeys() {
        String template = Template.text(
                Installed.CATALOGUE, Installed.CATALOGUE.elements().get(0));
        assertEquals(20, read(template).surface().columns());
        assertEquals(
                "Corridor B",
                read(template.replaceAll("(?m)^( *)#(?=[a-z-]+: [^ ])", "$1")).name());
    }

    private static String written(Design design) {
        return DesignWriter.text(design, Installed.CATALOGUE, Path::toString);
    }
}
