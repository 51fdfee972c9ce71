package glint.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportTest {
    @TempDir
    Path folder;

    private static List<double[]> rows(Run run) {
        assertTrue(run.succeeded().out().startsWith("dimension_mm,frequency_ghz,phase_deg,magnitude\n"), run.out());
        return run.out()
                .lines()
                .skip(1)
                .map(line -> Stream.of(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static Run importing(String arguments) {
        Path samples = Path.of(System.getenv("GLINT_SHARED"), "samples");
        return Glint.run(Stream.concat(
                        Stream.of("import"),
                        Stream.of(arguments.split(" ", -1))
                                .map(word -> word.contains("_")
                                        ? samples.resolve(word).toString()
                                        : word))
                .toArray());
    }

    private static double span(List<double[]> rows) {
        DoubleSummaryStatistics phases = new DoubleSummaryStatistics();
        double phase = rows.get(0)[2];
        for (double[] row : rows) {
            phase += Math.IEEEremainder(row[2] - phase, 360);
            phases.accept(phase);
        }
        return phases.getMax() - phases.getMin();
    }

    @ParameterizedTest
    @EnabledIfEnvironmentVariable(named = "GLINT_SHARED", matches = ".+")
    @CsvSource(delimiter = '|', textBlock = """
            cst_params_phase.txt cst_params_mag.txt --unit mm --fix pw=1 --frequency 12GHz | 19 | 323.5 | 8 | -90.490 | 0.6327
            cst_params_phase.txt --unit mm --parameter pl --fix pw=1 --frequency 8GHz | 19 | 100.4 | 8 | -137.263 | 1
            cst_navigator_cross.csv --unit mm --frequency 8GHz --fix pw=1 | 18 | 79.4 | 8 | -137.263 | 1
            cst_navigator_quoted.csv --unit mm --frequency 8GHz --fix th=0.5 --fix endl=2 --fix pw=1 | 18 | 135.5 | 8 | 177.898 | 1
            hfss_long_floquet.csv | 101 | 322.3 | 15 | -3.402 | 0.8417
            lut_phase_first_um.csv --frequency 140GHz | 8 | 309.5 | 0.125 | -104.407 | 1
            lut_two_dims.csv --frequency 10THz --parameter Length | 9 | 250.1 | 0.002571162211 | 234.96 | 1
            cst_params.s2p --parameter im1 --unit mm --frequency 10GHz | 1 | 0 | 0.6 | 82.966 | 0.4258
            hfss_variables.s1p --parameter XX --unit mm --frequency 29.5GHz | 1 | 0 | 3 | -144.251 | 0.4362
            hfss_variables.s2p --parameter gap --frequency 92.5GHz | 1 | 0 | 0.07 | -92.989 | 0.00567
            """)
    void realExportsGiveTheirKnownValues(
            String arguments, int count, double span, double size, double phase, double magnitude) {
        List<double[]> rows = rows(importing(arguments));
        double[] spot = rows.stream().filter(row -> row[0] == size).findFirst().orElseThrow();
        assertEquals(count, rows.size());
        assertEquals(span, span(rows), 0.05);
        assertEquals(phase, spot[2], 5e-4);
        assertEquals(magnitude, spot[3], 5e-5);
    }

    @ParameterizedTest
    @EnabledIfEnvironmentVariable(named = "GLINT_SHARED", matches = ".+")
    @CsvSource(delimiter = '|', textBlock = """
            cst_params_phase.txt --unit mm --parameter pl | --fix pw=1
            cst_params_mag.txt --unit mm --fix pw=1 | Export the phase too
            cst_navigator_cross.csv --frequency 8GHz --fix pw=1 | --unit
            cst_navigator_quoted.csv --unit mm --frequency 8GHz | --parameter
            cst_headerless_phase.txt --unit mm --frequency 12GHz | no header
            cst_legacy_db.txt | is transmission
            cst_farfield_cut.txt | far-field pattern
            hfss_quoted_s21.csv | is transmission
            hfss_wide_db.csv | Export the phase too
            hfss_variables.s2p | no sweep
            touchstone2_ansys.ts | no sweep
            vna_agilent.s2p | no sweep
            lut_phase_first_um.csv | --frequency
            lut_two_dims.csv --frequency 10THz | --parameter Length
            """)
    void realExportsThatLeaveSomethingOpenAreRefusedWithTheCause(String arguments, String phrase) {
        importing(arguments).refused(phrase);
    }

    @Test
    void touchstoneFilesReadAsScikitRfReadsThem() throws IOException {
        String expected = Programs.python("""
                import sys, io, contextlib, numpy as np
                with contextlib.redirect_stdout(io.StringIO()):
                    import skrf
                random = np.random.default_rng(1)
                for ports in range(1, 6):
                    for size, (form, unit) in enumerate([('ri', 'hz'), ('ma', 'mhz'), ('db', 'ghz')], 1):
                        band = skrf.Frequency(9, 11, 3, 'ghz')
                        band.unit = unit
                        s = random.uniform(.5, 1, (3, ports, ports)) * np.exp(1j * random.uniform(-3, 3, (3, ports, ports)))
                        name = f'{sys.argv[1]}/cell_{size}mm.s{ports}p'
                        skrf.Network(frequency=band, s=s).write_touchstone(name, form=form)
                        for g in skrf.Network(name).s[:, -1, -1]:
                            print(np.angle(g, True), abs(g))
                """, folder);
        List<double[]> rows = new ArrayList<>();
        for (int ports = 1; ports <= 5; ports++) {
            String end = "mm.s" + ports + "p";
            rows.addAll(rows(Glint.run(
                    "import",
                    folder.resolve("cell_1" + end),
                    folder.resolve("cell_2" + end),
                    folder.resolve("cell_3" + end),
                    "--curve",
                    "S" + ports + ports)));
        }
        List<String> lines = expected.lines().toList();
        assertEquals(List.of(45, 45), List.of(lines.size(), rows.size()));
        for (int i = 0; i < lines.size(); i++) {
            String[] values = lines.get(i).split(" ", -1);
            assertEquals(Double.parseDouble(values[0]), rows.get(i)[2], 1e-5);
            assertEquals(Double.parseDouble(values[1]), rows.get(i)[3], 1e-7);
        }
    }
}
