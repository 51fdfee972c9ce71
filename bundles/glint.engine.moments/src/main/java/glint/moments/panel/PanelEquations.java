package glint.moments.panel;

import glint.model.Surface;
import glint.moments.algebra.Amplitudes;
import glint.moments.coupled.Equations;
import glint.moments.reduced.SettingTable;
import glint.moments.reduced.TruncatedCell;
import glint.numerics.Lazy;
import java.util.Optional;

/**
 * The equations of a whole panel, whose coupling is a convolution.
 *
 * @param drive v, which is never changed
 * @param echoes what the edges add to M·a − v. Equations that have them give currents only, and no derivatives
 */
record PanelEquations(
        Surface surface,
        TruncatedCell cell,
        PanelCoupling coupling,
        Amplitudes drive,
        Residuals searched,
        Optional<PanelEdges.Echoes> echoes)
        implements Equations {
    private static final double JUDGED = 1e-4;

    /** Far less than the model of the edges leaves out. */
    private static final double JUDGED_WITH_ECHOES = 1e-3;

    /** What a search leaves of the equations and of their adjoint. It needs its cost more exactly than its gradient. */
    record Residuals(double forward, double adjoint) {
        static final Residuals FINE = new Residuals(5e-4, 5e-3);
        static final Residuals COARSE = new Residuals(5e-3, 4e-2);

        /** For the correction of a coarse model, which stays fixed through a descent. */
        static final Residuals CORRECTING = new Residuals(3e-3, 1.5e-2);
    }

    @Override
    public SettingTable table() {
        return cell.table();
    }

    @Override
    public int[] cells() {
        return surface.elements();
    }

    /** Some dozens of products with the coupling. */
    @Override
    public double work() {
        return 250.0 * drive.points() * drive.functions() * (drive.functions() + 8);
    }

    @Override
    public Solver solver(boolean searching) {
        PanelSolver solver = new PanelSolver(cell, coupling);
        PanelSolver.Solution forward = solver.solution();
        Lazy<PanelSolver.Solution> backward = new Lazy<>(solver::solution);
        return new Solver() {
            @Override
            public void set(int point, float[] matrix) {
                solver.set(point, matrix);
            }

            @Override
            public Amplitudes currents() {
                solver.unload();
                if (echoes.isPresent()) {
                    return solver.withEchoes(drive, echoes.get(), searching ? searched.forward() : JUDGED_WITH_ECHOES);
                }
                forward.solve(drive, searching ? searched.forward() : JUDGED);
                return forward.currents;
            }

            @Override
            public Amplitudes fields() {
                return forward.fields();
            }

            @Override
            public Amplitudes fieldsUnder(Amplitudes other) {
                backward.get().solve(other, searched.adjoint());
                return backward.get().fields();
            }
        };
    }
}
