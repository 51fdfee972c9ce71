package glint.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherTest {
    @ParameterizedTest
    @CsvSource({
        "desktop, true",
        "desktop a.yaml, true",
        "--plugins mine desktop, true",
        "--plugins=mine desktop, true",
        "help desktop, true",
        "design a.yaml --out desktop, false",
        "--plugins desktop plugins, false",
        "--version, false"
    })
    void onlyTheDesktopCommandLoadsTheDesktop(String line, boolean desktop) {
        assertEquals(desktop, Launcher.wantsDesktop(line.split(" ", -1)));
    }

    @Test
    void aWindowsCommandLineIsSplitAsTheCRuntimeDoes() {
        assertEquals(List.of("a b c", "d", "e"), WindowsArguments.split("\"a b c\" d e"));
        assertEquals(List.of("ab\"c", "\\", "d"), WindowsArguments.split("\"ab\\\"c\" \"\\\\\" d"));
        assertEquals(List.of("a\\\\\\b", "de fg", "h"), WindowsArguments.split("a\\\\\\b d\"e f\"g h"));
        assertEquals(List.of("a\\\"b", "c", "d"), WindowsArguments.split("a\\\\\\\"b c d"));
        assertEquals(List.of("a\\\\b c", "d", "e"), WindowsArguments.split("a\\\\\\\\\"b c\" d e"));
        assertEquals(
                List.of("Łódź Müller.yaml", "", "pom.xml", "*.xml"),
                WindowsArguments.split(" \"Łódź Müller.yaml\" \"\" p?m.* \"*.xml\""));
    }
}
