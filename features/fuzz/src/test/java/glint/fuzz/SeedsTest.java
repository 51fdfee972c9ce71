package glint.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fuzzer's seeds, which include all that it has found. */
class SeedsTest {
    private static final Map<String, Consumer<byte[]>> TARGETS = Map.of(
            "Designs",
            Readers.Designs::fuzzerTestOneInput,
            "Sweeps",
            Readers.Sweeps::fuzzerTestOneInput,
            "Overlays",
            Readers.Overlays::fuzzerTestOneInput,
            "Maps",
            Readers.Maps::fuzzerTestOneInput,
            "Elements",
            Readers.Elements::fuzzerTestOneInput);

    static List<Path> seeds() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("seeds"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSeedIsReadSoundlyOrRefused(Path seed) throws IOException {
        byte[] bytes = Files.readAllBytes(seed);
        assertDoesNotThrow(() -> TARGETS.get(seed.getName(1).toString()).accept(bytes));
    }
}
