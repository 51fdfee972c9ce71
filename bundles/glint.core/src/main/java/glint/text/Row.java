package glint.text;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** A row of a {@link Table}. Its cells share one string, as a file may hold millions. */
public final class Row {
    private static final Set<String> MISSING =
            Set.of("", "-", "--", "–", "—", "nan", "-nan", "na", "n/a", "#n/a", "#nv", "null", "none");

    private final int line;
    private final String text;
    private final int[] ends;

    Row(int line, List<String> cells) {
        this.line = line;
        this.text = String.join("", cells);
        this.ends = new int[cells.size()];
        for (int i = 0, end = 0; i < ends.length; i++) {
            end += cells.get(i).length();
            ends[i] = end;
        }
    }

    /** Its line in the file, counted from 1. */
    public int line() {
        return line;
    }

    /** The cell's text without quotes and padding; empty past the end of a short row. */
    public String cell(int column) {
        return column < ends.length ? text.substring(column == 0 ? 0 : ends[column - 1], ends[column]) : "";
    }

    /** Whether the cell is empty or says so, as NaN and N/A do. */
    public boolean isEmpty(int column) {
        return isMissing(cell(column));
    }

    /** Whether the cell holds a number, with or without a unit. */
    public boolean isNumber(int column) {
        return Notation.isNumber(cell(column));
    }

    static boolean isMissing(String cell) {
        return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    int size() {
        return ends.length;
    }

    List<String> cells() {
        return IntStream.range(0, ends.length).mapToObj(this::cell).toList();
    }
}
