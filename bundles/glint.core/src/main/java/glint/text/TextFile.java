package glint.text;

import glint.api.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The one reader of users' text files, whichever editor or spreadsheet saved them. */
public final class TextFile {
    /** The size of the largest table that is read, in bytes. */
    public static final long LARGEST = 128L << 20;

    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int SAMPLE = 4096;

    /** Reading and splitting a text takes several times its size. */
    private static final int HEAP_PER_BYTE = 5;

    private TextFile() {}

    /** The file's text with no byte-order mark, its lines ended by a line feed alone. */
    public static String read(Path file) {
        return read(file, LARGEST);
    }

    /** As {@link #read(Path)}, refusing a file of more than this many bytes. */
    public static String read(Path file, long limit) {
        return decode(file, bytes(file, limit));
    }

    /** As {@link #read(Path)} for a table, which may also be a workbook. */
    public static String table(Path file, Consumer<String> notes) {
        byte[] bytes = bytes(file, LARGEST);
        return Workbook.isOne(file, bytes) ? Workbook.text(file, bytes, notes) : decode(file, bytes);
    }

    private static byte[] bytes(Path file, long limit) {
        if (Files.isDirectory(file)) {
            throw BadInput.in(file, 0, "this is a folder; name a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            checkSize(file, Files.size(file), limit);
            // A pipe has no size until it has been read.
            byte[] bytes = in.readNBytes((int) limit + 1);
            checkSize(file, bytes.length, limit);
            return bytes;
        } catch (NoSuchFileException e) {
            throw BadInput.in(file, 0, "there is no such file" + nearby(file));
        } catch (AccessDeniedException e) {
            throw BadInput.in(file, 0, "you have no permission to read this file");
        } catch (IOException e) {
            throw BadInput.in(file, 0, "this file cannot be read: " + e.getMessage());
        }
    }

    /** The text of a file's bytes: UTF-8, UTF-16 with or without a byte-order mark, or else cp1252. */
    public static String decode(Path file, byte[] bytes) {
        refuseKnownFormats(file, bytes);
        String text = characters(bytes);
        if (text.chars().anyMatch(c -> c < 8 || (c >= 14 && c < 26))) {
            throw BadInput.in(file, 0, "this is not a text file; save or export it as plain text");
        }
        // Files that were joined have a mark in the middle, and DOS ends a file with Ctrl-Z.
        return text.replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    static void checkSize(Path file, long size, long limit) {
        if (size > limit) {
            throw BadInput.in(file, 0, "this file is larger than the limit of " + (limit >> 20) + " MB for its kind");
        }
        long heap = Runtime.getRuntime().maxMemory();
        if (size * HEAP_PER_BYTE > heap) {
            throw BadInput.in(file, 0, "reading this file " + Heap.shortfall(2 * size * HEAP_PER_BYTE));
        }
    }

    private static String characters(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, SAMPLE);
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        // In UTF-16, every second byte of a digit or a Latin letter is zero.
        if (Math.abs(zeros[0] - zeros[1]) > sample / 8) {
            return new String(bytes, zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        boolean valid = text.indexOf('\uFFFD') < 0
                || startsWith(bytes, 0xEF, 0xBB, 0xBF)
                || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
        return valid ? text : new String(bytes, WINDOWS);
    }

    private static void refuseKnownFormats(Path file, byte[] bytes) {
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw BadInput.in(
                    file,
                    0,
                    "this is a workbook, a document or a zip, not text; save a table as CSV or .xlsx with no password, or unpack the zip");
        }
        if (startsWith(bytes, 0x1F, 0x8B)) {
            throw BadInput.in(file, 0, "this file is compressed; unpack it first");
        }
        if (startsWith(bytes, '{', '\\', 'r', 't', 'f') || startsWith(bytes, '%', 'P', 'D', 'F', '-')) {
            throw BadInput.in(file, 0, "this is a formatted document; save it as plain text");
        }
    }

    static boolean startsWith(byte[] bytes, int... start) {
        return bytes.length >= start.length
                && IntStream.range(0, start.length).allMatch(i -> bytes[i] == (byte) start[i]);
    }

    private static String nearby(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null) {
            return "";
        }
        try (Stream<Path> others = Files.list(folder)) {
            List<String> names = others.limit(1000)
                    .map(other -> String.valueOf(other.getFileName()))
                    .sorted()
                    .toList();
            return Spelling.nearest(String.valueOf(file.getFileName()), names)
                    .map(name -> "; did you mean \"" + name + "\"?")
                    .orElse("");
        } catch (IOException | UncheckedIOException | InvalidPathException e) {
            return "";
        }
    }
}
