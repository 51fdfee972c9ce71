package glint.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Choosing an engine, and the fitted one. */
class EnginesTest {
    private static final String STUB_PATCHES = """
            frequency: 10 GHz
            surface: {columns: 20, rows: 20, period: 10 mm}
            element: {type: stub-patch}
            mask:
              regions:
                - {azimuth: [25, 55], level: -9, ripple: 2}
                - {azimuth: [-90, 5], max: -16}
            """;
    private static final String COUPLING = "coupling: {model: stub-patch}\n";

    @TempDir
    Path work;

    @Test
    void annealingUnderCouplingFindsTheMarginThatACoarseGridAllows() throws IOException {
        Path result = Glint.design(work, STUB_PATCHES + COUPLING + "manufacture: {grid: 1 mm}\n");

        // The best panel known on this grid has +0.79 dB.
        assertEquals(0.79, Summary.of(result).number("margin_db"), 0.1);
        String report = Files.readString(result.resolve("report.html"));
        assertFalse(report.contains("The margin is reckoned with"));
        assertTrue(report.contains("not used, as the model holds"));
    }

    @Test
    void theKeyCouplingChoosesItsEngineAndTheOptionOverridesIt() throws IOException {
        String both = STUB_PATCHES + "engine: array-factor\n" + COUPLING;
        Path coupled = Glint.design(work, both, "--effort", 0);
        Path plain = Glint.design(work, both, "--effort", 0, "--engine", "array-factor");

        assertEquals("coupling", Summary.of(coupled).text("engine"));
        assertFalse(Files.readString(coupled.resolve("design.yaml")).contains("engine:"));
        assertEquals("array-factor", Summary.of(plain).text("engine"));
        assertFalse(Files.readString(plain.resolve("design.yaml")).contains("coupling:"));
    }

    @Test
    void anEngineThatIsUnknownOrLacksItsFitIsRefusedAtItsLine() throws IOException {
        Path file = work.resolve("panel.yaml");
        Glint.run("check", Files.writeString(file, STUB_PATCHES + "engine: fdtd\n"))
                .refused("panel.yaml:8", "array-factor");
        Glint.run("check", Files.writeString(file, STUB_PATCHES + "engine: coupling\n"))
                .refused("panel.yaml:8", "needs a fit");
    }
}
