package glint.moments.engine;

import glint.api.layout.StackUp;
import glint.model.Design;

/** How far a row's field may be from the board's, as an amplitude on the scale of levels. docs/moments.md has the comparisons. */
final class RowError {
    private RowError() {}

    static double of(Design design, StackUp stack) {
        return 0.03;
    }
}
