package glint.moments.panel;

import glint.model.Interval;
import glint.model.Phasors;
import glint.model.Surface;
import glint.model.Waves;
import glint.moments.algebra.Dense;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The error of a whole panel's field, from what its model leaves out: the corners, the edges of an outline, and the last degrees of its cells'
 * phases. It is an RMS amplitude on the scale of levels, within 65° of the normal. docs/accuracy.md has the comparisons.
 */
final class PanelError {
    private static final double SINE = Math.sin(Math.toRadians(65));

    /** About the RMS by which an endless array of cells differs from other solvers. */
    private static final double CELL_PHASE = Math.toRadians(2);

    private PanelError() {}

    /** Phase errors scatter the share σ² of the power (Ruze, Proc. IEEE 54(4), 1966). By Parseval's theorem, this is its field over the cone or the cut. */
    static double ofCells(Surface surface, double frequency, boolean onCut) {
        double wavelength = Waves.length(frequency);
        return CELL_PHASE
                * Math.sqrt(
                        onCut
                                ? wavelength / (2 * SINE * surface.width())
                                : wavelength * wavelength / (Math.PI * SINE * SINE * surface.area()));
    }

    /**
     * That of a panel. If its rows are all alike, its edges and its errors send their fields into the cut, and it is the error there.
     *
     * @param edges what its sides radiate, as areas on the lattice
     */
    static double of(Surface surface, Surface lattice, double frequency, Phasors edges, boolean rowsAlike) {
        double field = rms(lattice, Waves.number(frequency), edges, rowsAlike) / surface.area();
        return Math.hypot(field * Math.sqrt(wrongShare(surface, frequency)), ofCells(surface, frequency, rowsAlike));
    }

    /**
     * The share of the sides' power that is not to be trusted. Each side is taken as endless, which it is not within λ/2π of either end. Where
     * cells are left out, the ground has an edge that the model lacks, and the model one that the ground lacks.
     */
    private static double wrongShare(Surface surface, double frequency) {
        double length = 8 / Waves.number(frequency);
        for (int cell = 0; cell < surface.cells(); cell++) {
            boolean right = (cell + 1) % surface.columns() != 0 && surface.holds(cell) != surface.holds(cell + 1);
            boolean above = cell + surface.columns() < surface.cells()
                    && surface.holds(cell) != surface.holds(cell + surface.columns());
            length += 2 * ((right ? surface.periodY() : 0) + (above ? surface.periodX() : 0));
        }
        return length / (2 * (surface.width() + surface.height()));
    }

    private static double rms(Surface lattice, double wavenumber, Phasors sources, boolean onCut) {
        double[] us = new Interval(-SINE, SINE).points(2 * lattice.columns());
        double[] vs = onCut ? new double[] {0} : new Interval(-SINE, SINE).points(2 * lattice.rows());
        Dense fields = Dense.of(vs.length, lattice.rows(), (i, row) -> Dense.cis(wavenumber * vs[i] * lattice.y(row)))
                .times(Dense.of(
                        lattice.rows(),
                        lattice.columns(),
                        (row, column) -> new Complex(
                                sources.re()[row * lattice.columns() + column],
                                sources.im()[row * lattice.columns() + column])))
                .times(Dense.of(
                        lattice.columns(),
                        us.length,
                        (column, i) -> Dense.cis(wavenumber * us[i] * lattice.x(column))));
        return Math.sqrt(IntStream.range(0, us.length * vs.length)
                .filter(n -> Math.hypot(us[n % us.length], vs[n / us.length]) <= SINE)
                .mapToDouble(
                        n -> Math.pow(fields.get(n / us.length, n % us.length).abs(), 2))
                .average()
                .orElseThrow());
    }
}
