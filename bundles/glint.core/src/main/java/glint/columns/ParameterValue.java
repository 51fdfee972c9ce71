package glint.columns;

import glint.api.BadInput;
import glint.text.Heading;
import glint.text.Spelling;
import glint.text.Table;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The value of a parameter.
 *
 * @param text as the file writes it
 * @param number NaN for a word
 * @param unit from the value or its heading, or empty
 */
public record ParameterValue(String text, double number, String unit, Origin origin)
        implements Comparable<ParameterValue> {
    private static final Pattern ASSIGNMENT = Pattern.compile(
            "(?<![\\p{L}\\p{N}$_])([\\p{L}$_][\\p{L}\\p{N}$_]*+) ?(?:[\\[(](\\p{L}{1,6})[])])?\\s*+=\\s*+"
                    + "(?:'([^']*+)'|([-+−]?[\\d.]++(?:,\\d++)?(?:[eE][-+]?\\d++)?(?: ?[\\p{L}°]++(?![\\w$]*+\\s*+=))?)(?![^\\s;,)}\\]\"])|([^\\s;,{}]++))");

    private static final Pattern NEXT_PAIR =
            Pattern.compile(";|,(?=\\s*[^\\d\\s][^=,;]*=)|(?<=[^\\s=])\\s+(?=[^\\s=]+=)");
    private static final Pattern LABELLED = Pattern.compile("([^:,;\t=]{1,40})[:,;\t]+\\s*(\\d[^:;\t]{0,30})");
    private static final Pattern FEKO_SOURCE =
            Pattern.compile("Incident Wave Direction: *\\( *([^ ,]+) *, *([^ )]+) *\\)");

    /** In the order in which parameters are tried as the dimension. */
    public enum Origin {
        NUMBER,
        FILE_NAME,
        WORD,
        /** A run's or a row's number. */
        COUNT
    }

    public static ParameterValue of(String text, String unit) {
        return Table.valueOf(text)
                .map(value -> new ParameterValue(
                        text,
                        value.number(),
                        value.unit().isEmpty() ? unit : Heading.symbol(value.unit()),
                        Origin.NUMBER))
                .orElseGet(() -> new ParameterValue(text, Double.NaN, "", Origin.WORD));
    }

    /** Every {@code name=value} in a comment or a heading. */
    public static Map<String, ParameterValue> assignedIn(String text) {
        Map<String, ParameterValue> levels = new LinkedHashMap<>();
        ASSIGNMENT.matcher(text).results().forEach(found -> {
            String value = Stream.of(found.group(3), found.group(4), found.group(5))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("");
            int space = value.indexOf(' ');
            boolean prose = space > 0 && !Heading.isUnit(value.substring(space));
            levels.put(
                    found.group(1),
                    of(
                            prose ? value.substring(0, space) : value,
                            Heading.symbol(Objects.requireNonNullElse(found.group(2), ""))));
        });
        return levels;
    }

    /** What a line above a table states: "L=3; w=1" or "Frequency: 10 GHz". */
    public static Map<String, ParameterValue> statedIn(String line) {
        Matcher incident = FEKO_SOURCE.matcher(line);
        if (incident.matches()) {
            return Map.of("incident theta", of(incident.group(1), "deg"), "incident phi", of(incident.group(2), "deg"));
        }
        Matcher labelled = LABELLED.matcher(line);
        if (labelled.matches()) {
            Heading label = Heading.of(labelled.group(1));
            ParameterValue level = of(labelled.group(2).strip(), label.unit());
            if (Column.isFrequency(label.name()) || Units.isLength(level.unit())) {
                return Map.of(label.name(), level);
            }
        }
        return assignedIn(line);
    }

    /** The NAME=VALUE pairs that a user has typed under a key. */
    public static Map<String, String> typed(String text, String key, String example) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair :
                NEXT_PAIR.splitAsStream(text).filter(piece -> !piece.isBlank()).toList()) {
            String[] sides = pair.split("=", -1);
            if (sides.length != 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw BadInput.at(key, Spelling.quoted(pair.strip()) + " is not NAME=VALUE; write it as " + example);
            }
            if (pairs.put(sides[0].strip(), sides[1].strip().replaceAll("^['\"]|['\",]$", "")) != null) {
                throw BadInput.at(key, Spelling.quoted(sides[0].strip()) + " is given twice; give it one value");
            }
        }
        return pairs;
    }

    /** The value of an angle. One with no unit is in degrees. */
    public double degrees() {
        return unit.equals("rad") ? Math.toDegrees(number) : number;
    }

    static String withoutAssignments(String text) {
        return ASSIGNMENT.matcher(text).replaceAll("");
    }

    public boolean isWord() {
        return Double.isNaN(number);
    }

    /** The same for 2 mm and 2000 um. */
    public String key() {
        return isWord() ? text.toLowerCase(Locale.ROOT) : Units.si(number, unit) + (Units.isLength(unit) ? "m" : unit);
    }

    /** Whether a user who typed this means this value. The unit may be left off, or added. */
    public boolean matches(String typed) {
        ParameterValue other = of(typed, unit);
        return text.equalsIgnoreCase(typed) || key().equals(other.key()) || (unit.isEmpty() && number == other.number);
    }

    @Override
    public int compareTo(ParameterValue other) {
        int order = Double.compare(
                Units.si(isWord() ? 0 : number, unit), Units.si(other.isWord() ? 0 : other.number, other.unit));
        return order != 0 ? order : key().compareTo(other.key());
    }
}
