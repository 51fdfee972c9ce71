package glint.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.BadInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    private static final Map<String, String> FIRST =
            Map.of("summary.json", "1", "elements.csv", "1", "layout/old/patch.gbr", "1");
    private static final Map<String, String> SECOND =
            Map.of("summary.json", "2", "elements.csv", "2", "layout/new/patch.gbr", "2");

    @TempDir
    Path folder;

    @Test
    void aNewResultReplacesAllOfTheOldAndNoneOfTheUsersFiles() throws IOException {
        write(FIRST);
        Files.writeString(folder.resolve("layout/order.txt"), "mine");
        write(SECOND);
        assertEquals(plus(SECOND, "layout/order.txt", "mine"), contents());
        assertFalse(Files.exists(folder.resolve("layout/old")));
    }

    @Test
    void aFileThatTheUserEditedIsKeptUnderAnotherName() throws IOException {
        write(FIRST);
        Files.writeString(folder.resolve("elements.csv"), "mine");
        assertTrue(write(SECOND).get(0).contains("elements.csv.edited-1"));
        assertEquals(plus(SECOND, "elements.csv.edited-1", "mine"), contents());
    }

    @Test
    void theUsersFileOfTheSameNameIsRefusedBeforeAndAfterTheWork() throws IOException {
        Files.writeString(folder.resolve("elements.csv"), "mine");
        assertThrows(BadInput.class, () -> ResultFolder.check(folder));
        assertThrows(BadInput.class, () -> write(FIRST));
        assertEquals(Map.of("elements.csv", "mine"), contents());
    }

    @Test
    void aWriteThatFailsLeavesTheEarlierResult() throws IOException {
        write(FIRST);
        try (ResultFolder result = new ResultFolder(folder)) {
            result.add("elements.csv", out -> out.write('2'));
            assertThrows(
                    IOException.class,
                    () -> result.add("summary.json", out -> {
                        throw new IOException("No space left on device");
                    }));
        }
        assertEquals(FIRST, contents());
        assertFalse(Files.exists(folder.resolve(".glint/new")));
    }

    @Test
    void aSwapThatWasKilledHalfwayIsFinishedByTheNextRun() throws IOException {
        write(FIRST);
        Path ready = folder.resolve(".glint/ready");
        Files.createDirectories(ready.resolve("files/layout/new"));
        Files.writeString(ready.resolve("manifest"), "0 summary.json\n0 elements.csv\n0 layout/new/patch.gbr\n");
        Files.writeString(ready.resolve("files/summary.json"), "2");
        Files.writeString(ready.resolve("files/layout/new/patch.gbr"), "2");
        Files.writeString(folder.resolve("elements.csv"), "2");
        Files.delete(folder.resolve("summary.json"));
        ResultFolder.recover(folder);
        assertEquals(SECOND, contents());
    }

    @Test
    void aFileThatCannotBeMovedIsNamedAndTheEarlierResultStaysWhole() throws IOException {
        write(FIRST);
        try (ResultFolder result = new ResultFolder(folder)) {
            for (String path : SECOND.keySet()) {
                result.add(path, out -> out.write('2'));
            }
            // A folder in its way stops the rename, as an open handle does on Windows.
            Files.createDirectories(folder.resolve(".glint/new/old/layout/old/patch.gbr/held"));
            assertTrue(assertThrows(IOException.class, result::commit)
                    .getMessage()
                    .startsWith("layout/old/patch.gbr is open"));
        }
        ResultFolder.recover(folder);
        assertEquals(FIRST, contents());
        write(SECOND);
        assertEquals(SECOND, contents());
    }

    @Test
    void nothingOutsideTheFolderIsWrittenOrDeleted(@TempDir Path elsewhere) throws IOException {
        write(FIRST);
        Files.move(folder.resolve("layout/old"), elsewhere.resolve("old"));
        Files.createSymbolicLink(folder.resolve("layout/old"), elsewhere.resolve("old"));
        write(SECOND);
        assertEquals("1", Files.readString(elsewhere.resolve("old/patch.gbr")));
        assertThrows(IllegalArgumentException.class, () -> write(Map.of("../escaped", "3")));
    }

    @Test
    void runsAtOnceLeaveOneWholeResult() throws IOException {
        IntStream.range(0, 12).parallel().forEach(run -> {
            try {
                ResultFolder.check(folder);
                write(run % 2 == 0 ? FIRST : SECOND);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertTrue(Set.of(FIRST, SECOND).contains(contents()));
    }

    private List<String> write(Map<String, String> files) throws IOException {
        try (ResultFolder result = new ResultFolder(folder)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                result.add(file.getKey(), out -> out.write(file.getValue().getBytes(StandardCharsets.UTF_8)));
            }
            return result.commit();
        }
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(it -> !it.startsWith(folder.resolve(".glint")))
                    .toList()) {
                contents.put(folder.relativize(file).toString(), Files.readString(file));
            }
        }
        return contents;
    }

    private static Map<String, String> plus(Map<String, String> files, String name, String text) {
        Map<String, String> more = new HashMap<>(files);
        more.put(name, text);
        return more;
    }
}
