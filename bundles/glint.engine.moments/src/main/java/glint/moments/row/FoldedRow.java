package glint.moments.row;

import glint.moments.algebra.Dense;
import glint.moments.reduced.SettingTable;
import java.util.Collections;
import java.util.List;

/**
 * A row with the part of its cells that never changes solved once and for all. What is left has the same form on
 * fewer unknowns: f = v − M·y and y = t·f.
 *
 * @param coupling M
 * @param drive v, as a row
 * @param table t
 * @param currents the row's currents when y is 0, and then what each entry of y adds
 */
record FoldedRow(Dense coupling, Dense drive, SettingTable table, Dense currents) {
    /** With T = T₀ + U·t·Uᵀ and f = Uᵀ·e, the currents solve (1 + T₀·M)·a = T₀·v + U·y. */
    static FoldedRow of(RowSystem row, RowReduction cell, Dense drive) {
        Dense functions = cell.functions();
        int columns = drive.rows / functions.rows;
        int unknowns = columns * functions.columns;
        List<Dense> fixed = Collections.nCopies(columns, cell.fixed());
        Dense right = new Dense(drive.rows, 1 + unknowns).addBlock(0, 0, RowSystem.each(fixed, drive));
        for (int n = 0; n < columns; n++) {
            right.addBlock(n * functions.rows, 1 + n * functions.columns, functions);
        }
        Dense currents = row.factors(fixed).solve(right);
        List<Dense> tests = Collections.nCopies(columns, functions.transposed());
        Dense fields = RowSystem.each(tests, row.coupling()).times(currents);
        return new FoldedRow(
                fields.block(0, 1, unknowns, unknowns),
                RowSystem.each(tests, drive)
                        .minus(fields.block(0, 0, unknowns, 1))
                        .transposed(),
                cell.table(),
                currents);
    }
}
