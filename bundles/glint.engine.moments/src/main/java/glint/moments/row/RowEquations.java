package glint.moments.row;

import glint.moments.algebra.Amplitudes;
import glint.moments.algebra.Dense;
import glint.moments.algebra.Lu;
import glint.moments.coupled.Equations;
import glint.moments.reduced.SettingTable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The equations of a row, whose coupling is a full matrix. Vectors run over the columns, and within each over its functions.
 *
 * @param coupling M
 * @param drive v, as a row
 */
record RowEquations(Dense coupling, Dense drive, SettingTable table) implements Equations {
    @Override
    public int[] cells() {
        return IntStream.range(0, coupling.rows / table.size()).toArray();
    }

    /** An LU factorisation, and the products before and after it. */
    @Override
    public double work() {
        return (0.12 * coupling.rows + 10) * coupling.rows * coupling.rows;
    }

    @Override
    public Solver solver(boolean searching) {
        return new LuSolver();
    }

    /** Solves (1 + T·M)·a = T·v. */
    private final class LuSolver implements Solver {
        private final int size = table.size();
        private final int unknowns = coupling.rows;
        private final Dense matrix = new Dense(unknowns, unknowns);
        private final Dense right = new Dense(1, unknowns);
        private final Dense solution = new Dense(1, unknowns);
        private final Dense scratch = new Dense(1, unknowns);
        private final Amplitudes currents = new Amplitudes(size, unknowns / size);
        private final Amplitudes fields = currents.zeros();
        private final Amplitudes adjoint = currents.zeros();
        private Lu factors = new Lu(new Dense(0, 0));

        @Override
        public void set(int column, float[] t) {
            for (int i = 0; i < size; i++) {
                int row = column * size + i;
                Arrays.fill(matrix.re[row], 0);
                Arrays.fill(matrix.im[row], 0);
                matrix.re[row][row] = 1;
                right.re[0][row] = 0;
                right.im[0][row] = 0;
                for (int j = 0; j < size; j++) {
                    int from = column * size + j;
                    double a = t[2 * (i * size + j)];
                    double b = t[2 * (i * size + j) + 1];
                    Dense.axpy(a, b, coupling.re[from], coupling.im[from], matrix.re[row], matrix.im[row], 0, unknowns);
                    right.re[0][row] += a * drive.re[0][from] - b * drive.im[0][from];
                    right.im[0][row] += a * drive.im[0][from] + b * drive.re[0][from];
                }
            }
        }

        @Override
        public Amplitudes currents() {
            factors = new Lu(matrix);
            factors.solve(right.re[0], right.im[0], solution.re[0], solution.im[0]);
            return currents.from(solution);
        }

        @Override
        public Amplitudes fields() {
            // M is symmetric, so a·M is M·a.
            return fields.from(drive.minus(solution.times(coupling)));
        }

        @Override
        public Amplitudes fieldsUnder(Amplitudes other) {
            Dense row = other.asRow();
            factors.solveTransposed(row.re[0], row.im[0], scratch.re[0], scratch.im[0]);
            return adjoint.from(scratch);
        }
    }
}
