import static glint.moments.Drawings.MM;

import glint.moments.Drawings;
import glint.moments.References;
import glint.model.Deviation;
import glint.model.Waves;
import glint.moments.algebra.Dense;
import glint.moments.reduced.ReducedCell;
import glint.moments.row.FieldAxis;
import glint.moments.row.PlainRow;
import glint.moments.row.RowShape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Where the stub patch's ripple comes from: rows by the array factor, and with their neighbours and their rim. */
final class EdgeFigures {
    private EdgeFigures() {}

    static void edges() throws IOException {
        Map<String, double[]> designs = new LinkedHashMap<>();
        designs.put("flat-top", References.settings("stub-flat-array-factor"));
        for (String board : new String[] {"table2-flat", "table2-slope"}) {
            Path file = Path.of(System.getProperty("glint.root"), "examples", "paper", board + ".csv");
            designs.put(board, References.numbers(Files.readString(file)).stream().mapToDouble(r -> r[2] * MM).toArray());
        }
        ReducedCell cell = RowFigures.solved(Drawings.STUB_PATCH, 10e9);
        ReducedCell higher = RowFigures.solved(Drawings.STUB_PATCH, 10.1e9);
        System.out.println("design, model: variation, sidelobes to 5°; change with 1 % of frequency; dB");
        designs.forEach((name, lengths) ->
                print(name, "array factor", arrayFactor(10e9, lengths), arrayFactor(10.1e9, lengths)));
        PlainRow row = row(cell);
        PlainRow moved = row(higher);
        designs.forEach((name, lengths) ->
                print(name, "moment method", RowFigures.byDegrees(row, lengths), RowFigures.byDegrees(moved, lengths)));
    }

    private static PlainRow row(ReducedCell cell) {
        return new PlainRow(cell, new RowShape(20, 8 * MM, MM), 0, FieldAxis.X);
    }

    /** Each cell reflects as in an endless array of itself, with a cosine for its pattern. */
    private static DoubleFunction<Complex> arrayFactor(double frequency, double[] lengths) {
        Function<double[], Dense> endless = Drawings.STUB_CELLS.endless(frequency, frequency, Deviation.NONE, 0, 0);
        double step = Waves.number(frequency) * Drawings.STUB_PATCH.periodX();
        return degrees -> IntStream.range(0, lengths.length)
                .mapToObj(n -> new Complex(0, step * (n - 9.5) * Math.sin(Math.toRadians(degrees)))
                        .exp()
                        .multiply(endless.apply(new double[] {lengths[n]}).get(0, 0)))
                .reduce(Complex.ZERO, Complex::add)
                .multiply(Math.cos(Math.toRadians(degrees)) / lengths.length);
    }

    private static void print(String name, String model, DoubleFunction<Complex> field, DoubleFunction<Complex> moved) {
        double slope = name.endsWith("slope") ? 6.0 / 30 : 0;
        var beam = IntStream.rangeClosed(25, 55).mapToDouble(d -> level(field, d) - slope * d).summaryStatistics();
        double side = IntStream.rangeClosed(-89, 5).mapToDouble(d -> level(field, d)).max().orElseThrow();
        double drift = IntStream.rangeClosed(25, 55)
                .mapToDouble(d -> Math.abs(level(field, d) - level(moved, d))).max().orElseThrow();
        System.out.printf("%-13s %-13s %5.2f %6.1f %5.2f%n", name, model, beam.getMax() - beam.getMin(), side, drift);
    }

    private static double level(DoubleFunction<Complex> field, int degrees) {
        return 20 * Math.log10(field.apply(degrees).abs());
    }
}
