package glint.sweep;

import glint.api.BadInput;
import glint.sweep.ParameterValue.Origin;
import glint.text.Heading;
import glint.text.Spelling;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the one parameter that was swept, once the others are held fixed. */
final class Parameters {
    private final Choices choices;
    private final Set<String> notes;
    private final Path file;
    private List<SolverTrace> traces;
    private Map<String, SortedSet<ParameterValue>> levels;

    Parameters(List<SolverTrace> all, Choices choices, Set<String> notes) {
        this.choices = choices;
        this.notes = notes;
        file = all.get(0).file();
        traces = all;
        levels = levels(all);
    }

    /** Those that are left. */
    List<SolverTrace> traces() {
        return traces;
    }

    /** Names the swept parameter, and keeps the traces that belong to its sweep. */
    String dimension() {
        choices.fixes().forEach(this::fix);
        String name = choices.get(Option.PARAMETER)
                .map(typed -> find(typed, Option.PARAMETER))
                .orElseGet(this::onlyVarying);
        dropRowsWithout(name);
        List<String> others = varying(Origin.NUMBER).stream()
                .filter(other -> !other.equals(name))
                .toList();
        List<String> swept =
                others.stream().filter(other -> !follows(other, name)).toList();
        if (!swept.isEmpty()) {
            String first = swept.get(0);
            throw new Doubt(
                    file,
                    0,
                    Option.FIX,
                    of(first).stream().map(level -> first + "=" + level.text()).toList(),
                    "besides " + name + ", the table sweeps " + described(swept) + "; hold "
                            + (swept.size() > 1 ? "each" : "it") + " at one value, as in "
                            + Option.FIX.given(commonest(swept)));
        }
        if (!others.isEmpty()) {
            notes.add("Along with " + name + " the table changes " + described(others) + ". Only " + name
                    + " is designed and drawn.");
        }
        return name;
    }

    /** The period, where the files name it. */
    Optional<ParameterValue> period() {
        return levels.entrySet().stream()
                .filter(entry -> entry.getKey().matches("(?i)\\$?(?:p|px|period|periodicity|pitch)")
                        && entry.getValue().size() == 1)
                .map(entry -> entry.getValue().first())
                .filter(level -> !level.isWord() && level.origin() == Origin.NUMBER)
                .findFirst();
    }

    /** Whether a unit will have to be given, whichever parameter is chosen. */
    boolean lacksUnits() {
        List<String> varying = varying(Origin.NUMBER);
        return !varying.isEmpty()
                && varying.stream().allMatch(name -> of(name).first().unit().isEmpty());
    }

    private void fix(String typed, String value) {
        String name = find(typed, Option.FIX);
        List<String> held = of(name).stream().map(ParameterValue::text).toList();
        if (of(name).stream().noneMatch(level -> level.matches(value))) {
            throw new Doubt(
                    file,
                    0,
                    Option.FIX,
                    held.stream().map(text -> name + "=" + text).toList(),
                    name + " is never " + Spelling.quoted(value) + "; its values are " + Doubt.list(held) + ", as in "
                            + Option.FIX.given(name + "=" + held.get(0)));
        }
        Set<Path> stating = traces.stream()
                .filter(trace -> trace.parameters().containsKey(name))
                .map(SolverTrace::file)
                .collect(Collectors.toSet());
        keep(trace -> {
            ParameterValue level = trace.parameters().get(name);
            return level == null ? !stating.contains(trace.file()) : level.matches(value);
        });
    }

    private String find(String typed, Option option) {
        List<Predicate<String>> ways = List.of(
                typed::equals,
                typed::equalsIgnoreCase,
                name -> bare(name).equals(bare(typed)),
                Heading.of(typed).name()::equalsIgnoreCase);
        for (Predicate<String> way : ways) {
            List<String> found = levels.keySet().stream().filter(way).toList();
            if (found.size() == 1) {
                return found.get(0);
            }
        }
        if (Column.isFrequency(typed)) {
            throw new Doubt(
                    file,
                    0,
                    Option.FREQUENCY,
                    List.of(),
                    "the frequency is no parameter; choose it with " + Option.FREQUENCY.given("10GHz"));
        }
        List<String> names = levels.keySet().stream()
                .sorted(Comparator.comparing(name -> of(name).size() == 1))
                .toList();
        String offer = Spelling.nearest(typed, names)
                .map(name -> "did you mean " + name + "?")
                .orElse(names.isEmpty() ? "the table has none" : "the choices are " + Doubt.list(names));
        throw new Doubt(
                file,
                0,
                option,
                option == Option.PARAMETER ? names : List.of(),
                "--" + option.key() + " (in a design file, " + option.key() + ") names " + Spelling.quoted(typed)
                        + ", which is no parameter; " + offer);
    }

    private static String bare(String name) {
        return name.replaceAll("\\s*[\\[(].*|^\\$", "").toLowerCase(Locale.ROOT);
    }

    private String onlyVarying() {
        for (Origin origin : List.of(Origin.NUMBER, Origin.FILE_NAME, Origin.WORD)) {
            List<String> names = varying(origin);
            List<String> measured = names.stream()
                    .filter(name -> !of(name).first().unit().isEmpty())
                    .toList();
            if (names.size() == 1 || (origin == Origin.FILE_NAME && measured.size() == 1)) {
                return (names.size() == 1 ? names : measured).get(0);
            }
            if (!names.isEmpty()) {
                throw several(names);
            }
        }
        List<String> names = List.copyOf(levels.keySet());
        String single = names.isEmpty()
                ? ""
                : " To read this one size, name its parameter (" + Doubt.list(names) + ") with "
                        + Option.PARAMETER.given("NAME");
        throw new Doubt(
                file,
                0,
                Option.PARAMETER,
                names,
                "this is one geometry and no sweep: no parameter varies. Export a sweep of the dimension,"
                        + " or give one file per size, with the size in a comment or in the file's name, as in cell_2.5mm.s1p."
                        + single);
    }

    private Doubt several(List<String> names) {
        String likely = Collections.max(
                names,
                Comparator.comparing(
                                (String name) -> Units.isLength(of(name).first().unit()))
                        .thenComparing(name -> of(name).size()));
        List<String> held = names.stream()
                .filter(name -> !name.equals(likely) && !follows(name, likely))
                .toList();
        return new Doubt(
                file,
                0,
                Option.PARAMETER,
                names,
                "more than one parameter varies: " + described(names)
                        + ". Name the dimension, as in " + Option.PARAMETER.given(likely)
                        + (held.isEmpty() ? "" : ", and hold the rest, as in " + Option.FIX.given(commonest(held))));
    }

    /** Whether a parameter only goes along with the dimension: each size has one value of it, and no value has most sizes. */
    private boolean follows(String other, String name) {
        Map<List<Object>, String> byPoint = new HashMap<>();
        Map<String, Set<String>> sizes = new HashMap<>();
        for (SolverTrace trace : traces) {
            String size = key(trace, name);
            String value = key(trace, other);
            if (!byPoint.computeIfAbsent(List.of(size, trace.frequency(0)), point -> value)
                    .equals(value)) {
                return false;
            }
            sizes.computeIfAbsent(value, key -> new HashSet<>()).add(size);
        }
        return sizes.values().stream().allMatch(some -> 2 * some.size() <= of(name).size());
    }

    private void dropRowsWithout(String name) {
        Map<Path, List<SolverTrace>> byFile = traces.stream()
                .collect(Collectors.groupingBy(SolverTrace::file, LinkedHashMap::new, Collectors.toList()));
        byFile.forEach((path, own) -> {
            List<SolverTrace> lacking = own.stream()
                    .filter(trace -> !trace.parameters().containsKey(name))
                    .toList();
            if (lacking.size() == own.size()) {
                throw BadInput.in(
                        path,
                        0,
                        "this file does not state " + name + ", which the others sweep; add it, or leave the file out");
            }
            if (!lacking.isEmpty()) {
                notes.add(TableFile.leftOut(
                        path,
                        lacking.stream()
                                .flatMap(trace ->
                                        IntStream.range(0, trace.size()).mapToObj(trace::line))
                                .distinct()
                                .sorted()
                                .map(String::valueOf)
                                .toList(),
                        "no " + name));
            }
        });
        keep(trace -> trace.parameters().containsKey(name));
    }

    /** The values of these parameters that most traces share. */
    private String commonest(List<String> names) {
        Map<String, Long> counts = traces.stream()
                .filter(trace -> trace.parameters().keySet().containsAll(names))
                .collect(Collectors.groupingBy(
                        trace -> names.stream()
                                .map(name -> name + "="
                                        + Objects.requireNonNull(
                                                        trace.parameters().get(name))
                                                .text())
                                .collect(Collectors.joining("; ")),
                        TreeMap::new,
                        Collectors.counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("NAME=VALUE");
    }

    private String described(List<String> names) {
        return Doubt.list(names.stream()
                .map(name -> name + " ("
                        + Doubt.list(of(name).stream().map(ParameterValue::text).toList()) + ")")
                .toList());
    }

    private List<String> varying(Origin origin) {
        return levels.keySet().stream()
                .filter(name -> of(name).size() > 1
                        && Collections.min(of(name), Comparator.comparing(ParameterValue::origin))
                                        .origin()
                                == origin)
                .toList();
    }

    private SortedSet<ParameterValue> of(String name) {
        return Objects.requireNonNull(levels.get(name));
    }

    private void keep(Predicate<SolverTrace> wanted) {
        traces = traces.stream().filter(wanted).toList();
        levels = levels(traces);
    }

    private static String key(SolverTrace trace, String name) {
        ParameterValue level = trace.parameters().get(name);
        return level == null ? "" : level.key();
    }

    private static Map<String, SortedSet<ParameterValue>> levels(List<SolverTrace> traces) {
        Map<String, Set<ParameterValue>> written = new LinkedHashMap<>();
        traces.forEach(trace -> trace.parameters()
                .forEach((name, level) -> written.computeIfAbsent(name, key -> new LinkedHashSet<>())
                        .add(level)));
        Map<String, SortedSet<ParameterValue>> levels = new LinkedHashMap<>();
        written.forEach((name, values) -> levels.put(name, new TreeSet<>(values)));
        return levels;
    }
}
