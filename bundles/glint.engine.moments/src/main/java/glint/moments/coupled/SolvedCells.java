package glint.moments.coupled;

import glint.model.Phasors;
import glint.moments.algebra.Amplitudes;
import glint.moments.reduced.SettingTable;
import glint.numerics.Parallel;
import java.util.function.ObjIntConsumer;

/** One term's equations at work: from the cells' dimensions to their currents, and the chain rule back. For one thread at a time. */
final class SolvedCells {
    private static final int CELLS_PER_TASK = 1024;

    private final SettingTable table;
    private final Equations.Solver solver;
    private final int[] cells;

    private double[] settings = new double[0];

    SolvedCells(Equations equations, boolean searching) {
        cells = equations.cells();
        table = equations.table();
        solver = equations.solver(searching);
    }

    /** Takes each cell's dimensions in turn, which must not change before the derivatives are added. */
    Amplitudes currents(double[] dimensions) {
        settings = dimensions;
        read(0, (matrix, n) -> solver.set(cells[n], matrix));
        return solver.currents();
    }

    /** Hands over each cell's T for a derivative of 0, and else its ∂T/∂s by that dimension, counted from 1. */
    private void read(int derivative, ObjIntConsumer<float[]> taker) {
        Parallel.forEach((cells.length + CELLS_PER_TASK - 1) / CELLS_PER_TASK, task -> {
            SettingTable.Reader reader = table.reader();
            for (int n = task * CELLS_PER_TASK; n < Math.min(cells.length, (task + 1) * CELLS_PER_TASK); n++) {
                taker.accept(reader.read(settings, n * table.dimensions(), derivative), n);
            }
        });
    }

    /** Adds a cost's derivative by each dimension, Re(λᵀ·∂T/∂s·e), where λ is the field under the adjoint's drive. */
    void addDerivatives(Radiation radiation, Phasors bySource, double[] bySetting) {
        Amplitudes fields = solver.fields();
        Amplitudes drive = fields.zeros();
        radiation.drive(bySource, drive);
        Amplitudes adjoint = solver.fieldsUnder(drive);
        for (int d = 0; d < table.dimensions(); d++) {
            int dimension = d;
            read(
                    1 + d,
                    (slope, n) -> bySetting[n * table.dimensions() + dimension] +=
                            reaction(adjoint, slope, fields, cells[n]));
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
