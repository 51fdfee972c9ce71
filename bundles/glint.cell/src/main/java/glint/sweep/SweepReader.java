package glint.sweep;

import glint.api.BadInput;
import glint.text.Spelling;
import glint.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/** From files to a sweep: read every trace, choose the curve, find the dimension, join the samples. */
final class SweepReader {
    private static final int MOST_FILES = 10_000;
    private static final String NO_FREQUENCY =
            "the table states no frequency; give the one that was simulated, as in " + Option.FREQUENCY.given("10GHz");

    private final List<Path> files;
    private final Choices choices;
    private final Set<String> notes = new LinkedHashSet<>();

    SweepReader(List<Path> files, Choices choices) {
        this.files = files.stream().distinct().toList();
        this.choices = choices;
    }

    Sweep read() {
        if (files.isEmpty() || files.size() > MOST_FILES) {
            throw BadInput.at("file", "name from 1 to " + MOST_FILES + " files");
        }
        List<SolverTrace> traces = CoPolarChoice.choose(traces(), choices, notes);
        Map<SolverTrace.Result, Scales.Scale> scales = scales(traces);
        Parameters parameters = new Parameters(traces, choices, notes);
        Dimension dimension = dimension(parameters);
        SampleMerge samples = new SampleMerge(dimension, choices, notes);
        for (SolverTrace trace : parameters.traces()) {
            samples.add(
                    trace,
                    Objects.requireNonNull(scales.get(trace.result())),
                    trace.lacksFrequency() ? frequency(trace) : 0);
        }
        List<Sample> list = samples.list(files.get(0));
        OptionalDouble period = parameters.period().map(dimension::length).orElse(OptionalDouble.empty());
        return new Sweep(dimension.name(), dimension.unit(), list, List.copyOf(notes), period);
    }

    private List<SolverTrace> traces() {
        List<SolverTrace> traces = new ArrayList<>();
        for (Path file : files) {
            String text = TextFile.read(file);
            List<SolverTrace> own = Touchstone.holds(file, text)
                    ? Touchstone.read(file, text, notes)
                    : TableFile.read(file, text, choices, notes);
            if (own.isEmpty()) {
                throw BadInput.in(
                        file, 0, "every result in this table is empty; export it again once the sweep has run");
            }
            if (files.size() > 1 || own.get(0).parameters().isEmpty()) {
                Map<String, ParameterValue> named = FileNames.parameters(file);
                own.forEach(trace -> named.forEach((name, level) -> {
                    ParameterValue stated = trace.parameters().putIfAbsent(name, level);
                    if (stated != null && stated.origin() != level.origin()) {
                        trace.parameters().put(name + " in the file's name", level);
                    }
                }));
            }
            traces.addAll(own);
        }
        return traces;
    }

    private Map<SolverTrace.Result, Scales.Scale> scales(List<SolverTrace> traces) {
        Map<SolverTrace.Result, Scales.Scale> scales = new HashMap<>();
        traces.stream()
                .collect(Collectors.groupingBy(SolverTrace::result, LinkedHashMap::new, Collectors.toList()))
                .forEach((result, same) -> scales.put(result, Scales.of(same, choices, notes)));
        Set<Part> parts = scales.values().stream().map(Scales.Scale::part).collect(Collectors.toSet());
        if (!parts.contains(Part.PHASE) && !parts.containsAll(List.of(Part.REAL, Part.IMAGINARY))) {
            boolean unsure = traces.stream().anyMatch(trace -> trace.result().part() == Part.UNKNOWN);
            throw BadInput.in(
                    files.get(0),
                    0,
                    "this is no sweep of a reflection's phase: it holds only "
                            + Spelling.quoted(traces.get(0).result().heading())
                            + ". Export the phase too, and give both files together"
                            + (unsure ? "; if these are phases, give " + Option.PHASE_UNIT.given("deg") : ""));
        }
        return scales;
    }

    /** A refusal also says what will be asked next, so that one more try is enough. */
    private Dimension dimension(Parameters parameters) {
        try {
            String name = parameters.dimension();
            return new Dimension(name, parameters.traces(), choices, notes);
        } catch (Doubt first) {
            Doubt doubt = first;
            if (doubt.question().option() != Option.UNIT
                    && choices.get(Option.UNIT).isEmpty()
                    && parameters.lacksUnits()) {
                doubt = doubt.and("Also, no unit is stated; give " + Option.UNIT.given("mm"));
            }
            boolean asksFrequency = choices.frequency().isEmpty()
                    && parameters.traces().stream().anyMatch(SolverTrace::lacksFrequency);
            throw asksFrequency ? doubt.and("Also, " + NO_FREQUENCY) : doubt;
        }
    }

    /** Files that are one for each frequency have it in their names. */
    private double frequency(SolverTrace trace) {
        Optional<ParameterValue> named = trace.parameters().values().stream()
                .filter(level -> level.origin() == ParameterValue.Origin.FILE_NAME && Units.isFrequency(level.unit()))
                .findFirst();
        if (named.isPresent() && files.size() > 1) {
            notes.add("The frequency is taken from the files' names.");
            return Units.si(named.get().number(), named.get().unit());
        }
        return choices.frequency()
                .orElseThrow(() -> new Doubt(trace.file(), 0, Option.FREQUENCY, List.of(), NO_FREQUENCY));
    }
}
