package glint.moments.reduced;

import glint.moments.algebra.Dense;
import glint.moments.algebra.Lu;
import glint.moments.cell.CellImpedance;
import glint.moments.cell.PointSources;
import glint.moments.mesh.CellBasis;

/** One cell alone on the endless stack, with its impedance matrix factored. */
record SolvedCell(Lu factors, Dense strengths) {
    static SolvedCell of(CellBasis basis, CellImpedance impedance, PointSources sources) {
        return new SolvedCell(new Lu(impedance.own(basis)), sources.strengths(basis));
    }

    /** The currents on the point sources that fields there drive. */
    Dense currents(Dense fields) {
        return strengths.transposed().times(factors.solve(strengths.times(fields)));
    }

    /** T = Q·Z⁻¹·Qᵀ, where Q tests the basis with some fields. */
    Dense response(Dense fields) {
        Dense tested = strengths.times(fields);
        return tested.transposed().times(factors.solve(tested));
    }
}
