package glint.columns;

import glint.text.Heading;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a heading says of its column.
 *
 * @param name the heading without its unit and its parameters
 * @param parameters those that a wide report writes into the heading, the frequency among them
 */
public record Column(
        int index, Role role, String name, SolverTrace.Result result, Map<String, ParameterValue> parameters) {
    private static final Pattern QUANTITY =
            Pattern.compile("(?i)(?<![\\d.,])(\\d++(?:[.,p]\\d++)?)[ _]?([kmgt]?hz|mm|cm|[uµμ]m|mil)(?![a-z])");
    private static final Pattern NUMBERED =
            Pattern.compile("(?i)\\$?\\p{L}[\\p{L}_]*?(?:(?<!_)\\d++|_\\d)[ _](?:[kmgt]?hz|mm|cm|[uµμ]m|mil)");
    private static final Pattern STATE =
            Pattern.compile("(?i)(?<![\\p{L}\\p{N}])(?:(on|off)|state[ _]?(\\d++))(?![\\p{L}\\p{N}]|[ _-]axis)");
    private static final Set<String> SCALES = Set.of("deg", "rad", "dB", "lin", "%");
    private static final Pattern NETWORK = Pattern.compile("\\((?:[YZ]t?|Zo|Gamma|Lambda|Epsilon)\\(");
    private static final Pattern LABEL = Pattern.compile("\\[(?:Magnitude|Phase|Re|Im|Real|Imaginary)\\b[^]]*]");

    public enum Role {
        RESULT,
        /** An angle that may be the phase. */
        ANGLE,
        FREQUENCY,
        PARAMETER,
        IGNORED
    }

    /** The cells' unit serves where the heading has none. */
    public static Column of(int index, String text, String cellUnit, Predicate<String> isParameter) {
        Map<String, ParameterValue> parameters = ParameterValue.assignedIn(text);
        String rest = parameters.isEmpty() ? text : ParameterValue.withoutAssignments(text);
        Matcher quantity = QUANTITY.matcher(rest);
        // In r1_mm the digit belongs to the name.
        boolean numbered =
                NUMBERED.matcher(rest).matches() && !Vocabulary.PHASE.isIn(rest) && !Vocabulary.MAGNITUDE.isIn(rest);
        while (!numbered && quantity.find()) {
            ParameterValue level = ParameterValue.of(quantity.group(1).replace('p', '.') + quantity.group(2), "");
            parameters.put(Units.isLength(level.unit()) ? "size" : "frequency", level);
        }
        // CST's "(3)" is the number of the run.
        rest = (numbered ? rest : quantity.replaceAll(""))
                .replaceAll(" \\(\\d+\\)|\\([,; ]*+\\)|(?<=\\S) ?[-@_]? *$", "")
                .strip();
        Heading heading = Heading.of(rest);
        String alone = rest.length() > 1 && Heading.isUnit(rest) && !rest.matches("(?i)ph|in|rad")
                ? Heading.symbol(rest)
                : cellUnit;
        boolean milli = Scale.spelledIn(rest, Part.MAGNITUDE).equals(Optional.of(Scale.MILLI));
        String unit =
                milli ? "" : heading.unit().isEmpty() || LABEL.matcher(rest).find() ? alone : heading.unit();
        PortPair curve = Units.isLength(unit) ? PortPair.UNNAMED : PortPair.in(rest);
        String words = curve.name().isEmpty() || curve.name().equals(rest) ? rest : rest.replace(curve.name(), " ");
        unit = unit.isEmpty() ? unitIn(words) : unit;
        Part part = part(words, unit, curve);
        if (part == Part.UNKNOWN && curve.name().equals(rest) && rest.matches("\\p{L}+[ _]\\p{L}.*")) {
            // "cross length" and "transmission line" are parameters.
            curve = PortPair.UNNAMED;
        }
        Matcher state = STATE.matcher(rest);
        if (state.find()
                && (part != Part.UNKNOWN
                        || !curve.name().isEmpty()
                        || state.group().equals(heading.name()))) {
            parameters.put("state", ParameterValue.of(Objects.requireNonNullElse(state.group(1), state.group(2)), ""));
        }
        Role role = role(heading.name(), words, unit, part, !curve.equals(PortPair.UNNAMED) || !parameters.isEmpty());
        if (isParameter.test(heading.name()) && role != Role.FREQUENCY && curve.equals(PortPair.UNNAMED)) {
            role = Role.PARAMETER;
        }

        return new Column(
                index,
                role,
                heading.name(),
                new SolverTrace.Result(
                        rest,
                        curve,
                        part,
                        milli ? Scale.MILLI.symbol() : role == Role.RESULT ? scale(words, unit, part) : unit),
                parameters);
    }

    public Column as(Role other, Part part) {
        return new Column(
                index, other, name, new SolverTrace.Result(result.heading(), result.curve(), part, unit()), parameters);
    }

    public String heading() {
        return result.heading();
    }

    /** Whether its name is that of a row's or a run's number. */
    public boolean isCount() {
        return (name.matches("#?") || Vocabulary.COUNT.isIn(name)) && !Vocabulary.STATE.isIn(name);
    }

    public String unit() {
        return result.unit();
    }

    public Part part() {
        return result.part();
    }

    /** As in ang_deg(…), dB(…) and [Phase in Degrees]. */
    private static String unitIn(String words) {
        if (words.matches("(?i)(?:return|reflection)[ _]?loss")) {
            return "dB";
        }
        return Stream.of(words.replaceAll("(?i)db[12]0", "dB").split("[^\\p{L}°]+"))
                .filter(word -> word.length() > 1 || word.equals("°"))
                .map(Heading::symbol)
                .filter(SCALES::contains)
                .findFirst()
                .orElse("");
    }

    private static Part part(String words, String unit, PortPair curve) {
        boolean angular = unit.equals("deg") || unit.equals("rad");
        boolean named = !curve.equals(PortPair.UNNAMED) || Vocabulary.REFLECTION.isIn(words);
        if (Vocabulary.PHASE.isIn(words) || (named && (angular || Vocabulary.ANGLE.isIn(words)))) {
            return Part.PHASE;
        }
        if (Vocabulary.REAL.isIn(words) || Vocabulary.IMAGINARY.isIn(words)) {
            return Vocabulary.REAL.isIn(words) ? Part.REAL : Part.IMAGINARY;
        }
        boolean magnitude = unit.equals("dB")
                || unit.equals("lin")
                || words.contains("|")
                || Vocabulary.MAGNITUDE.isIn(words)
                || Vocabulary.POWER.isIn(words);
        return magnitude && !angular ? Part.MAGNITUDE : Part.UNKNOWN;
    }

    private static Role role(String name, String words, String unit, Part part, boolean measured) {
        if (Units.isLength(unit)) {
            return Role.PARAMETER;
        }
        if (Units.isFrequency(unit) || (part == Part.UNKNOWN && !measured && isFrequency(name))) {
            return Role.FREQUENCY;
        }
        if (NETWORK.matcher(words).find() || Vocabulary.OTHER_RESULT.isIn(words)) {
            return Role.IGNORED;
        }
        if ((Vocabulary.STATE.isIn(words) && unit.isEmpty() && !measured)
                || (Heading.isUnit(unit) && !SCALES.contains(unit))) {
            return Role.PARAMETER;
        }
        if (part != Part.UNKNOWN || measured || (unit.isEmpty() && Vocabulary.REFLECTION.isIn(words))) {
            return Role.RESULT;
        }
        boolean angle = unit.equals("deg") || unit.equals("rad") || (unit.isEmpty() && Vocabulary.ANGLE.isIn(words));
        return angle && !Vocabulary.INCIDENCE.isIn(words) ? Role.ANGLE : Role.PARAMETER;
    }

    public static boolean isFrequency(String name) {
        return name.equalsIgnoreCase("f") || Vocabulary.FREQUENCY.isIn(name);
    }

    /** The symbol of its {@link Scale}, or else its unit. */
    private static String scale(String words, String unit, Part part) {
        if (part != Part.MAGNITUDE) {
            return unit.equals("deg")
                    ? unit
                    : Scale.spelledIn(words, part).map(Scale::symbol).orElse(unit);
        }
        if (unit.equals("dB")) {
            return (Vocabulary.LOSS.isIn(words) ? Scale.LOSS : words.contains("dB10") ? Scale.DB10 : Scale.DB).symbol();
        }
        boolean power = Vocabulary.POWER.isIn(words) || words.contains("^2") || words.contains("²");
        return power ? (unit.contains("%") ? Scale.POWER_PERCENT : Scale.POWER).symbol() : unit;
    }
}
