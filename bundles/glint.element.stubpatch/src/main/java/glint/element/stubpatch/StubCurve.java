package glint.element.stubpatch;

import glint.api.element.Reflection;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/** Reflection against stub length and frequency: cubic splines both ways, through a table of unwrapped phases. */
final class StubCurve {
    private static final int STUB = 0;
    private static final int FREQUENCY = 1;
    private static final int PHASE = 2;
    private static final int MAGNITUDE = 3;

    private final double[] frequencies;
    private final List<UnivariateFunction> phases = new ArrayList<>();
    private final List<UnivariateFunction> magnitudes = new ArrayList<>();
    private final List<UnivariateFunction> weights = new ArrayList<>();
    private final double shortest;
    private final double longest;

    private StubCurve(List<double[]> rows) {
        double[] lengths = Arrays.stream(column(rows, STUB)).distinct().toArray();
        shortest = lengths[0];
        longest = lengths[lengths.length - 1];
        frequencies = Arrays.stream(column(rows, FREQUENCY)).distinct().sorted().toArray();
        for (double frequency : frequencies) {
            List<double[]> sweep =
                    rows.stream().filter(row -> row[FREQUENCY] == frequency).toList();
            phases.add(spline(lengths, column(sweep, PHASE)));
            magnitudes.add(spline(lengths, column(sweep, MAGNITUDE)));
            // A spline is linear in its data, so one through a single 1 gives that frequency's share of any value.
            weights.add(spline(
                    frequencies,
                    Arrays.stream(frequencies)
                            .map(other -> other == frequency ? 1 : 0)
                            .toArray()));
        }
    }

    /** Reads a resource with the columns stub_mm, frequency_ghz, phase_deg and magnitude. */
    static StubCurve load(String resource) {
        try (InputStream in = Objects.requireNonNull(StubCurve.class.getResourceAsStream(resource), resource)) {
            return new StubCurve(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty() && Character.isDigit(line.charAt(0)))
                    .map(StubCurve::row)
                    .sorted(Comparator.comparingDouble(row -> row[STUB]))
                    .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    double shortest() {
        return shortest;
    }

    double longest() {
        return longest;
    }

    double lowest() {
        return frequencies[0];
    }

    double highest() {
        return frequencies[frequencies.length - 1];
    }

    /** A length or a frequency beyond the table counts as its nearest end. */
    Reflection at(double length, double frequency) {
        double stub = Math.max(shortest, Math.min(longest, length));
        int sweep = Arrays.binarySearch(frequencies, Math.max(lowest(), Math.min(highest(), frequency)));
        double phase = 0;
        double magnitude = 0;
        if (sweep >= 0) {
            phase = phases.get(sweep).value(stub);
            magnitude = magnitudes.get(sweep).value(stub);
        } else {
            for (int i = 0; i < frequencies.length; i++) {
                double weight = weights.get(i).value(frequency);
                phase += weight * phases.get(i).value(stub);
                magnitude += weight * magnitudes.get(i).value(stub);
            }
        }
        return new Reflection(Math.min(1, magnitude), phase);
    }

    private static double[] row(String line) {
        String[] fields = line.split(",", -1);
        return new double[] {
            Double.parseDouble(fields[STUB] + "e-3"),
            Double.parseDouble(fields[FREQUENCY] + "e9"),
            Math.toRadians(Double.parseDouble(fields[PHASE])),
            Double.parseDouble(fields[MAGNITUDE])
        };
    }

    private static double[] column(List<double[]> rows, int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }

    private static UnivariateFunction spline(double[] x, double[] y) {
        return switch (x.length) {
            case 1 -> anywhere -> y[0];
            case 2 -> new LinearInterpolator().interpolate(x, y);
            default -> new SplineInterpolator().interpolate(x, y);
        };
    }
}
