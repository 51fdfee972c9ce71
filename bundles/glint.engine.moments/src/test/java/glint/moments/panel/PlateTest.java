package glint.moments.panel;

import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.model.Direction;
import glint.model.Panel;
import glint.model.Polarisation;
import glint.model.Rim;
import glint.model.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** The metal plate of the Austin RCS benchmark, 266.7 mm × 152.4 mm, as a ground plane whose patches are too small and too low to matter. */
@Tag("slow")
@EnabledIfEnvironmentVariable(named = "GLINT_SHARED", matches = ".+")
class PlateTest {
    private static final String PLATE = """
            frequency: 5.12 GHz
            surface: {columns: 14, rows: 8, period: 19.05 mm}
            source: {azimuth: %s}
            element: {type: patch, thickness: 0.1 mm, permittivity: 1, loss-tangent: 0.01}
            engine: {type: moments, copper: sheet}
            polarisation: both
            mask: {regions: [{azimuth: [-10, 10], elevation: [0, 0], max: 0}]}
            """;

    @Test
    void itsEchoIsThatOfTheBenchmarksSimulation() throws IOException {
        Map<String, DoubleSummaryStatistics> squares = new TreeMap<>();
        for (int degrees = 0; degrees <= 65; degrees++) {
            Study study = Panels.study(PLATE.formatted(degrees), Rim.NONE);
            double[] sides = new double[14 * 8];
            Arrays.fill(sides, study.element().tuning().min());
            for (Polarisation polarisation : study.design().polarisations()) {
                Panel panel =
                        new Panel(study.design().surface(), study.element().under(polarisation), sides);
                double ours = Panels.amplitudes(study, panel, List.of(Direction.ofDegrees(degrees, 0)))[0];
                for (String run : List.of("ref_rcs.II.A", "meas.m1_rcs.II.B")) {
                    String file = run + ".sx1.f10." + (polarisation.name().equals("x") ? "H" : "V") + ".txt";
                    double theirs = Math.pow(
                            10, (dbsm(file, degrees) - study.design().surface().rcsOffsetDb(5.12e9)) / 20);
                    squares.computeIfAbsent(file, key -> new DoubleSummaryStatistics())
                            .accept(Math.pow(ours - theirs, 2));
                }
            }
        }
        squares.forEach((file, each) -> {
            double db = 10 * Math.log10(each.getAverage());
            System.out.printf("%s: %.1f dB%n", file, db);
            assertTrue(file.startsWith("meas") || db < -40, file + ": " + db);
        });
    }

    private static double dbsm(String file, int degrees) throws IOException {
        return Files.readAllLines(Path.of(System.getenv("GLINT_SHARED"), "measured", "plates", file)).stream()
                .map(line -> line.strip().split("\\s+", -1))
                .filter(line -> Math.abs(Double.parseDouble(line[2]) - degrees) < 0.01)
                .mapToDouble(line -> Double.parseDouble(line[3]))
                .findFirst()
                .orElseThrow();
    }
}
