package glint.sweep;

import glint.api.BadInput;
import glint.text.Numbers;
import glint.text.Spelling;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** Turns the numbers of a result into radians or a linear magnitude. Where no unit is written, the whole result's values tell. */
final class Scales {
    static final Set<String> UNITS = Set.of("deg", "rad", "dB", "lin", "%");
    static final String LOSS = "dB of loss";
    static final String DB10 = "dB10";
    static final String POWER = "power";

    /** Three turns in radians. A cell whose phase stays within so few degrees is of no use, but cannot be ruled out. */
    private static final double MOST_RADIANS = 20;

    private static final double LEAST_DECIBELS = -60;

    private Scales() {}

    /** What a result turned out to be. */
    record Scale(Part part, DoubleUnaryOperator convert) {}

    static boolean isOwn(String unit) {
        return unit.equals(LOSS) || unit.equals(DB10) || unit.startsWith(POWER);
    }

    /** No magnitude of a reflector looks like this, in dB or not. */
    static boolean canOnlyBeDegrees(DoubleSummaryStatistics values) {
        return values.getMin() < LEAST_DECIBELS || values.getMax() > MOST_RADIANS;
    }

    /** Of traces that share their result. */
    static Scale of(List<SolverTrace> traces, Choices choices, Set<String> notes) {
        SolverTrace.Result result = traces.get(0).result();
        Path file = traces.get(0).file();
        String name = result.heading().isEmpty() ? "the result" : Spelling.quoted(result.heading());
        DoubleSummaryStatistics values =
                traces.stream().flatMapToDouble(SolverTrace::values).summaryStatistics();
        String given = choices.word(Option.PHASE_UNIT, "deg", "rad");
        Part part = result.part();
        if (part == Part.UNKNOWN) {
            boolean fraction = values.getMin() >= 0 && values.getMax() <= SampleMerge.MOST_MAGNITUDE;
            boolean angular = result.unit().equals("deg") || result.unit().equals("rad");
            part = angular || canOnlyBeDegrees(values) || (!fraction && (!given.isEmpty() || values.getMax() > 1))
                    ? Part.PHASE
                    : Part.MAGNITUDE;
            notes.add("The file does not say what " + name + " is; from its values it is taken as the "
                    + part.name().toLowerCase(Locale.ROOT) + ".");
        }
        return new Scale(
                part,
                switch (part) {
                    case PHASE ->
                        angleUnit(file, name, result.unit(), given, values, notes)
                                        .equals("deg")
                                ? Math::toRadians
                                : value -> value;
                    case MAGNITUDE -> magnitude(name, result.unit(), values, notes);
                    default -> value -> value;
                });
    }

    private static String angleUnit(
            Path file, String name, String stated, String given, DoubleSummaryStatistics values, Set<String> notes) {
        if (stated.equals("deg") || stated.equals("rad")) {
            if (!given.isEmpty() && !given.equals(stated)) {
                throw BadInput.in(
                        file, 0, name + " is in " + stated + ", not " + given + "; leave out the phase's unit");
            }
            return stated;
        }
        if (!given.isEmpty()) {
            return given;
        }
        if (Math.max(-values.getMin(), values.getMax()) > MOST_RADIANS) {
            notes.add("The phase has no unit; from the size of its values it is read in degrees.");
            return "deg";
        }
        throw new Doubt(
                file,
                0,
                Option.PHASE_UNIT,
                List.of("rad", "deg"),
                name + " has no unit, and its values, from " + Numbers.brief(values.getMin(), 2) + " to "
                        + Numbers.brief(values.getMax(), 2) + ", may be radians (rad) or degrees (deg); give "
                        + Option.PHASE_UNIT.given("rad"));
    }

    private static DoubleUnaryOperator magnitude(
            String name, String stated, DoubleSummaryStatistics values, Set<String> notes) {
        String unit = stated;
        if (!isOwn(unit) && !Set.of("dB", "lin", "%").contains(unit) && (values.getMin() < 0 || values.getMax() == 0)) {
            notes.add(name + " has no unit; being zero or negative, it is read in dB.");
            unit = "dB";
        }
        return switch (unit) {
            case "dB" -> value -> Math.pow(10, value / 20);
            case LOSS -> value -> Math.pow(10, -Math.abs(value) / 20);
            // HFSS's dB10 is 10·log|S|.
            case DB10 -> value -> Math.pow(10, value / 10);
            case "%" -> value -> value / 100;
            case POWER -> Math::sqrt;
            case POWER + "%" -> value -> Math.sqrt(value / 100);
            default -> value -> value;
        };
    }
}
