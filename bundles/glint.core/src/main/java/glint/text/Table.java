package glint.text;

import glint.api.BadInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A table of numbers as a solver, a spreadsheet or a person writes it: with any separator, quotes, decimal commas, title
 * and comment lines, rules, empty rows and columns, a row of units, or no header at all.
 *
 * <pre>{@code
 * Table table = Table.read(file, notes::add);
 * for (Row row : table.rows()) {
 *     double degrees = table.number(row, 1);
 * }
 * }</pre>
 */
public final class Table {
    public static final int MOST_LINES = 1_100_000;
    public static final int MOST_COLUMNS = 10_000;

    private final Path file;
    private final List<Line> preamble;
    private final List<Heading> headings;
    private final int headerLine;
    private final List<Row> rows;
    private final Notation notation;

    /** A line of the file, counted from 1. */
    public record Line(int number, String text) {}

    /** A number, and the unit that is written after it or an empty string. */
    public record Value(double number, String unit) {}

    Table(Path file, List<Line> preamble, List<Heading> headings, int headerLine, List<Row> rows, Notation notation) {
        this.file = file;
        this.preamble = List.copyOf(preamble);
        this.headings = List.copyOf(headings);
        this.headerLine = headerLine;
        this.rows = Collections.unmodifiableList(rows);
        this.notation = notation;
    }

    /**
     * The one table of a file, with at least one row. Its header may be repeated further down.
     *
     * @throws BadInput if the file holds no table, or several with different headers
     */
    public static Table read(Path file, Consumer<String> notes) {
        List<Table> blocks = blocks(file, TextFile.table(file, notes));
        Table first = blocks.get(0);
        List<Row> rows = new ArrayList<>();
        for (Table block : blocks) {
            if (!block.headings.equals(first.headings)) {
                int line =
                        block.hasHeader() ? block.headerLine : block.rows.get(0).line();
                throw BadInput.in(
                        file, line, "a second table, with other columns, starts here; keep one table in the file");
            }
            rows.addAll(block.rows);
        }
        return new Table(file, first.preamble, first.headings, first.headerLine, rows, first.notation);
    }

    /**
     * Every run of rows in a file's text, with the lines above it. A run with no header takes that of the one before.
     *
     * @throws BadInput if there is none
     */
    public static List<Table> blocks(Path file, String text) {
        return new Blocks(file, text).tables();
    }

    /** The value in a piece of text that stands alone, if it is one. A single comma or point is its decimal mark. */
    public static Optional<Value> valueOf(String text) {
        return Notation.alone(text);
    }

    public Path file() {
        return file;
    }

    /** The title and comment lines above the rows, without their comment marks. */
    public List<Line> preamble() {
        return preamble;
    }

    public boolean hasHeader() {
        return headerLine > 0;
    }

    /** The line of the header, or 0. */
    public int headerLine() {
        return headerLine;
    }

    /** One for each column that holds anything. Without a header their texts are empty. */
    public List<Heading> headings() {
        return headings;
    }

    public List<Row> rows() {
        return rows;
    }

    /**
     * The finite number in a cell, and the unit written on it.
     *
     * @throws BadInput if the cell is empty, holds no number, or is ambiguous
     */
    public Value value(Row row, int column) {
        String name = hasHeader() ? "\"" + headings.get(column).text() + "\"" : "column " + (column + 1);
        if (row.isEmpty(column)) {
            throw BadInput.in(file, row.line(), name + " has no value; fill it in or remove the row");
        }
        try {
            return notation.read(row.cell(column));
        } catch (BadInput fault) {
            throw BadInput.in(file, row.line(), "in " + name + ", " + fault.reason());
        }
    }

    /**
     * The number in a cell, in the column's own unit. The cell may repeat that unit; an angle may always carry "°".
     *
     * @throws BadInput as {@link #value} does, and if the cell carries another unit than its heading
     */
    public double number(Row row, int column) {
        Value value = value(row, column);
        String unit = Heading.symbol(value.unit());
        String expected = headings.get(column).unit();
        if (!unit.isEmpty() && !unit.equals(expected) && !(expected.isEmpty() && unit.equals("deg"))) {
            String mend = expected.isEmpty() ? "write the number alone" : "write it in " + expected;
            throw BadInput.in(file, row.line(), "\"" + row.cell(column) + "\" is not in its column's unit; " + mend);
        }
        return value.number();
    }
}
