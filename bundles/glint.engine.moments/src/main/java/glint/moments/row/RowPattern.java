package glint.moments.row;

import glint.moments.algebra.Dense;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;

/** The far field of one solved row, toward any direction. Threads may share it. */
public final class RowPattern {
    private final DoubleFunction<Dense> field;

    RowPattern(DoubleFunction<Dense> field) {
        this.field = field;
    }

    /** The field toward the direction whose azimuth has the sine u. */
    public Complex at(double u) {
        return field.apply(u).get(0, 0);
    }
}
