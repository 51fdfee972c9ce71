package glint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ConsoleWriterTest {
    private static String shown(String text, Charset charset, boolean plainSigns) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ConsoleWriter writer = new ConsoleWriter(bytes, charset, plainSigns)) {
            writer.write(text);
        }
        return bytes.toString(charset);
    }

    @Test
    void aCodePageKeepsWhatItHasAndSpellsOutTheRest() throws IOException {
        assertEquals(
                "33.5° -3 dB 2x2 Lódz Müller", shown("33.5° −3 dB 2×2 Łódź Müller", Charset.forName("IBM437"), false));
    }

    @Test
    void aPipeGetsSignsInAsciiAndNamesAsTheyAre() throws IOException {
        assertEquals("33.5 deg Łódź", shown("33.5° Łódź", StandardCharsets.UTF_8, true));
    }
}
