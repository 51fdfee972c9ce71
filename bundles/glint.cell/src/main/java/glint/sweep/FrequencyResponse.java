package glint.sweep;

import glint.columns.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** One setting's reflection against frequency. */
final class FrequencyResponse {
    /** Solvers store frequencies in single precision. */
    private static final double SAME = 1e-6;

    private final List<Sample> samples;
    private final double[] frequencies;
    private final MonotoneCubic phase;
    private final MonotoneCubic magnitude;

    private FrequencyResponse(List<Sample> samples) {
        this.samples = samples;
        frequencies = column(samples, Sample::frequency);
        phase = new MonotoneCubic(frequencies, column(unwrapped(samples), Sample::phase));
        magnitude = new MonotoneCubic(frequencies, column(samples, Sample::magnitude));
    }

    /** One for each setting, rising. */
    static List<FrequencyResponse> of(Sweep sweep) {
        return sweep.samples().stream()
                .collect(Collectors.groupingBy(Sample::setting, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(FrequencyResponse::new)
                .toList();
    }

    /** With whole turns added, so that no step from one to the next exceeds half a turn. */
    static List<Sample> unwrapped(List<Sample> samples) {
        List<Sample> unwrapped = new ArrayList<>();
        double before = samples.isEmpty() ? 0 : samples.get(0).phase();
        for (Sample sample : samples) {
            before = sample.phase() + 2 * Math.PI * Math.rint((before - sample.phase()) / (2 * Math.PI));
            unwrapped.add(new Sample(sample.setting(), sample.frequency(), before, sample.magnitude()));
        }
        return unwrapped;
    }

    static double[] column(List<Sample> samples, ToDoubleFunction<Sample> field) {
        return samples.stream().mapToDouble(field).toArray();
    }

    double setting() {
        return samples.get(0).setting();
    }

    double lowest() {
        return frequencies[0];
    }

    double highest() {
        return frequencies[frequencies.length - 1];
    }

    boolean covers(double frequency) {
        return frequency >= lowest() * (1 - SAME) && frequency <= highest() * (1 + SAME);
    }

    /** The samples from the last at or below one frequency to the first at or above another. */
    List<Sample> around(double from, double to) {
        int first = Math.max(0, insertion(from * (1 + SAME)) - 1);
        return samples.subList(first, Math.max(first + 1, Math.min(samples.size(), insertion(to * (1 - SAME)) + 1)));
    }

    Sample at(double frequency) {
        List<Sample> near = around(frequency, frequency);
        return near.size() == 1
                ? new Sample(
                        setting(), frequency, near.get(0).phase(), near.get(0).magnitude())
                : new Sample(setting(), frequency, Units.wrapped(phase.at(frequency)), magnitude.at(frequency));
    }

    private int insertion(double frequency) {
        int found = Arrays.binarySearch(frequencies, frequency);
        return found >= 0 ? found : -found - 1;
    }
}
