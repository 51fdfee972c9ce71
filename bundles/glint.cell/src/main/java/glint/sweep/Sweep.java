package glint.sweep;

import glint.api.element.Tuning;
import glint.columns.Units;
import glint.text.Spelling;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A unit cell's reflection against one parameter and frequency.
 *
 * @param parameter the name of what was swept, as the files write it
 * @param unit {@link Tuning#METRES}, {@link #STATES}, another unit, or an empty string
 * @param samples by setting, then by frequency, with phases as the files give them
 * @param notes what was chosen or assumed in reading, a sentence each
 * @param period the cell's period in metres, where the files state it
 */
public record Sweep(String parameter, String unit, List<Sample> samples, List<String> notes, OptionalDouble period) {
    /** The unit of settings that have nothing between them, as a switch's. */
    public static final String STATES = "state";

    public static final int MOST_SAMPLES = 500_000;

    public Sweep {
        samples = samples.stream()
                .sorted(Comparator.comparingDouble(Sample::setting).thenComparingDouble(Sample::frequency))
                .toList();
        notes = List.copyOf(notes);
    }

    /** A sweep of a dimension, in any order. */
    public static Sweep ofLengths(List<Sample> samples) {
        return new Sweep("dimension", Tuning.METRES, samples, List.of(), OptionalDouble.empty());
    }

    Sweep noting(List<String> others) {
        return new Sweep(parameter, unit, samples, others, period);
    }

    public boolean isLength() {
        return unit.equals(Tuning.METRES);
    }

    /** Rising. */
    public List<Double> frequencies() {
        return samples.stream().map(Sample::frequency).distinct().sorted().toList();
    }

    /** The settings that cover a frequency, interpolated to it, with their phases unwrapped. */
    public List<Sample> at(double frequency) {
        return FrequencyResponse.unwrapped(FrequencyResponse.of(this).stream()
                .filter(one -> one.covers(frequency))
                .map(one -> one.at(frequency))
                .toList());
    }

    /**
     * The sweep at one frequency.
     *
     * @throws BadInput if no setting covers it
     */
    public Sweep only(double frequency) {
        SweptReflection response = new SweptReflection(this, frequency, frequency, Option.FREQUENCY.key());
        List<Sample> kept = response.samples(frequency);
        return new Sweep(
                parameter,
                unit,
                kept,
                Stream.concat(notes.stream(), response.frequencyNotes().stream())
                        .toList(),
                period);
    }

    /** Warnings about samples that lie too far apart to unwrap. */
    public List<String> warnings() {
        if (unit.equals(STATES)) {
            return List.of();
        }
        return Steps.alongSetting(
                this,
                samples.stream()
                        .collect(Collectors.groupingBy(Sample::frequency, TreeMap::new, Collectors.toList()))
                        .values());
    }

    /** What was read, in one line. */
    public String summary() {
        List<Double> frequencies = frequencies();
        long settings = samples.stream().mapToDouble(Sample::setting).distinct().count();
        String sizes = text(samples.get(0).setting())
                + (settings == 1
                        ? " only"
                        : " to " + text(samples.get(samples.size() - 1).setting()) + " in " + settings + " samples");
        String band = Units.gigahertz(frequencies.get(0))
                + (frequencies.size() == 1 ? "" : " to " + Units.gigahertz(frequencies.get(frequencies.size() - 1)));
        return "The table gives " + Spelling.quoted(parameter) + " " + (settings == 1 ? "as " : "from ") + sizes
                + ", at " + band + ".";
    }

    /** A setting with its unit. */
    public String text(double setting) {
        return isLength()
                ? Units.digits(setting * 1e3) + " mm"
                : (Units.digits(setting) + " " + unit.replace(STATES, "")).strip();
    }
}
