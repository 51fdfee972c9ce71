package glint.files;

import glint.columns.Column;
import glint.text.Row;

/**
 * A place in a table that gives cells their values: a line of a list, or an entry of a matrix.
 *
 * @param row of the surface, or {@link #WHOLE_COLUMN}
 * @param entry in a matrix, the table's column that holds the value; in a list, {@link #LISTED}
 */
record GivenValue(Row line, int column, int row, int entry) {
    static final int WHOLE_COLUMN = -1;
    static final int LISTED = -1;

    /** Where the table holds its value of this kind. */
    int at(Column kind) {
        return entry == LISTED ? kind.index() : entry;
    }
}
