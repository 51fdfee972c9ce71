package glint.sweep;

import glint.api.BadInput;
import glint.api.element.Reflection;
import glint.columns.Units;
import glint.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Γ between the samples of a sweep. Unwrapped phase and magnitude are interpolated, first in frequency and then in the
 * setting. Several threads may ask at once.
 */
public final class SweptReflection {
    private static final int MOST_KEPT = 512;

    private final Sweep sweep;
    private final double lowest;
    private final double highest;
    private final List<FrequencyResponse> spectra;
    private final List<FrequencyResponse> dropped;
    private final Map<Double, Cut> cuts = new ConcurrentHashMap<>();

    private record Cut(MonotoneCubic phase, MonotoneCubic magnitude) {}

    /**
     * Of the settings that cover a band.
     *
     * @param key what to blame in the design file
     * @throws BadInput if none does
     */
    public SweptReflection(Sweep sweep, double lowest, double highest, String key) {
        this.sweep = sweep;
        this.lowest = lowest;
        this.highest = highest;
        List<FrequencyResponse> all = FrequencyResponse.of(sweep);
        Map<Boolean, List<FrequencyResponse>> covering =
                all.stream().collect(Collectors.partitioningBy(one -> one.covers(lowest) && one.covers(highest)));
        spectra = covering.getOrDefault(true, List.of());
        dropped = covering.getOrDefault(false, List.of());
        if (spectra.isEmpty()) {
            throw uncovered(all, range(lowest, highest), key);
        }
    }

    /** Rising. */
    public List<Double> settings() {
        return spectra.stream().map(FrequencyResponse::setting).toList();
    }

    /**
     * With a magnitude of at most 1. A setting past an end counts as that end, as rounding and over-etching lead there.
     *
     * @throws BadInput at a frequency that the table does not cover
     */
    public Reflection at(double setting, double frequency) {
        Cut cut = cuts.get(frequency);
        if (cut == null) {
            if (cuts.size() > MOST_KEPT) {
                cuts.clear();
            }
            cut = cuts.computeIfAbsent(frequency, this::cut);
        }
        return new Reflection(Math.min(1, cut.magnitude.at(setting)), cut.phase.at(setting));
    }

    /** What users must know of this band: settings left out, and samples too far apart. */
    public List<String> notes(boolean between) {
        List<String> notes = new ArrayList<>(frequencyNotes());
        if (between) {
            notes.addAll(Steps.alongSetting(
                    sweep,
                    Stream.of(lowest, (lowest + highest) / 2, highest)
                            .map(this::samples)
                            .toList()));
        }
        return notes;
    }

    List<String> frequencyNotes() {
        List<String> notes = new ArrayList<>();
        if (!dropped.isEmpty()) {
            notes.add("Left out, as their frequencies do not cover " + range(lowest, highest) + ": "
                    + Spelling.list(dropped.stream()
                            .map(one -> sweep.text(one.setting()))
                            .toList()) + ".");
        }
        List<List<Sample>> used =
                spectra.stream().map(one -> one.around(lowest, highest)).toList();
        used.stream()
                .filter(near -> lowest == highest && near.size() > 1)
                .findFirst()
                .ifPresent(near -> notes.add(Units.gigahertz(lowest) + " is interpolated between the table's "
                        + Units.gigahertz(near.get(0).frequency()) + " and "
                        + Units.gigahertz(near.get(1).frequency()) + "."));
        notes.addAll(Steps.alongFrequency(sweep, used));
        return notes;
    }

    List<Sample> samples(double frequency) {
        List<FrequencyResponse> lacking =
                spectra.stream().filter(one -> !one.covers(frequency)).toList();
        if (!lacking.isEmpty()) {
            throw uncovered(lacking, Units.gigahertz(frequency), Option.FREQUENCY.key());
        }
        return spectra.stream().map(one -> one.at(frequency)).toList();
    }

    private Cut cut(double frequency) {
        List<Sample> samples = FrequencyResponse.unwrapped(samples(frequency));
        double[] settings = FrequencyResponse.column(samples, Sample::setting);
        return new Cut(
                new MonotoneCubic(settings, FrequencyResponse.column(samples, Sample::phase)),
                new MonotoneCubic(
                        settings, FrequencyResponse.column(samples, sample -> Math.min(1, sample.magnitude()))));
    }

    private static BadInput uncovered(List<FrequencyResponse> spectra, String wanted, String key) {
        String held = Spelling.list(spectra.stream()
                .map(one -> range(one.lowest(), one.highest()))
                .distinct()
                .toList());
        return BadInput.at(
                key,
                "the table covers " + held + " only, not " + wanted
                        + ", and Glint does not extrapolate; keep within the table, or export the sweep for " + wanted);
    }

    private static String range(double from, double to) {
        return from == to ? Units.gigahertz(from) : Units.gigahertz(from) + " to " + Units.gigahertz(to);
    }
}
