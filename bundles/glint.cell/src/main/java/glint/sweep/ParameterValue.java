package glint.sweep;

import glint.text.Heading;
import glint.text.Table;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The value of a parameter.
 *
 * @param text as the file writes it
 * @param number NaN for a word
 * @param unit from the value or its heading, or empty
 */
record ParameterValue(String text, double number, String unit, Origin origin) implements Comparable<ParameterValue> {
    private static final Pattern ASSIGNMENT = Pattern.compile(
            "(?<![\\p{L}\\p{N}$_])([\\p{L}$_][\\p{L}\\p{N}$_]*+) ?(?:[\\[(](\\p{L}{1,6})[])])?\\s*+=\\s*+"
                    + "(?:'([^']*+)'|([-+−]?[\\d.]++(?:,\\d++)?(?:[eE][-+]?\\d++)?(?: ?[\\p{L}°]++(?![\\w$]*+\\s*+=))?)(?![^\\s;,)}\\]\"])|([^\\s;,{}]++))");

    /** In the order in which parameters are tried as the dimension. */
    enum Origin {
        NUMBER,
        FILE_NAME,
        WORD,
        /** A run's or a row's number. */
        COUNT
    }

    static ParameterValue of(String text, String unit) {
        return Table.valueOf(text)
                .map(value -> new ParameterValue(
                        text,
                        value.number(),
                        value.unit().isEmpty() ? unit : Heading.symbol(value.unit()),
                        Origin.NUMBER))
                .orElseGet(() -> new ParameterValue(text, Double.NaN, "", Origin.WORD));
    }

    /** Every {@code name=value} in a comment or a heading. */
    static Map<String, ParameterValue> assignedIn(String text) {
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

    static String withoutAssignments(String text) {
        return ASSIGNMENT.matcher(text).replaceAll("");
    }

    boolean isWord() {
        return Double.isNaN(number);
    }

    /** The same for 2 mm and 2000 um. */
    String key() {
        return isWord() ? text.toLowerCase(Locale.ROOT) : Units.si(number, unit) + (Units.isLength(unit) ? "m" : unit);
    }

    /** Whether a user who typed this means this value. The unit may be left off, or added. */
    boolean matches(String typed) {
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
