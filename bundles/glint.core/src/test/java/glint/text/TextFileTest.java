package glint.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.BadInput;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    private static final String TEXT = "name: Büro – 20°\nperiod: 10 µm\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void everyEncodingAndLineEndGivesTheSameText(String encoding, boolean marked) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            assertEquals(TEXT, TextFile.read(saved((marked ? "\uFEFF" : "") + TEXT.replace("\n", end), encoding)));
        }
    }

    @Test
    void aWorkbookIsToldToBeSavedAsCsv() throws IOException {
        assertRefused(saved("PK\3\4 rest", "UTF-8"), "CSV");
    }

    @Test
    void aBinaryFileIsNotText() throws IOException {
        byte[] noise = new byte[4000];
        new Random(1).nextBytes(noise);
        assertRefused(Files.write(folder.resolve("noise"), noise), "not a text file");
    }

    @Test
    void aMistypedNameIsAnsweredWithTheFileBesideIt() throws IOException {
        saved(TEXT, "UTF-8");
        assertRefused(folder.resolve("desing.yaml"), "did you mean \"design.yaml\"");
        assertRefused(folder, "folder");
    }

    @Test
    void aFilePastTheLimitIsRefused() throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
            sparse.setLength(TextFile.LARGEST + 1);
        }
        assertRefused(folder.resolve("huge"), "limit of 128 MB");
    }

    private Path saved(String text, String encoding) throws IOException {
        return Files.write(folder.resolve("design.yaml"), text.getBytes(Charset.forName(encoding)));
    }

    private static void assertRefused(Path file, String phrase) {
        String message = assertThrows(BadInput.class, () -> TextFile.read(file)).getMessage();
        assertTrue(message.startsWith(file.toString()) && message.contains(phrase), message);
    }
}
