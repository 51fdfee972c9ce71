package glint.moments.row;

import glint.moments.algebra.Dense;

/** A row's co-polar field toward fixed directions, as a linear map of its unknowns. Threads may share it. */
public final class RowCut {
    final FoldedRow row;

    /** What each unknown adds, with a row for each direction. */
    final Dense byDirection;

    /** The field while the unknowns are 0, and then a row for what each adds. */
    final Dense byUnknown;

    RowCut(FoldedRow row, Dense radiation) {
        this.row = row;
        byDirection = radiation.block(0, 1, radiation.rows, radiation.columns - 1);
        byUnknown = radiation.transposed();
    }

    /** The cut whose outputs are a matrix times this one's. */
    public RowCut mapped(Dense map) {
        return new RowCut(row, map.times(byUnknown.transposed()));
    }

    /** An evaluator for one thread. */
    public RowEvaluator evaluator() {
        return new RowEvaluator(this);
    }
}
