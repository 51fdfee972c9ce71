package glint.desktop.document;

import glint.api.BadInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The design files that were last opened or saved. The list is a convenience, so a fault in it is never an error. */
public record RecentFiles(Path store) {
    private static final int MOST = 9;

    /** Those that still exist, the newest first. */
    public List<Path> list() {
        try {
            return Files.readAllLines(store).stream()
                    .map(Path::of)
                    .filter(Files::isRegularFile)
                    .toList();
        } catch (IOException | InvalidPathException none) {
            return List.of();
        }
    }

    public void add(Path file) {
        String lines = Stream.concat(Stream.of(file), list().stream())
                .distinct()
                .limit(MOST)
                .map(Path::toString)
                .collect(Collectors.joining("\n"));
        try {
            Files.createDirectories(
                    Objects.requireNonNull(store.toAbsolutePath().getParent()));
            Disk.write(store, lines.getBytes(StandardCharsets.UTF_8));
        } catch (IOException | BadInput e) {
            // The file is open all the same.
        }
    }
}
