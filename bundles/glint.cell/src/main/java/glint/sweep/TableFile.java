package glint.sweep;

import glint.api.BadInput;
import glint.sweep.Column.Role;
import glint.text.Heading;
import glint.text.Row;
import glint.text.Spelling;
import glint.text.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a table into traces: long or wide, CST's blocks, or typed by hand. */
final class TableFile {
    private static final String REAL = "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,2})?";
    private static final Pattern COMPLEX = Pattern.compile("\\(?([-+]?" + REAL + ") ?([-+]) ?(" + REAL + ") ?[ij]\\)?");
    private static final Pattern LABELLED = Pattern.compile("([^:,;\t=]{1,40})[:,;\t]+\\s*(\\d[^:;\t]{0,30})");

    private final Table table;
    private final Choices choices;
    private final Set<String> notes;
    private final List<Column> columns;
    private final Map<String, ParameterValue> stated;
    private final Map<List<String>, Map<String, ParameterValue>> levels = new HashMap<>();
    private final List<SolverTrace> traces = new ArrayList<>();

    private TableFile(Table table, Map<String, ParameterValue> stated, Choices choices, Set<String> notes) {
        this.table = table;
        this.stated = stated;
        this.choices = choices;
        this.notes = notes;
        columns = ColumnRoles.of(table, choices, notes);
    }

    static List<SolverTrace> read(Path file, String text, Choices choices, Set<String> notes) {
        List<SolverTrace> traces = new ArrayList<>();
        Map<String, ParameterValue> stated = new LinkedHashMap<>();
        for (Table table : Table.blocks(file, text)) {
            // A block restates only what has changed.
            table.preamble().forEach(line -> stated.putAll(statedIn(line.text())));
            traces.addAll(new TableFile(table, stated, choices, notes).traces());
        }
        return traces;
    }

    static boolean isComplex(String cell) {
        return COMPLEX.matcher(cell).matches();
    }

    /** "L=3; w=1" or "Frequency: 10 GHz". */
    private static Map<String, ParameterValue> statedIn(String line) {
        Matcher labelled = LABELLED.matcher(line);
        if (labelled.matches()) {
            Heading label = Heading.of(labelled.group(1));
            ParameterValue level = ParameterValue.of(labelled.group(2).strip(), label.unit());
            if (Column.isFrequency(label.name()) || Units.isLength(level.unit())) {
                return Map.of(label.name(), level);
            }
        }
        return ParameterValue.assignedIn(line);
    }

    private List<SolverTrace> traces() {
        List<Column> results = with(Role.RESULT);
        if (results.isEmpty()) {
            throw new Doubt(
                    table.file(),
                    table.headerLine(),
                    Option.COLUMNS,
                    List.of(),
                    "this is no reflection sweep: none of its columns ("
                            + Doubt.list(columns.stream()
                                    .map(column -> Spelling.quoted(column.name()))
                                    .toList())
                            + ") is a phase. If one is, name each column, as in "
                            + Option.COLUMNS.given("size_mm,phase_deg"));
        }
        List<Column> parameters = with(Role.PARAMETER);
        List<Map<String, ParameterValue>> ofRows =
                table.rows().stream().map(row -> levels(row, parameters)).toList();
        Map<Column, Frequencies> frequencies = new HashMap<>();
        for (Column result : results) {
            read(
                    result,
                    ofRows,
                    frequencyOf(result)
                            .map(column -> frequencies.computeIfAbsent(
                                    column, key -> new Frequencies(table, key, choices, notes))));
        }
        return traces;
    }

    /** Curves that were exported together may each have their own frequencies before them. */
    private Optional<Column> frequencyOf(Column result) {
        List<Column> all = with(Role.FREQUENCY);
        List<Column> named = all.stream()
                .filter(column -> Vocabulary.FREQUENCY.isIn(column.name()))
                .toList();
        List<Column> likely = named.isEmpty() ? all : named;
        return likely.stream()
                .filter(column -> column.index() < result.index())
                .reduce((first, next) -> next)
                .or(() -> likely.stream().findFirst());
    }

    private void read(Column column, List<Map<String, ParameterValue>> ofRows, Optional<Frequencies> frequencies) {
        Map<String, ParameterValue> common = new LinkedHashMap<>(stated);
        double above = frequencies.isPresent() ? Double.NaN : Frequencies.takeFrom(common, notes);
        Map<String, ParameterValue> own = new LinkedHashMap<>(column.parameters());
        double headed = Frequencies.takeFrom(own, notes);
        common.putAll(own);
        with(Role.PARAMETER).forEach(parameter -> common.remove(parameter.name()));
        IdentityHashMap<Map<String, ParameterValue>, Map<SolverTrace.Result, SolverTrace>> open =
                new IdentityHashMap<>();
        List<String> skipped = new ArrayList<>();
        for (int i = 0; i < ofRows.size(); i++) {
            Row row = table.rows().get(i);
            if (row.isEmpty(column.index())
                    || frequencies.filter(each -> !each.isIn(row)).isPresent()) {
                skipped.add(String.valueOf(row.line()));
                continue;
            }
            double frequency = frequencies.map(each -> each.of(row)).orElse(Double.isNaN(headed) ? above : headed);
            Map<String, ParameterValue> ofRow = ofRows.get(i);
            values(row, column)
                    .forEach((result, value) -> open.computeIfAbsent(ofRow, key -> new HashMap<>())
                            .computeIfAbsent(result, key -> trace(result, common, ofRow))
                            .add(frequency, value, row.line()));
        }
        if (!skipped.isEmpty()
                && column.parameters().isEmpty()
                && column.result().curve().isReflection()) {
            notes.add(leftOut(table.file(), skipped, "no result"));
        }
    }

    static String leftOut(Path file, List<String> lines, String cause) {
        return "Left out of " + file.getFileName() + ", having " + cause + ": line" + (lines.size() > 1 ? "s " : " ")
                + Doubt.list(lines) + ".";
    }

    private SolverTrace trace(
            SolverTrace.Result result, Map<String, ParameterValue> common, Map<String, ParameterValue> ofRow) {
        if (traces.size() >= 2 * Sweep.MOST_SAMPLES) {
            throw SampleMerge.tooMany(table.file());
        }
        Map<String, ParameterValue> parameters = new LinkedHashMap<>(common);
        parameters.putAll(ofRow);
        SolverTrace trace = new SolverTrace(table.file(), result, parameters);
        traces.add(trace);
        return trace;
    }

    private Map<SolverTrace.Result, Double> values(Row row, Column column) {
        SolverTrace.Result result = column.result();
        Matcher complex = COMPLEX.matcher(row.cell(column.index()));
        if (result.part() == Part.UNKNOWN && complex.matches()) {
            return Map.of(
                    new SolverTrace.Result(result.heading(), result.curve(), Part.REAL, ""),
                            Double.parseDouble(complex.group(1)),
                    new SolverTrace.Result(result.heading(), result.curve(), Part.IMAGINARY, ""),
                            Double.parseDouble(complex.group(2) + complex.group(3)));
        }
        Table.Value value = table.value(row, column.index());
        String unit = Heading.symbol(value.unit());
        if (unit.isEmpty() || unit.equals(result.unit()) || Scales.isOwn(result.unit())) {
            return Map.of(result, value.number());
        }
        if (!Scales.UNITS.contains(unit)) {
            throw BadInput.in(
                    table.file(),
                    row.line(),
                    Spelling.quoted(row.cell(column.index()))
                            + " is no phase or magnitude; correct it or remove the row");
        }
        return Map.of(new SolverTrace.Result(result.heading(), result.curve(), result.part(), unit), value.number());
    }

    /** One object for all rows with the same parameters. */
    private Map<String, ParameterValue> levels(Row row, List<Column> parameters) {
        return levels.computeIfAbsent(
                parameters.stream().map(column -> row.cell(column.index())).toList(), cells -> {
                    Map<String, ParameterValue> ofRow = new LinkedHashMap<>();
                    parameters.stream()
                            .filter(column -> !row.isEmpty(column.index()))
                            .forEach(column -> ofRow.put(column.name(), level(row, column)));
                    return ofRow;
                });
    }

    private ParameterValue level(Row row, Column column) {
        String cell = row.cell(column.index());
        if (!row.isNumber(column.index())) {
            return ParameterValue.of(cell, "");
        }
        Table.Value value = table.value(row, column.index());
        String unit = value.unit().isEmpty() ? column.unit() : Heading.symbol(value.unit());
        boolean count = unit.isEmpty()
                && (column.name().matches("#?") || Vocabulary.COUNT.isIn(column.name()))
                && !Vocabulary.STATE.isIn(column.name());
        return new ParameterValue(
                cell, value.number() + 0.0, unit, count ? ParameterValue.Origin.COUNT : ParameterValue.Origin.NUMBER);
    }

    private List<Column> with(Role role) {
        return columns.stream().filter(column -> column.role() == role).toList();
    }
}
