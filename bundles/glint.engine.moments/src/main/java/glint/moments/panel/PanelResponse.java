package glint.moments.panel;

import glint.model.ColumnGrouping;
import glint.model.Phasors;
import glint.model.Polarisation;
import glint.model.Products;
import glint.model.Response;
import glint.model.Variables;
import glint.moments.engine.CellSettings;
import java.util.Arrays;

/** From a problem's variables through the solved panel to its equivalent sources, and back. Each solve starts from its last. */
final class PanelResponse implements Response {
    /** The residuals that are left. A search needs its cost more exactly than its gradient. */
    private static final double TOLERANCE = 5e-4;

    private static final double ADJOINT_TOLERANCE = 5e-3;

    private final CellSettings settings;
    private final PanelSolver solver;
    private final PanelSolver.Solution forward;
    private final PanelSolver.Solution backward;
    private final Amplitudes drive;
    private final Amplitudes byCurrent;
    private final LitPanel.Radiation radiation;
    private final Phasors scale;
    private final int[] cells;

    /** ∂T/∂s for each setting, as the table packs it. */
    private final float[][] slopes;

    /** Takes what turns an area into a source, for each point of the lattice or, for a cut, for each of its columns. */
    PanelResponse(LitPanel panel, Variables variables, Polarisation polarisation, Phasors scale) {
        this.scale = scale;
        cells = panel.elements;
        settings = new CellSettings(variables, cells);
        slopes = new float[cells.length * variables.dimensions()][2 * panel.cell.size() * panel.cell.size()];
        solver = panel.solver();
        forward = solver.solution();
        backward = solver.solution();
        drive = panel.drive(polarisation);
        byCurrent = drive.zeros();
        radiation = panel.radiation(polarisation);
    }

    /** Some dozens of products with the coupling. */
    @Override
    public double work() {
        return 250.0 * drive.points() * drive.functions() * (drive.functions() + 8);
    }

    @Override
    public Phasors forward(double[] variables) {
        solver.read(settings.at(variables), this::keepSlopes);
        forward.solve(drive, TOLERANCE);
        Phasors points = radiation.of(forward.currents);
        return Products.times(
                scale.size() == points.size() ? points : ColumnGrouping.summed(points, scale.size()), scale);
    }

    private void keepSlopes(double[][] matrices, int element) {
        for (int d = 1; d < matrices.length; d++) {
            float[] slope = slopes[element * (matrices.length - 1) + d - 1];
            for (int i = 0; i < slope.length; i++) {
                slope[i] = (float) matrices[d][i];
            }
        }
    }

    /** The equations are symmetric, so the adjoint is the same panel under the conjugate of the cost's derivative as its drive. */
    @Override
    public void adjoint(Phasors bySource, double[] gradient) {
        Phasors points = Phasors.zeros(radiation.bare().size());
        for (int point = 0; point < points.size(); point++) {
            int source = point % scale.size();
            points.re()[point] = bySource.re()[source];
            points.im()[point] = -bySource.im()[source];
            Products.scale(points, point, scale.re()[source], scale.im()[source]);
        }
        radiation.grid().gather(radiation.stencils(), points, byCurrent);
        backward.solve(byCurrent, ADJOINT_TOLERANCE);
        double[] bySetting = new double[slopes.length];
        Arrays.setAll(bySetting, i -> derivative(slopes[i], cells[i / (slopes.length / cells.length)]));
        settings.pullBack(bySetting, gradient);
    }

    /** Re(λᵀ·∂T/∂s·e) in one cell, where λ is the adjoint's field. */
    private double derivative(float[] slope, int cell) {
        Amplitudes fields = forward.fields();
        Amplitudes adjoint = backward.fields();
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
