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
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Result folders and design files of releases 1.0 and 1.1 keep their meaning. */
class ReleasedResultsTest {
    private static final double DB = 0.01;

    /** By which the margin that nine boards in ten reach hangs on the draws. */
    private static final double DRAWS_DB = 0.1;

    /** The keys of the summary that went with their features. */
    private static final String REMOVED = "refinement|steps";

    /** Deeper nulls hang on the last digit of a stored setting. */
    private static final double DEPTH_DB = 60;

    /** The figures in dB that follow from the elements alone, and not from a search or from random draws. */
    private static final String FIGURES = "margin_db|(regions/\\d+|overlays/\\d+|full_wave|site)/\\w+_dbm?";

    @TempDir
    Path work;

    /** Results whose model is still that of their release. */
    @ParameterizedTest
    @CsvSource({"1.0, site", "1.0, table", "1.0, washer", "1.1, table"})
    void itsElementsKeepTheirFigures(String release, String name) throws IOException {
        assertFiguresKept(Release.result(release, name, work));
    }

    private void assertFiguresKept(Path stored) throws IOException {
        Path analysed = analysed(stored);
        Summary then = Summary.of(stored);
        Summary now = Summary.of(analysed);
        for (String key : then.values().keySet()) {
            if (key.matches(FIGURES)) {
                assertEquals(then.number(key), now.number(key), DB, key);
            }
        }
        assertLevels(stored, analysed, "pattern.csv", "level_db", "rcs_dbsm");
        assertLevels(stored, analysed, "coverage.csv", "power_dbm", "margin_db");
    }

    @ParameterizedTest
    @CsvSource({
        "1.0, site",
        "1.0, table",
        "1.0, tolerance",
        "1.0, coupling",
        "1.0, full-wave",
        "1.0, refined",
        "1.0, patch",
        "1.0, washer",
        "1.1, coupling",
        "1.1, cut",
        "1.1, map",
        "1.1, paper",
        "1.1, steps",
        "1.1, table"
    })
    void itOpensWithItsDesignElementsAndStoredFigures(String release, String name) throws IOException {
        assertOpens(Release.result(release, name, work));
    }

    @ParameterizedTest
    @Tag("slow")
    @CsvSource({"1.0, overlay", "1.1, oblique", "1.1, panel"})
    void oneWithACostlyCellOpensToo(String release, String name) throws IOException {
        assertOpens(Release.result(release, name, work));
    }

    private void assertOpens(Path stored) throws IOException {
        Path analysed = analysed(stored);
        for (String heading : Release.headings(stored.resolve("elements.csv"))) {
            if (heading.matches("row|column|.*_mm")) {
                assertEquals(
                        Release.column(stored.resolve("elements.csv"), heading),
                        Release.column(analysed.resolve("elements.csv"), heading),
                        heading);
            }
        }
        // Only a search gives advice on the mask.
        assertKept(keys(stored), keys(analysed), "/(advice|" + REMOVED + ")\\b.*");
        assertKept(files(stored), files(analysed), "convergence.csv|inputs/coupling.json");
        for (String file : files(stored)) {
            if (file.matches("(?!convergence)[^/]+\\.csv")) {
                assertKept(Release.headings(stored.resolve(file)), Release.headings(analysed.resolve(file)), "");
            }
        }
        assertLevels(stored, analysed, "full-wave.csv", "level_db", "rcs_dbsm");
        assertCompared(stored, Summary.of(analysed).number("margin_db"));
    }

    /** Asserts that {@code compare} lists the stored run and margin, and today's margin only if that differs. */
    private void assertCompared(Path stored, double today) throws IOException {
        Summary then = Summary.of(stored);
        Path page = work.resolve("comparison.html");
        String out = glint(stored, "compare", stored, "--out", page).out();
        List<String> lines = out.lines().toList();
        assertEquals(then.text("optimizer"), lines.get(1).split(" +", -1)[1], out);
        assertEquals(then.text("evaluations"), figure(lines, "Evaluations"), out);
        String margin = figure(lines, "Margin (dB)");
        assertEquals(then.number("margin_db"), Double.parseDouble(margin), 1e-3, out);
        assertTrue(Files.readString(page).contains(margin), "the page gives that margin too");
        boolean differs = Math.abs(today - then.number("margin_db")) > DB;
        assertEquals(differs, lines.get(0).contains("Today (dB)"), out);
        assertEquals(differs, out.contains("This result was stored with a margin of"), out);
        if (differs) {
            assertEquals(today, Double.parseDouble(figure(lines, "Today (dB)")), 1e-3, out);
        }
    }

    /** The first row's figure, which ends where its heading does. */
    private static String figure(List<String> table, String heading) {
        String start = table.get(1).substring(0, table.get(0).indexOf(heading) + heading.length());
        return start.substring(start.lastIndexOf(' ') + 1);
    }

    /** Release 1.0 names no engine. Its results are the array factor's, unless they have a coupling. */
    private Path analysed(Path stored) throws IOException {
        Path design = stored.resolve("design.yaml");
        Path analysed = work.resolve("analysed");
        boolean named = Files.readAllLines(design).stream().anyMatch(line -> line.matches("(engine|coupling):.*"));
        Stream<Object> words = Stream.of("analyse", design, stored.resolve("elements.csv"), "--out", analysed);
        glint(
                stored,
                Stream.concat(words, named ? Stream.of() : Stream.of("--engine", "array-factor"))
                        .toArray());
        return analysed;
    }

    @ParameterizedTest
    @CsvSource({
        "1.0, coupling, coupling, moments",
        "1.0, refined, coupling, moments",
        "1.1, coupling, coupling, moments",
        "1.1, steps, steps, array-factor"
    })
    void aRemovedKeyIsDroppedWithAWarningAndACouplingBecomesTheMomentMethod(
            String release, String name, String key, String engine) throws IOException {
        Path stored = Release.result(release, name, work);
        Path again = work.resolve("again");
        Run run =
                glint(stored, "analyse", stored.resolve("design.yaml"), stored.resolve("elements.csv"), "--out", again);
        assertTrue(run.err().contains("warning: The key \"" + key + "\" has been removed"), run.err());
        assertEquals(engine, Summary.of(again).text("engine"));
        assertFalse(Files.readString(again.resolve("design.yaml")).contains(key + ":"));
    }

    @ParameterizedTest
    @Tag("slow")
    @MethodSource("results")
    void itsDesignDoesAsWellAsItsElementsDoToday(String release, String name) throws IOException {
        Path stored = Release.result(release, name, work);
        Path design = stored.resolve("design.yaml");
        Path analysed = work.resolve("analysed");
        Path designed = work.resolve("designed");
        boolean robust = Summary.of(stored).has("tolerance");
        if (!robust) {
            // It was designed for the drawing alone.
            Files.writeString(design, "tolerance: none\n", StandardOpenOption.APPEND);
        }
        glint(stored, "analyse", design, stored.resolve("elements.csv"), "--out", analysed);
        glint(stored, "design", design, "--out", designed);
        double then = Summary.of(analysed).number("built/margin_db");
        double now = Summary.of(designed).number("built/margin_db");
        assertTrue(now >= then - (robust ? DRAWS_DB : DB), () -> now + " dB, from " + then);
        assertKept(keys(stored), keys(designed), "/(advice|corners|full_wave|" + REMOVED + ")\\b.*");
        assertKept(files(stored), files(designed), "full-wave.csv|inputs/coupling.json");
        if (files(stored).contains("convergence.csv")) {
            assertKept(
                    Release.headings(stored.resolve("convergence.csv")),
                    Release.headings(designed.resolve("convergence.csv")),
                    "");
        }
    }

    /** These state no format, so they are read as of today's, and only a removed key stops them. */
    @ParameterizedTest
    @Tag("slow")
    @MethodSource("designs")
    void aDesignFileAsItWasTypedStillDesigns(String release, String name) throws IOException {
        Path file = Release.fixtures(release).resolve("designs/" + name + ".yaml");
        Run run = Release.withPlugins(name.equals("map") ? "place" : "design", file, "--effort", 0, "--out", work);
        if (Set.of("coupling", "steps").contains(name)) {
            run.refused("the key \"" + name + "\" has been removed");
        } else {
            run.succeeded();
            assertTrue(Summary.of(work).has("built/margin_db"));
        }
    }

    static List<Arguments> results() throws IOException {
        return fixtures("results", ".zip");
    }

    static List<Arguments> designs() throws IOException {
        return fixtures("designs", ".yaml");
    }

    private static List<Arguments> fixtures(String folder, String ending) throws IOException {
        List<Arguments> all = new ArrayList<>();
        for (String release : List.of("1.0", "1.1")) {
            try (Stream<Path> files = Files.list(Release.fixtures(release).resolve(folder))) {
                files.map(file -> file.getFileName().toString())
                        .filter(name -> name.endsWith(ending))
                        .sorted()
                        .forEach(name -> all.add(Arguments.of(release, name.replace(ending, ""))));
            }
        }
        return all;
    }

    @Test
    void aStoredResultIsReplacedAsGlintsOwn() throws IOException {
        Path stored = Release.result("1.0", "site", work);
        Glint.run("design", stored.resolve("design.yaml"), "--effort", "0", "--seed", "5", "--out", stored)
                .succeeded();
        assertEquals(5, Summary.of(stored).number("seed"));
        assertEquals(
                List.of(),
                files(stored).stream().filter(file -> file.contains(".edited")).toList());
    }

    @Test
    @Tag("slow")
    @EnabledIfSystemProperty(named = "glint.launcher", matches = ".+")
    void storedRunsNeedNoSolver() throws IOException {
        Release.result("1.0", "refined", work);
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
        ProcessBuilder command = Packages.cached(
                work,
                Stream.concat(Stream.of(System.getProperty("glint.launcher")), Stream.of(words.split(" ", -1)))
                        .toArray());
        command.environment().put("PATH", work.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        return Programs.run(command);
    }

    private static Run glint(Path result, Object... arguments) {
        return (result.endsWith("washer") ? Release.withPlugins(arguments) : Glint.run(arguments)).succeeded();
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
