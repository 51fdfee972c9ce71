package glint.sweep;

import glint.api.BadInput;
import glint.columns.Column;
import glint.columns.ParameterValue;
import glint.columns.ParameterValue.Origin;
import glint.columns.SolverTrace;
import glint.columns.Units;
import glint.columns.Vocabulary;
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
import java.util.stream.Stream;

/** Finds the parameters that were swept, once the others are held fixed: one or two dimensions, and the angles of incidence. */
final class Parameters {
    /** The headings of two dimensions in Glint's own tables. */
    private static final List<String> OWN = List.of("dimension", "dimension2");

    private final Choices choices;
    private final Set<String> notes;
    private final Path file;
    private final Map<String, SortedSet<ParameterValue>> unfixed;
    private final Set<String> angles = new HashSet<>();
    private List<SolverTrace> traces;
    private Map<String, SortedSet<ParameterValue>> levels;

    Parameters(List<SolverTrace> all, Choices choices, Set<String> notes) {
        this.choices = choices;
        this.notes = notes;
        file = all.get(0).file();
        traces = all;
        levels = levels(all);
        unfixed = levels;
    }

    /** Those that are left. */
    List<SolverTrace> traces() {
        return traces;
    }

    /** Names the dimensions, and keeps the traces that belong to their sweep. */
    List<String> dimensions() {
        choices.fixes().forEach(this::fix);
        List<String> names = choices.dimensions().stream()
                .map(typed -> find(typed, Option.PARAMETER))
                .distinct()
                .toList();
        if (names.size() > 2) {
            throw BadInput.at(
                    Option.PARAMETER.key(),
                    "a table has one dimension or two; hold the others with "
                            + Option.FIX.given(commonest(names.subList(2, names.size()))));
        }
        Stream.of(theta(), phi()).flatMap(Optional::stream).forEach(angles::add);
        // An angle that alone varies is the setting.
        if (names.isEmpty()
                && Stream.of(Origin.NUMBER, Origin.FILE_NAME, Origin.WORD)
                        .allMatch(origin -> varying(origin).isEmpty())) {
            angles.clear();
        }
        List<String> found =
                !names.isEmpty() ? names : varying(Origin.NUMBER).equals(OWN) ? OWN : List.of(onlyVarying());
        found.forEach(angles::remove);
        found.forEach(this::dropRowsWithout);
        String name = String.join(" and ", found);
        // An angle that only goes along with the size is no sweep of its own.
        angles.removeIf(angle -> levels.containsKey(angle) && follows(angle, found.get(0)));
        List<String> others = varying(Origin.NUMBER).stream()
                .filter(other -> !found.contains(other))
                .toList();
        List<String> swept = others.stream()
                .filter(other -> found.stream().noneMatch(one -> follows(other, one)))
                .toList();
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
        return found;
    }

    /** The parameter that is the source's angle from the normal. */
    Optional<String> theta() {
        return angle(name -> Vocabulary.SCAN.isIn(name) && !Vocabulary.PHI.isIn(name));
    }

    Optional<String> phi() {
        return angle(Vocabulary.PHI::isIn).filter(name -> theta().isPresent());
    }

    /** Whether this parameter turned out to be an angle of incidence. */
    boolean isIncidence(String name) {
        return angles.contains(name);
    }

    /** The angle's name and values, if a sweep over it is held at one of them. */
    String held() {
        return theta().filter(name -> of(name).size() == 1
                        && Objects.requireNonNull(unfixed.get(name)).size() > 1)
                .map(name -> name + " = "
                        + Spelling.list(Objects.requireNonNull(unfixed.get(name)).stream()
                                .map(ParameterValue::text)
                                .toList()))
                .orElse("");
    }

    private Optional<String> angle(Predicate<String> named) {
        return levels.keySet().stream()
                .filter(name -> of(name).stream()
                        .allMatch(level -> !level.isWord() && level.unit().matches("|deg|rad")))
                .filter(name ->
                        named.test(name) && choices.dimensions().stream().noneMatch(name::equalsIgnoreCase))
                .max(Comparator.comparing(name -> of(name).size()));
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
                    name + " is never " + Spelling.quoted(value) + "; its values are " + Spelling.list(held)
                            + ", as in " + Option.FIX.given(name + "=" + held.get(0)));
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
                .orElse(names.isEmpty() ? "the table has none" : "the choices are " + Spelling.list(names));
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
                : " To read this one size, name its parameter (" + Spelling.list(names) + ") with "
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
        boolean pair = names.size() == 2
                && held.size() == 1
                && names.stream()
                        .map(name -> of(name).first().unit())
                        .allMatch(unit -> unit.isEmpty() || Units.isLength(unit));
        String both = String.join(
                ",",
                names.stream()
                        .sorted(Comparator.comparing(name -> name.matches("(?i).*y")))
                        .toList());
        return new Doubt(
                file,
                0,
                Option.PARAMETER,
                pair ? Stream.concat(names.stream(), Stream.of(both)).toList() : names,
                "more than one parameter varies: " + described(names) + ". Name the dimension, as in "
                        + Option.PARAMETER.given(likely)
                        + (held.isEmpty() ? "" : ", and hold the rest, as in " + Option.FIX.given(commonest(held)))
                        + (pair
                                ? "; or design with both, the one along x first, as in " + Option.PARAMETER.given(both)
                                : ""));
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
        return Spelling.list(names.stream()
                .map(name -> name + " ("
                        + Spelling.list(
                                of(name).stream().map(ParameterValue::text).toList()) + ")")
                .toList());
    }

    private List<String> varying(Origin origin) {
        return levels.keySet().stream()
                .filter(name -> of(name).size() > 1
                        && !angles.contains(name)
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
