package glint.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The moment method, through the commands. */
class MomentsTest {
    private static final String DIPOLES = """
            frequency: 28 GHz
            surface: {columns: 12, rows: 8, period: 5 mm}
            source: {azimuth: -30}
            element: {type: patch, shape: rectangle, width: 3 mm, thickness: 0.813 mm, permittivity: 3.55, loss-tangent: 0.0027}
            tolerance: none
            mask:
              regions:
                - {azimuth: [-20, 5], level: -7.5, ripple: 4}
                - {azimuth: [30, 90], max: -13}
            """;
    private static final String SOLVED = DIPOLES + "engine: {type: moments, copper: sheet}\n";

    private static final String RECTANGLES = SOLVED.replace("width: 3 mm, ", "") + "polarisation: both\n";

    @TempDir
    Path work;

    @Test
    void theMarginOfEachPolarisationIsThatOfAnIndependentMomentMethod() throws IOException {
        Path result = Glint.design(
                work,
                RECTANGLES
                        .replace("columns: 12", "columns: 24")
                        .replaceFirst("(?s)regions:.*-13}", "regions: [{azimuth: [-15, 5], min: -9}]"),
                "--effort",
                0.1);

        double[] margins = reference(result);
        Summary summary = Summary.of(result);
        // The script's laminate and ground have no ends. On the row of docs/accuracy.md its field is up to −31.4 dB
        // from
        // openEMS's, and Glint's up to −36 dB. Together that is 1 dB at this floor.
        double allowed = 1;
        assertTrue(summary.flag("met"));
        assertEquals(margins[0], summary.number("polarisations/x/margin_db"), allowed);
        assertEquals(margins[1], summary.number("polarisations/y/margin_db"), allowed);
        assertEquals(
                Math.min(summary.number("polarisations/x/margin_db"), summary.number("polarisations/y/margin_db")),
                summary.number("margin_db"),
                1e-6);
    }

    @Test
    void theSearchKeepsOffAPatchsNarrowResonance() throws IOException {
        Path result = Glint.design(
                work,
                SOLVED.replace("shape: rectangle, width: 3 mm, ", "").replace("-30", "-45") + "polarisation: y\n",
                "--effort",
                0.1);

        // By patches.py the phase turns by 270° between sides of 3.8 and 3.95 mm.
        assertTrue(Files.readAllLines(result.resolve("elements.csv")).stream()
                .skip(1)
                .allMatch(line -> Double.parseDouble(line.split(",", -1)[6]) < 3.75));
    }

    /** With four profiles a side, as its usual three leave it up to 0.2 dB from its converged self. */
    private static double[] reference(Path result) {
        String scored = Programs.python("""
                import sys
                sys.dont_write_bytecode = True
                sys.path.insert(0, "benchmarks/tools")
                import patch_margin, patches
                patches.ORDERS = 4
                print("%+.3f %+.3f" % tuple(patch_margin.margins(*sys.argv[1:])))
                """, result.resolve("design.yaml"), result.resolve("elements.csv"));
        return Pattern.compile("[-+]\\d+\\.\\d+")
                .matcher(scored)
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group()))
                .toArray();
    }

    @Test
    void aPanelThatTheArrayFactorDesignedMissesItsMaskAsItDoesInOpenEms() throws IOException {
        Path design = Files.writeString(work.resolve("flat-top.yaml"), """
                frequency: 10 GHz
                surface: {columns: 20, rows: 20, period: 10 mm}
                element: {type: stub-patch}
                tolerance: none
                manufacture: {finish: silver}
                mask: {regions: [{azimuth: [25, 55], level: -7.7, ripple: 1}, {azimuth: [-90, 5], max: -19}]}
                """);
        Path stubs = Glint.ROOT.resolve("features/acceptance/src/test/resources/verdicts/uncoupled-stubs.csv");
        Run solved = Glint.run("analyse", design, stubs, "--out", work.resolve("solved"))
                .succeeded();
        assertTrue(solved.out().startsWith("Mask not met"), solved.out());
        // openEMS gives −5.4 dB, on a 0.35 mm mesh.
        assertEquals(-5.4, Summary.of(work.resolve("solved")).number("margin_db"), 0.7);

        String plain = Glint.run(
                        "design", design, "--engine", "array-factor", "--effort", 0.1, "--out", work.resolve("plain"))
                .succeeded()
                .out();
        assertTrue(
                plain.matches(
                        "(?s)Mask met.*Model +array factor[^\n]*not the board's pattern[^\n]*rim alone reflects about -16 dB.*"),
                plain);
        assertTrue(Files.readString(work.resolve("plain/report.html")).contains("<header class=\"doubtful\">"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "optimizer: swarm",
                "optimizer: cmaes",
                "optimizer: projection",
                "optimizer: elliptical-cubic",
                "manufacture: {grid: 0.1 mm}",
                "tolerance: {defaults: none, dimension: 0.01 mm, draws: 20}"
            })
    void everyKindOfSearchRunsThroughIt(String more) throws IOException {
        String design = more.startsWith("tolerance") ? SOLVED.replace("tolerance: none", more) : SOLVED + more;
        Path result = Glint.design(work, design, "--effort", 0.1);
        Path plain = Glint.design(work, design, "--effort", 0.1, "--engine", "array-factor");
        Glint.run(
                        "analyse",
                        result.resolve("design.yaml"),
                        plain.resolve("elements.csv"),
                        "--out",
                        work.resolve("plain"))
                .succeeded();

        assertEquals("moments", Summary.of(result).text("engine"));
        assertTrue(
                Summary.of(result).number("margin_db")
                        > Summary.of(work.resolve("plain")).number("margin_db"),
                more);
    }

    @Test
    void theSameSeedGivesTheSameElementsOnAnyNumberOfThreads() throws IOException {
        assertEquals(
                Files.readString(Glint.design(work, SOLVED, "--effort", 0.1, "--threads", 1)
                        .resolve("elements.csv")),
                Files.readString(Glint.design(work, SOLVED, "--effort", 0.1, "--threads", 3)
                        .resolve("elements.csv")));
    }

    @Test
    void aSweepOfTheCellIsATableThatGivesTheArrayFactorTheSameCurve() throws IOException {
        String headOn = DIPOLES.replace("azimuth: -30", "azimuth: 0") + "engine: array-factor\n";
        Path result = Glint.design(work, headOn, "--effort", 0);
        Run sweep = Glint.run(
                        "characterise",
                        result.resolve("design.yaml"),
                        "--engine",
                        "moments",
                        "--out",
                        work.resolve("cell"))
                .succeeded();
        Path table = Files.writeString(
                work.resolve("table.yaml"),
                headOn.replaceAll("element: .*", "element: {type: table, file: cell/element.csv}"));
        Glint.run("analyse", table, result.resolve("elements.csv"), "--out", work.resolve("again"))
                .succeeded();

        assertTrue(sweep.out().contains("Mesh error"), sweep.out());
        assertEquals(
                Summary.of(result).number("regions/0/max_db"),
                Summary.of(work.resolve("again")).number("regions/0/max_db"),
                0.1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            element: ideal                                 | no copper
            polarisation: vertical                         | only a site
            polarisation: 22,5                             | ambiguous
            element: {type: patch, shape: circle, width: 1 mm} | has no width
            """)
    void whatItCannotDoIsRefusedByCause(String line, String cause) throws IOException {
        String rest = line.startsWith("element") ? SOLVED.replaceAll("element: .*\n", "") : SOLVED;

        Glint.run("check", Files.writeString(work.resolve("panel.yaml"), rest + line + "\n"))
                .refused("panel.yaml:", cause);
    }

    @Test
    void aTableThatIsForcedThroughItIsToldThatItsReflectionsAreNotUsed() throws IOException {
        Files.writeString(
                work.resolve("sweep.csv"), "side_mm,f_GHz,phase_deg\n1,28,150\n2,28,90\n3,28,-60\n4,28,-150\n");
        Path table = Files.writeString(
                work.resolve("table.yaml"),
                SOLVED.replace(
                        "type: patch, shape: rectangle, width: 3 mm", "type: table, file: sweep.csv, shape: square"));
        assertTrue(Glint.run("design", table, "--effort", 0, "--out", work.resolve("out"))
                .succeeded()
                .err()
                .contains("does not use the reflections in its table"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theArrayFactorGetsTheCellSolvedAtTheSourcesAngle(int format) throws IOException {
        String design = "format: " + format + "\nengine: array-factor\n" + DIPOLES;
        Path result = Glint.design(work, design, "--effort", 0);
        assertTrue(Summary.of(result).text("element_basis").startsWith("moment method"));
        assertFalse(Files.readString(result.resolve("summary.json")).contains("off the normal"));
    }

    @Test
    void aHeadOnCurveUnderAnObliqueSourceIsWarnedOf() throws IOException {
        Path result = Glint.design(work, Designs.PAPERS_CURVE + "source: {azimuth: -30}\n", "--effort", 0);
        assertTrue(Files.readString(result.resolve("summary.json")).contains("30° off the normal"));
    }

    @Test
    @Tag("slow")
    void aNewDesignUsesItAndMeetsItsMask() throws IOException {
        Path result = Glint.design(work, Glint.run("new").succeeded().out());

        assertEquals("moments", Summary.of(result).text("engine"));
        assertTrue(Summary.of(result).flag("met"));
        String ideal = Glint.run("new", "--element", "ideal").succeeded().out();
        assertEquals(
                "array-factor",
                Summary.of(Glint.design(work, ideal, "--effort", 0)).text("engine"));
    }
}
