package glint.moments.row;

import static glint.moments.Drawings.CORES;
import static glint.moments.Drawings.GROUND;
import static glint.moments.Drawings.MM;
import static glint.moments.Drawings.TOP;
import static glint.moments.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.element.Tuning;
import glint.api.layout.Figure;
import glint.model.Deviation;
import glint.moments.Drawings;
import glint.moments.References;
import glint.moments.algebra.Dense;
import glint.moments.cell.CellReflection;
import glint.moments.cell.EndlessArray;
import glint.moments.reduced.CellFamily;
import glint.moments.reduced.PreparedCells;
import glint.moments.reduced.ReducedCell;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class FiniteRowTest {

    private static ReducedCell stub() {
        return Drawings.STUB_CELLS.at(10e9, CORES);
    }

    private static ReducedCell patch() {
        return Drawings.PATCH_CELLS.at(28e9, CORES);
    }

    @Test
    @Tag("slow")
    void rowsOfStubPatchesAgreeWithOpenEms() {
        // Two runs miss −33 dB, as they stopped while the panel still rang. The long ones are of the same panels.
        assertAgrees(
                new PlainRow(stub(), References.STUB_ROW, 0, FieldAxis.X),
                10,
                Map.of(
                        "stub-flat-array-factor",
                        -33,
                        "stub-flat-moments",
                        -32,
                        "stub-rising-moments",
                        -32,
                        "stub-flat-moments-long",
                        -33,
                        "stub-rising-moments-long",
                        -33));
    }

    @Test
    void aRowOfPatchesAgreesWithOpenEms() {
        assertAgrees(new PlainRow(patch(), References.PATCH_ROW, 0, FieldAxis.X), 28, Map.of("patch-28ghz", -33));
    }

    /** Takes the largest complex difference of each reference, in dB. */
    private static void assertAgrees(PlainRow row, double gigahertz, Map<String, Integer> references) {
        double[] sines = IntStream.rangeClosed(-65, 65)
                .mapToDouble(degrees -> Math.sin(Math.toRadians(degrees)))
                .toArray();
        Function<double[], DoubleFunction<Complex>> unreduced = row.unreduced();
        references.forEach((name, complex) -> {
            double[] settings = References.settings(name);
            Complex[] fields = row.coPolar(settings, sines);
            DoubleFunction<Complex> ours = degrees -> fields[65 + (int) degrees];
            References.Miss miss = References.miss(ours, References.openEms(name, gigahertz));
            assertTrue(miss.beam() < 0.5 && miss.complex() < complex, name + ": " + miss);
            DoubleFunction<Complex> whole = unreduced.apply(settings);
            References.Miss reduction = References.miss(ours, degrees -> whole.apply(sines[65 + (int) degrees]));
            assertTrue(reduction.complex() < -50, name + " unreduced: " + reduction);
        });
    }

    @Test
    @Tag("slow")
    void sourceAndObserverCanChangePlaces() {
        double[] settings = new Random(1).doubles(6, MM, 14 * MM).toArray();
        RowShape shape = new RowShape(6, 8 * MM, MM);
        Complex there = new PlainRow(stub(), shape, 0.2, FieldAxis.X).coPolar(settings, -0.7)[0];
        Complex back = new PlainRow(stub(), shape, -0.7, FieldAxis.X).coPolar(settings, 0.2)[0];
        assertEquals(0, there.subtract(back).abs(), 2e-3);
    }

    @Test
    void theCrossPolarFieldIsReciprocalToo() {
        CellFamily slanted = new CellFamily(
                Drawings.PATCH.stack(),
                5 * MM,
                5 * MM,
                List.of(Tuning.states("size", "mm", List.of(0.8, 1.2))),
                s -> List.of(Figure.copper("top", Drawings.polygon(-1.5, -s[0], -0.8, -1.4, 1.5, s[0], 0.8, 1.4))));
        ReducedCell cell = new PreparedCells(slanted).at(28e9, CORES);
        RowShape shape = new RowShape(4, 2 * MM, 0.5 * MM);
        double[] settings = {0.8, 1.2, 1.2, 0.8};
        Complex there = new PlainRow(cell, shape, 0.3, FieldAxis.X).crossPolar(settings, -0.5)[0];
        Complex back = new PlainRow(cell, shape, -0.5, FieldAxis.Y).crossPolar(settings, 0.3)[0];
        assertTrue(there.abs() > 0.05);
        assertEquals(0, there.subtract(back).abs(), 2e-3);
    }

    @Test
    @Tag("slow")
    void theReducedStubPatchReflectsAsTheWholeOneDoes() {
        CellReflection whole = new EndlessArray(stub().green()).reflection(Drawings.stub(11.77), 0.5, 0.2);
        Dense reduced = Drawings.STUB_CELLS
                .endless(10e9, 10e9, Deviation.NONE, 0.5, 0.2)
                .apply(new double[] {11.77 * MM});
        assertEquals(0, whole.xx().subtract(reduced.get(0, 0)).abs(), 3e-3);
        assertEquals(0, whole.yy().subtract(reduced.get(1, 1)).abs(), 3e-3);
    }

    @Test
    @Tag("slow")
    void aLongUniformRowReflectsAsTheEndlessArrayDoes() {
        double u = 0.4;
        double[] settings = new double[100];
        Arrays.fill(settings, 2.47 * MM);
        CellReflection cell = new EndlessArray(patch().green())
                .reflection(Drawings.PATCH.drawing().apply(new double[] {settings[0]}), u, 0);
        for (FieldAxis axis : FieldAxis.values()) {
            Complex specular = new PlainRow(patch(), new RowShape(100, 0, 0), u, axis).coPolar(settings, -u)[0];
            Complex expected = (axis == FieldAxis.X ? cell.xx() : cell.yy()).multiply(Math.sqrt(1 - u * u));
            assertEquals(0, specular.subtract(expected).abs(), 0.015, axis.name());
        }
    }

    @Test
    void aLosslessFreeStandingRowObeysTheOpticalTheorem() {
        // A flat screen with slots in air scatters alike to both sides, and takes the power from the forward wave.
        CellFamily slots = new CellFamily(
                Drawings.stack(GROUND),
                15 * MM,
                15 * MM,
                List.of(Tuning.states("size", "mm", List.of(9.0, 13.0))),
                s -> List.of(
                        Figure.opening("ground", Drawings.rectangle(s[0], 2)),
                        Figure.opening("ground", Drawings.rectangle(2, s[0]))));
        ReducedCell cell = new PreparedCells(slots).at(10e9, CORES);
        double[] settings = {9, 13, 13, 13};
        double[] around = IntStream.range(0, 360)
                .mapToDouble(n -> Math.cos(Math.PI * (n + 0.5) / 360))
                .toArray();
        for (FieldAxis axis : FieldAxis.values()) {
            PlainRow row = new PlainRow(cell, new RowShape(4, MM, MM), 0.3, axis);
            double power = Stream.of(row.coPolar(settings, around))
                    .mapToDouble(field -> field.abs() * field.abs())
                    .average()
                    .orElseThrow();
            double halfWidthInRadians = 2 * 15 * MM * cell.green().medium().wavenumber();
            assertEquals(1, -power * halfWidthInRadians / row.coPolar(settings, -0.3)[0].getReal(), 0.01, axis.name());
        }
    }

    @Test
    void aCellWithNoCopperIsRefusedByCause() {
        assertRefused(
                "no copper",
                () -> new PreparedCells(
                                new CellFamily(Drawings.stack(TOP), MM, MM, Drawings.PATCH.ranges(), s -> List.of()))
                        .at(1e9, CORES));
    }
}
