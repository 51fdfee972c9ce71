package glint.moments.coupled;

import glint.model.Phasors;
import glint.moments.algebra.Amplitudes;
import glint.moments.reduced.SettingTable;
import glint.numerics.Parallel;

/** One term's equations at work: from the cells' dimensions to their currents, and the chain rule back. For one thread at a time. */
final class SolvedCells {
    private static final int CELLS_PER_TASK = 1024;

    private final SettingTable table;
    private final Equations.Solver solver;
    private final int[] cells;

    /** ∂T/∂s for each dimension of each cell, as the table packs it; none outside a search. */
    private final float[][] slopes;

    SolvedCells(Equations equations, int[] cells, boolean searching) {
        this.cells = cells;
        table = equations.table();
        solver = equations.solver(searching);

        slopes = new float[searching ? cells.length * table.dimensions() : 0][2 * table.size() * table.size()];
    }

    /** Takes each cell's dimensions in turn. */
    Amplitudes currents(double[] settings) {
        int dimensions = table.dimensions();
        Parallel.forEach((cells.length + CELLS_PER_TASK - 1) / CELLS_PER_TASK, task -> {
            SettingTable.Reader reader = table.reader();
            float[][] matrices = new float[slopes.length > 0 ? 1 + dimensions : 1][];
            matrices[0] = new float[2 * table.size() * table.size()];
            for (int n = task * CELLS_PER_TASK; n < Math.min(cells.length, (task + 1) * CELLS_PER_TASK); n++) {
                for (int d = 1; d < matrices.length; d++) {
                    matrices[d] = slopes[n * dimensions + d - 1];
                }
                reader.read(settings, n * dimensions, matrices);
                solver.set(cells[n], matrices[0]);
            }
        });
        return solver.currents();
    }

    /** Adds a cost's derivative by each dimension, Re(λᵀ·∂T/∂s·e), where λ is the field under the adjoint's drive. */
    void addDerivatives(Radiation radiation, Phasors bySource, double[] bySetting) {
        Amplitudes fields = solver.fields();
        Amplitudes drive = fields.zeros();
        radiation.drive(bySource, drive);
        Amplitudes adjoint = solver.fieldsUnder(drive);
        for (int i = 0; i < slopes.length; i++) {
            bySetting[i] += reaction(adjoint, slopes[i], fields, cells[i / table.dimensions()]);
        }
    }

    private static double reaction(Amplitudes adjoint, float[] slope, Amplitudes fields, int cell) {
        double sum = 0;
        int at = 0;
        for (int f = 0; f < fields.functions(); f++) {
            float re = 0;
            float im = 0;
            for (int g = 0; g < fields.functions(); g++, at += 2) {
                re += slope[at] * fields.re[g][cell] - slope[at + 1] * fields.im[g][cell];
                im += slope[at] * fields.im[g][cell] + slope[at + 1] * fields.re[g][cell];
            }
            sum += adjoint.re[f][cell] * re - adjoint.im[f][cell] * im;
        }
        return sum;
    }
}
