package glint.files;

import glint.api.BadInput;
import glint.columns.Columns;
import glint.model.Surface;
import glint.text.Row;
import glint.text.Table;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A panel that is written as it looks: a value for each cell, with or without labels along its edges. */
final class PanelMatrix {
    private final Table table;
    private final Surface surface;
    private final List<Row> lines;
    private final int skipped;

    PanelMatrix(Table table, Surface surface) {
        this.table = table;
        this.surface = surface;
        int width = table.headings().size();
        int height = table.rows().size();
        if (Columns.isMatrix(table)
                && table.headings().get(0).text().isEmpty()
                && width == surface.columns()
                && height + 1 == surface.rows()) {
            throw BadInput.in(table.file(), table.headerLine(), "the first cell has no value; fill it in");
        }
        boolean bare = fits(height, width) || fits(width, height);
        // Labels down the side come with labels along the top, which may have been taken for a row.
        boolean both = !bare
                && !table.hasHeader()
                && (fits(height - 1, width - 1) || fits(width - 1, height - 1))
                && counts(table.rows().get(0), width);
        boolean top = !bare
                && !both
                && !table.hasHeader()
                && fits(height - 1, width)
                && counts(table.rows().get(0), width);
        skipped = both || (!bare && table.hasHeader() && (fits(height, width - 1) || fits(width - 1, height))) ? 1 : 0;
        lines = table.rows().subList(both || top ? 1 : 0, height);
    }

    private boolean fits(int height, int width) {
        return width == surface.columns() && (height == surface.rows() || height == 1);
    }

    private boolean counts(Row row, int width) {
        return IntStream.range(1, width)
                .allMatch(i -> row.isNumber(i)
                        && Math.abs(table.number(row, i) - i - 0.5) <= 1.5
                        && (i == 1 || table.number(row, i) == table.number(row, i - 1) + 1));
    }

    /** All its numbers. */
    DoubleSummaryStatistics values() {
        return lines.stream()
                .flatMapToDouble(
                        line -> IntStream.range(skipped, table.headings().size())
                                .filter(line::isNumber)
                                .mapToDouble(i -> table.value(line, i).number()))
                .summaryStatistics();
    }

    /** Seen from the front, a line runs from left to right, or upward. */
    List<GivenValue> places(String firstLine, List<String> warnings) {
        int width = table.headings().size() - skipped;
        boolean single = width == 1 && lines.size() == surface.columns() && !fits(lines.size(), width);
        boolean turned = single || firstLine.equals("left") || firstLine.equals("right");
        if (!(turned ? fits(width, lines.size()) : fits(lines.size(), width))) {
            throw BadInput.in(
                    table.file(),
                    0,
                    "this is a matrix of " + lines.size() + " lines of " + width + ", and the design has "
                            + surface.rows() + " rows of " + surface.columns() + " columns; "
                            + (fits(width, lines.size())
                                    ? "if each line is a column, give --first-line left"
                                    : fits(lines.size(), width)
                                            ? "give --first-line bottom or top"
                                            : "if it is a list, head it as in \"row,column,phase_deg\", or name its columns with --columns row,column,phase_deg"));
        }
        boolean whole = (turned ? width : lines.size()) == 1;
        String edge = !firstLine.isEmpty() ? firstLine : labelsFall() ? "top" : "bottom";
        if (firstLine.isEmpty() && !whole) {
            Row first = lines.get(0);
            Row last = lines.get(lines.size() - 1);
            warnings.add(
                    "Line " + (edge.equals("top") ? first : last).line() + " of "
                            + table.file().getFileName() + " is taken as the top row, and line "
                            + (edge.equals("top") ? last : first).line()
                            + " as the bottom row, row 1, with column 1 first. To settle it, give --first-line bottom or top; or left or right, if each line is a column.");
        }
        List<GivenValue> places = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            int line = edge.equals("right") || (edge.equals("top") && !single) ? lines.size() - 1 - i : i;
            for (int j = 0; j < width; j++) {
                int column = turned ? line : j;
                int row = whole ? GivenValue.WHOLE_COLUMN : turned ? j : line;
                if (whole || surface.holds(row * surface.columns() + column)) {
                    places.add(new GivenValue(lines.get(i), column, row, j + skipped));
                }
            }
        }
        return places;
    }

    /** Labels of rows and of heights both rise upward. */
    private boolean labelsFall() {
        return skipped > 0
                && lines.size() > 1
                && lines.get(0).isNumber(0)
                && lines.get(1).isNumber(0)
                && table.value(lines.get(0), 0).number()
                        > table.value(lines.get(1), 0).number();
    }
}
