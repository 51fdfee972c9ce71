package glint.sweep;

import glint.api.BadInput;
import glint.columns.Part;
import glint.columns.Scale;
import glint.columns.SolverTrace;
import glint.text.Numbers;
import glint.text.Spelling;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Finds the scale of a result. Where no unit is written, the whole result's values tell. */
final class Scales {
    private static final double LEAST_DECIBELS = -60;

    private Scales() {}

    /** What a result turned out to be. */
    record Meaning(Part part, DoubleUnaryOperator convert) {}

    /** Whether the heading says more of the scale than a unit on a value can. */
    static boolean isOwn(String unit) {
        return Stream.of(Scale.LOSS, Scale.DB10, Scale.POWER, Scale.POWER_PERCENT)
                .anyMatch(scale -> scale.symbol().equals(unit));
    }

    /** No magnitude of a reflector looks like this, in dB or not. */
    static boolean canOnlyBeDegrees(DoubleSummaryStatistics values) {
        return values.getMin() < LEAST_DECIBELS || values.getMax() > Scale.MOST_RADIANS;
    }

    /** Of traces that share their result. */
    static Meaning of(List<SolverTrace> traces, Choices choices, Set<String> notes) {
        SolverTrace.Result result = traces.get(0).result();
        String name = result.heading().isEmpty() ? "the result" : Spelling.quoted(result.heading());
        DoubleSummaryStatistics values =
                traces.stream().flatMapToDouble(SolverTrace::values).summaryStatistics();
        String given = choices.word(Option.PHASE_UNIT, "deg", "rad", "pi");
        Part part = result.part();
        if (part == Part.UNKNOWN) {
            boolean fraction = values.getMin() >= 0 && values.getMax() <= SampleMerge.MOST_MAGNITUDE;
            boolean angular = Scale.of(Part.PHASE, result.unit()).isPresent();
            part = angular || canOnlyBeDegrees(values) || (!fraction && (!given.isEmpty() || values.getMax() > 1))
                    ? Part.PHASE
                    : Part.MAGNITUDE;
            notes.add("The file does not say what " + name + " is; from its values it is taken as the "
                    + part.name().toLowerCase(Locale.ROOT) + ".");
        }
        Scale scale = switch (part) {
            case PHASE -> phase(traces.get(0).file(), name, result.unit(), given, values, notes);
            case MAGNITUDE -> magnitude(name, result.unit(), values, notes);
            default -> result.unit().equals(Scale.MILLI.symbol()) ? Scale.MILLI : Scale.LINEAR;
        };
        boolean conjugate =
                choices.word(Option.CONVENTION, "engineering", "physics").equals("physics")
                        && (part == Part.PHASE || part == Part.IMAGINARY);
        if (conjugate) {
            notes.add("The table takes time as e^(−iωt), so its phases are negated.");
        }
        return new Meaning(part, conjugate ? value -> -scale.si(value) : scale::si);
    }

    private static Scale phase(
            Path file, String name, String stated, String given, DoubleSummaryStatistics values, Set<String> notes) {
        Optional<Scale> own = Scale.of(Part.PHASE, stated);
        if (own.isPresent() && !given.isEmpty() && !given.equals(stated)) {
            throw BadInput.in(file, 0, name + " is in " + stated + ", not " + given + "; leave out the phase's unit");
        }
        return own.or(() -> Scale.of(Part.PHASE, given)).orElseGet(() -> {
            if (Scale.beyondRadians(values)) {
                notes.add("The phase has no unit; from the size of its values it is read in degrees.");
                return Scale.DEGREES;
            }
            throw new Doubt(
                    file,
                    0,
                    Option.PHASE_UNIT,
                    List.of("rad", "deg", "pi"),
                    name + " has no unit, and its values, from " + Numbers.brief(values.getMin(), 2) + " to "
                            + Numbers.brief(values.getMax(), 2)
                            + ", may be radians (rad), degrees (deg) or multiples of π (pi); give "
                            + Option.PHASE_UNIT.given("rad"));
        });
    }

    private static Scale magnitude(String name, String stated, DoubleSummaryStatistics values, Set<String> notes) {
        return Scale.of(Part.MAGNITUDE, stated).orElseGet(() -> {
            if (values.getMin() < 0 || values.getMax() == 0) {
                notes.add(name + " has no unit; being zero or negative, it is read in dB.");
                return Scale.DB;
            }
            return Scale.LINEAR;
        });
    }
}
