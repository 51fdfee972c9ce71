package glint.files;

import glint.api.BadInput;
import glint.model.Origin;
import glint.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML as strings, lists and maps, with the line of each. It works from the parser's events, so no tag builds an object. */
final class Yaml {
    private static final int DEEPEST = 16;
    private static final int MOST_ALIASES = 1000;
    private static final int MOST_VALUES = 100_000;
    private static final int LONGEST_KEY = 100;
    private static final Set<String> NOTHING = Set.of("~", "null", "Null", "NULL");
    private static final Pattern SPLIT_NUMBER = Pattern.compile("[^\\d.]?\\d+,\\d+[^\\d.]*");

    private final Path file;
    private final Map<String, Integer> lines = new HashMap<>();
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final Iterator<Event> events;
    private int values;
    private int aliases;

    /** A file's top-level keys, and where everything in it stands. */
    record Document(Node root, Origin origin) {}

    private record Anchored(Object value, int size) {}

    private Yaml(Path file, String text) {
        this.file = file;
        LoadSettings settings =
                LoadSettings.builder().setBufferSize(text.length() + 16).build();
        events = new Parse(settings).parseString(text).iterator();
    }

    static Document read(Path file, String typed) {
        String text = tidied(typed);
        try {
            return new Yaml(file, text).document();
        } catch (MarkedYamlEngineException e) {
            throw syntax(file, text, e);
        } catch (ReaderException e) {
            int line = (int) text.codePoints()
                            .takeWhile(c -> c != e.getCodePoint())
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            throw BadInput.in(file, line, "this line holds a control character; delete it");
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw BadInput.in(file, 1, "this is not YAML: " + e.getMessage());
        }
    }

    /** Mends what word processors, web pages and hasty fingers do to YAML, where only one thing can be meant. */
    private static String tidied(String typed) {
        String text = typed.replaceAll("(?m)^```\\w*$", "")
                .replaceAll("[\\u200B\\uFEFF]", "")
                .replaceAll("[\\h&&[^\\t]]", " ")
                .replaceAll("(?m)^[ \\t]++(?=#|$)", "");
        if (!text.contains("\n ")) {
            text = text.replace("\t", "  ");
        }
        return text.replaceAll("(?<=[^\\t\\n ]) *+\\t[ \\t]*+", " ")
                .replaceAll("(?m)^( *+)[–—−•] ", "$1- ")
                .replaceAll("(?m)^( *+(?:- )?[a-z][a-z-]++):(?=\\S)", "$1: ");
    }

    private static BadInput syntax(Path file, String text, MarkedYamlEngineException e) {
        int at = e.getProblemMark().map(Mark::getLine).orElse(0) + 1;
        int begun = e.getContextMark().map(mark -> mark.getLine() + 1).orElse(at);
        String context = Objects.requireNonNullElse(e.getContext(), "");
        String problem = String.valueOf(e.getProblem()).replaceAll("[\\p{Cc}\\v]", " ");
        if (text.lines().skip(at - 1L).findFirst().orElse("").contains("\t")) {
            return BadInput.in(file, at, "this line is indented with a tab, and others with spaces; use spaces alone");
        }
        if (context.contains("flow sequence") || context.contains("flow mapping")) {
            return BadInput.in(
                    file, begun, "a bracket on this line is not closed, or a comma is missing (" + problem + ")");
        }
        if (context.contains("quoted scalar")) {
            return BadInput.in(
                    file,
                    begun,
                    problem.contains("end of stream")
                            ? "a quotation mark on this line is not closed"
                            : "a backslash in double quotes starts an escape; use single quotes or forward slashes");
        }
        if (context.contains("simple key")) {
            return BadInput.in(file, begun, "this line has no colon; write it as \"key: value\"");
        }
        return BadInput.in(
                file,
                at,
                "this is not valid YAML (" + problem
                        + "); check the indentation, and put text that holds a colon or starts with a sign in quotes");
    }

    private Document document() {
        Object root = "";
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent) {
                boolean first = root.equals("");
                Object value = value(event, "", 0);
                if (!first && !value.equals("")) {
                    throw fault(event, "a second design starts here; keep one to a file");
                }
                root = first ? value : root;
            }
        }
        if (!(root instanceof Map)) {
            throw BadInput.in(
                    file,
                    1,
                    (root.equals("") ? "this file is empty" : "this is not a design file")
                            + "; a design has lines such as \"frequency: 10 GHz\", and \"glint new\" writes one");
        }
        return new Document(new Node("", root), new Origin(file.toString(), lines));
    }

    private Object value(Event event, String path, int depth) {
        if (depth > DEEPEST) {
            throw fault(event, "this is nested deeper than the limit of " + DEEPEST + " levels");
        }
        lines.putIfAbsent(path.toLowerCase(Locale.ROOT), line(event));
        if (event instanceof AliasEvent alias) {
            return aliased(alias);
        }
        int before = values;
        count(event, 1);
        Object value;
        if (event instanceof ScalarEvent scalar) {
            refuseTag(event, scalar.getTag());
            value = scalar.isPlain() && NOTHING.contains(scalar.getValue()) ? "" : scalar.getValue();
        } else {
            refuseTag(event, ((CollectionStartEvent) event).getTag());
            value = event.getEventId() == Event.ID.MappingStart ? map(path, depth) : list(path, depth);
        }
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(name -> anchors.put(name.getValue(), new Anchored(value, values - before)));
        return value;
    }

    private Object aliased(AliasEvent alias) {
        Anchored anchored = anchors.get(alias.getAlias().getValue());
        if (anchored == null) {
            throw fault(alias, "this alias has no anchor before it; put text that starts with * in quotes");
        }
        if (++aliases > MOST_ALIASES) {
            throw fault(alias, "there are more aliases than the limit of " + MOST_ALIASES);
        }
        count(alias, anchored.size);
        return anchored.value;
    }

    private List<Object> list(String path, int depth) {
        List<Object> items = new ArrayList<>();
        Event previous = null;
        String split = null;
        boolean spaced = false;
        for (Event event = events.next(); event.getEventId() != Event.ID.SequenceEnd; event = events.next()) {
            if (previous != null) {
                split = split == null ? splitNumber(previous, event) : split;
                spaced |= !touch(previous, event);
            }
            // "[25,55]" is two numbers, but in "[25,5, 55]" the commas differ.
            if (split != null && spaced) {
                throw ambiguous(event, path, split);
            }
            items.add(value(event, Node.join(path, String.valueOf(items.size() + 1)), depth + 1));
            previous = event;
        }
        return items;
    }

    private Map<String, Object> map(String path, int depth) {
        Map<String, Object> entries = new LinkedHashMap<>();
        Map<String, Object> merged = new LinkedHashMap<>();
        Event previous = null;
        String previousPath = path;
        for (Event event = events.next(); event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
            String split = previous == null ? null : splitNumber(previous, event);
            if (split != null) {
                throw ambiguous(event, previousPath, split);
            }
            if (!(event instanceof ScalarEvent scalar) || scalar.getValue().length() > LONGEST_KEY) {
                throw fault(event, "a key must be a word; check the brackets and the indentation");
            }
            // Between braces, "rows:20" with no space is one word to YAML.
            String[] words = scalar.getValue().split(":", scalar.isPlain() ? 2 : 1);
            String key = words[0];
            previousPath = Node.join(path, key);
            Integer earlier = lines.put(previousPath.toLowerCase(Locale.ROOT), line(event));
            if (entries.containsKey(key)) {
                throw fault(
                        event, Spelling.quoted(key) + " is given twice, here and on line " + earlier + "; keep one");
            }
            previous = events.next();
            Object value = value(previous, previousPath, depth + 1);
            if (key.equals("<<")) {
                merge(event, value, merged);
            } else if (words.length > 1 && !value.equals("")) {
                throw fault(event, "a comma is missing after " + Spelling.quoted(scalar.getValue()));
            } else {
                entries.put(key, words.length > 1 && !words[1].isEmpty() ? words[1] : value);
            }
        }
        merged.forEach(entries::putIfAbsent);
        return entries;
    }

    private void merge(Event event, Object value, Map<String, Object> into) {
        for (Object source : value instanceof List<?> list ? list : List.of(value)) {
            if (!(source instanceof Map<?, ?> keys)) {
                throw fault(event, "\"<<\" takes the alias of a group of keys");
            }
            keys.forEach((key, merged) -> into.putIfAbsent(key.toString(), merged));
        }
    }

    /** Two neighbours as they were typed, if they may be one number with a decimal comma. */
    private static @Nullable String splitNumber(Event first, Event second) {
        if (first instanceof ScalarEvent left && second instanceof ScalarEvent right && touch(first, second)) {
            String both = left.getValue() + "," + right.getValue();
            return SPLIT_NUMBER.matcher(both).matches() ? both : null;
        }
        return null;
    }

    private static boolean touch(Event first, Event second) {
        Mark end = first.getEndMark().orElseThrow();
        Mark start = second.getStartMark().orElseThrow();
        return start.getLine() == end.getLine() && start.getColumn() == end.getColumn() + 1;
    }

    private BadInput ambiguous(Event event, String path, String typed) {
        return new BadInput(Spelling.quoted(typed)
                        + " is ambiguous, as the comma may mark decimals or thousands, or part two"
                        + " values; write decimals with a point, as " + Spelling.quoted(typed.replace(',', '.'))
                        + ", and put a space after a comma between values")
                .placed(file.toString(), line(event), path);
    }

    private void refuseTag(Event event, Optional<String> tag) {
        if (tag.filter(name -> !name.matches("tag:yaml\\.org,2002:(str|int|float|bool|seq|map)"))
                .isPresent()) {
            throw fault(event, "a design file takes no YAML tags; put text that starts with ! in quotes");
        }
    }

    private void count(Event event, int more) {
        values += more;
        if (values > MOST_VALUES) {
            throw fault(
                    event, "with its aliases written out, this file has more values than the limit of " + MOST_VALUES);
        }
    }

    private BadInput fault(Event event, String reason) {
        return BadInput.in(file, line(event), reason);
    }

    private static int line(Event event) {
        return event.getStartMark().orElseThrow().getLine() + 1;
    }
}
