package glint.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The margins under errors of etch and laminate, against boards that are drawn with those errors and solved anew. */
class OrdinaryErrorsTest {
    /** A beam toward 32° whose mirror lobe is low, and so rises with any error. */
    private static final double[] SIDES = {2.1, 2.53, 2.75, 1.2, 2.45, 2.63, 3.5, 2.35, 2.57, 2.9};

    @TempDir
    Path work;

    @Test
    void theFirstOrderMarginsAreThoseOfTheBoardsThemselves() throws IOException {
        Summary designed = analyse("moments", 0, 3.55, "");

        double etch = Math.min(margin("moments", -0.025, 3.55), margin("moments", 0.025, 3.55));
        double permittivity = Math.min(margin("moments", 0, 3.5), margin("moments", 0, 3.6));
        double both = Math.min(margin("moments", -0.025, 3.5), margin("moments", 0.025, 3.6));
        assertTrue(permittivity < designed.number("margin_db") - 0.5, "the errors matter");
        assertEquals(etch, designed.number("corners/etch_margin_db"), 0.1);
        assertEquals(permittivity, designed.number("corners/permittivity_margin_db"), 0.1);
        assertEquals(both, designed.number("corners/margin_db"), 0.15);

        // With a tolerance the panel is solved again.
        Summary solved = analyse("moments", 0, 3.55, "tolerance: {permittivity: 0.007042, draws: 10}");
        assertEquals(permittivity, solved.number("corners/permittivity_margin_db"), 0.05);
    }

    @Test
    void aCurveGetsThemTooAndAMaskThatIsLostIsWarnedOf() throws IOException {
        Summary designed = analyse("array-factor", 0, 3.55, "");
        assertEquals(
                Math.min(margin("array-factor", -0.025, 3.55), margin("array-factor", 0.025, 3.55)),
                designed.number("corners/etch_margin_db"),
                1e-3);

        String tight = Files.readString(
                Glint.ROOT.resolve("features/acceptance/src/test/resources/release-1.0/examples/patch-28ghz.yaml"));
        Run run = Glint.run(
                        "design",
                        Files.writeString(work.resolve("tight.yaml"), tight),
                        "--effort",
                        0.1,
                        "--out",
                        work.resolve("tight"))
                .succeeded();
        assertTrue(
                run.out().contains("With an etch error of ±0.025 mm in size and εr ±0.05, the margin is -"), run.out());
        assertTrue(run.err().contains("An ordinary board can miss the mask"), run.err());
        assertFalse(Summary.of(Glint.design(work, tight.replaceAll("element:.*", ""), "--effort", 0))
                .has("corners/margin_db"));
    }

    @Test
    void thicknessNeedsASolvedCell() throws IOException {
        String tolerance = "tolerance: {thickness: 0.03, draws: 40}";
        Summary solved = analyse("moments", 0, 3.55, tolerance);
        assertTrue(solved.number("tolerance/margin_p5_db") < solved.number("margin_db") - 0.05);
        Glint.run("check", Files.writeString(work.resolve("curve.yaml"), design("array-factor", 3.55, tolerance)))
                .refused("curve.yaml:6", "engine: moments");
    }

    @Test
    void aThickerLaminateIsTheMoreTolerantAndIsRankedFirst() throws IOException {
        Path file = Files.writeString(work.resolve("d.yaml"), """
                frequency: 28 GHz
                surface: {columns: 12, rows: 2, period: 5 mm}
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

    private double margin(String engine, double longerMm, double permittivity) throws IOException {
        return analyse(engine, longerMm, permittivity, "").number("margin_db");
    }

    private static String design(String engine, double permittivity, String rest) {
        return """
                frequency: 28 GHz
                surface: {columns: 10, rows: 2, period: 5 mm}
                element: {type: patch, material: RO4003C, thickness: 0.508 mm, permittivity: %s}
                engine: %s
                mask: {regions: [{azimuth: [-10, 10], max: -10}]}
                %s
                """.formatted(permittivity, engine, rest);
    }

    private Summary analyse(String engine, double longerMm, double permittivity, String rest) throws IOException {
        Path home = Files.createTempDirectory(work, "board");
        String elements = IntStream.range(0, SIDES.length)
                .mapToObj(i -> (i + 1) + "," + (SIDES[i] + longerMm))
                .collect(Collectors.joining("\n", "column,dimension_mm\n", "\n"));
        Glint.run(
                        "analyse",
                        Files.writeString(home.resolve("d.yaml"), design(engine, permittivity, rest)),
                        Files.writeString(home.resolve("given.csv"), elements),
                        "--out",
                        home.resolve("result"))
                .succeeded();
        return Summary.of(home.resolve("result"));
    }
}
