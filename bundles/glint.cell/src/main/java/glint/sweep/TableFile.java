package glint.sweep;

import glint.api.BadInput;
import glint.columns.Column;
import glint.columns.Column.Role;
import glint.columns.Columns;
import glint.columns.ComplexCell;
import glint.columns.ParameterValue;
import glint.columns.Part;
import glint.columns.Scale;
import glint.columns.SolverTrace;
import glint.columns.Vocabulary;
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

/** Reads a table into traces: long or wide, CST's blocks, or typed by hand. */
final class TableFile {

    private final Table table;
    private final Choices choices;
    private final Set<String> notes;
    private final List<Column> columns;
    private final Map<String, ParameterValue> stated;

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
            table.preamble().forEach(line -> stated.putAll(ParameterValue.statedIn(line.text())));
            traces.addAll(new TableFile(table, stated, choices, notes).traces());
        }
        return traces;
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
                            + Spelling.list(columns.stream()
                                    .map(column -> Spelling.quoted(column.name()))
                                    .toList())
                            + ") is a phase. If one is, name each column, as in "
                            + Option.COLUMNS.given("size_mm,phase_deg"));
        }
        List<Map<String, ParameterValue>> ofRows = Columns.parameters(table, with(Role.PARAMETER));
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
                + Spelling.list(lines) + ".";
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
        if (result.part() == Part.COMPLEX) {
            ComplexCell complex = ComplexCell.of(table, row, column.index());
            return Map.of(
                    new SolverTrace.Result(result.heading(), result.curve(), Part.REAL, ""), complex.real(),
                    new SolverTrace.Result(result.heading(), result.curve(), Part.IMAGINARY, ""), complex.imaginary());
        }
        Table.Value value = table.value(row, column.index());
        String unit = Heading.symbol(value.unit()).replace("π", "pi");
        if (unit.isEmpty() || unit.equals(result.unit()) || Scales.isOwn(result.unit())) {
            return Map.of(result, value.number());
        }
        if (Scale.of(Part.PHASE, unit).or(() -> Scale.of(Part.MAGNITUDE, unit)).isEmpty()) {
            throw BadInput.in(
                    table.file(),
                    row.line(),
                    Spelling.quoted(row.cell(column.index()))
                            + " is no phase or magnitude; correct it or remove the row");
        }
        return Map.of(new SolverTrace.Result(result.heading(), result.curve(), result.part(), unit), value.number());
    }

    private List<Column> with(Role role) {
        return columns.stream().filter(column -> column.role() == role).toList();
    }
}
