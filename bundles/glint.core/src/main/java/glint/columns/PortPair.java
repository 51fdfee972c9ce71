package glint.columns;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Which wave a result is.
 *
 * @param name as the file writes it, or empty for a plain "phase"
 * @param mode of a reflection that names one: TE, TM, x or y; or empty
 */
public record PortPair(String name, Kind kind, String mode) {
    public static final PortPair UNNAMED = new PortPair("", Kind.REFLECTION, "");

    /** Each has the port and the mode of the outgoing wave, then those of the incoming one. */
    private static final List<Pattern> SCATTERING = Stream.of(
                    "St?\\(\\s*([^(),:]+)(?::([^(),]+))?,\\s*([^(),:]+)(?::([^(),]+))?\\)",
                    "S(Z(?:max|min)|\\d+)(?:\\((\\d+)\\))?, ?(Z(?:max|min)|\\d+)(?:\\((\\d+)\\))?",
                    "S-parameter,(?: dB,)? (\\d)()(\\d)() component",
                    "S[_\\[{]{0,2}(\\d)()[_,]?(\\d)()(?!\\d)[]}]?")
            .map(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE))
            .toList();

    private static final Pattern JONES =
            Pattern.compile("(?i)(?<![a-z])([rtsΓ])?_?(x|y|te|tm)[-_]?(x|y|te|tm)(?![a-z])");
    private static final Pattern TRANSMITTED =
            Pattern.compile("(?i)transmi|trasmi|透射|透過|прохожд|(?<![a-z])T_?co(?![a-z])");
    private static final Pattern CROSSED = Pattern.compile("(?i)cross|x-?pol|kreuzpol|cruzad|交叉");

    /** From the most useful. */
    public enum Kind {
        REFLECTION("the co-polar reflection"),
        /** Zmin is the back of a CST unit cell. */
        BACK_REFLECTION("the reflection from the side of Zmin"),
        CROSS_POLAR("cross-polar"),
        TRANSMISSION("transmission");

        private final String words;

        Kind(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** The curve that a heading names. */
    public static PortPair in(String heading) {
        for (Pattern form : SCATTERING) {
            Matcher found = form.matcher(heading);
            if (found.find()) {
                Kind kind =
                        !found.group(1).strip().equalsIgnoreCase(found.group(3).strip())
                                ? Kind.TRANSMISSION
                                : Objects.equals(found.group(2), found.group(4))
                                        ? reflectionAt(found.group(1))
                                        : Kind.CROSS_POLAR;
                return new PortPair(found.group(), kind, mode(Objects.requireNonNullElse(found.group(2), "")));
            }
        }
        Matcher jones = JONES.matcher(heading);
        if (jones.find()) {
            Kind kind = jones.group(2).equalsIgnoreCase(jones.group(3)) ? Kind.REFLECTION : Kind.CROSS_POLAR;
            return new PortPair(
                    jones.group(),
                    "t".equalsIgnoreCase(jones.group(1)) ? Kind.TRANSMISSION : kind,
                    mode(jones.group(2)));
        }
        if (TRANSMITTED.matcher(heading).find()) {
            return new PortPair(heading, Kind.TRANSMISSION, "");
        }
        return CROSSED.matcher(heading).find() ? new PortPair(heading, Kind.CROSS_POLAR, "") : UNNAMED;
    }

    /** A mode's one spelling, or an empty string. CST and HFSS number the TE wave of a Floquet port 1, and the TM wave 2. */
    public static String mode(String word) {
        return switch (word.strip().toLowerCase(Locale.ROOT)) {
            case "1", "te" -> "TE";
            case "2", "tm" -> "TM";
            case "x" -> "x";
            case "y" -> "y";
            default -> "";
        };
    }

    static Kind reflectionAt(String port) {
        return port.toLowerCase(Locale.ROOT).contains("zmin") ? Kind.BACK_REFLECTION : Kind.REFLECTION;
    }

    public boolean isReflection() {
        return kind == Kind.REFLECTION || kind == Kind.BACK_REFLECTION;
    }

    /** The same for S11, s1,1 and S(1,1). */
    public String key() {
        return key(name);
    }

    public static String key(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
