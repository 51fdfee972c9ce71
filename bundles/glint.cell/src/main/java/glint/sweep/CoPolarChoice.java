package glint.sweep;

import glint.api.BadInput;
import glint.columns.Part;
import glint.columns.PortPair;
import glint.columns.SolverTrace;
import glint.columns.Vocabulary;
import glint.text.Spelling;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the co-polar reflection among the curves that the files hold. */
final class CoPolarChoice {
    private CoPolarChoice() {}

    static List<SolverTrace> choose(List<SolverTrace> all, Choices choices, Set<String> notes) {
        List<SolverTrace> traces =
                choices.get(Option.CURVE).map(wanted -> named(all, wanted)).orElse(all);
        List<SolverTrace> phased = traces.stream()
                .filter(trace -> trace.result().part() != Part.MAGNITUDE)
                .toList();
        List<PortPair> curves = curves(phased.isEmpty() ? traces : phased);
        boolean onlyOthers = !curves(traces).isEmpty()
                && traces.stream()
                        .noneMatch(trace ->
                                trace.curve().isReflection() && trace.result().part() == Part.MAGNITUDE)
                && curves(traces).stream().noneMatch(PortPair::isReflection)
                && curves.isEmpty();
        boolean plain = phased.stream().anyMatch(trace -> trace.curve().equals(PortPair.UNNAMED));
        PortPair chosen = Stream.concat(
                        curves.stream(), plain || curves.isEmpty() ? curves(traces).stream() : Stream.of())
                .filter(curve -> curve.isReflection() || !plain || onlyOthers)
                .findFirst()
                .orElse(PortPair.UNNAMED);
        if (!chosen.isReflection()) {
            throw BadInput.in(
                    traces.get(0).file(),
                    0,
                    "this is no reflection sweep: " + chosen.name() + " is "
                            + chosen.kind().words()
                            + "; export the co-polar reflection, such as S11 or SZmax(1),Zmax(1)");
        }
        List<String> others = curves(all).stream()
                .filter(curve -> !curve.key().equals(chosen.key()))
                .map(curve -> curve.name()
                        + (curve.isReflection() ? "" : " (" + curve.kind().words() + ")"))
                .toList();
        if (!chosen.equals(PortPair.UNNAMED) || !others.isEmpty()) {
            Optional<PortPair> rival = curves.stream()
                    .filter(curve -> curve.isReflection() && !curve.equals(chosen))
                    .findFirst();
            notes.add("Read " + (chosen.name().isEmpty() ? "" : chosen.name() + ", ")
                    + chosen.kind().words()
                    + (others.isEmpty() ? "" : ", and not " + Spelling.list(others)) + "."
                    + rival.map(curve -> " For the other polarisation or side, give " + Option.CURVE.given(curve.name())
                                    + ".")
                            .orElse(""));
        }
        return preferring(
                traces.stream()
                        .filter(trace -> trace.curve().key().equals(chosen.key()))
                        .toList(),
                traces);
    }

    /** Those that the user means, by the curve's name or by a piece of the heading. */
    private static List<SolverTrace> named(List<SolverTrace> all, String wanted) {
        String key = PortPair.key(wanted);
        List<Predicate<SolverTrace>> ways = List.of(
                trace -> trace.curve().key().equals(key)
                        || PortPair.key(trace.result().heading()).equals(key),
                trace -> words(trace).containsAll(Vocabulary.words(wanted)),
                trace -> PortPair.key(trace.result().heading()).contains(key));
        for (Predicate<SolverTrace> way : ways) {
            Map<SolverTrace.Result, Boolean> fits = new HashMap<>();
            List<SolverTrace> found = all.stream()
                    .filter(trace -> fits.computeIfAbsent(trace.result(), result -> way.test(trace)))
                    .toList();
            if (!found.isEmpty()) {
                return preferring(found, all);
            }
        }
        List<String> names = all.stream()
                .map(trace -> trace.curve().name().isEmpty()
                        ? trace.result().heading()
                        : trace.curve().name())
                .distinct()
                .toList();
        throw new Doubt(
                all.get(0).file(),
                0,
                Option.CURVE,
                names,
                "there is no curve " + Spelling.quoted(wanted) + "; the choices are " + Spelling.list(names)
                        + ", as in " + Option.CURVE.given(names.get(0)));
    }

    /** These traces, and from unnamed columns what they lack: "S11 (dB)" goes with a plain "phase", and "phase A" with "mag A". */
    private static List<SolverTrace> preferring(List<SolverTrace> chosen, List<SolverTrace> all) {
        Set<SolverTrace> taken = new HashSet<>(chosen);
        Set<List<Object>> held = chosen.stream().map(CoPolarChoice::place).collect(Collectors.toSet());
        Set<String> words = chosen.stream()
                .map(trace -> trace.result().heading())
                .distinct()
                .flatMap(heading -> Vocabulary.words(heading).stream())
                .collect(Collectors.toSet());
        Map<String, Long> shared = new HashMap<>();
        ToLongFunction<SolverTrace> likeness = trace -> shared.computeIfAbsent(
                trace.result().heading(),
                heading -> words(trace).stream().filter(words::contains).count());
        List<SolverTrace> spare = all.stream()
                .filter(trace -> trace.curve().equals(PortPair.UNNAMED) && !held.contains(place(trace)))
                .toList();
        Map<List<Object>, Long> best =
                spare.stream().collect(Collectors.toMap(CoPolarChoice::place, likeness::applyAsLong, Math::max));
        spare.stream()
                .filter(trace -> Objects.equals(best.get(place(trace)), likeness.applyAsLong(trace)))
                .forEach(taken::add);
        return all.stream().filter(taken::contains).toList();
    }

    private static List<Object> place(SolverTrace trace) {
        return List.of(trace.file(), trace.result().part());
    }

    private static List<String> words(SolverTrace trace) {
        return Vocabulary.words(trace.result().heading());
    }

    /** What tells one heading from another: the word that only it has, or else all of it. */
    static String mark(SolverTrace one, SolverTrace other) {
        List<String> own = Stream.of(one.result().heading().split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !words(other).containsAll(Vocabulary.words(word)))
                .toList();
        return own.size() == 1 ? own.get(0) : one.result().heading();
    }

    /** The named ones, from the most useful. */
    private static List<PortPair> curves(List<SolverTrace> traces) {
        Map<String, PortPair> curves = new TreeMap<>();
        traces.stream()
                .map(SolverTrace::curve)
                .distinct()
                .filter(curve -> !curve.equals(PortPair.UNNAMED))
                .forEach(curve -> curves.putIfAbsent(curve.key(), curve));
        return curves.values().stream()
                .sorted(Comparator.comparing(PortPair::kind)
                        .thenComparing(curve -> curve.name().matches("S\\d\\d+,\\d+")))
                .toList();
    }
}
