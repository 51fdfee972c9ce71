package glint.coupling;

import glint.model.Basis;
import glint.model.Panel;
import glint.model.Phasors;
import glint.model.Polarisation;
import glint.model.Reflections;
import glint.model.Response;
import glint.model.Scatterer;
import glint.model.SourceLattice;
import glint.model.Surface;
import glint.model.Variables;
import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * Coupled columns, as sources on a slightly wider lattice. The cells' own pattern is part of the fit, so the sources have no
 * element factor.
 */
record CoupledColumns(Surface surface, DoubleFunction<CoupledRow> rows, String model) implements Scatterer {
    @Override
    public Basis basis() {
        return new Basis(Basis.Kind.FITTED, model);
    }

    @Override
    public SourceLattice lattice() {
        return new SourceLattice(surface.resized(surface.columns() + 2 * Term.PAD, surface.rows()), 0, surface.area());
    }

    /** Each row is taken to stand among rows like itself. */
    @Override
    public Reflections sources(Panel panel) {
        int columns = surface.columns();
        int places = columns + 2 * Term.PAD;
        return frequency -> {
            Phasors cells = panel.at(frequency);
            Phasors all = Phasors.zeros(places * surface.rows());
            Matrix sources = new Matrix(places, 1);
            for (int row = 0, from = 0; row < surface.rows(); row++, from += columns) {
                if (row == 0
                        || !Arrays.equals(cells.re(), from, from + columns, cells.re(), from - columns, from)
                        || !Arrays.equals(cells.im(), from, from + columns, cells.im(), from - columns, from)) {
                    sources = rows.apply(frequency).sources(column(cells, from, columns));
                }
                write(sources, all, row * places);
            }
            return all;
        };
    }

    @Override
    public Response response(Variables variables, double frequency, Polarisation polarisation) {
        int columns = surface.columns();
        CoupledRow row = rows.apply(frequency);
        Response curve = variables.reflections(frequency, polarisation);
        Phasors sources = Phasors.zeros(columns + 2 * Term.PAD);
        Phasors byReflection = Phasors.zeros(columns);
        return new Response() {
            private Matrix gamma = new Matrix(columns, 1);
            private Network.State state = row.network().solve(gamma);

            @Override
            public double work() {
                return curve.work() + (0.8 * columns + 30) * columns * columns;
            }

            @Override
            public Phasors forward(double[] values) {
                gamma = column(curve.forward(values), 0, columns);
                state = row.network().solve(gamma);
                write(row.remainder().addTo(state.sources(), gamma), sources, 0);
                return sources;
            }

            @Override
            public void adjoint(Phasors bySource, double[] gradient) {
                Matrix by = column(bySource, 0, bySource.size());
                write(row.remainder().pullBack(by, gamma, state.pullBack(by)), byReflection, 0);
                curve.adjoint(byReflection, gradient);
            }
        };
    }

    private static Matrix column(Phasors phasors, int from, int count) {
        Matrix column = new Matrix(count, 1);
        for (int i = 0; i < count; i++) {
            column.re[i] = phasors.re()[from + i];
            column.im[i] = phasors.im()[from + i];
        }
        return column;
    }

    private static void write(Matrix column, Phasors into, int from) {
        for (int i = 0; i < column.rows; i++) {
            into.re()[from + i] = (float) column.re[i];
            into.im()[from + i] = (float) column.im[i];
        }
    }
}
