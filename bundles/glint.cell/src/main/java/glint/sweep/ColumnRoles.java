package glint.sweep;

import glint.api.BadInput;
import glint.columns.Column;
import glint.columns.Column.Role;
import glint.columns.Columns;
import glint.columns.Part;
import glint.columns.PortPair;
import glint.columns.Vocabulary;
import glint.text.Spelling;
import glint.text.Table;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;

/** Finds what each column of a table holds: by its heading, and failing that by its values. */
final class ColumnRoles {
    /** A longer table with no header is a solver's, and those run along frequency. */
    private static final int MOST_TYPED_ROWS = 100;

    private final Table table;
    private final Choices choices;
    private final Set<String> notes;
    private final List<Column> columns = new ArrayList<>();

    private ColumnRoles(Table table, Choices choices, Set<String> notes) {
        this.table = table;
        this.choices = choices;
        this.notes = notes;
    }

    static List<Column> of(Table table, Choices choices, Set<String> notes) {
        ColumnRoles reading = new ColumnRoles(table, choices, notes);
        reading.readHeadings();
        reading.refuseFarField();
        reading.findPhase();
        reading.findMagnitude();
        if (!table.hasHeader() && choices.get(Option.COLUMNS).isEmpty()) {
            reading.confirmOrder();
        }
        return reading.columns;
    }

    private void readHeadings() {
        List<String> texts = choices.get(Option.COLUMNS).map(Columns::typed).orElseGet(() -> Columns.headings(table));
        if (texts.size() != table.headings().size()) {
            throw doubt("the table has " + table.headings().size() + " columns, and " + texts.size() + " are named");
        }
        columns.addAll(Columns.of(table, texts, choices::namesParameter));
    }

    private void refuseFarField() {
        boolean scattering =
                columns.stream().anyMatch(column -> !column.result().curve().equals(PortPair.UNNAMED));
        boolean angles = columns.stream().anyMatch(column -> Vocabulary.INCIDENCE.isIn(column.name()));
        if (!scattering && angles && columns.stream().anyMatch(column -> Vocabulary.FAR_FIELD.isIn(column.name()))) {
            throw BadInput.in(
                    table.file(),
                    table.headerLine(),
                    "this is a far-field pattern, not a reflection sweep;"
                            + " export the phase of the unit cell's S11 against its dimension");
        }
    }

    private void findPhase() {
        boolean found = has(Part.PHASE) || has(Part.REAL) || has(Part.COMPLEX) || has(Part.UNKNOWN);
        List<Column> angles =
                columns.stream().filter(column -> column.role() == Role.ANGLE).toList();
        for (Column angle : angles) {
            DoubleSummaryStatistics values = values(angle);
            boolean phase = !found && (angles.size() == 1 || values.getMin() < values.getMax());
            columns.set(angle.index(), angle.as(phase ? Role.RESULT : Role.PARAMETER, Part.PHASE));
        }
        if (found || has(Part.PHASE)) {
            return;
        }
        List<Column> unnamed = unnamed();
        List<Column> wide = unnamed.stream()
                .filter(column -> {
                    DoubleSummaryStatistics values = values(column);
                    return Scales.canOnlyBeDegrees(values)
                            && (values.getMin() < 0 || (column.index() > 0 && !table.hasHeader()));
                })
                .toList();
        if (wide.size() == 1) {
            take(wide.get(0), Part.PHASE, "phase");
        } else if (columns.size() == 2
                && unnamed.contains(columns.get(1))
                && choices.get(Option.PHASE_UNIT).isPresent()) {
            take(columns.get(1), Part.PHASE, "phase");
        }
    }

    /** A column of fractions that come near 1, at uneven steps, is no dimension that anyone would sweep. */
    private void findMagnitude() {
        if (!has(Part.PHASE)
                || has(Part.MAGNITUDE)
                || columns.stream()
                                .filter(column -> column.role() == Role.PARAMETER)
                                .count()
                        < 2) {
            return;
        }
        List<Column> fractions = unnamed().stream()
                .filter(column -> {
                    DoubleSummaryStatistics values = values(column);
                    long distinct = table.rows().stream()
                            .map(row -> row.cell(column.index()))
                            .distinct()
                            .count();
                    boolean word = !column.name().matches("\\w{0,5}") && column.index() > 0;
                    return word
                            && values.getMin() > 0
                            && values.getMax() > 0.7
                            && values.getMax() <= 1.02
                            && (!table.hasHeader() || (distinct > 2 && 3 * distinct > values.getCount()));
                })
                .toList();
        if (fractions.size() == 1) {
            take(fractions.get(0), Part.MAGNITUDE, "magnitude");
        }
    }

    /** With no header, only the plainest order is read, and only once the user has said that there is a dimension. */
    private void confirmOrder() {
        List<Column> left = columns.stream()
                .filter(column -> column.role() == Role.PARAMETER)
                .toList();
        if (!has(Part.PHASE) || left.size() != 1) {
            throw doubt("the table has no header to say what its columns are");
        }
        Column first = left.get(0);
        if (first.unit().isEmpty()
                && (choices.get(Option.UNIT).isEmpty() || table.rows().size() > MOST_TYPED_ROWS)) {
            throw doubt(
                    "the table has no header to say what its columns are, and if the first is frequency it is one geometry and no sweep");
        }
        notes.add("The table has no header: " + first.name()
                + " is taken as the dimension. Check that it is not the frequency.");
    }

    private List<Column> unnamed() {
        return columns.stream()
                .filter(column -> column.role() == Role.PARAMETER
                        && column.unit().isEmpty()
                        && !choices.namesParameter(column.name()))
                .filter(column -> values(column).getCount() > 0)
                .toList();
    }

    private void take(Column column, Part part, String what) {
        columns.set(column.index(), column.as(Role.RESULT, part));
        notes.add(Spelling.quoted(column.name()) + " is taken as the " + what + ", from its values.");
    }

    private boolean has(Part part) {
        return columns.stream().anyMatch(column -> column.role() == Role.RESULT && column.part() == part);
    }

    private DoubleSummaryStatistics values(Column column) {
        return Columns.values(table, column).summaryStatistics();
    }

    private Doubt doubt(String cause) {

        return new Doubt(
                table.file(),
                table.headerLine(),
                Option.COLUMNS,
                List.of(),
                cause + "; name each column, as in " + Option.COLUMNS.given("size_mm,phase_deg"));
    }
}
