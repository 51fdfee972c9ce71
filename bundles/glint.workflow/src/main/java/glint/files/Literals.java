package glint.files;

import glint.api.BadInput;
import glint.api.Setting;
import glint.text.Quantities;
import glint.text.Spelling;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** One value of a setting as it is typed and as it is written. What is written is read back exactly. */
public final class Literals {
    private static final int LONGEST_TEXT = 1000;
    private static final Set<String> YES = Set.of("true", "yes", "on");
    private static final Set<String> NO = Set.of("false", "no", "off");

    private Literals() {}

    /**
     * One value, or one number of a list, checked against its setting.
     *
     * @param what the key or the option, for the message
     */
    public static Object parse(Setting declaration, String what, String text) {
        return switch (declaration.kind()) {
            case INTEGER -> whole(declaration, what, text);
            case NUMBER, NUMBERS, POINTS -> within(declaration, what, text, Quantities.number(what, text));
            case LENGTH -> within(declaration, what, text, Quantities.length(what, text));
            case FREQUENCY -> within(declaration, what, text, Quantities.frequency(what, text));
            case DEGREES -> within(declaration, what, text, Quantities.degrees(what, text));
            case DECIBELS -> within(declaration, what, text, Quantities.decibels(what, text));
            case DBM -> within(declaration, what, text, Quantities.dbm(what, text));
            case FLAG -> flag(what, text);
            case TEXT -> declaration.choices().isEmpty() ? free(what, text) : word(what, text, declaration.choices());
            case FILES -> List.of(Path.of(text));
        };
    }

    /** The one of these words that was typed, in any letter case. */
    static String word(String what, String text, List<String> words) {
        String typed = Quantities.plain(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll("^[“„‘]|[”“’]$", "");
        return words.stream()
                .filter(typed::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new BadInput("unknown " + what + " " + Spelling.quoted(text) + "; "
                        + Spelling.nearest(typed, words)
                                .map(near -> "did you mean \"" + near + "\"? The")
                                .orElse("the")
                        + " choices are " + (words.isEmpty() ? "none" : String.join(", ", words))));
    }

    /** A value as YAML, with its unit. */
    public static String text(Setting declaration, Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(item -> text(declaration, item)).collect(Collectors.joining(", ", "[", "]"));
        }
        if (!(value instanceof Number number)) {
            return value instanceof Boolean ? value.toString() : quoted(value.toString());
        }
        double size = number.doubleValue();
        if (Declaration.form(declaration) == Form.FACTOR && (size == 0 || size == 1)) {
            return Declaration.FACTORS.get((int) size);
        }
        return switch (declaration.kind()) {
            case INTEGER -> String.valueOf(number.longValue());
            case LENGTH -> Quantities.lengthText(size);
            case FREQUENCY -> Quantities.frequencyText(size);
            case DBM -> Quantities.exact(size) + " dBm";
            // A region's levels are in the mask's unit.
            case DECIBELS -> Quantities.exact(size) + (Declaration.REGION.contains(declaration) ? "" : " dB");
            default -> Quantities.exact(size);
        };
    }

    /** What a setting takes, such as "length, from 0.05 mm to 10 mm". */
    public static String takes(Setting declaration) {
        if (!declaration.choices().isEmpty()) {
            return String.join(" or ", declaration.choices());
        }
        String kind = switch (declaration.kind()) {
            case INTEGER -> "whole number";
            case NUMBER -> "number";
            case LENGTH -> "length";
            case FREQUENCY -> "frequency";
            case DEGREES -> "degrees";
            case DECIBELS -> "dB";
            case DBM -> "power";
            case NUMBERS -> "list of numbers";
            case POINTS -> "list of points";
            case FLAG -> "true or false";
            case TEXT -> "text";
            case FILES -> "file or list of files";
        };
        String ranged = range(declaration).isEmpty() ? kind : kind + ", " + range(declaration);
        return switch (Declaration.form(declaration)) {
            case ONE -> ranged;
            case WORDS -> "one or a list";
            case SPAN -> "[first, last]: " + ranged;
            case ACROSS -> "one value or [x, y]: " + ranged;
            case LEVEL -> "a level, [from, to] or [[angle, level], …]";
            case FACTOR -> "none, cos or a " + ranged;
            case LIST -> "list of up to " + Declaration.mostItems(declaration);
        };
    }

    /** A setting's default as it is written, or else "required" or "optional". */
    public static String fallback(Setting declaration) {
        return declaration
                .defaultValue()
                .map(value -> text(declaration, value))
                .orElse(declaration.required() ? "required" : "optional");
    }

    private static String range(Setting declaration) {
        boolean floor = declaration.min() > -1e18;
        boolean ceiling = declaration.max() < 1e18;
        if (declaration.min() == declaration.max()) {
            return "only " + bound(declaration, declaration.min());
        }
        if (floor && ceiling) {
            return "from " + bound(declaration, declaration.min()) + " to " + bound(declaration, declaration.max());
        }
        return floor
                ? "at least " + bound(declaration, declaration.min())
                : ceiling ? "at most " + bound(declaration, declaration.max()) : "";
    }

    private static String bound(Setting declaration, double value) {
        return Declaration.form(declaration) == Form.FACTOR ? Quantities.exact(value) : text(declaration, value);
    }

    private static double within(Setting declaration, String what, String text, double value) {
        if (value < declaration.min() || value > declaration.max()) {
            throw new BadInput(what + " " + Spelling.quoted(text.strip()) + " is outside its limits; it must be "
                    + range(declaration));
        }
        // Adding zero turns −0 into 0.
        return value + 0.0;
    }

    private static Number whole(Setting declaration, String what, String text) {
        long value = Quantities.whole(what, text);
        within(declaration, what, text, (double) value);
        if (value == (int) value) {
            return Integer.valueOf((int) value);
        }
        if (Double.isInfinite(declaration.max() - declaration.min())) {
            throw new BadInput(what + " " + Spelling.quoted(text) + " is too large");
        }
        return Long.valueOf(value);
    }

    private static boolean flag(String what, String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new BadInput(what + " " + Spelling.quoted(text) + " must be true or false");
        }
        return YES.contains(word);
    }

    private static String free(String what, String text) {
        if (text.length() > LONGEST_TEXT) {
            throw new BadInput(what + " is longer than the limit of " + LONGEST_TEXT + " characters");
        }
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]", " ")
                .strip();
    }

    /** Text that every YAML reader, old or new, takes as that text. */
    static String quoted(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (text.matches("x|[A-Za-z][\\w ./-]*[\\w.]")
                && !YES.contains(lower)
                && !NO.contains(lower)
                && !lower.equals("null")) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            int type = Character.getType(c);
            boolean unseen =
                    type == Character.CONTROL || type == Character.FORMAT || (c != ' ' && Character.isSpaceChar(c));
            if (unseen && Character.isBmpCodePoint(c)) {
                quoted.append(String.format(Locale.ROOT, "\\u%04X", c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
            }
        });
        return quoted.append('"').toString();
    }
}
