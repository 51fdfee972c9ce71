package glint.fullwave;

import static glint.fullwave.Specimens.CELL;
import static glint.fullwave.Specimens.FREQUENCY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.layout.Figure;
import glint.api.layout.Shape;
import glint.api.layout.StackUp;
import glint.fullwave.jobs.Job;
import glint.fullwave.jobs.Scheduler;
import glint.fullwave.jobs.Solver;
import glint.fullwave.jobs.SolverFailure;
import glint.fullwave.mesh.Mesher;
import glint.fullwave.openems.CellModel;
import glint.fullwave.openems.RowModel;
import glint.model.LitElement;
import glint.model.Progress;
import glint.model.Waves;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

/** The real solver on cases whose answers come from elsewhere. */
@EnabledIf(Specimens.SOLVER)
@Tag("slow")
class KnownAnswersTest {
    @TempDir
    Path work;

    private Path run(Job job) {
        return new Solver(work, Scheduler.local("openEMS", 1))
                .run(List.of(job), "", Progress.NONE)
                .get(0);
    }

    private Complex[] reflections(LitElement element, double setting, double step, double... frequencies) {
        CellModel model = new CellModel(new Mesher(element, CELL, step), setting, "the cell", 15);
        return model.passive(run(model.job()), frequencies);
    }

    private static void assertNear(Complex expected, Complex actual, double magnitude, double degrees) {
        assertEquals(expected.abs(), actual.abs(), magnitude);
        assertEquals(0, Math.toDegrees(actual.divide(expected).getArgument()), degrees);
    }

    @Test
    void aPlateReflectsAllAt180Degrees() {
        for (Complex gamma : reflections(Specimens.plate(), 2e-3, 0.25e-3, 9e9, 10e9, 11e9)) {
            assertNear(new Complex(-1), gamma, 0.002, 0.5);
        }
    }

    @Test
    void aGroundedSlabIsAShortedLine() {
        LitElement slab =
                Specimens.element(size -> List.of(), Specimens.slab(3e-3, 4, 0.02), new StackUp.Copper("ground", true));
        Complex index = new Complex(4, -4 * 0.02).sqrt();
        Complex impedance = index.multiply(Waves.number(FREQUENCY) * 3e-3)
                .tan()
                .multiply(Complex.I)
                .divide(index);
        assertNear(
                impedance.subtract(1).divide(impedance.add(1)),
                reflections(slab, 2e-3, 0.25e-3, FREQUENCY)[0],
                0.005,
                2);
    }

    @Test
    void aGridOfStripsIsTheCapacitorOfItsClosedForm() {
        // Marcuvitz, Waveguide Handbook, 5.18: B/Y0 = (4p/λ)·ln csc(πg/2p), good to 2 % here. Nothing lies behind the
        // strips.
        LitElement strips = Specimens.element(
                size -> List.of(Figure.copper("top", Shape.rectangle(-size / 2, -1, size / 2, 1))),
                new StackUp.Copper("top", false),
                Specimens.slab(1e-3, 1, 0));
        Complex load = new Complex(0, 4 * 0.01 / Waves.length(9e9) * Math.log(1 / Math.sin(Math.PI * 0.2 / 2)));
        assertNear(load.negate().divide(load.add(2)), reflections(strips, 8e-3, 0.5e-3, 9e9)[0], 0.025, 2);
    }

    @Test
    void aCoarseStubPatchLiesOnTheCurveOfAFineMesh() {
        // From a model that was written apart from this mesher, on a 0.1 mm mesh: 0.970 at −61.0°.
        assertNear(
                new Complex(0, Math.toRadians(-61)).exp().multiply(0.970),
                reflections(Specimens.stubPatch(), 1.93e-3, 0.5e-3, FREQUENCY)[0],
                0.01,
                4);
    }

    @Test
    void aShortRowOfPlatesHasThePatternOfAStrip() {
        RowModel row = new RowModel(new Mesher(Specimens.plate(), CELL, 1.2e-3), new double[9], 0, 0, 20, "the row");
        double firstNull = Math.asin(Waves.length(FREQUENCY) / 0.09);
        Complex[] pattern = row.pattern(run(row.job()), new double[] {FREQUENCY}, new double[] {
            0, firstNull / 2, -firstNull / 2, firstNull
        })[0];
        assertNear(new Complex(-1), pattern[0], 0.04, 6);
        assertEquals(2 / Math.PI, pattern[1].abs(), 0.04);
        assertEquals(pattern[1].abs(), pattern[2].abs(), 0.005);
        assertEquals(0, pattern[3].abs(), 0.1);
    }

    @Test
    void aReflectionOverOneIsAnErrorAndNoNumber() throws IOException {
        CellModel model = new CellModel(new Mesher(Specimens.plate(), CELL, 1.2e-3), 2e-3, "the cell", 5);
        Path folder = run(model.job());
        // Records made of a wave that leaves and none that comes: the farther probe sees it later.
        for (int probe = 0; probe < 2; probe++) {
            double late = probe * 23e-12;
            Files.write(
                    folder.resolve(model.job().records().get(probe)),
                    IntStream.range(0, 300)
                            .mapToObj(i -> i * 1e-11 + " " + Math.cos(2 * Math.PI * FREQUENCY * (i * 1e-11 - late)))
                            .toList());
        }
        assertTrue(assertThrows(SolverFailure.class, () -> model.passive(folder, new double[] {FREQUENCY}))
                .getMessage()
                .contains("no passive cell"));
    }
}
