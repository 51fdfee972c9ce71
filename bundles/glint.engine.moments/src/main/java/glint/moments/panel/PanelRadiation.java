package glint.moments.panel;

import glint.model.ColumnGrouping;
import glint.model.Phasors;
import glint.model.Products;
import glint.moments.algebra.Amplitudes;
import glint.moments.algebra.Dense;
import glint.moments.coupled.Radiation;
import java.util.List;
import java.util.function.Function;

/**
 * What a whole panel radiates in one polarisation. Each function of each cell feeds a stencil of the lattice's points, by the area of a
 * plate that reflects as much.
 *
 * @param rest such areas of the bare board and of its edges, by the currents. The chain rule takes them as fixed
 * @param scale what turns an area into the reflection that a point of the lattice, or a column of it, would need
 */
record PanelRadiation(SourceGrid grid, Dense stencils, Function<Amplitudes, Phasors> rest, Phasors scale)
        implements Radiation {
    /** Takes the incident field on each point or column, and the area to which levels refer. */
    static Phasors scale(Phasors lit, double panelArea) {
        Phasors scale = Phasors.zeros(lit.size());
        for (int i = 0; i < lit.size(); i++) {
            double re = lit.re()[i];
            double im = lit.im()[i];
            double divisor = (re * re + im * im) * panelArea;
            scale.re()[i] = (float) (re / divisor);
            scale.im()[i] = (float) (-im / divisor);
        }
        return scale;
    }

    @Override
    public Phasors sources(Amplitudes currents) {
        Phasors points = grid.spread(List.of(grid.onCells(stencils, currents)));
        points.addScaled(1, rest.apply(currents));
        return Products.times(
                scale.size() == points.size() ? points : ColumnGrouping.summed(points, scale.size()), scale);
    }

    @Override
    public void drive(Phasors weights, Amplitudes into) {
        Phasors points = Phasors.zeros(grid.lattice.cells());
        for (int point = 0; point < points.size(); point++) {
            int source = point % scale.size();
            points.re()[point] = weights.re()[source];
            points.im()[point] = -weights.im()[source];
            Products.scale(points, point, scale.re()[source], scale.im()[source]);
        }
        grid.gather(points, grid.onCells(stencils, into));
    }
}
