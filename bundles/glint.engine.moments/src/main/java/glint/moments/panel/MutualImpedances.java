package glint.moments.panel;

import glint.moments.algebra.Dense;
import glint.moments.cell.LatticeGreen;
import glint.moments.cell.PointSources;
import glint.moments.green.RadialKernel;
import glint.moments.green.SpatialGreen;
import glint.moments.reduced.TruncatedCell;

/**
 * The impedances between the common functions of two cells on an endless stack. Beyond the neighbours the Green's function is smooth
 * over every distance δ between two points of a cell, so it is interpolated in δ, and a block is a short sum of fixed matrices. Thread-safe.
 */
final class MutualImpedances {
    /** Cells are neighbours while their centres are nearer than this many times the size of their copper. */
    private static final double NEAR = 1.9;

    private final LatticeGreen green;
    private final PointSources sources;
    private final Dense currents;
    private final SpatialGreen close;
    private final SpatialGreen distant;
    private final double near;
    private final Spreads spreads;

    /** Takes the greatest distance between two cells. */
    MutualImpedances(TruncatedCell cell, Spreads spreads, double reach) {
        this.spreads = spreads;
        currents = cell.currents();
        sources = cell.sources();
        green = cell.green();
        close = green.whole();
        distant = SpatialGreen.whole(green.medium(), reach + Math.hypot(green.periodX(), green.periodY()));
        near = NEAR
                * sources.grids().stream()
                        .mapToDouble(grid -> Math.max(grid.right() - grid.left(), grid.top() - grid.bottom()))
                        .max()
                        .orElseThrow();
    }

    int size() {
        return currents.columns;
    }

    /**
     * What cells so many columns further on do to a cell, with a row for each of a range of rows further on. Each holds a block by rows. The
     * other way round is the block's transpose.
     */
    Dense between(int columns, int firstRow, int count) {
        double x = columns * green.periodX();
        int size = size();
        Dense blocks = new Dense(count, size * size);
        Dense weights = new Dense(count, spreads.matrices.rows);
        for (int n = 0; n < count; n++) {
            double y = (firstRow + n) * green.periodY();
            boolean adjacent = Math.abs(columns) <= 1 && Math.abs(firstRow + n) <= 1;
            if (adjacent || Math.hypot(x, y) < near) {
                Dense block = sources.impedances(currents, adjacent ? close : distant, x, y, false);
                for (int i = 0; i < size; i++) {
                    blocks.addBlock(n, i * size, block.rows(i, 1));
                }
            } else {
                weigh(x, y, weights, n);
            }
        }
        return blocks.addProduct(weights, spreads.matrices);
    }

    /** Writes what each of the fixed matrices is multiplied by. */
    private void weigh(double x, double y, Dense weights, int row) {
        double[] value = new double[4];
        int at = 0;
        for (Spreads.Term term : spreads.terms) {
            RadialKernel kernel = distant.between(term.tested(), term.source());
            double[] apart = {term.x() - x, term.y() - y};
            kernel.at(apart[0] * apart[0] + apart[1] * apart[1], 1, value);
            weights.set(row, at++, value[0], value[1]);
            for (int part = 0; part < (kernel.alike() ? 1 : Spreads.DYAD.length); part++) {
                double scale = kernel.alike() ? 1 : apart[Spreads.DYAD[part][0]] * apart[Spreads.DYAD[part][1]];
                weights.set(row, at++, scale * value[2], scale * value[3]);
            }
        }
    }
}
