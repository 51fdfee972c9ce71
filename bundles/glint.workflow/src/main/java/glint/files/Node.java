package glint.files;

import glint.api.BadInput;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A piece of a design file as it was typed.
 *
 * @param path its keys from the top, joined by dots; the items of a list count from 1
 * @param value a string, a list or a map; an empty string where nothing was typed
 */
record Node(String path, Object value) {
    static String join(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    /** What messages call it: its own key, or that of its list. */
    String label() {
        String named = path.replaceAll("(\\.\\d+)+$", "");
        return named.substring(named.lastIndexOf('.') + 1);
    }

    boolean isEmpty() {
        return value.equals("");
    }

    boolean isList() {
        return value instanceof List;
    }

    boolean isGroup() {
        return value instanceof Map;
    }

    String text() {
        if (!(value instanceof String text)) {
            throw fault(label() + " takes one value, not " + (isList() ? "a list" : "a group of keys"));
        }
        if (text.isBlank()) {
            throw fault(label() + " has no value; give it one, or leave the key out");
        }
        return text;
    }

    /** A list as the text "a; b", and a group as "a=1; b=2". */
    Node joined() {
        if (value instanceof String) {
            return this;
        }
        Stream<String> pieces = isList()
                ? items().stream().map(Node::text)
                : keys().stream().map(key -> get(key).isEmpty() ? key : key + "=" + get(key).text());
        return new Node(path, pieces.collect(Collectors.joining("; ")));
    }

    /** The items of a list. Anything else is a list of one. */
    List<Node> items() {
        if (!(value instanceof List<?> list)) {
            return List.of(this);
        }
        return IntStream.range(0, list.size())
                .mapToObj(i -> new Node(join(path, String.valueOf(i + 1)), list.get(i)))
                .toList();
    }

    /** The keys of a group as they were typed. */
    List<String> keys() {
        return value instanceof Map<?, ?> map
                ? map.keySet().stream().map(String::valueOf).toList()
                : List.of();
    }

    /** What stands under a key, which is matched in any letter case if not exactly. */
    Node get(String key) {
        Object found = "";
        if (value instanceof Map<?, ?> map) {
            found = map.get(
                    map.containsKey(key)
                            ? key
                            : keys().stream()
                                    .filter(key::equalsIgnoreCase)
                                    .findAny()
                                    .orElse(key));
        }
        return new Node(join(path, key), Objects.requireNonNullElse(found, ""));
    }

    BadInput fault(String reason) {
        return BadInput.at(path, reason);
    }
}
