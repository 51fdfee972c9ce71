package glint.moments.coupled;

import glint.moments.algebra.Amplitudes;
import glint.moments.reduced.SettingTable;

/**
 * Coupled cells under one wave: the fields on the cells are e = v − M·a, and their currents a = T·e. The drive v and the coupling M do not
 * depend on the settings, and each cell's T comes from a table. Equal equations have equal solutions. Thread-safe.
 */
public interface Equations {
    /** T, by the dimensions of a cell. */
    SettingTable table();

    /** The cells of the surface that they hold: all elements, or those of the first row. */
    int[] cells();

    /** Roughly the nanoseconds of one solve and its adjoint. */
    double work();

    /** A new solver. One for a search may leave a larger residual, and starts each solve from its last. */
    Solver solver(boolean searching);

    /** For one thread at a time, except that several may set different cells. Its results are its own until the next call. */
    interface Solver {
        /** Takes a cell's T, as the table packs it. */
        void set(int cell, float[] matrix);

        /** Solves for a. */
        Amplitudes currents();

        /** e, as of the last solve. */
        Amplitudes fields();

        /** e under another drive. T and M are symmetric, so this is also the solution of the adjoint equations. */
        Amplitudes fieldsUnder(Amplitudes drive);
    }
}
