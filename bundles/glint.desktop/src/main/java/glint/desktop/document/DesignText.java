package glint.desktop.document;

import glint.desktop.document.YamlSpan.Entry;
import glint.desktop.document.YamlSpan.Kind;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The text of a design file, read and changed by key. A change touches only the characters of its own value, so comments,
 * layout and keys that Glint does not know stay as they were. Immutable.
 *
 * <p>A key is a path with dots, in which a list's items count from 0: {@code mask.regions.0.level}.
 */
public final class DesignText {
    private static final Pattern PLAIN =
            Pattern.compile("(?!-$|- |---)[-+−./\\p{L}\\p{N}][-+−./°'()=_ \\p{L}\\p{N}]*(?<! )");

    private final String text;
    private final @Nullable YamlSpan top;

    public DesignText(String text) {
        this.text = text;
        this.top = YamlSpan.parse(text).filter(node -> node.kind() == Kind.MAP).orElse(null);
    }

    /** Any words as one YAML value, in quotes only if they need them. */
    public static String scalar(String words) {
        if (PLAIN.matcher(words).matches() && !words.equalsIgnoreCase("null")) {
            return words;
        }
        StringBuilder quoted = new StringBuilder("\"");
        words.codePoints().forEach(c -> {
            if (Character.isISOControl(c)) {
                quoted.append(String.format(Locale.ROOT, "\\x%02x", c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
            }
        });
        return quoted.append('"').toString();
    }

    /** Whether these characters are one whole value that can stand on a line among others. */
    public static boolean isValue(String yaml) {
        DesignText probe = new DesignText("{a: " + yaml + ", b: 0}");
        return probe.keys("").equals(List.of("a", "b"));
    }

    public String text() {
        return text;
    }

    /** Whether it is YAML with keys at the top. Otherwise it has no values, and changes by key leave it as it is. */
    public boolean isReadable() {
        return top != null;
    }

    public boolean has(String key) {
        return find(key).isPresent();
    }

    public boolean isList(String key) {
        return find(key).filter(node -> node.kind() == Kind.LIST).isPresent();
    }

    public boolean isScalar(String key) {
        return find(key).filter(node -> node.kind() == Kind.SCALAR).isPresent();
    }

    /** A scalar's words, a collection on one line, or an empty string if the key is absent. */
    public String get(String key) {
        return find(key)
                .map(node -> node.kind() == Kind.SCALAR ? node.value() : node.inline())
                .orElse("");
    }

    /** The keys of a map or the indices of a list. */
    public List<String> keys(String key) {
        return find(key).stream()
                .flatMap(node -> node.entries().stream())
                .map(Entry::key)
                .toList();
    }

    /** The whole key of each item of a list, or the key itself if it has one value in place of a list. */
    public List<String> items(String key) {
        return isScalar(key) && !get(key).isEmpty()
                ? List.of(key)
                : keys(key).stream().map(index -> key + "." + index).toList();
    }

    /** The line of a key, counted from 1, or 0 if it is absent. */
    public int line(String key) {
        return find(parent(key))
                .filter(node -> node.indexOf(last(key)) >= 0)
                .map(node -> node.entries().get(node.indexOf(last(key))).start())
                .map(start -> 1
                        + (int) text.chars().limit(start).filter(c -> c == '\n').count())
                .orElse(0);
    }

    /** Gives a key a value that is written as YAML on one line, and adds whatever is missing on the way to it. */
    public DesignText with(String key, String yaml) {
        if (top == null) {
            return this;
        }
        List<String> path = path(key);
        YamlSpan node = top;
        for (int depth = 0; depth < path.size(); depth++) {
            if (node.alias()) {
                return replace(node, node.inline()).with(key, yaml);
            }
            Optional<YamlSpan> child = node.child(path.get(depth));
            if (child.isEmpty()) {
                List<String> rest = path.subList(depth, path.size());
                boolean fits = node.kind() == (isIndex(rest.get(0)) ? Kind.LIST : Kind.MAP);
                return fits
                        ? append(node, rest.get(0), nested(rest.subList(1, rest.size()), yaml))
                        : replace(node, nested(rest, yaml));
            }
            node = child.get();
        }
        return replace(node, yaml);
    }

    /** Sets each value of some YAML, and leaves the other keys of its maps as they are. */
    public DesignText merged(String yaml) {
        return merged(new DesignText(yaml), "");
    }

    private DesignText merged(DesignText more, String key) {
        if (more.isScalar(key) || more.isList(key)) {
            return with(key, more.isScalar(key) ? scalar(more.get(key)) : more.get(key));
        }
        DesignText changed = this;
        for (String inner : more.keys(key)) {
            changed = changed.merged(more, key.isEmpty() ? inner : key + "." + inner);
        }
        return changed;
    }

    /** Gives a key a list, item by item if it has one of this length, so that its layout stays. */
    public DesignText withList(String key, List<String> items) {
        if (!isList(key) || keys(key).size() != items.size()) {
            return with(key, "[" + String.join(", ", items) + "]");
        }
        DesignText changed = this;
        for (int i = 0; i < items.size(); i++) {
            changed = changed.with(key + "." + i, items.get(i));
        }
        return changed;
    }

    /** Takes a key out, and with it any map that is left empty. */
    public DesignText without(String key) {
        if (!has(key)) {
            return this;
        }
        String above = parent(key);
        for (String outer = above; !outer.isEmpty(); outer = parent(outer)) {
            YamlSpan node = find(outer).orElseThrow();
            if (node.alias()) {
                return with(outer, node.inline()).without(key);
            }
        }
        YamlSpan owner = find(above).orElseThrow();
        if (owner.entries().size() == 1 && !above.isEmpty()) {
            boolean map = owner.kind() == Kind.MAP;
            return map && !isIndex(last(above)) ? without(above) : replace(owner, map ? "{}" : "[]");
        }
        int index = owner.indexOf(last(key));
        return owner.flow() ? cutFromBrackets(owner, index) : cutLines(owner, index);
    }

    private DesignText replace(YamlSpan node, String yaml) {
        String value = node.anchor().isEmpty() ? yaml : "&" + node.anchor() + " " + yaml;
        if (node.kind() == Kind.LIST && !node.flow()) {
            // Dashes may stand level with their key, and brackets may not.
            value = "  " + value;
        } else if (node.start() > 0 && ":-".indexOf(text.charAt(node.start() - 1)) >= 0) {
            value = " " + value;
        }
        return splice(node.start(), node.end(), value);
    }

    private DesignText append(YamlSpan owner, String key, String yaml) {
        List<Entry> entries = owner.entries();
        String entry = owner.kind() == Kind.MAP ? key + ": " + yaml : owner.flow() ? yaml : "- " + yaml;
        if (entries.isEmpty()) {
            return owner.flow()
                    ? splice(owner.end() - 1, owner.end() - 1, entry)
                    : new DesignText(text + (text.isEmpty() || text.endsWith("\n") ? "" : "\n") + entry + "\n");
        }
        Entry last = entries.get(entries.size() - 1);
        int end = last.node().end();
        if (owner.flow()) {
            return splice(end, end, ", " + entry);
        }
        int at = YamlSpan.lineEnd(text, end);
        return splice(at, at, "\n" + " ".repeat(last.start() - lineStart(last.start())) + entry);
    }

    private DesignText cutFromBrackets(YamlSpan owner, int index) {
        List<Entry> entries = owner.entries();
        Entry entry = entries.get(index);
        int end = entry.node().end();
        int comma = YamlSpan.nextMark(text, end, ',');
        if (comma < owner.end()) {
            int next = comma + (text.startsWith(", ", comma) && !text.startsWith(", #", comma) ? 2 : 1);
            return splice(entry.start(), next, "");
        }
        if (index == 0) {
            return splice(entry.start(), end, "");
        }
        int before = YamlSpan.nextMark(text, entries.get(index - 1).node().end(), ',');
        String between = text.substring(before + 1, entry.start());
        return splice(before, end, between.isBlank() ? "" : between);
    }

    private DesignText cutLines(YamlSpan owner, int index) {
        Entry entry = owner.entries().get(index);
        int from = lineStart(entry.start());
        int to = YamlSpan.lineEnd(text, entry.node().end());
        if (text.substring(from, entry.start()).isBlank()) {
            return splice(from, Math.min(text.length(), to + 1), "");
        }
        // The entry shares its line with the dash of a list, which stays.
        int next = owner.entries().get(index + 1).start();
        return splice(entry.start(), text.substring(to, next).isBlank() ? next : to, "");
    }

    private DesignText splice(int from, int to, String middle) {
        return new DesignText(text.substring(0, from) + middle + text.substring(to));
    }

    private int lineStart(int at) {
        return text.lastIndexOf('\n', at - 1) + 1;
    }

    private Optional<YamlSpan> find(String key) {
        Optional<YamlSpan> node = Optional.ofNullable(top);
        for (String step : path(key)) {
            node = node.flatMap(found -> found.child(step));
        }
        return node;
    }

    private static String nested(List<String> path, String yaml) {
        if (path.isEmpty()) {
            return yaml;
        }
        String inner = nested(path.subList(1, path.size()), yaml);
        return isIndex(path.get(0)) ? "[" + inner + "]" : "{" + path.get(0) + ": " + inner + "}";
    }

    private static List<String> path(String key) {
        return key.isEmpty() ? List.of() : List.of(key.split("\\.", -1));
    }

    private static boolean isIndex(String step) {
        return step.chars().allMatch(Character::isDigit);
    }

    /** The key that holds this one, or an empty string at the top. */
    public static String parent(String key) {
        return key.substring(0, Math.max(0, key.lastIndexOf('.')));
    }

    private static String last(String key) {
        return key.substring(key.lastIndexOf('.') + 1);
    }
}
