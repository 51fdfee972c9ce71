package glint.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A verdict speaks of the board that will arrive. */
class VerdictTest {
    private static final Path CASES = Glint.ROOT.resolve("features/acceptance/src/test/resources/verdicts");
    private static final String PATCH = "{type: patch, material: RO4003C, thickness: 0.508 mm}";
    private static final String BEAM = "mask: {regions: [{azimuth: [25, 40], min: -6}]}\n";
    private static final String DRAWING = "tolerance: none\n";

    /** The sides, in mm, of a beam toward 32° whose mirror lobe is low, and so rises with any error. */
    private static final double[] SIDES = {2.1, 2.53, 2.75, 1.2, 2.45, 2.63, 3.5, 2.35, 2.57, 2.9};

    @TempDir
    Path work;

    /** A command that has written a result. */
    private record Written(Run run, Path folder, Summary summary) {
        double drawn() {
            return summary.number("margin_db");
        }

        double built() {
            return summary.number("built/margin_db");
        }

        List<String> lines() {
            return run.out().lines().toList();
        }

        String text(String file) throws IOException {
            return Files.readString(folder.resolve(file));
        }

        /** What order.md says under its title. */
        String topOfOrder() throws IOException {
            return text("layout/order.md").lines().toList().get(2);
        }
    }

    @Test
    void copperIsDesignedAndJudgedByTheMomentMethodAsBuilt() throws IOException {
        Written auto = design(panel(PATCH) + BEAM);
        assertEquals("moments", auto.summary.text("engine"));
        assertTrue(auto.summary.flag("met") && auto.built() > 0 && auto.built() < auto.drawn(), auto.run::toString);
        assertEquals(design(panel(PATCH) + BEAM + "engine: moments").text("elements.csv"), auto.text("elements.csv"));
        assertTrue(auto.topOfOrder().startsWith("Order each zip"), auto.topOfOrder());
    }

    @Test
    void thePapersCurveKeepsTheArrayFactor() throws IOException {
        assertEquals("array-factor", design(Designs.PAPERS_CURVE).summary.text("engine"));
    }

    @Test
    void aPlanarBeamFromStubPatchesGetsTheMomentMethodToo() throws IOException {
        Written planar = design("""
                frequency: 10 GHz
                surface: {columns: 4, rows: 4, period: 10 mm}
                element: {type: stub-patch}
                tolerance: none
                mask: {regions: [{azimuth: [20, 30], elevation: [10, 20], min: -6}]}
                """);
        assertEquals("moments", planar.summary.text("engine"));
        assertFalse(planar.run.err().contains("The array factor is used"), planar.run::err);
    }

    @Test
    void theHeadlineGivesTheSummarysFiguresUnderTheirLabelsAndTheReportRepeatsThem() throws IOException {
        Written board = analyse(panel(PATCH) + ceiling(0), SIDES);
        List<String> lines = board.lines();
        assertRoundedDown(
                board.built(), "Mask met: 9 boards in 10 have a margin of (\\S+) dB or more\\.", lines.get(0));
        assertRoundedDown(board.drawn(), "  As drawn   (\\S+) dB, least at azimuth .*", lines.get(1));
        assertTrue(lines.get(2).matches("  Yield      100 %; the .* costs most"), lines.get(2));
        assertEquals(1, board.summary.number("built/yield"));
        assertTrue(lines.get(3).startsWith("  Model      moment method"), lines.get(3));
        String report = board.text("report.html")
                .replaceAll("(<[^>]*>|\\s)+", " ")
                .replace("&#39;", "'")
                .replace('−', '-');
        for (String line : lines.subList(0, 4)) {
            assertTrue(report.contains(line.strip().replaceAll(" +", " ")), line);
        }
    }

    private static void assertRoundedDown(double figure, String pattern, String line) {
        Matcher shown = Pattern.compile(pattern).matcher(line);
        assertTrue(shown.matches(), line);
        assertEquals(figure - 0.05, Double.parseDouble(shown.group(1)), 0.05, line);
    }

    @ParameterizedTest
    @ValueSource(strings = {BEAM, """
            site:
              transmitter: {at: [-20, 40, 10], eirp: 55 dBm}
              surface: {at: [0, 0, 3], facing: [0, 1, 0]}
              area: {corners: [[6, 12], [20, 12], [20, 26], [6, 26]]}
              receiver: {needs: -120 dBm}
            """})
    void withNoErrorsToDrawTheMarginAsBuiltIsThatOfTheDrawing(String goal) throws IOException {
        Written ideal = design(panel("ideal") + goal);
        assertEquals(ideal.drawn(), ideal.built());
        assertEquals(1, ideal.summary.number("built/yield"));
    }

    @Test
    void metAndARequiredMarginGoByTheBoardsUnlessTheToleranceIsNone() throws IOException {
        Written roomy = analyse(panel(PATCH) + ceiling(0), SIDES);
        assertTrue(roomy.built() < roomy.drawn() - 0.5, "the errors matter");
        String between = panel(PATCH) + ceiling(-(roomy.built() + roomy.drawn()) / 2);

        Written boards = analyse(between, SIDES, "--require-margin", 0);
        assertTrue(boards.built() < 0 && boards.drawn() > 0);
        assertFalse(boards.summary.flag("met"));
        assertTrue(boards.summary.number("built/yield") < 0.9);
        assertEquals(3, boards.run.status());
        assertTrue(boards.run.err().contains("the margin as built is less than"), boards.run::err);
        assertTrue(boards.topOfOrder().startsWith("**Mask not met: 9 boards in 10"), boards.topOfOrder());

        Written drawing = analyse(between + DRAWING, SIDES, "--require-margin", 0);
        drawing.run.succeeded();
        assertEquals(boards.drawn(), drawing.drawn(), 1e-6);
        assertEquals(drawing.drawn(), drawing.built());
        assertTrue(drawing.lines().get(0).startsWith("Mask met, margin +"), drawing.run::out);
        assertFalse(drawing.run.out().contains("Yield") || drawing.summary.has("tolerance"), drawing.run::out);
    }

    /** RO4003C of 0.508 mm is sold within ±0.05 in εr and ±0.038 mm, and an ordinary etch is within ±0.025 mm. */
    @ParameterizedTest
    @Tag("slow")
    @ValueSource(strings = {"moments", "array-factor"})
    void eachErrorCostsWhatABoardThatIsDrawnWithItLoses(String engine) throws IOException {
        String rest = ceiling(-10) + "engine: " + engine + "\n";
        Summary stated = analyse(panel(PATCH) + rest, SIDES).summary;
        double etch = Math.min(margin(-0.025, 3.55, 0.508, rest), margin(0.025, 3.55, 0.508, rest));
        double permittivity = Math.min(margin(0, 3.5, 0.508, rest), margin(0, 3.6, 0.508, rest));
        double thickness = Math.min(margin(0, 3.55, 0.47, rest), margin(0, 3.55, 0.546, rest));
        assertTrue(permittivity < stated.number("margin_db") - 0.5, "the errors matter");
        assertEquals(etch, stated.number("corners/etch_margin_db"), 0.1);
        assertEquals(permittivity, stated.number("corners/permittivity_margin_db"), 0.05);
        assertEquals(thickness, stated.number("corners/thickness_margin_db"), 0.1);
        double both = Math.min(margin(-0.025, 3.5, 0.508, rest), margin(0.025, 3.6, 0.508, rest));
        assertEquals(both, stated.number("corners/margin_db"), 0.15);
    }

    private double margin(double longerMm, double permittivity, double thicknessMm, String rest) throws IOException {
        String element = PATCH.replace("0.508 mm", thicknessMm + " mm, permittivity: " + permittivity);
        double[] sides = Arrays.stream(SIDES).map(side -> side + longerMm).toArray();
        return analyse(panel(element) + rest + DRAWING, sides).drawn();
    }

    @Test
    void thicknessLowersTheYieldAndItsKeyLeavesTheOtherDefaults() throws IOException {
        double drawn = analyse(panel(PATCH) + ceiling(0) + DRAWING, SIDES).drawn();
        String design = panel(PATCH) + ceiling(0.6 - drawn);
        Written ordinary = analyse(design, SIDES);
        Written exact = analyse(design + "tolerance: {thickness: 0}", SIDES);
        assertTrue(
                ordinary.summary.number("built/yield") < exact.summary.number("built/yield") - 0.03,
                () -> ordinary.run.out() + exact.run.out());
        assertFalse(exact.summary.has("corners/thickness_margin_db"));
        for (String key : List.of("corners/over_etch_mm", "corners/permittivity_share")) {
            assertEquals(ordinary.summary.number(key), exact.summary.number(key), 1e-6, key);
        }
    }

    /** The makers give εr as 3.66 ± 0.05 and 4.4 ± 0.2. */
    @ParameterizedTest
    @Tag("slow")
    @CsvSource({"RO4350B, 0.01366", "FR-4, 0.04545"})
    void aNewDesignStatesNoToleranceSoItsErrorsFollowTheMaterial(String material, double share) throws IOException {
        String fresh = Glint.run("new").succeeded().out();
        assertTrue(fresh.lines().noneMatch(line -> line.matches("(tolerance|engine):.*")), fresh);
        String design =
                fresh.replace("material: RO4350B", "material: " + material).replace("columns: 20", "columns: 2");
        Summary summary = analyse(design, new double[] {6, 7}).summary;
        assertEquals(share, summary.number("corners/permittivity_share"), 1e-5);
        assertEquals(0.025, summary.number("corners/over_etch_mm"), 1e-9);
    }

    @Test
    void aBandsMarginIsNoHigherThanThatAtAFrequencyInsideIt() throws IOException {
        double inside = analyse("band-one.yaml", "band-elements.csv").drawn();
        assertTrue(inside < 0, "the mask is missed between the band's centre and its end");
        double band = analyse("band.yaml", "band-elements.csv").drawn();
        assertTrue(band <= inside + 0.01, () -> band + " dB over the band, and " + inside + " dB inside it");
    }

    @Test
    void elementsThatFitTheCellAreAnalysedOnAnotherPermittivity() throws IOException {
        Path elements = analyse("eps36.yaml", "rows2.csv").folder.resolve("elements.csv");
        assertEquals(4.546, Release.numbers(elements, "dimension_mm")[1]);
    }

    @Test
    void aLowPanelHasOneMarginHoweverItsMaskIsWritten() throws IOException {
        assertEquals(
                analyse("rows2-whole.yaml", "rows2.csv").drawn(),
                analyse("rows2-cut.yaml", "rows2.csv").drawn(),
                0.01);
    }

    @Test
    @EnabledIfSystemProperty(named = "glint.launcher", matches = ".+")
    @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theWaitForACellIsStatedOffATerminalAndASigtermDuringItPromisesNothing() throws Exception {
        Process process = Packages.command(
                        work,
                        System.getProperty("glint.launcher"),
                        "design",
                        CASES.resolve("time.yaml"),
                        "--time",
                        "2s",
                        "--out",
                        "result")
                .start();
        try (BufferedReader err = process.errorReader()) {
            String first = err.readLine();
            assertTrue(first.matches("Solving the cell will take about \\d+ (s|min)\\..*"), first);
            assertTrue(process.toHandle().destroy());
            assertEquals("Stopping. No design was found yet, so nothing is written.", err.readLine());
            assertNotEquals(0, process.waitFor());
            assertFalse(Files.exists(work.resolve("result")));
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void aSearchThatIsCutShortIsNoWorseThanItsFirstStart() throws IOException {
        Path plugins = Files.createDirectory(work.resolve("plugins"));
        PluginJar.optimizer("first", "return problem.starts().get(0);").write(plugins.resolve("first.jar"));
        String design = panel(PATCH) + BEAM.replace("min", "elevation: [-20, -10], min");
        Written first = design(design + "optimizer: first", "--plugins", plugins);
        Written cut = design(design, "--effort", 100, "--time", "1ms");
        assertTrue(cut.summary.flag("stopped_early"));
        assertTrue(cut.built() >= first.built() - 0.01, () -> cut.run.out() + first.run.out());
    }

    @Test
    void theAdviceLowersAFloorByWhatTheBoardsLackAndTheSameElementsThenPass() throws IOException {
        Written missed = design(panel(PATCH) + BEAM.replace("-6", "3"));
        double change = missed.summary.number("advice/beam_level_change_db");
        assertEquals(missed.built() - 0.05, change, 0.05);
        String lowered = panel(PATCH) + BEAM.replace("-6", String.valueOf(3 + change));
        assertTrue(write("analyse", lowered, missed.folder.resolve("elements.csv"))
                .summary
                .flag("met"));
    }

    @Test
    void aTableThatIsUnlikeItsCopperIsNotMetWhateverItsMargin() throws IOException {
        Path patch = Files.writeString(work.resolve("patch.yaml"), panel(PATCH) + BEAM);
        Glint.run("characterise", patch, "--engine", "moments", "--out", work.resolve("cell"))
                .succeeded();
        Written alike = design(table("cell/element.csv", ", material: RO4003C, thickness: 0.508 mm"));
        assertEquals("array-factor", alike.summary.text("engine"));
        assertTrue(alike.summary.flag("met") && !alike.summary.has("table_misfit_deg"), alike.run::toString);

        Written unlike =
                design(table(straightSweep(), ", material: RO4003C, thickness: 0.508 mm"), "--require-margin", 0);
        assertTrue(unlike.built() > 0 && unlike.summary.number("table_misfit_deg") > 20, unlike.run::toString);
        assertFalse(unlike.summary.flag("met"));
        assertEquals(3, unlike.run.status());
        String verdict = "Mask not met: the table's phases differ from those of its own copper";
        assertTrue(unlike.run.out().startsWith(verdict), unlike.run::out);
        assertTrue(unlike.topOfOrder().startsWith("**" + verdict), unlike.topOfOrder());
    }

    @Test
    void withoutALaminateThereIsCopperButNoOrderForm() throws IOException {
        Written bare = design(table(straightSweep(), ""));
        assertTrue(Files.exists(bare.folder.resolve("layout/patch-ground.zip")));
        assertFalse(Files.exists(bare.folder.resolve("layout/order.md")));
        assertTrue(bare.run.err().contains("warning: There is no order form"), bare.run::err);
    }

    private static String table(String file, String laminate) {
        return panel("{type: table, file: " + file + ", shape: square" + laminate + "}") + BEAM + DRAWING;
    }

    /** A phase that falls evenly with the side, as that of no thin patch does. */
    private String straightSweep() throws IOException {
        Files.writeString(
                work.resolve("straight.csv"), "side_mm,f_GHz,phase_deg\n1,28,165\n2,28,55\n3,28,-55\n4,28,-165\n");
        return "straight.csv";
    }

    @Test
    void onlyTheArrayFactorHeadsTheOrderWithAWarningAndHasCurvesOfItsOwn() throws IOException {
        Written plain = analyse(panel(PATCH) + ceiling(0) + Designs.PLAIN, SIDES);
        assertTrue(plain.topOfOrder().startsWith("**This verdict is by the array factor"), plain.topOfOrder());
        Written solved = analyse(panel(PATCH) + ceiling(0) + DRAWING, SIDES);
        assertFalse(solved.text("layout/order.md").contains("array factor"));
        for (String file : List.of("conditions.csv", "summary.json", "report.html")) {
            assertTrue(plain.text(file).contains("Without the element factor"), file);
            assertFalse(solved.text(file).contains("Without the element factor"), file);
        }
    }

    @Test
    void theOrderAsksForTheFinishThatThePredictionHas() throws IOException {
        String design = panel(PATCH) + BEAM + DRAWING;
        Written nickel = analyse(design, SIDES);
        Written silver = analyse(design + "manufacture: {finish: silver}", SIDES);
        assertTrue(nickel.text("layout/order.md").contains("- Surface finish: ENIG"));
        assertTrue(silver.text("layout/order.md").contains("- Surface finish: immersion silver"));
        assertTrue(meanMagnitude(nickel) < meanMagnitude(silver), "nickel loses more than silver");
    }

    private static double meanMagnitude(Written board) throws IOException {
        return Arrays.stream(Release.numbers(board.folder.resolve("elements.csv"), "magnitude"))
                .average()
                .orElseThrow();
    }

    @Test
    void aPanelThatSeesNoneOfTheAreaHasNoMargin() throws IOException {
        Written blind = design(panel("ideal") + """
                site:
                  transmitter: {at: [-20, 5, 3], eirp: 55 dBm}
                  surface: {at: [0, 0, 3], facing: [0, 1, 0]}
                  area: {corners: [[6, 20], [12, 20], [12, 26], [6, 26]]}
                  receiver: {needs: -120 dBm}
                  obstacles: [{corners: [[-40, 10], [40, 10], [40, 12], [-40, 12]], height: 20}]
                """, "--require-margin", -100);
        assertEquals(
                "Need not met: the panel sees none of the area that needs it.",
                blind.lines().get(0));
        assertEquals(
                List.of("null", "null", "false"),
                Stream.of("margin_db", "built/margin_db", "met")
                        .map(blind.summary::text)
                        .toList());
        assertEquals(3, blind.run.status());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            steps: {phase: 200}           | ''
            steps: {phase: 200}           | format: 3
            coupling: {model: stub-patch} | ''
            coupling: {model: stub-patch} | format: 3
            """)
    void aRemovedKeyGivesOneLineThatNamesItsSuccessor(String key, String format) throws IOException {
        Path file = Files.writeString(work.resolve("old.yaml"), key + "\n" + panel("ideal") + BEAM + format);
        Run run = Glint.run("design", file, "--out", work.resolve("result"))
                .refused("old.yaml:1", "has been removed", "engine: moments");
        assertEquals(1, run.err().lines().count(), run.err());
    }

    @Test
    void refineGivesOneLineThatNamesItsSuccessor() {
        Run run = Glint.run("refine", work, "--runs", 3).refused("has been removed", "engine: moments");
        assertEquals(1, run.err().lines().count(), run.err());
    }

    /** Those of the paper keep its masks, and that of the plug-ins needs them built. The sites take minutes each, in benchmarks/verdict.py. */
    static List<Path> examples() throws IOException {
        Path examples = Glint.ROOT.resolve("examples");
        try (Stream<Path> files = Files.walk(examples)) {
            return files.map(examples::relativize)
                    .filter(file -> file.toString().endsWith(".yaml"))
                    .filter(file -> !file.toString().matches("(paper|plugins|block|street|corridor).*"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @Tag("slow")
    @MethodSource("examples")
    void anExampleIsMetAsBuiltWithNoWarning(Path example) throws IOException {
        Path file = Glint.ROOT.resolve("examples").resolve(example);
        Run run = Glint.run("design", file, "--out", work).succeeded();
        Summary summary = Summary.of(work);
        assertTrue(summary.flag("met") && summary.number("built/margin_db") >= 0, run::out);
        assertFalse(summary.has("warnings") || run.err().contains("warning:"), run::err);
    }

    private static String panel(String element) {
        return "frequency: 28 GHz\nsurface: {columns: 10, rows: 6, period: 5 mm}\nsearch: {effort: 0.05}\nelement: "
                + element + "\n";
    }

    /** Over the mirror direction. */
    private static String ceiling(double db) {
        return "mask: {regions: [{azimuth: [-10, 10], max: " + db + "}]}\n";
    }

    private Written design(String yaml, Object... options) throws IOException {
        return write("design", yaml, options);
    }

    private Written analyse(String yaml, double[] sidesMm, Object... options) throws IOException {
        String table = IntStream.range(0, sidesMm.length)
                .mapToObj(i -> (i + 1) + "," + sidesMm[i])
                .collect(Collectors.joining("\n", "column,dimension_mm\n", "\n"));
        Path elements = Files.writeString(work.resolve("given.csv"), table);
        return write(
                "analyse",
                yaml,
                Stream.concat(Stream.of(elements), Stream.of(options)).toArray());
    }

    /** Judges the drawing of one of the stored cases. */
    private Written analyse(String design, String elements) throws IOException {
        return write("analyse", Files.readString(CASES.resolve(design)) + DRAWING, CASES.resolve(elements));
    }

    private Written write(String command, String yaml, Object... more) throws IOException {
        Path folder = Files.createTempDirectory(work, "result");
        Path file = Files.writeString(work.resolve("panel.yaml"), yaml);
        Run run = Glint.run(Stream.concat(Stream.of(command, file, "--out", folder), Stream.of(more))
                .toArray());
        assertTrue(run.status() == 0 || run.status() == 3, run::toString);
        return new Written(run, folder, Summary.of(folder));
    }
}
