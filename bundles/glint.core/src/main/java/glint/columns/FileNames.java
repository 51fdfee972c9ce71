package glint.columns;

import glint.api.BadInput;
import glint.text.Spelling;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The parameters in a file's name: {@code cell_L2.5mm.s1p}, {@code w=1_L=2p5.s2p}, {@code 2,5.csv}. */
public final class FileNames {
    private static final String UNIT = "(?:[ _]?(mm|cm|[uµμ]m|nm|mils?|[kmgt]hz|[fpn]f|v|deg)(?!\\p{L}))?";
    private static final Pattern PARAMETER = Pattern.compile(
            "(?i)(\\p{L}*+)(?:(?:[ _]?=[ _]?|[ _](?=-)|^(?=-))(-)?|[ _-])?(\\d++(?:[.,p]\\d++)?)" + UNIT);
    private static final Pattern TWO_WAYS =
            Pattern.compile("(?i)(?<![\\d.,]|(?<!\\p{L})s|run|id|sim)\\d++[_-]\\d++[ _]?(?:mm|cm|[uµμ]m|mil|[fpn]f)");

    /** As on a resistor, the unit may stand for the decimal point: 2V5, 2mm5. */
    private static final Pattern UNIT_AS_POINT =
            Pattern.compile("(?i)(?<![\\d.,]|\\dp)(\\d++)(mm|cm|[uµμ]m|[kmgt]hz|[fpn]f|v)(\\d++)(?![\\p{L}]|[.,]\\d)");

    private static final Pattern STATE = Pattern.compile("(?:^|[^\\p{L}]|(?<=\\p{Ll})(?=O))((?i)on|off)(?!\\p{L})");

    private FileNames() {}

    public static Map<String, ParameterValue> parameters(Path file) {
        Map<String, ParameterValue> parameters = new LinkedHashMap<>();
        STATE.matcher(stem(file))
                .results()
                .forEach(found -> parameters.put("state", ParameterValue.of(found.group(1), "")));
        PARAMETER
                .matcher(UNIT_AS_POINT.matcher(stem(file)).replaceAll("$1.$3$2"))
                .results()
                .forEach(found -> {
                    String text = Objects.requireNonNullElse(found.group(2), "")
                            + found.group(3).replaceAll("[pP]", ".")
                            + Objects.requireNonNullElse(found.group(4), "");
                    ParameterValue level = ParameterValue.of(text, "");
                    String word = found.group(1);
                    boolean unnamed = word.isEmpty()
                            || Stream.of(Vocabulary.PHASE, Vocabulary.MAGNITUDE, Vocabulary.REAL, Vocabulary.IMAGINARY)
                                    .anyMatch(part -> part.isIn(word));
                    String name = unnamed ? "size" : word;
                    boolean count = level.unit().isEmpty() && Vocabulary.COUNT.isIn(name);
                    parameters.put(
                            parameters.containsKey(name) ? name + parameters.size() : name,
                            new ParameterValue(
                                    text,
                                    level.number(),
                                    level.unit(),
                                    count ? ParameterValue.Origin.COUNT : ParameterValue.Origin.FILE_NAME));
                });
        return parameters;
    }

    /** Refuses a size such as 2_5mm, which may be 2.5 mm or 5 mm. */
    public static void requirePlain(Path file) {
        Matcher found = TWO_WAYS.matcher(stem(file));
        if (found.find()) {
            throw BadInput.in(
                    file,
                    0,
                    Spelling.quoted(found.group())
                            + " in the file's name may be one number or two; name the files like cell_2.5mm");
        }
    }

    /** The name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.\\p{L}\\w{0,5}$", "");
    }
}
