package glint.moments.panel;

import glint.model.Direction;
import glint.moments.algebra.Dense;
import glint.moments.algebra.Lu;
import glint.moments.cell.SheetGrid;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Stencils of isotropic sources that radiate what one cell does, by least squares over all directions in front of it. Immutable. */
final class StencilFit {
    /** Keeps sources that hardly radiate from growing large. */
    private static final double DAMPING = 1e-6;

    /** Round the mirror direction the currents cancel the ground's reflection, and the fit weighs this much more, this far. */
    private static final double MIRROR_WEIGHT = 30;

    private static final double MIRROR_WIDTH = 0.2;

    /** Patterns, as a row, by the direction's cosine v and then by u. */
    interface Patterns {
        DoubleFunction<Dense> at(double v);
    }

    final SourceGrid grid;
    /** The points at which a bare cell's reflection is put. */
    final SheetGrid points;

    /** For each point, the stencil of a source with cos θ, and then for each that of one without. */
    final Dense ofPoints;

    private final double wavenumber;
    private final Direction source;

    /** Of azimuth and of elevation. */
    private final double[] angles;

    private final Lu normal;

    StencilFit(SourceGrid grid, double wavenumber, Direction source) {
        this.grid = grid;
        this.wavenumber = wavenumber;
        this.source = source;
        int count = 16 + (int) (-2.5 * wavenumber * Math.min(grid.x.tap(0), grid.y.tap(0)));
        angles = IntStream.range(0, count)
                .mapToDouble(i -> Math.PI * ((i + 0.5) / count - 0.5))
                .toArray();
        int across = grid.x.taps();
        normal = new Lu(correlated(v -> u -> Dense.of(
                        1,
                        across * grid.y.taps(),
                        (i, tap) ->
                                Dense.cis(wavenumber * (u * grid.x.tap(tap % across) + v * grid.y.tap(tap / across)))))
                .addDiagonal(DAMPING * count * count));
        double x = grid.x.period() / 2;
        double y = grid.y.period() / 2;
        points = new SheetGrid(0, -x, x, 5 + (int) (1.2 * wavenumber * x), -y, y, 5 + (int) (1.2 * wavenumber * y));
        double[] xs = points.xs();
        double[] ys = points.ys();
        int size = points.points();
        ofPoints = stencils(v -> u -> Dense.of(
                1,
                2 * size,
                (i, n) -> Dense.cis(wavenumber * (u * xs[n % xs.length] + v * ys[n % size / xs.length]))
                        .multiply(n < size ? Direction.ofCosines(u, v).w() : 1)));
    }

    /** A row for each tap, and a column for each pattern. */
    Dense stencils(Patterns patterns) {
        return normal.solve(correlated(patterns));
    }

    /** The weighted sum over directions of each tap's conjugate pattern times each of these. */
    private Dense correlated(Patterns patterns) {
        int across = grid.x.taps();
        Dense sum = new Dense(across * grid.y.taps(), patterns.at(0).apply(0).columns);
        for (double elevation : angles) {
            double v = Math.sin(elevation);
            DoubleFunction<Dense> pattern = patterns.at(v);
            Dense line = new Dense(across, sum.columns);
            for (double azimuth : angles) {
                double u = Math.cos(elevation) * Math.sin(azimuth);
                double weight = Math.cos(elevation) * weight(Direction.ofCosines(u, v));
                line.addProduct(
                        Dense.of(
                                across,
                                1,
                                (i, j) -> Dense.cis(-wavenumber * u * grid.x.tap(i))
                                        .multiply(weight)),
                        pattern.apply(u));
            }
            for (int j = 0; j < grid.y.taps(); j++) {
                double phase = -wavenumber * v * grid.y.tap(j);
                sum.rows(j * across, across).add(Math.cos(phase), Math.sin(phase), line);
            }
        }
        return sum;
    }

    /** By solid angle. A cell's pattern ends in a root at the horizon, which no stencil follows, so little is asked there. */
    private double weight(Direction to) {
        double off = Math.hypot(to.u() + source.u(), to.v() + source.v()) / MIRROR_WIDTH;
        return to.w() * to.w() * (1 + MIRROR_WEIGHT * Math.exp(-off * off));
    }
}
