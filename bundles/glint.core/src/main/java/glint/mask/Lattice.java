package glint.mask;

import glint.model.Surface;
import glint.model.Waves;

/** The radiating points of a goal: every cell of a planar design, or one row of whole columns for a cut. */
record Lattice(int columns, int rows, double periodX, double periodY) {
    static Lattice of(Surface surface, boolean planar) {
        return new Lattice(surface.columns(), planar ? surface.rows() : 1, surface.periodX(), surface.periodY());
    }

    int size() {
        return columns * rows;
    }

    /** The phase step from column to column toward u = 1. */
    double stepX(double frequency) {
        return Waves.number(frequency) * periodX;
    }

    /** The phase step from row to row toward v = 1. */
    double stepY(double frequency) {
        return Waves.number(frequency) * periodY;
    }

    /** The narrowest lobe's width, in direction cosines: λ/D. */
    double beamwidth(double frequency) {
        return Waves.length(frequency) / Math.max(columns * periodX, rows == 1 ? 0 : rows * periodY);
    }
}
