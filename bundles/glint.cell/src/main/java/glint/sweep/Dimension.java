package glint.sweep;

import glint.api.BadInput;
import glint.api.element.Tuning;
import glint.columns.FileNames;
import glint.columns.ParameterValue;
import glint.columns.SolverTrace;
import glint.columns.Units;
import glint.columns.Vocabulary;
import glint.text.Heading;
import glint.text.Spelling;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The swept parameter, and the setting that each trace stands for. */
final class Dimension {
    private static final List<String> UNITS =
            List.of("mm", "um", "cm", "m", "mil", "in", "pF", "V", Sweep.STATES, Units.NONE);

    private final String name;
    private final String given;
    private final List<String> words;
    private final String unit;

    Dimension(String name, List<SolverTrace> traces, Choices choices, Set<String> notes) {
        this.name = name;
        given = Heading.symbol(choices.get(Option.UNIT).orElse("")).replaceFirst("(?i)^states?$", Sweep.STATES);
        List<SolverTrace> worded =
                traces.stream().filter(trace -> level(trace).isWord()).toList();
        if (!worded.isEmpty() && worded.size() < traces.size()) {
            SolverTrace odd = worded.get(0);
            throw BadInput.in(
                    odd.file(),
                    odd.line(0),
                    name + " " + Spelling.quoted(level(odd).text()) + " is not a number; correct it or remove the row");
        }
        words = worded.stream()
                .map(trace -> level(trace).key())
                .distinct()
                .sorted()
                .toList();
        if (!words.isEmpty()) {
            notes.add("The states are numbered: "
                    + IntStream.range(0, words.size())
                            .mapToObj(i -> i + " is " + Spelling.quoted(words.get(i)))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        List<String> units = traces.stream()
                .map(this::unitOf)
                .map(each -> Units.isLength(each) ? Tuning.METRES : each)
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw BadInput.in(
                    traces.get(0).file(),
                    0,
                    name + " is written in " + String.join(" and in ", units) + "; use one unit");
        }
        unit = units.get(0);
        if (traces.stream().anyMatch(trace -> level(trace).origin() == ParameterValue.Origin.FILE_NAME)) {
            traces.stream().map(SolverTrace::file).distinct().forEach(FileNames::requirePlain);
            notes.add("The dimension is taken from the files' names.");
        }
    }

    String name() {
        return name;
    }

    /** As {@link Sweep#unit}. Radians are spelled out, since "rad" would mark the setting as the phase itself. */
    String unit() {
        return unit.equals(Units.NONE) ? "" : unit.equals(Tuning.RADIANS) ? "radians" : unit;
    }

    double setting(SolverTrace trace) {
        ParameterValue level = level(trace);
        return level.isWord()
                ? words.indexOf(level.key())
                : Units.si(level.number(), unit.equals(Tuning.METRES) ? unitOf(trace) : "");
    }

    /** Another of the files' lengths in metres. With no unit of its own it has the dimension's, as in a CST project. */
    OptionalDouble length(ParameterValue level) {
        String own = level.unit().isEmpty() ? given : level.unit();
        return Units.isLength(own) ? OptionalDouble.of(Units.si(level.number(), own)) : OptionalDouble.empty();
    }

    private ParameterValue level(SolverTrace trace) {
        return Objects.requireNonNull(trace.parameters().get(name));
    }

    private String unitOf(SolverTrace trace) {
        ParameterValue level = level(trace);
        // The "rad" of patch_rad is a radius.
        boolean none = level.unit().equals("-") || (level.unit().equals("rad") && Units.isLength(given));
        String stated = none ? "" : level.unit();
        if (level.isWord() || (stated.isEmpty() && given.isEmpty() && Vocabulary.STATE.isIn(name))) {
            return Sweep.STATES;
        }
        if (isKnown(stated)) {
            if (!given.isEmpty() && !given.equals(stated)) {
                throw BadInput.in(
                        trace.file(),
                        0,
                        "the file gives " + name + " in " + stated + ", not in " + given
                                + "; leave out --unit (in a design file, unit), which is for tables that state none");
            }
            return stated;
        }
        if (isKnown(given) || (!given.isEmpty() && given.equals(stated))) {
            return given;
        }
        Optional<String> named = trace.parameters().values().stream()
                .filter(other -> other.origin() == ParameterValue.Origin.FILE_NAME
                        && other.number() == level.number()
                        && Units.isLength(other.unit()))
                .map(ParameterValue::unit)
                .findFirst();
        if (given.isEmpty() && named.isPresent()) {
            return named.get();
        }
        String unknown = given.isEmpty() ? stated : given;
        String cause = unknown.isEmpty()
                ? "the unit of " + name + " is not stated"
                : "the unit " + Spelling.quoted(unknown) + " of " + name + " is not known";
        throw new Doubt(
                trace.file(),
                0,
                Option.UNIT,
                UNITS,
                cause + "; give one of " + String.join(", ", UNITS) + ", as in " + Option.UNIT.given("mm"));
    }

    private static boolean isKnown(String unit) {
        return Heading.isUnit(unit) || unit.equals(Units.NONE) || unit.equals(Sweep.STATES);
    }
}
