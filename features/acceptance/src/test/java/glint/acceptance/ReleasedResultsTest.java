package glint.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Result folders that release 1.0 wrote keep their meaning. */
class ReleasedResultsTest {
    private static final double DB = 0.01;

    /** Deeper nulls hang on the last digit of a stored setting. */
    private static final double DEPTH_DB = 60;

    /** The figures in dB that follow from the elements alone, and not from a search or from random draws. */
    private static final String FIGURES = "margin_db|(regions/\\d+|overlays/\\d+|full_wave|site)/\\w+_dbm?";

    @TempDir
    Path work;

    static List<String> results() {
        return List.of("site", "table", "tolerance", "coupling", "full-wave", "refined", "patch", "overlay", "washer");
    }

    @ParameterizedTest
    @MethodSource("results")
    void itsElementsKeepTheirFiguresAndItsDesignDoesAsWell(String name) throws IOException {
        Path stored = Release.result(name, work);
        Path design = stored.resolve("design.yaml");
        Path analysed = work.resolve("analysed");
        Path designed = work.resolve("designed");
        glint(name, "analyse", design, stored.resolve("elements.csv"), "--out", analysed);
        glint(name, "design", design, "--out", designed);

        Summary then = Summary.of(stored);
        Summary now = Summary.of(analysed);
        for (String key : then.values().keySet()) {
            if (key.matches(FIGURES)) {
                assertEquals(then.number(key), now.number(key), DB, key);
            }
        }
        assertEquals(then.flag("met"), now.flag("met"));
        double margin = Summary.of(designed).number("margin_db");
        assertTrue(margin >= then.number("margin_db") - DB, () -> margin + " dB, from " + then.text("margin_db"));

        // Only a search gives advice on the mask, and only "refine" tells of its runs.
        assertKept(keys(stored), keys(analysed), "/(advice|refinement)\\b.*");
        assertKept(keys(stored), keys(designed), "/(full_wave|refinement)\\b.*");
        assertKept(files(stored), files(analysed), "convergence.csv");
        assertKept(files(stored), files(designed), "full-wave.csv");
        for (String file : files(stored)) {
            if (file.matches("[^/]+\\.csv")) {
                Path table = (file.equals("convergence.csv") ? designed : analysed).resolve(file);
                assertKept(Release.headings(stored.resolve(file)), Release.headings(table), "");
            }
        }
        assertLevels(stored, analysed, "pattern.csv", "level_db", "rcs_dbsm");
        assertLevels(stored, analysed, "full-wave.csv", "level_db", "rcs_dbsm");
        assertLevels(stored, analysed, "coverage.csv", "power_dbm", "margin_db");

        Path page = work.resolve("both.html");
        String table = glint(name, "compare", stored, designed, "--out", page).out();
        Matcher shown =
                Pattern.compile("(?m)^" + name + " .*? ([-+]\\d+\\.\\d+)").matcher(table);
        assertTrue(shown.find(), table);
        assertEquals(then.number("margin_db"), Double.parseDouble(shown.group(1)), DB, table);
        assertTrue(Files.readString(page).contains(shown.group(1)), "the page gives that margin too");
    }

    @Test
    void aStoredResultIsReplacedAsGlintsOwn() throws IOException {
        Path stored = Release.result("overlay", work);
        Glint.run("design", stored.resolve("design.yaml"), "--effort", "0", "--seed", "5", "--out", stored)
                .succeeded();
        assertEquals(5, Summary.of(stored).number("seed"));
        assertEquals(
                List.of(),
                files(stored).stream().filter(file -> file.contains(".edited")).toList());
    }

    @Test
    @EnabledIf("glint.acceptance.FullWaveTest#hasSolver")
    void aVerifiedResultIsRefinedToTheSameKeys() throws IOException {
        Path stored = Release.result("full-wave", work);
        Path refined = work.resolve("again");
        Glint.run(
                        "refine",
                        stored,
                        "--runs",
                        "2",
                        "--mesh",
                        "1.2mm",
                        "--work",
                        work.resolve("solver"),
                        "--out",
                        refined)
                .succeeded();
        assertKept(keys(Release.result("refined", work)), keys(refined), "");
    }

    @Test
    @EnabledIfSystemProperty(named = "glint.launcher", matches = ".+")
    void storedRunsAndTheirCouplingNeedNoSolver() throws IOException {
        Release.result("refined", work);
        Path solver = Files.createDirectory(work.resolve("bin")).resolve("openEMS");
        Files.writeString(solver, "#!/bin/sh\n: >\"$0.called\"\nexit 1\n");
        assertTrue(solver.toFile().setExecutable(true));
        Path called = work.resolve("bin/openEMS.called");

        launch("analyse refined/design.yaml refined/elements.csv --out analysed")
                .succeeded();
        launch("design refined/design.yaml --effort 0 --out designed").succeeded();
        launch("compare refined designed").succeeded();
        assertTrue(Summary.of(work.resolve("analysed")).has("full_wave"));
        assertFalse(Files.exists(called));

        launch("verify designed --mesh 1.2mm --work solver");
        assertTrue(Files.exists(called), "a call would show");
    }

    private Run launch(String words) {
        ProcessBuilder command = Packages.command(
                work,
                Stream.concat(Stream.of(System.getProperty("glint.launcher")), Stream.of(words.split(" ", -1)))
                        .toArray());
        command.environment().put("PATH", work.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        return Programs.run(command);
    }

    private static Run glint(String result, Object... arguments) {
        return (result.equals("washer") ? Release.withPlugins(arguments) : Glint.run(arguments)).succeeded();
    }

    private static void assertKept(Collection<String> then, Collection<String> now, String but) {
        assertEquals(
                List.of(),
                then.stream()
                        .filter(each -> !now.contains(each) && !each.matches(but))
                        .toList(),
                "lost");
    }

    private static void assertLevels(Path stored, Path analysed, String table, String... headings) throws IOException {
        if (!Files.exists(stored.resolve(table))) {
            return;
        }
        for (String heading : headings) {
            double[] then = Release.numbers(stored.resolve(table), heading);
            double[] now = Release.numbers(analysed.resolve(table), heading);
            assertEquals(then.length, now.length, "the lines of " + table);
            double floor = Arrays.stream(then).max().orElseThrow() - DEPTH_DB;
            for (int i = 0; i < then.length; i++) {
                assertEquals(
                        Math.max(floor, then[i]), Math.max(floor, now[i]), DB, table + ":" + (i + 2) + " " + heading);
            }
        }
    }

    /** Every key of the summary, even one of an empty list, with a star for each index. */
    private static Set<String> keys(Path result) throws IOException {
        Set<String> keys = new TreeSet<>();
        try (JsonParser json =
                new JsonFactory().createParser(result.resolve("summary.json").toFile())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.FIELD_NAME) {
                    keys.add(json.getParsingContext().pathAsPointer().toString().replaceAll("/\\d+\\b", "/*"));
                }
            }
        }
        return keys;
    }

    private static List<String> files(Path result) throws IOException {
        try (Stream<Path> files = Files.walk(result)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> result.relativize(file).toString())
                    .filter(file -> !file.startsWith(".glint"))
                    .toList();
        }
    }
}
