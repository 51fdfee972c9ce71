package glint.sweep;

import glint.api.BadInput;
import glint.columns.FileNames;
import glint.columns.ParameterValue;
import glint.columns.Part;
import glint.columns.PortPair;
import glint.columns.SolverTrace;
import glint.columns.Units;
import glint.columns.Vocabulary;
import glint.text.Spelling;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Parts the traces by polarisation: TE and TM, or x and y. */
final class Modes {
    private static final List<List<String>> PAIRS = List.of(List.of("TE", "TM"), List.of("x", "y"));

    private final List<SolverTrace> all;
    private final Choices choices;
    private final Set<String> notes;
    private final Map<List<Object>, String> named = new HashMap<>();

    /** @param name TE, TM, x or y; or empty where the files do not say */
    record Mode(String name, List<SolverTrace> traces) {}

    Modes(List<SolverTrace> all, Choices choices, Set<String> notes) {
        this.all = all;
        this.choices = choices;
        this.notes = notes;
    }

    /** The co-polar reflection of one polarisation, or those of two with TE or x first. */
    List<Mode> find() {
        String given = choices.get(Option.MODES).orElse("");
        if (given.equalsIgnoreCase(Units.NONE)) {
            return List.of(new Mode("", CoPolarChoice.choose(all, choices, notes)));
        }
        if (!given.isEmpty()) {
            return given();
        }
        Optional<List<Mode>> both = choices.get(Option.CURVE).isPresent()
                ? Optional.empty()
                : PAIRS.stream().flatMap(pair -> both(pair).stream()).findFirst();
        return both.orElseGet(() -> {
            List<SolverTrace> one = CoPolarChoice.choose(all, choices, notes);
            Set<String> names =
                    one.stream().map(this::of).filter(name -> !name.isEmpty()).collect(Collectors.toSet());
            return List.of(new Mode(names.size() == 1 ? names.iterator().next() : "", one));
        });
    }

    private List<Mode> given() {
        Map<String, String> curves = new TreeMap<>();
        choices.pairs(Option.MODES, "TE=S11; TM=S22").forEach((mode, curve) -> curves.put(PortPair.mode(mode), curve));
        if (curves.containsKey("") || (curves.size() != 1 && !PAIRS.contains(List.copyOf(curves.keySet())))) {
            throw BadInput.at(
                    Option.MODES.key(),
                    "the modes are TE and TM, or x and y; write them as " + Option.MODES.given("TE=S11; TM=S22"));
        }
        return curves.entrySet().stream()
                .map(entry -> new Mode(
                        entry.getKey(),
                        CoPolarChoice.choose(all, choices.with(Option.CURVE, entry.getValue()), new HashSet<>())))
                .toList();
    }

    /** A curve that names no mode is the first of the pair, as in Glint's own tables. */
    private Optional<List<Mode>> both(List<String> pair) {
        Map<Boolean, List<SolverTrace>> second = all.stream()
                .collect(Collectors.partitioningBy(trace -> of(trace).equals(pair.get(1))));
        if (!second.values().stream()
                .allMatch(some -> some.stream()
                        .anyMatch(trace ->
                                trace.curve().isReflection() && trace.result().part() != Part.MAGNITUDE))) {
            return Optional.empty();
        }
        Set<String> said = new LinkedHashSet<>();
        Mode one =
                new Mode(pair.get(0), CoPolarChoice.choose(Objects.requireNonNull(second.get(false)), choices, said));
        Mode other = new Mode(
                pair.get(1), CoPolarChoice.choose(Objects.requireNonNull(second.get(true)), choices, new HashSet<>()));
        if (one.traces.get(0).curve().kind() != other.traces.get(0).curve().kind()) {
            return Optional.empty();
        }
        notes.addAll(said);
        notes.add("Both polarisations are read: " + described(one) + " and " + described(other)
                + ". For one alone, give " + alone(one) + " or " + alone(other) + ".");
        return Optional.of(List.of(one, other));
    }

    private static String described(Mode mode) {
        String curve = mode.traces.get(0).curve().name();
        return curve.isEmpty() ? mode.name : curve + " as " + mode.name;
    }

    private String alone(Mode mode) {
        SolverTrace trace = mode.traces.get(0);
        return parameter(trace)
                .map(entry ->
                        Option.FIX.given(entry.getKey() + "=" + entry.getValue().text()))
                .orElseGet(
                        () -> only(Vocabulary.words(trace.result().heading())).isEmpty()
                                        && trace.curve().name().isEmpty()
                                ? "only " + Spelling.quoted(trace.result().heading()) + " of "
                                        + trace.file().getFileName()
                                : Option.CURVE.given(
                                        trace.curve().name().isEmpty()
                                                ? mode.name
                                                : trace.curve().name()));
    }

    /** By the curve's own mode, a column such as "pol", a word in the heading, or TE or TM in the file's name. */
    private String of(SolverTrace trace) {
        if (!trace.curve().mode().isEmpty()) {
            return trace.curve().mode();
        }
        return parameter(trace)
                .map(entry -> PortPair.mode(entry.getValue().text()))
                .orElseGet(() -> named.computeIfAbsent(List.of(trace.file(), trace.result()), key -> {
                    String headed = only(Vocabulary.words(trace.result().heading()));
                    return headed.isEmpty()
                            ? only(Vocabulary.words(FileNames.stem(trace.file())))
                                    .replaceAll("[xy]", "")
                            : headed;
                }));
    }

    private Optional<Map.Entry<String, ParameterValue>> parameter(SolverTrace trace) {
        return trace.parameters().entrySet().stream()
                .filter(entry -> entry.getValue().isWord()
                        && !PortPair.mode(entry.getValue().text()).isEmpty())
                .filter(entry ->
                        Vocabulary.POLARISATION.isIn(entry.getKey()) && !choices.namesParameter(entry.getKey()))
                .findFirst();
    }

    private static String only(List<String> words) {
        List<String> modes = words.stream()
                .filter(word -> Character.isLetter(word.charAt(0)))
                .map(PortPair::mode)
                .filter(mode -> !mode.isEmpty())
                .toList();
        return modes.size() == 1 ? modes.get(0) : "";
    }
}
