package glint.columns;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;

/** One part of one curve against frequency, for one set of parameters. Every format is read into these. */
public final class SolverTrace {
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
     * @param unit the symbol of a {@link Scale}, or what the heading gives in its place
     */
    public record Result(String heading, PortPair curve, Part part, String unit) {}

    public SolverTrace(Path file, Result result, Map<String, ParameterValue> parameters) {
        this.file = file;
        this.result = result;
        this.parameters = parameters;
    }

    /** The frequency is NaN where the file states none. */
    public void add(double frequency, double value, int line) {
        if (size == values.length) {
            frequencies = Arrays.copyOf(frequencies, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
            lines = Arrays.copyOf(lines, 2 * size);
        }
        frequencies[size] = frequency;
        values[size] = value;
        lines[size++] = line;
    }

    public Path file() {
        return file;
    }

    public Result result() {
        return result;
    }

    public PortPair curve() {
        return result.curve;
    }

    public Map<String, ParameterValue> parameters() {
        return parameters;
    }

    public int size() {
        return size;
    }

    public double frequency(int i) {
        return frequencies[i];
    }

    public double value(int i) {
        return values[i];
    }

    public int line(int i) {
        return lines[i];
    }

    public DoubleStream values() {
        return Arrays.stream(values, 0, size);
    }

    public boolean lacksFrequency() {
        return Double.isNaN(frequencies[0]);
    }
}
