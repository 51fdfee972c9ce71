import static glint.moments.Drawings.MM;
import static glint.moments.References.byDegrees;

import glint.moments.Drawings;
import glint.moments.References;
import glint.moments.cell.EndlessArray;
import glint.moments.reduced.CellFamily;
import glint.moments.reduced.ReducedCell;
import glint.moments.reduced.SettingRange;
import glint.moments.reduced.Workers;
import glint.moments.row.FieldAxis;
import glint.moments.row.FiniteRow;
import glint.moments.row.RowEvaluator;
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
    static final Workers CORES = (count, task) -> IntStream.range(0, count).parallel().forEach(task);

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
        System.out.println("row, GHz: against openEMS, beam (dB), complex error (dB), worst amplitude; the reductions (dB)");
        for (double gigahertz : new double[] {9.5, 10, 10.5}) {
            rows(Drawings.STUB_PATCH, References.STUB_ROW, References.STUB_ROWS, gigahertz);
        }
        for (double gigahertz : new double[] {26.6, 28, 29.4}) {
            rows(Drawings.PATCH, References.PATCH_ROW, List.of("patch-28ghz"), gigahertz);
        }
    }

    private static void rows(CellFamily family, RowShape shape, List<String> names, double gigahertz) {
        FiniteRow row = new FiniteRow(ReducedCell.prepare(family, gigahertz * 1e9, CORES), shape, 0, FieldAxis.X, CORES);
        for (String name : names) {
            DoubleFunction<Complex> ours = byDegrees(row.coPolar(References.settings(name)));
            References.Miss miss = References.miss(ours, References.openEms(name, gigahertz));
            System.out.printf("%-24s %5.1f %6.2f %7.1f %6.3f %7.1f%n", name, gigahertz, miss.beam(), miss.complex(), miss.amplitude(),
                    References.miss(ours, byDegrees(row.unreduced(References.settings(name)))).complex());
        }
    }

    private static void times() {
        ReducedCell stub = timed("prepare the stub patch", () -> ReducedCell.prepare(Drawings.STUB_PATCH, 10e9, CORES));
        for (int columns : new int[] {20, 100, 200}) {
            search(stub, columns, 0.13 * MM, 13 * MM);
        }
        search(timed("prepare square patches", () -> ReducedCell.prepare(Drawings.PATCH, 28e9, CORES)), 32, MM, 4 * MM);
        SettingRange side = SettingRange.between(MM, 4.5 * MM);
        search(timed("prepare rectangles", () -> ReducedCell.prepare(Drawings.patches(0.0027, side, side), 28e9, CORES)),
                32, MM, 4 * MM);
        for (CellFamily family : List.of(Drawings.STUB_PATCH, Drawings.PATCH)) {
            boolean stubs = family.equals(Drawings.STUB_PATCH);
            SettingRange range = family.ranges().get(0);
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
        FiniteRow row = timed("  row of " + columns, () -> new FiniteRow(cell, shape, 0, FieldAxis.X, CORES));
        RowEvaluator evaluator = timed("  its cut", () -> row.cut(directions).evaluator());
        double[] re = new double[directions.length];
        double[] im = new double[directions.length];
        double[] gradient = new double[row.settings()];
        Random random = new Random(1);
        double best = Double.POSITIVE_INFINITY;
        int repeats = Math.max(3, 20_000_000 / (columns * columns * columns));
        for (int round = 0; round < 6; round++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            for (int n = 0; n < repeats; n++) {
                evaluator.field(random.doubles(gradient.length, low, high).toArray(), re, im);
                evaluator.gradient(re, im, gradient);
            }
            best = Math.min(best, (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6 / repeats);
        }
        System.out.printf("  field and gradient, %d unknowns a column: %.3f ms%n", row.unknownsPerColumn(), best);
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
