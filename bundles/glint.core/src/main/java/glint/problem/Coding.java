package glint.problem;

import glint.model.Panel;
import glint.model.Variables;

/** Variables with the way to them from phases and settings, and the way on to a panel. */
interface Coding extends Variables {
    /** Whether the element's curve varies across the band. */
    boolean dispersive();

    double fromPhase(int dimension, double phase);

    double toPhase(int dimension, double value);

    /** The value that gives a cell this much of a dimension. */
    double value(int cell, int dimension, double setting);

    /** The panel, exactly as it will be built. */
    Panel built(double[] variables);
}
