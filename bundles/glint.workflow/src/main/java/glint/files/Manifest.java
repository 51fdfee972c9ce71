package glint.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** The list of the files that Glint wrote into a folder, each with a checksum that tells whether it was edited since. */
final class Manifest {
    private static final Pattern ENTRY = Pattern.compile("([0-9a-f]{1,8}) (.+)");

    private Manifest() {}

    /** The checksums by path; none if there is no list. */
    static Map<String, Long> read(Path list) throws IOException {
        Map<String, Long> entries = new LinkedHashMap<>();
        if (Files.isRegularFile(list)) {
            new String(Files.readAllBytes(list), StandardCharsets.UTF_8)
                    .lines()
                    .map(ENTRY::matcher)
                    .filter(entry -> entry.matches() && staysInside(entry.group(2)))
                    .forEach(entry -> entries.put(entry.group(2), Long.parseLong(entry.group(1), 16)));
        }
        return entries;
    }

    static String text(Map<String, Long> entries) {
        return entries.entrySet().stream()
                .map(entry -> Long.toHexString(entry.getValue()) + " " + entry.getKey() + "\n")
                .collect(Collectors.joining(
                        "", "# The files that Glint wrote here, each after its CRC-32. It deletes no others.\n", ""));
    }

    /** Whether a path with forward slashes names a file inside a result folder, on every system. */
    static boolean staysInside(String path) {
        try {
            return !Path.of(path).isAbsolute()
                    && !path.startsWith(ResultFolder.HIDDEN + "/")
                    && Stream.of(path.split("/", -1))
                            .noneMatch(part -> part.matches("(?s)\\.{0,2}|.*[\\\\\\p{Cc}].*|\\w:.*"));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** Whether this is still the file that had this checksum. */
    static boolean unchanged(Path file, long checksum) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue() == checksum;
        }
    }
}
