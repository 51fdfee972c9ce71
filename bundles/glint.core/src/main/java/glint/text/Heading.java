package glint.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's heading. {@code Phase (°)}, {@code phase_deg}, {@code Phase / deg} and {@code Phase in degrees} all have the
 * unit {@code deg}.
 *
 * @param text as the file writes it
 * @param name the text without its unit
 * @param unit as {@link #symbol} gives it, or empty
 */
public record Heading(String text, String name, String unit) {
    private static final int LONGEST = 2000;
    private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*(?:\\[([^\\[\\]]*)]|\\(([^()]*)\\))");
    private static final Pattern SUFFIXED = Pattern.compile(
            "(.+?)(?:\\s+(?:in|en|в)\\s+|_in_|\\s*[/,]\\s*|[\\s_.-]+|(?=°)|(?<=\\p{Ll})(?=\\p{Lu}\\p{L}))([\\p{L}°]+\\.?)");
    private static final Pattern INSIDE = Pattern.compile(" ?[\\[(](\\p{L}++)[])]");
    private static final Map<String, String> SYMBOLS = symbols(
            "m metre metres meter meters м",
            "cm centimetre centimetres centimeter centimeters см",
            "mm millimetre millimetres millimeter millimeters millimètres milímetros millimetri мм 毫米",
            "um μm micron microns micrometre micrometres micrometer micrometers мкм 微米",
            "nm nanometre nanometer нм",
            "mil mils thou",
            "in inch inches zoll",
            "Hz hertz гц",
            "kHz кгц",
            "MHz мгц",
            "GHz ггц",
            "THz тгц",
            "deg ° o degs degree degrees grad grado grados gradi grau graus degré degrés degres graden stopnie derece град градусы 度 도",
            "rad radian radians radianes radiant radianti рад 弧度",
            "dB дб",
            "dBsm dbm2",
            "dBi",
            "dBm",
            "lin linear",
            "% percent",
            "pF пф",
            "fF",
            "nF",
            "nH",
            "pH",
            "V volt volts",
            "mV",
            "mA",
            "ohm ohms ω");

    /** Parts a heading's text into name and unit. */
    public static Heading of(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("\\s+", " ")
                .strip();
        if (plain.length() > LONGEST) {
            return new Heading(text, plain, "");
        }
        Matcher bracketed = BRACKETED.matcher(plain);
        if (bracketed.matches()) {
            boolean square = bracketed.group(2) != null;
            String inside = bracketed.group(square ? 2 : 3).strip().replaceFirst("^(?:in|en) ", "");
            if (square || isUnit(inside)) {
                return new Heading(text, bracketed.group(1), symbol(inside));
            }
        }
        Matcher suffixed = SUFFIXED.matcher(plain);
        if (suffixed.matches() && isUnit(suffixed.group(2)) && !isSubscript(plain, suffixed)) {
            return new Heading(text, suffixed.group(1), symbol(suffixed.group(2)));
        }
        return INSIDE.matcher(plain)
                .results()
                .filter(found -> found.group(1).length() > 1 && isUnit(found.group(1)))
                .findFirst()
                .map(found -> new Heading(text, plain.replace(found.group(), "").strip(), symbol(found.group(1))))
                .orElse(new Heading(text, plain, ""));
    }

    /** In r_in and w_o the ending means inner and outer. */
    private static boolean isSubscript(String plain, Matcher suffixed) {
        return Set.of("in", "o").contains(suffixed.group(2).toLowerCase(Locale.ROOT))
                && plain.charAt(suffixed.start(2) - 1) == '_';
    }

    /**
     * A unit's one spelling, whatever its case and language: m, cm, mm, um, nm, mil, in, Hz to THz, deg, rad, dB, dBsm, lin,
     * pF, V and so on. A word that is no known unit comes back as it is.
     */
    public static String symbol(String unit) {
        return unit.isEmpty() ? unit : SYMBOLS.getOrDefault(spelling(unit), unit);
    }

    /** Whether {@link #symbol} knows this word. */
    public static boolean isUnit(String word) {
        return SYMBOLS.containsKey(spelling(word));
    }

    /** Whether this is its name or its whole text, leaving aside case, accents, spaces and punctuation. */
    public boolean is(String other) {
        String key = key(other);
        return key.equals(key(name)) || key.equals(key(text)) || key.equals(key(name + unit));
    }

    private static String key(String words) {
        return Normalizer.normalize(words, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static String spelling(String unit) {
        String word = Normalizer.normalize(unit, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        return word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
    }

    private static Map<String, String> symbols(String... groups) {
        Map<String, String> symbols = new HashMap<>();
        for (String group : groups) {
            List<String> words = List.of(group.split(" "));
            words.forEach(word -> symbols.put(spelling(word), words.get(0)));
        }
        return Map.copyOf(symbols);
    }
}
