package glint.sweep;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;

/** One part of one curve against frequency, for one set of parameters. Every format is read into these. */
final class SolverTrace {
    private final Path file;
    private final Result result;
    private final Map<String, ParameterValue> parameters;
    private double[] frequencies = new double[1];
    private double[] values = new double[1];
    private int[] lines = new int[1];
    private int size;

    /**
     * What the values are.
     *
     * @param heading without the parameters in it
     * @param unit deg, rad, dB, lin, one of the scales in {@link Scales}, or empty
     */
    record Result(String heading, PortPair curve, Part part, String unit) {}

    SolverTrace(Path file, Result result, Map<String, ParameterValue> parameters) {
        this.file = file;
        this.result = result;
        this.parameters = parameters;
    }

    /** The frequency is NaN where the file states none. */
    void add(double frequency, double value, int line) {
        if (size == values.length) {
            frequencies = Arrays.copyOf(frequencies, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
            lines = Arrays.copyOf(lines, 2 * size);
        }
        frequencies[size] = frequency;
        values[size] = value;
        lines[size++] = line;
    }

    Path file() {
        return file;
    }

    Result result() {
        return result;
    }

    PortPair curve() {
        return result.curve;
    }

    Map<String, ParameterValue> parameters() {
        return parameters;
    }

    int size() {
        return size;
    }

    double frequency(int i) {
        return frequencies[i];
    }

    double value(int i) {
        return values[i];
    }

    int line(int i) {
        return lines[i];
    }

    DoubleStream values() {
        return Arrays.stream(values, 0, size);
    }

    boolean lacksFrequency() {
        return Double.isNaN(frequencies[0]);
    }
}
