package glint.columns;

import glint.text.Heading;
import glint.text.Row;
import glint.text.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads the header of a table, or the headings that a user gives in its place. */
public final class Columns {
    /** The name of what a matrix's headings count, where its corner gives none. */
    public static final String ACROSS = "across";

    private static final Pattern CORNER = Pattern.compile("(.+?) ?(?:\\\\| / |/(?=\\p{L})) ?(.+)");

    private Columns() {}

    /** Headings as a user types them, such as "size_mm, -, phase_deg". */
    public static List<String> typed(String names) {
        return Stream.of(names.split(names.contains(";") ? ";" : ",", -1))
                .map(String::strip)
                .toList();
    }

    /** Whether the headings after the first are all numbers, so that they are the values of a second parameter. */
    public static boolean isMatrix(Table table) {
        return table.hasHeader()
                && table.headings().size() > 2
                && table.headings().stream()
                        .skip(1)
                        .allMatch(heading -> Table.valueOf(heading.text()).isPresent());
    }

    /** The table's own headings. Those of a matrix such as "Lx\Ly (mm), 2, 3" become "Lx (mm)", "Ly=2mm" and "Ly=3mm". */
    public static List<String> headings(Table table) {
        List<String> texts = table.headings().stream().map(Heading::text).toList();
        if (!isMatrix(table)) {
            return texts;
        }
        Matcher corner = CORNER.matcher(texts.get(0));
        boolean both = corner.matches() && !Heading.isUnit(corner.group(2));
        // A heading such as "10 GHz" or "2 mm" says itself what it is.
        if (!both
                && Table.valueOf(texts.get(1))
                        .filter(value -> Units.isFrequency(value.unit()) || Units.isLength(value.unit()))
                        .isPresent()) {
            return texts;
        }
        Heading down = Heading.of(both ? corner.group(1) : texts.get(0).isEmpty() ? "down" : texts.get(0));
        Heading across = Heading.of(both ? corner.group(2) : ACROSS);
        boolean shared = down.unit().isEmpty() && !Units.isFrequency(across.unit()) && !Column.isFrequency(down.name());
        String name = across.name().replaceAll("[^\\p{L}\\p{N}]+", "_")
                + (across.unit().isEmpty() ? "" : "[" + across.unit() + "]");
        // Only the file's name can say what the cells hold.
        String file = String.valueOf(table.file().getFileName());
        String what = Vocabulary.PHASE.isIn(file) ? "phase " : Vocabulary.MAGNITUDE.isIn(file) ? "magnitude " : "";
        return Stream.concat(
                        Stream.of(
                                shared && !across.unit().isEmpty()
                                        ? down.name() + " [" + across.unit() + "]"
                                        : down.text()),
                        texts.stream().skip(1).map(value -> what + name + "=" + value.replace(" ", "")))
                .toList();
    }

    /**
     * One column for each heading. A heading of "-" skips its column, and a column of words is a parameter.
     *
     * @param isParameter whether the user has called a name a parameter, so that it is no result
     */
    public static List<Column> of(Table table, List<String> headings, Predicate<String> isParameter) {
        boolean navigator = headings.stream().anyMatch(text -> text.startsWith("Tables\\"));
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            int index = i;
            String text = !headings.get(i).isEmpty() || table.hasHeader() ? headings.get(i) : "column " + (i + 1);
            String cellUnit = table.rows().stream()
                    .filter(row -> row.isNumber(index))
                    .findFirst()
                    .flatMap(row -> Table.valueOf(row.cell(index)))
                    .map(value -> Heading.symbol(value.unit()))
                    .orElse("");
            Column column = Column.of(
                    i, text.replace('（', '(').replace('）', ')'), cellUnit.matches("[ij]") ? "" : cellUnit, isParameter);
            if (navigator) {
                column = column.as(text.contains("\\") ? Column.Role.RESULT : Column.Role.PARAMETER, column.part());
            }
            if (text.equals("-")) {
                column = column.as(Column.Role.IGNORED, Part.UNKNOWN);
            } else if (column.part() == Part.UNKNOWN
                    && table.rows().stream().limit(100).anyMatch(row -> ComplexCell.is(row.cell(index)))) {
                column = column.as(Column.Role.RESULT, Part.COMPLEX);
            } else if (table.rows().stream().noneMatch(row -> row.isNumber(index) || ComplexCell.is(row.cell(index)))) {
                column = column.as(Column.Role.PARAMETER, Part.UNKNOWN);
            }
            columns.add(column);
        }
        // A wavelength stands for the frequency, and says nothing beside it.
        boolean frequency = columns.stream()
                .anyMatch(column -> column.role() == Column.Role.FREQUENCY
                        || column.parameters().keySet().stream().anyMatch(Column::isFrequency));
        columns.replaceAll(column -> column.role() == Column.Role.PARAMETER
                        && Vocabulary.WAVELENGTH.isIn(column.name())
                        && Units.isLength(column.unit())
                        && !isParameter.test(column.name())
                ? column.as(frequency ? Column.Role.IGNORED : Column.Role.FREQUENCY, Part.UNKNOWN)
                : column);
        return columns;
    }

    /** The numbers in a column, whatever their unit. */
    public static DoubleStream values(Table table, Column column) {
        return table.rows().stream()
                .filter(row -> row.isNumber(column.index()))
                .mapToDouble(row -> table.value(row, column.index()).number());
    }

    /** Each row's values in these columns, by name. Rows that agree share one object. */
    public static List<Map<String, ParameterValue>> parameters(Table table, List<Column> columns) {
        Map<List<String>, Map<String, ParameterValue>> known = new HashMap<>();
        return table.rows().stream()
                .map(row -> known.computeIfAbsent(
                        columns.stream().map(column -> row.cell(column.index())).toList(), cells -> {
                            Map<String, ParameterValue> ofRow = new LinkedHashMap<>();
                            columns.stream()
                                    .filter(column -> !row.isEmpty(column.index()))
                                    .forEach(column -> ofRow.put(column.name(), value(table, row, column)));
                            return ofRow;
                        }))
                .toList();
    }

    private static ParameterValue value(Table table, Row row, Column column) {
        String cell = row.cell(column.index());
        if (!row.isNumber(column.index())) {
            return ParameterValue.of(cell, "");
        }
        Table.Value value = table.value(row, column.index());
        String unit = value.unit().isEmpty() ? column.unit() : Heading.symbol(value.unit());
        return new ParameterValue(
                cell,
                value.number() + 0.0,
                unit,
                unit.isEmpty() && column.isCount() ? ParameterValue.Origin.COUNT : ParameterValue.Origin.NUMBER);
    }
}
