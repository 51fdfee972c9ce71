package glint.desktop.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * A YAML value and the characters that it takes up.
 *
 * @param flow whether a collection is written in brackets
 * @param anchor the name that it is given with {@code &}, or an empty string
 * @param alias whether the text only refers to a value that stands elsewhere, where its entries lie
 */
record YamlSpan(
        Kind kind, int start, int end, boolean flow, String value, List<Entry> entries, String anchor, boolean alias) {
    enum Kind {
        SCALAR,
        LIST,
        MAP
    }

    /** A member of a collection. A list's keys count from 0, and the entry starts at its key or its dash. */
    record Entry(String key, int start, YamlSpan node) {}

    /** The top of a text, or nothing if it is not YAML. */
    static Optional<YamlSpan> parse(String text) {
        try {
            return Optional.of(new Reading(text).top());
        } catch (YamlEngineException notYaml) {
            return Optional.empty();
        }
    }

    int indexOf(String key) {
        return IntStream.range(0, entries.size())
                .filter(i -> entries.get(i).key().equalsIgnoreCase(key))
                .findFirst()
                .orElse(-1);
    }

    Optional<YamlSpan> child(String key) {
        int index = indexOf(key);
        return index < 0 ? Optional.empty() : Optional.of(entries.get(index).node());
    }

    /** The value on one line, with no comments. */
    String inline() {
        return switch (kind) {
            case SCALAR -> DesignText.scalar(value);
            case LIST ->
                entries.stream().map(entry -> entry.node().inline()).collect(Collectors.joining(", ", "[", "]"));
            case MAP ->
                entries.stream()
                        .map(entry -> DesignText.scalar(entry.key()) + ": "
                                + entry.node().inline())
                        .collect(Collectors.joining(", ", "{", "}"));
        };
    }

    /** Builds nodes from the parser's events, as its own tree does not say where an alias stands. */
    private static final class Reading {
        private static final int DEEPEST = 50;
        private static final int MOST_VALUES = 1_000_000;

        private final String text;
        private final Iterator<Event> events;
        private final Map<String, YamlSpan> anchored = new HashMap<>();
        private final Map<String, Long> sizes = new HashMap<>();
        private long values;

        Reading(String text) {
            this.text = text;
            this.events =
                    new Parse(LoadSettings.builder().build()).parseString(text).iterator();
        }

        YamlSpan top() {
            YamlSpan top = new YamlSpan(Kind.MAP, text.length(), text.length(), false, "", List.of(), "", false);
            while (events.hasNext()) {
                if (events.next() instanceof NodeEvent event) {
                    top = read(event, 0);
                }
            }
            return top;
        }

        private YamlSpan read(NodeEvent event, int depth) {
            if (depth > DEEPEST || values > MOST_VALUES) {
                throw new YamlEngineException("too large to edit");
            }
            int start = offset(event.getStartMark());
            int end = offset(event.getEndMark());
            if (event instanceof AliasEvent alias) {
                YamlSpan target = anchored.get(alias.getAlias().getValue());
                if (target == null) {
                    throw new YamlEngineException("unknown alias");
                }
                values += sizes.getOrDefault(target.anchor(), 1L);
                return new YamlSpan(target.kind(), start, end, true, target.value(), target.entries(), "", true);
            }
            long before = values++;
            String anchor = event.getAnchor().map(Anchor::getValue).orElse("");
            YamlSpan node;
            if (event instanceof ScalarEvent scalar) {
                int last = start + text.substring(start, end).stripTrailing().length();
                node = new YamlSpan(Kind.SCALAR, start, last, true, scalar.getValue(), List.of(), anchor, false);
            } else {
                node = collection((CollectionStartEvent) event, start, anchor, depth);
            }
            if (!anchor.isEmpty()) {
                anchored.put(anchor, node);
                sizes.put(anchor, values - before);
            }
            return node;
        }

        private YamlSpan collection(CollectionStartEvent opening, int start, String anchor, int depth) {
            boolean map = opening instanceof MappingStartEvent;
            List<Entry> entries = new ArrayList<>();
            int end = start;
            Event next = events.next();
            for (; next instanceof NodeEvent event; next = events.next()) {
                YamlSpan first = read(event, depth + 1);
                YamlSpan node = map ? read((NodeEvent) events.next(), depth + 1) : first;
                String key = map ? first.value() : Integer.toString(entries.size());
                entries.add(new Entry(key, map || opening.isFlow() ? first.start() : nextMark(text, end, '-'), node));
                end = node.end();
            }
            end = opening.isFlow() ? offset(next.getEndMark()) : end;
            return new YamlSpan(map ? Kind.MAP : Kind.LIST, start, end, opening.isFlow(), "", entries, anchor, false);
        }

        /** The parser counts code points, and strings count UTF-16 units. */
        private int offset(Optional<Mark> mark) {
            int index = mark.orElseThrow().getIndex();
            return text.codePointCount(0, text.length()) == text.length() ? index : text.offsetByCodePoints(0, index);
        }
    }

    /** Where a punctuation mark next stands outside comments, or the end of the text. */
    static int nextMark(String text, int from, char mark) {
        int at = from;
        while (at < text.length() && text.charAt(at) != mark) {
            at = text.charAt(at) == '#' ? lineEnd(text, at) : at + 1;
        }
        return at;
    }

    static int lineEnd(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }
}
