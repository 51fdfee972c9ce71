import static glint.moments.Drawings.CORES;
import static glint.moments.Drawings.MM;

import glint.api.element.Tuning;
import glint.moments.Drawings;
import glint.moments.References;
import glint.moments.cell.EndlessArray;
import glint.moments.coupled.Equations;
import glint.moments.reduced.CellFamily;
import glint.moments.reduced.PreparedCells;
import glint.moments.reduced.ReducedCell;
import glint.moments.reduced.SettingTable;
import glint.moments.row.FieldAxis;
import glint.moments.row.PlainRow;
import glint.moments.row.RowShape;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Rows against openEMS, and the times of every step. */
final class RowFigures {
    private RowFigures() {}

    public static void main(String[] parts) throws IOException {
        // The times come first, while the JIT is as cold as in a user's run.
        for (String part : parts.length > 0 ? parts : new String[] {"times", "cells", "walls", "rows", "edges"}) {
            switch (part) {
                case "cells" -> CellFigures.cells();
                case "walls" -> CellFigures.walls();
                case "rows" -> rows();
                case "edges" -> EdgeFigures.edges();
                case "times" -> times();
                default -> throw new IllegalArgumentException("there is no part " + part);
            }
        }
    }

    private static void rows() {
        System.out.println("row, GHz: against openEMS, beam (dB), complex error (dB), worst amplitude");
        for (double gigahertz : new double[] {9.5, 10, 10.5}) {
            rows(Drawings.STUB_PATCH, References.STUB_ROW, References.STUB_ROWS, gigahertz);
        }
        for (double gigahertz : new double[] {26.6, 28, 29.4}) {
            rows(Drawings.PATCH, References.PATCH_ROW, List.of("patch-28ghz"), gigahertz);
        }
    }

    private static void rows(CellFamily family, RowShape shape, List<String> names, double gigahertz) {
        PlainRow row = new PlainRow(solved(family, gigahertz * 1e9), shape, 0, FieldAxis.X);
        for (String name : names) {
            References.Miss miss = References.miss(byDegrees(row, References.settings(name)), References.openEms(name, gigahertz));
            System.out.printf("%-24s %5.1f %6.2f %7.1f %6.3f%n", name, gigahertz, miss.beam(), miss.complex(), miss.amplitude());
        }
    }

    static ReducedCell solved(CellFamily family, double frequency) {
        return new PreparedCells(family).at(frequency, CORES);
    }

    /** The co-polar field at whole degrees of azimuth. */
    static DoubleFunction<Complex> byDegrees(PlainRow row, double[] settings) {
        Complex[] fields = row.coPolar(
                settings, IntStream.rangeClosed(-89, 89).mapToDouble(d -> Math.sin(Math.toRadians(d))).toArray());
        return degrees -> fields[89 + (int) degrees];
    }

    private static void times() {
        ReducedCell stub = timed("prepare the stub patch", () -> solved(Drawings.STUB_PATCH, 10e9));
        for (int columns : new int[] {20, 100, 200}) {
            search(stub, columns, 0.13 * MM, 13 * MM);
        }
        search(timed("prepare square patches", () -> solved(Drawings.PATCH, 28e9)), 32, MM, 4 * MM);
        Tuning side = Tuning.length("side", MM, 4.5 * MM);
        search(timed("prepare rectangles", () -> solved(Drawings.patches(0.0027, side, side), 28e9)),
                32, MM, 4 * MM);
        for (CellFamily family : List.of(Drawings.STUB_PATCH, Drawings.PATCH)) {
            boolean stubs = family.equals(Drawings.STUB_PATCH);
            Tuning range = family.ranges().get(0);
            timed("30 cells at 3 frequencies, " + (stubs ? "stubs" : "patches"), () -> {
                for (double share : new double[] {0.95, 1, 1.05}) {
                    EndlessArray array = new EndlessArray(
                            family.stack(), family.periodX(), family.periodY(), share * (stubs ? 10e9 : 28e9));
                    CORES.forEach(30, n -> array.reflection(
                            family.drawing().apply(new double[] {range.min() + (range.max() - range.min()) * n / 29}), 0, 0));
                }
                return family;
            });
        }
    }

    private static void search(ReducedCell cell, int columns, double low, double high) {
        System.out.printf("  %d functions, %d samples; errors of mesh %.4f and table %.4f%n",
                cell.table().size(), cell.table().samples(), cell.meshError(), cell.tableError());
        double[] directions = IntStream.range(0, 5 * columns).mapToDouble(n -> (n + 0.5) / (2.5 * columns) - 1).toArray();
        RowShape shape = new RowShape(columns, 8 * MM, cell.green().periodX() / 10);
        PlainRow row = timed("  row of " + columns, () -> new PlainRow(cell, shape, 0, FieldAxis.X));
        Equations equations = timed("  its cut", () -> row.term(directions)).equations();
        Equations.Solver solver = equations.solver(true);
        SettingTable table = equations.table();
        SettingTable.Reader reader = table.reader();
        Random random = new Random(1);
        double best = Double.POSITIVE_INFINITY;
        int repeats = Math.max(3, 20_000_000 / (columns * columns * columns));
        for (int round = 0; round < 6; round++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            for (int n = 0; n < repeats; n++) {
                for (int column = 0; column < columns; column++) {
                    solver.set(column, reader.read(random.doubles(table.dimensions(), low, high).toArray(), 0, 0));
                }
                solver.currents();
                solver.fieldsUnder(solver.fields());
            }
            best = Math.min(best, (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6 / repeats);
        }
        System.out.printf("  a solve and its adjoint, %d unknowns a column: %.3f ms%n", table.size(), best);
    }

    private static <T> T timed(String what, Supplier<T> work) {
        long start = System.nanoTime();
        long cpu = cpu();
        T result = work.get();
        System.out.printf("%-40s %6.2f s, %6.2f s of CPU%n", what, (System.nanoTime() - start) / 1e9, (cpu() - cpu) / 1e9);
        return result;
    }

    private static long cpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    }
}
