package glint.overlay;

import glint.api.BadInput;
import glint.api.Setting;
import glint.columns.ParameterValue;
import glint.model.Design;
import glint.text.Heading;
import glint.text.Quantities;
import glint.text.Spelling;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a user has said of one overlay. Each option may list several values, parted by "|", and a value that starts with a
 * file's name and a colon is for that file alone.
 *
 * @param plane by the name of a coordinate or a parameter
 * @param units dB, dBsm, power, field or m2 for the levels, and deg or rad for the angles
 */
public record OverlayOptions(String columns, Map<String, String> plane, OptionalDouble offsetDeg, List<String> units) {
    static final String COLUMNS = "overlay-columns";
    static final String PLANE = "overlay-plane";
    static final String OFFSET = "overlay-offset";
    static final String UNIT = "overlay-unit";

    /** Keys of {@code report}, and options of the same names. */
    public static final List<Setting> SETTINGS = List.of(
            Setting.of(
                            COLUMNS,
                            Setting.Kind.TEXT,
                            "an overlay's angle and levels by name or number, such as \"2, 3\"; or a heading for each column")
                    .optional(),
            Setting.of(
                            PLANE,
                            Setting.Kind.TEXT,
                            "the cut to take from an overlay that holds several, such as phi=90, theta=90 or IWaveTheta=20")
                    .optional(),
            Setting.of(OFFSET, Setting.Kind.TEXT, "the overlay's angle at the panel's normal, in degrees")
                    .optional(),
            Setting.of(
                            UNIT,
                            Setting.Kind.TEXT,
                            "of an overlay's levels (dB, dBsm, power, field, m2), its angles (deg, rad), or both")
                    .optional());

    private static final List<String> UNITS = List.of("dB", "dBsm", "power", "field", "m2", "deg", "rad");
    private static final Pattern FOR_FILE = Pattern.compile("([^:=,;]+\\.\\w+|[^:=,;]+/)\\s*:(.*)");

    /** For a file, or for a folder of analyser files. */
    static OverlayOptions of(Design design, Path file) {
        Function<String, String> value = key -> design.part("report")
                .filter(part -> part.has(key))
                .map(part -> forFile(part.text(key), file))
                .orElse("");
        List<String> units = Stream.of(value.apply(UNIT).split("[,\\s]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> UNITS.stream()
                        .filter(Heading.symbol(word)::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> BadInput.at(
                                "report." + UNIT,
                                Spelling.quoted(word) + " is no unit of an overlay; " + Spelling.suggest(word, UNITS))))
                .toList();
        String offset = value.apply(OFFSET);
        return new OverlayOptions(
                value.apply(COLUMNS),
                ParameterValue.typed(value.apply(PLANE), "report." + PLANE, given(PLANE, "phi=90")),
                offset.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Quantities.degrees(OFFSET, offset)),
                units);
    }

    private static String forFile(String values, Path file) {
        String common = "";
        for (String value : values.split("\\|", -1)) {
            Matcher own = FOR_FILE.matcher(value.strip());
            if (!own.matches()) {
                common = value.strip();
            } else if (own.group(1)
                    .replaceAll("/$|.*[/\\\\](?=.)", "")
                    .equalsIgnoreCase(String.valueOf(file.getFileName()))) {
                return own.group(2).strip();
            }
        }
        return common;
    }

    /** How to give an option in both places. */
    static String given(String key, String example) {
        String word = example.matches("[\\w.=-]+") ? example : "\"" + example + "\"";
        return "--" + key + " " + word + " (in a design file, " + key + ": " + word + " under report)";
    }
}
