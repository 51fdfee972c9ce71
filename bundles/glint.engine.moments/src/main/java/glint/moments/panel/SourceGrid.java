package glint.moments.panel;

import glint.model.Interval;
import glint.model.Phasors;
import glint.model.Rim;
import glint.model.Surface;
import glint.model.Waves;
import glint.moments.algebra.Amplitudes;
import glint.moments.algebra.Dense;
import glint.moments.algebra.Lu;
import glint.numerics.FloatMatrix;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.function.Sinc;
import org.apache.commons.math3.complex.Complex;

/**
 * The lattice of equivalent sources round a panel. Each cell, and each cell's worth of the rim, feeds a like stencil of points on a grid
 * that divides the period.  That grid is mostly far finer than the pattern needs, so it is then thinned.
 */
final class SourceGrid {
    /** In wavelengths: the widest step that leaves a fit free to follow the horizon, and a stencil's reach past its cell. */
    private static final double WIDEST_STEP = 0.4;

    private static final double REACH = 1.5;

    /** The whole lattice is longer than a stencil, and so can follow the horizon at a wider step. */
    private static final double THINNED_STEP = 0.43;

    /** It reaches this much further than the stencils at the board's edge, whose outer points it could otherwise not follow. */
    private static final double MARGIN = 0.5;

    /** Keeps sources that hardly radiate from growing large. */
    private static final double DAMPING = 1e-6;

    /**
     * One axis.
     *
     * @param cells of the panel
     * @param rim the cells that it takes to cover the rim on one side
     * @param factor points to a period
     * @param taps points of a stencil
     * @param length of the thinned lattice
     */
    record Axis(int cells, int rim, double period, int factor, int taps, double length) {
        static Axis of(int cells, double period, Rim rim, Interval band) {
            int factor = (int) Math.ceil(period / (WIDEST_STEP * Waves.length(band.to())));
            int reach = (int) Math.ceil(REACH * Waves.length(band.from()) * factor / period);
            return new Axis(
                    cells,
                    (int) Math.ceil(rim.width() / period),
                    period,
                    factor,
                    factor + 2 * reach,
                    cells * period
                            + 2 * rim.width()
                            + 2 * reach * period / factor
                            + 2 * MARGIN * Waves.length(band.from()));
        }

        int points() {
            return (cells + 2 * rim - 1) * factor + taps;
        }

        /** Where a point of a stencil lies from its cell's centre. */
        double tap(int index) {
            return (index - (taps - 1) / 2.0) * period / factor;
        }

        /** How many points at another step span the length. */
        int points(double step) {
            return 1 + (int) Math.ceil(length / step);
        }

        /** A row for each of those: its share of each point of the grid. */
        FloatMatrix thinning(double step, double wavenumber) {
            return new FloatMatrix(
                    Amplitudes.of(shares(centred(points(step), step), centred(points(), period / factor), wavenumber))
                            .re);
        }

        /** Where the sources of an edge along this axis stand: on the grid, from the centre of the board's first cell to that of its last. */
        double[] onSide() {
            return centred(points() - taps + 1, period / factor);
        }

        private static double[] centred(int count, double step) {
            return IntStream.range(0, count)
                    .mapToDouble(i -> (i - (count - 1) / 2.0) * step)
                    .toArray();
        }
    }

    /**
     * Like stencils in even steps over a rectangle of the grid.
     *
     * @param stencils a row for each tap, with x running fastest, and a column for each function
     * @param amplitudes of each function in each place, with x running fastest
     * @param left the point at which the first stencil starts along x
     * @param columns how many places there are along x
     */
    record Patch(Dense stencils, Amplitudes amplitudes, int left, int bottom, int columns, int stepX, int stepY) {}

    final Axis x;
    final Axis y;

    /** The cells of the panel and of its rim. */
    final Surface board;

    final Surface lattice;
    private final FloatMatrix alongX;
    private final FloatMatrix alongY;

    SourceGrid(Surface surface, Rim rim, Interval band) {
        x = Axis.of(surface.columns(), surface.periodX(), rim, band);
        y = Axis.of(surface.rows(), surface.periodY(), rim, band);
        board = new Surface(x.cells + 2 * x.rim, y.cells + 2 * y.rim, x.period, y.period, false, List.of());
        double step = THINNED_STEP * Waves.length(band.to());
        lattice = new Surface(x.points(step), y.points(step), step, step, false, List.of());
        alongX = x.thinning(step, Waves.number(band.to()));
        alongY = y.thinning(step, Waves.number(band.to()));
    }

    /** A row for each of some sources on a line: its share of each of others, by least squares over the wavenumbers up to a limit. */
    static Dense shares(double[] sources, double[] others, double wavenumber) {
        Sinc sinc = new Sinc();
        Function<double[], Dense> overlaps = with -> Dense.of(
                sources.length, with.length, (i, j) -> new Complex(sinc.value(wavenumber * (sources[i] - with[j]))));
        return new Lu(overlaps.apply(sources).addDiagonal(DAMPING)).solve(overlaps.apply(others));
    }

    /** With a place in each cell of the panel, or of the board. */
    Patch onCells(Dense stencils, Amplitudes amplitudes) {
        int inset = amplitudes.points() == board.cells() ? 0 : 1;
        return new Patch(
                stencils,
                amplitudes,
                inset * x.rim * x.factor,
                inset * y.rim * y.factor,
                board.columns() - 2 * inset * x.rim,
                x.factor,
                y.factor);
    }

    /** With the places of {@link Axis#onSide}, along a column of the board's cells for axis 0, and along a row for axis 1. */
    Patch onSide(int axis, int cell, Dense stencils, Amplitudes amplitudes) {
        return axis == 0
                ? new Patch(stencils, amplitudes, cell * x.factor, 0, 1, 1, 1)
                : new Patch(stencils, amplitudes, 0, cell * y.factor, amplitudes.points(), 1, 1);
    }

    /** The sum on the lattice of each function's stencil, times its amplitude in each place. */
    Phasors spread(List<Patch> patches) {
        Amplitudes points = new Amplitudes(y.points(), x.points());
        for (Patch patch : patches) {
            Amplitudes tap = new Amplitudes(1, patch.amplitudes.points());
            for (int index = 0; index < patch.stencils.rows; index++) {
                tap.clear();
                tap.add(patch.stencils.rows(index, 1), patch.amplitudes);
                exchange(patch, index, tap, points, true);
            }
        }
        Phasors sources = Phasors.zeros(lattice.cells());
        Phasors wide = Phasors.zeros(x.points());
        Phasors line = Phasors.zeros(lattice.columns());
        for (int row = 0; row < lattice.rows(); row++) {
            FloatMatrix.combine(points.re, alongY.row(row), wide.re());
            FloatMatrix.combine(points.im, alongY.row(row), wide.im());
            alongX.multiply(wide.re(), wide.im(), line.re(), line.im());
            System.arraycopy(line.re(), 0, sources.re(), row * line.size(), line.size());
            System.arraycopy(line.im(), 0, sources.im(), row * line.size(), line.size());
        }
        return sources;
    }

    /** The transpose of {@link #spread}, which writes a patch's amplitudes. */
    void gather(Phasors sources, Patch patch) {
        Amplitudes wide = new Amplitudes(lattice.rows(), x.points());
        Phasors line = Phasors.zeros(lattice.columns());
        for (int row = 0; row < lattice.rows(); row++) {
            System.arraycopy(sources.re(), row * line.size(), line.re(), 0, line.size());
            System.arraycopy(sources.im(), row * line.size(), line.im(), 0, line.size());
            alongX.multiplyTransposed(line.re(), line.im(), wide.re[row], wide.im[row]);
        }
        Amplitudes points = new Amplitudes(y.points(), x.points());
        for (int row = 0; row < y.points(); row++) {
            FloatMatrix.combine(wide.re, alongY.column(row), points.re[row]);
            FloatMatrix.combine(wide.im, alongY.column(row), points.im[row]);
        }
        Amplitudes tap = new Amplitudes(1, patch.amplitudes.points());
        patch.amplitudes.clear();
        for (int index = 0; index < patch.stencils.rows; index++) {
            exchange(patch, index, tap, points, false);
            patch.amplitudes.add(patch.stencils.rows(index, 1).transposed(), tap);
        }
    }

    /** Adds one tap of every place to its point, or reads it from there. The points are held by row. */
    private void exchange(Patch patch, int index, Amplitudes tap, Amplitudes points, boolean adding) {
        int columns = patch.columns;
        int step = patch.stepX;
        int first = patch.left + index % x.taps;
        for (int part = 0; part < 2; part++) {
            float[] cells = part == 0 ? tap.re[0] : tap.im[0];
            for (int row = 0; row * columns < cells.length; row++) {
                float[] line = (part == 0 ? points.re : points.im)[patch.bottom + row * patch.stepY + index / x.taps];
                for (int cell = row * columns, at = first; cell < (row + 1) * columns; cell++, at += step) {
                    if (adding) {
                        line[at] += cells[cell];
                    } else {
                        cells[cell] = line[at];
                    }
                }
            }
        }
    }
}
