package glint.plots;

import glint.api.BadInput;
import glint.text.Heading;
import glint.text.Row;
import glint.text.Table;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A column of a far-field table that holds levels, and what its heading says of them. */
record LevelColumn(int index, Heading heading) {
    /** HFSS names a trace as {@code dB(GainTotal) [] - Freq='10GHz' Phi='0deg'}. */
    private static final Pattern QUALIFIER = Pattern.compile("(?i)\\b(freq|phi|theta)='([^']*)'");

    private static final Pattern OTHER = Pattern.compile(
            "^(phase|c?ang_|arg\\(|ax\\.? ?ratio|axial|iwave|index$|no\\.?$|#$|point$|sample$|time|date)");
    private static final Pattern AREA = Pattern.compile("(m|meter|metre) ?\\^?[2²]|dbsm");
    private static final Pattern LINEAR = Pattern.compile("\\[\\s*]|\\blin(ear)?\\b|v/m|\\[[mu]?v]|^mag\\(");
    private static final Pattern POWER = Pattern.compile("gain|dir|rcs|power");

    /** The columns that hold a curve each, out of those that are no coordinate. */
    static List<LevelColumn> of(Table table, Set<Integer> coordinates) {
        List<LevelColumn> found = IntStream.range(0, table.headings().size())
                .filter(index -> !coordinates.contains(index))
                .mapToObj(index -> new LevelColumn(index, table.headings().get(index)))
                .filter(column -> !OTHER.matcher(column.text()).find())
                .filter(column -> !Set.of("deg", "rad", "mm", "um", "cm", "mil").contains(column.heading.unit()))
                .filter(column -> table.rows().stream().anyMatch(row -> row.isNumber(column.index)))
                .toList();
        // CST gives the total first and then its parts; pattern.csv gives one curve in two units.
        if (!found.isEmpty() && found.get(0).text().startsWith("abs(")) {
            return found.subList(0, 1);
        }
        if (found.stream().map(LevelColumn::text).toList().equals(List.of("level_db", "rcs_dbsm"))) {
            return found.subList(1, 2);
        }
        return narrowed(narrowed(found, column -> column.text().contains("db")), column -> column.varies(table));
    }

    private static List<LevelColumn> narrowed(List<LevelColumn> columns, Predicate<LevelColumn> better) {
        List<LevelColumn> kept = columns.stream().filter(better).toList();
        return kept.isEmpty() ? columns : kept;
    }

    private boolean varies(Table table) {
        String first = table.rows().get(0).cell(index);
        return table.rows().stream().anyMatch(row -> !row.cell(index).equals(first));
    }

    private String text() {
        return heading.text().strip().toLowerCase(Locale.ROOT);
    }

    /** The heading without the coordinates that it fixes. */
    String curve() {
        String bare = QUALIFIER
                .matcher(heading.text())
                .replaceAll("")
                .replaceAll("\\[\\s*]|\\s-\\s*$", "")
                .strip();
        return bare.isEmpty() ? "column " + (index + 1) : bare;
    }

    /** The text of a coordinate that the heading fixes. */
    Optional<String> fixed(String coordinate) {
        return QUALIFIER
                .matcher(heading.text())
                .results()
                .filter(found -> found.group(1).equalsIgnoreCase(coordinate))
                .map(found -> found.group(2))
                .findFirst();
    }

    boolean isRcs() {
        return !text().contains("normalize") && (AREA.matcher(text()).find() || text().contains("rcs"));
    }

    /** The level in dB, or NaN where the file says that there is no field. */
    double decibels(Table table, Row row) {
        if (row.isEmpty(index) || row.cell(index).matches("(?i)-inf(inity)?")) {
            return Double.NaN;
        }
        Table.Value value = table.value(row, index);
        boolean area = AREA.matcher(text()).find();
        if (text().contains("db") || !(area || LINEAR.matcher(text()).find())) {
            boolean inDb = value.unit().toLowerCase(Locale.ROOT).startsWith("db");
            double level = inDb ? value.number() : table.number(row, index);
            if (level > 500) {
                throw BadInput.in(
                        table.file(),
                        row.line(),
                        row.cell(index)
                                + " is no level in dB; give the levels in dB, or name their unit in the heading");
            }
            return level <= -200 ? Double.NaN : level;
        }
        if (value.number() < 0) {
            throw BadInput.in(
                    table.file(),
                    row.line(),
                    "\"" + heading.text() + "\" is linear by its heading, but holds " + row.cell(index)
                            + "; add dB to the heading if it is in dB");
        }
        return value.number() == 0
                ? Double.NaN
                : (area || POWER.matcher(text()).find() ? 10 : 20) * Math.log10(value.number());
    }
}
