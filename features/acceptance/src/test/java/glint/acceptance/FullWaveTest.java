package glint.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two commands on the real solver, with meshes far too coarse for a real design. */
class FullWaveTest {
    private static final String PANEL = """
            frequency: 10 GHz
            surface: {columns: 20, rows: 4, period: 10 mm}
            element: {type: stub-patch}
            engine: array-factor
            tolerance: none
            search: {effort: 0}
            mask:
              regions:
                - {azimuth: [25, 55], level: -8, ripple: 1}
            """;
    private static final String SHORT_ROW =
            PANEL.replace("columns: 20", "columns: 4").replace("[25, 55], level: -8, ripple: 1", "[25, 40], min: -3");

    @TempDir
    Path folder;

    static boolean hasSolver() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(entry -> new File(entry, "openEMS").canExecute());
    }

    private Run solve(Object... arguments) {
        return Glint.run(
                Stream.concat(Stream.of(arguments), Stream.of("--work", folder.resolve("work"), "--mesh", "1.2mm"))
                        .toArray());
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("other.yaml"), text);
    }

    @Test
    @Tag("slow")
    @EnabledIf("hasSolver")
    void aShortRowIsVerifiedAndItsRunIsKeptWithItsElements() throws IOException {
        Path result = Glint.design(folder, SHORT_ROW);
        String elements = Files.readString(result.resolve("elements.csv"));
        Run verify = solve("verify", result).succeeded();
        assertTrue(verify.err().contains(" MB"), verify.err());
        assertEquals(elements, Files.readString(result.resolve("elements.csv")));
        assertTrue(Files.readString(result.resolve("report.html")).contains("Full-wave and prediction"));
        double before = Summary.of(result).number("full_wave/margin_db");
        List<String> pattern = Files.readAllLines(result.resolve("full-wave.csv"));
        assertTrue(level(pattern, 35) > level(pattern, -35) + 3, "the beam goes where it was sent");

        Path again = folder.resolve("again");
        Glint.run("analyse", result.resolve("design.yaml"), result.resolve("elements.csv"), "--out", again)
                .succeeded();
        assertEquals(before, Summary.of(again).number("full_wave/margin_db"), 1e-3);
        Path edited = Files.writeString(folder.resolve("edited.csv"), "column,dimension_mm\n1,1\n2,2\n3,3\n4,4\n");
        Glint.run("analyse", result.resolve("design.yaml"), edited, "--out", again)
                .succeeded();
        assertFalse(Summary.of(again).has("full_wave"), "a run is never shown beside another panel");
    }

    private static double level(List<String> pattern, int azimuth) {
        return pattern.stream()
                .filter(line -> line.startsWith("10," + azimuth + ","))
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[3]))
                .findFirst()
                .orElseThrow();
    }

    @Test
    @Tag("slow")
    @EnabledIf("hasSolver")
    void aSweptCellIsATableThatImportPrintsUnchanged() throws IOException {
        Path sweep = folder.resolve("sweep");
        assertTrue(solve("characterise", file(PANEL), "--points", "12", "--out", sweep)
                .succeeded()
                .out()
                .contains("Mesh error"));
        String table = Files.readString(sweep.resolve("element.csv"));
        assertEquals(
                table,
                Glint.run("import", sweep.resolve("element.csv"))
                        .succeeded()
                        .out()
                        .replace("\r", ""));
        List<double[]> rows = table.lines()
                .skip(1)
                .map(line -> Stream.of(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .filter(row -> row[1] == 10)
                .toList();
        assertEquals(12, rows.size());
        assertEquals(540, rows.get(0)[2] - rows.get(11)[2], 30, "the paper's span");
        double[] gaps = IntStream.range(1, 12)
                .mapToDouble(i -> rows.get(i)[0] - rows.get(i - 1)[0])
                .toArray();
        int closest = IntStream.range(0, 11)
                .boxed()
                .min(Comparator.comparingDouble(i -> gaps[i] + 1e-2 / rows.get(i)[0]))
                .orElseThrow();
        assertEquals(12, rows.get(closest)[0], 1.5, "the points crowd at the resonance");
        Glint.design(folder, PANEL.replace("{type: stub-patch}", "{type: table, file: sweep/element.csv}"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "search:|source: {distance: 2 m}\\nsearch:|under a plane wave",
                "level: -8|elevation: [-5, 5], level: -8|at most 400 cells",
                "stub-patch|ideal|no copper"
            })
    void whatCannotBeSimulatedIsRefused(String from, String to, String cause) throws IOException {
        Path result = Glint.design(
                folder,
                PANEL.replaceFirst("columns: 20, rows: \\d+", "columns: 21, rows: 20")
                        .replace(from, to.replace("\\n", "\n")));
        solve("verify", result).refused(cause, "design.yaml:");
    }

    @Test
    @Tag("slow")
    @EnabledIf("hasSolver")
    void aRowLitFromTheSideAgreesWithTheMomentMethodInBothPolarisations() throws IOException {
        Path result = Glint.design(folder, """
frequency: 28 GHz
surface: {columns: 6, rows: 6, period: 5 mm}
source: {azimuth: -35}
element: {type: patch, shape: rectangle, width: 3.2 mm, thickness: 0.813 mm}
engine: {type: moments, copper: sheet}
polarisation: both
tolerance: none
search: {effort: 0}
mask: {regions: [{azimuth: [-10, 10], min: -9}]}
""");
        Glint.run("verify", result, "--mesh", "0.4mm", "--work", folder.resolve("runs"))
                .succeeded();

        // On so coarse a mesh, a mirrored source or a wrong wall would leave about −8 dB.
        for (String name : List.of("x", "y")) {
            double difference = Summary.of(result).number("full_wave/polarisations/" + name + "/difference_rms_db");
            assertTrue(difference < -24, name + ": " + difference);
        }
    }

    @Test
    @Tag("slow")
    @EnabledIf("hasSolver")
    void aWholePanelUnderANearSourceAgreesAndSaysHowFarItHasSettled() throws IOException {
        Path result = Glint.design(folder, """
frequency: 10 GHz
surface: {columns: 4, rows: 3, period: 13 mm}
source: {azimuth: -25, elevation: 10, distance: 0.15 m}
element: {type: patch, thickness: 1.524 mm, permittivity: 3.55, loss-tangent: 0.02}
engine: {type: moments, copper: sheet}
tolerance: none
search: {effort: 0}
mask: {regions: [{azimuth: [-10, 10], min: -5}]}
""");
        Run run = Glint.run("verify", result, "--mesh", "1.2mm", "--work", folder.resolve("runs"))
                .succeeded();

        Summary summary = Summary.of(result);
        assertTrue(run.out().contains("the whole panel") && run.out().contains("as it is meshed"), run.out());
        assertTrue(summary.number("full_wave/change_db") <= -43);
        assertTrue(summary.number("full_wave/polarisations/x/difference_rms_db") < -26, summary::toString);
        // On so coarse a mesh, the edges of unlike patches share their lines.
        assertNotEquals(
                summary.number("margin_db"), summary.number("full_wave/polarisations/x/meshed_margin_db"), 1e-3);
        assertTrue(Files.readAllLines(result.resolve("full-wave.csv")).stream()
                        .filter(line -> line.matches("10,[^,]+,0,.*"))
                        .count()
                > 700);
    }

    @Test
    void withoutTheSolverTheCommandSaysHowToGetIt() throws IOException {
        Run run = solve(
                "characterise", file(PANEL), "--out", folder.resolve("sweep"), "--solver", folder.resolve("missing"));
        assertEquals(1, run.status());
        assertTrue(run.err().contains("apt install openems"), run.err());
    }
}
