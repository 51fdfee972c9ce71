package glint.sweep;

import glint.api.BadInput;
import glint.columns.ParameterValue;
import glint.columns.Part;
import glint.columns.SolverTrace;
import glint.columns.Units;
import glint.text.Numbers;
import glint.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Joins the parts of the chosen traces into samples, and checks repeats against each other. */
final class SampleMerge {
    /** Solvers overshoot 1 a little. Beyond this, the numbers are something else. */
    static final double MOST_MAGNITUDE = 1.2;

    private static final double SAME_PHASE = Math.toRadians(0.1);
    private static final double SAME_MAGNITUDE = 0.002;

    private final Dimension dimension;
    private final Set<String> notes;
    private final String repeats;
    private final boolean curveGiven;
    private final Map<Place, Map<Part, Reading>> readings = new LinkedHashMap<>();
    private boolean repeated;

    private record Place(double setting, double frequency) {}

    private record Reading(SolverTrace trace, int index, double value) {
        int line() {
            return trace.line(index);
        }
    }

    SampleMerge(Dimension dimension, Choices choices, Set<String> notes) {
        this.dimension = dimension;
        this.notes = notes;
        repeats = choices.word(Option.REPEATS, "first", "last");
        curveGiven = choices.get(Option.CURVE).isPresent();
    }

    static BadInput tooMany(Path file) {
        return BadInput.in(
                file,
                0,
                "the sweep has more than " + Sweep.MOST_SAMPLES
                        + " points, which is the limit; export fewer frequencies");
    }

    /** The frequency is for a trace that has none. */
    void add(SolverTrace trace, Scales.Meaning scale, double frequency) {
        double setting = dimension.setting(trace);
        for (int i = 0; i < trace.size(); i++) {
            Place place = new Place(setting, trace.lacksFrequency() ? frequency : trace.frequency(i));
            Map<Part, Reading> parts = readings.computeIfAbsent(place, key -> new EnumMap<>(Part.class));
            Reading reading = new Reading(trace, i, scale.convert().applyAsDouble(trace.value(i)));
            Reading before = parts.get(scale.part());
            if (before != null && !agree(scale.part(), before, reading)) {
                if (repeats.isEmpty()) {
                    throw disagreement(place, before, reading);
                }
                repeated = true;
            }
            if (before == null || repeats.equals("last")) {
                parts.put(scale.part(), reading);
            }
            if (readings.size() > Sweep.MOST_SAMPLES) {
                throw tooMany(trace.file());
            }
        }
    }

    List<Sample> list(Path file) {
        boolean lossy = readings.values().stream()
                .anyMatch(parts -> parts.containsKey(Part.MAGNITUDE) || parts.containsKey(Part.REAL));
        List<Sample> samples = new ArrayList<>();
        readings.forEach((place, parts) -> sample(place, parts, lossy).ifPresent(samples::add));
        if (samples.isEmpty()) {
            throw BadInput.in(
                    file,
                    0,
                    "the two parts of the reflection are given at different sizes or frequencies; export both from one sweep");
        }
        if (samples.size() < readings.size()) {
            notes.add((readings.size() - samples.size()) + " of " + readings.size()
                    + " points have only a phase or only a magnitude, and are left out.");
        }
        if (repeated) {
            notes.add("Of repeated rows that disagree, the " + repeats + " is kept.");
        }
        if (!lossy) {
            notes.add("The table has no magnitude, so the element is taken as lossless.");
        }

        return samples;
    }

    /** Checks the greatest magnitude of a table. */
    static void judge(Path file, double greatest, Set<String> notes) {
        if (greatest < 1e-4) {
            throw BadInput.in(
                    file,
                    0,
                    "this is no reflection sweep: its reflection stays below −80 dB, as the filler for an unmeasured port does");
        }
        if (greatest < 0.3) {
            notes.add("The magnitude never exceeds " + Numbers.brief(greatest, 3)
                    + ", so this does not look like a reflecting unit cell.");
        }
        if (greatest > 1.001) {
            notes.add("The magnitude reaches " + Numbers.brief(greatest, 3)
                    + ", which a passive cell cannot; a design takes it as 1 there.");
        }
    }

    private static Optional<Sample> sample(Place place, Map<Part, Reading> parts, boolean lossy) {
        Reading real = parts.get(Part.REAL);
        Reading imaginary = parts.get(Part.IMAGINARY);
        Reading phase = parts.get(Part.PHASE);
        Reading magnitude = parts.get(Part.MAGNITUDE);
        if (phase != null && magnitude != null) {
            return Optional.of(passive(place, phase.value, magnitude.value, magnitude));
        }
        if (real != null && imaginary != null) {
            return Optional.of(passive(
                    place, Math.atan2(imaginary.value, real.value), Math.hypot(real.value, imaginary.value), real));
        }
        return phase == null || lossy ? Optional.empty() : Optional.of(passive(place, phase.value, 1, phase));
    }

    private static Sample passive(Place place, double phase, double magnitude, Reading source) {
        if (!(magnitude >= 0 && magnitude <= MOST_MAGNITUDE)) {
            throw BadInput.in(
                    source.trace.file(),
                    source.line(),
                    "a magnitude of " + Numbers.brief(magnitude, 3) + " is no passive reflection;"
                            + " if the column is in other units, say so in its heading, as in \"loss (dB)\" or \"magnitude (%)\"");
        }
        if (Math.abs(phase) > 1e4) {
            throw BadInput.in(
                    source.trace.file(),
                    source.line(),
                    "this phase is too large to be one; correct it or remove the row");
        }
        return new Sample(place.setting, place.frequency, phase, magnitude);
    }

    private static boolean agree(Part part, Reading one, Reading other) {
        double apart = one.value - other.value;
        return part == Part.PHASE ? Math.abs(Units.wrapped(apart)) <= SAME_PHASE : Math.abs(apart) <= SAME_MAGNITUDE;
    }

    private Doubt disagreement(Place place, Reading first, Reading second) {
        SolverTrace one = first.trace;
        SolverTrace other = second.trace;
        String where = "line " + first.line()
                + (one.file().equals(other.file()) ? "" : " of " + one.file().getFileName());
        String cause = dimension.name() + "="
                + Objects.requireNonNull(other.parameters().get(dimension.name()))
                        .text() + " at " + Units.gigahertz(place.frequency) + " is repeated and disagrees: "
                + Numbers.brief(other.value(second.index), 4) + " here, " + Numbers.brief(one.value(first.index), 4)
                + " on " + where + "; ";
        if (one.file().equals(other.file())
                && !one.result().heading().equals(other.result().heading())) {
            if (curveGiven) {
                return new Doubt(
                        other.file(),
                        second.line(),
                        Option.COLUMNS,
                        List.of(),
                        cause + "both " + Spelling.quoted(one.result().heading()) + " and "
                                + Spelling.quoted(other.result().heading())
                                + " fit the curve; remove one, or name each column with --columns (in a design file, columns) and put \"-\" for it");
            }
            List<String> headings = List.of(CoPolarChoice.mark(one, other), CoPolarChoice.mark(other, one));
            return new Doubt(
                    other.file(),
                    second.line(),
                    Option.CURVE,
                    headings,
                    cause + "choose between " + String.join(" and ", headings) + ", as in "
                            + Option.CURVE.given(headings.get(0)));
        }
        for (Map.Entry<String, ParameterValue> entry : one.parameters().entrySet()) {
            ParameterValue theirs = other.parameters().get(entry.getKey());
            if (theirs != null
                    && theirs.origin() != ParameterValue.Origin.COUNT
                    && !theirs.key().equals(entry.getValue().key())) {
                List<String> fixes =
                        List.of(entry.getKey() + "=" + entry.getValue().text(), entry.getKey() + "=" + theirs.text());
                return new Doubt(
                        other.file(),
                        second.line(),
                        Option.FIX,
                        fixes,
                        cause + "choose between " + String.join(" and ", fixes) + ", as in "
                                + Option.FIX.given(fixes.get(0)));
            }
        }
        return new Doubt(
                other.file(),
                second.line(),
                Option.REPEATS,
                List.of("first", "last"),
                cause + "remove one, or keep the first or the last with " + Option.REPEATS.given("last"));
    }
}
