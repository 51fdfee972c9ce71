package glint.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Designing for errors. */
class ToleranceTest {
    @TempDir
    Path folder;

    @Test
    void theSlopingBeamSurvivesEightDegreesOnDrawsThatGlintNeverSaw() throws IOException {
        String design = "benchmarks/designs/slope-20.yaml";
        Path result = Glint.design(folder, Files.readString(Glint.ROOT.resolve(design)) + "tolerance: {phase: 8}\n");
        String[] scored = Programs.run(
                        "/usr/bin/python3",
                        "-B",
                        "benchmarks/tools/scatter.py",
                        design,
                        result.resolve("elements.csv").toString(),
                        "8")
                .out()
                .strip()
                .split(" ", -1);
        double median = Double.parseDouble(scored[0]);
        double fifth = Double.parseDouble(scored[1]);
        // The search is for the worse boards. That of release 1.1, which was for the typical one, leaves these at −2.18
        // dB.
        assertTrue(fifth > -2.18 + 0.3, "the 5th percentile is " + fifth);
        assertEquals(median, Summary.of(result).number("tolerance/margin_p50_db"), 0.05);
        assertEquals(fifth, Summary.of(result).number("tolerance/margin_p5_db"), 0.3);
    }

    @Test
    void aThickerLaminateIsTheMoreTolerantAndIsRankedFirst() throws IOException {
        Path file = Files.writeString(folder.resolve("d.yaml"), """
                frequency: 28 GHz
                surface: {columns: 12, rows: 12, period: 5 mm}
                element: {type: patch, permittivity: 9, thickness: 1 mm}
                mask: {regions: [{azimuth: [25, 40], min: -5}, {azimuth: [-90, 5], max: -13}]}
                """);
        List<String> lines = Glint.run("laminates", file, "--material", "Rogers 3010")
                .succeeded()
                .out()
                .lines()
                .toList();

        assertTrue(
                lines.get(1).matches("RO3010 +0.635 mm .*") && lines.get(2).matches("RO3010 +0.254 mm .*"),
                lines.toString());
        assertTrue(lines.contains("  element: {material: RO3010, thickness: 0.635 mm}"), lines.toString());
        Glint.run("laminates", file, "--material", "cheese").refused("RO4003C");
        Glint.run("laminates", Glint.ROOT.resolve("examples/table/own-cell.yaml"))
                .refused("another laminate");
    }
}
