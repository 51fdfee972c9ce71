package glint.moments.panel;

import glint.model.Direction;
import glint.model.Jones;
import glint.moments.algebra.Dense;
import glint.moments.algebra.Lu;
import glint.moments.cell.SheetGrid;
import glint.moments.edge.Faces;
import glint.moments.green.LayeredMedium;
import glint.numerics.Lazy;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Stencils of isotropic sources that radiate what one cell does, by least squares over all directions in front of it. Immutable. */
final class StencilFit {
    /** Keeps sources that hardly radiate from growing large. */
    private static final double DAMPING = 1e-4;

    private static final double NEGLIGIBLE = 1e-9;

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

    /** For each term of the {@link Faces}, the stencil at each point. */
    final Function<Jones, Dense> ofFaces;

    private final double wavenumber;
    private final Direction source;

    /** Of azimuth and of elevation. */
    private final double[] angles;

    private final Lu normal;

    /** Takes the stack as it is drawn. */
    StencilFit(SourceGrid grid, LayeredMedium medium, Direction source) {
        this.grid = grid;
        wavenumber = medium.wavenumber();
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
        ofFaces = byPolarisation(received -> v -> u -> Faces.patterns(medium, Direction.ofCosines(u, v), received)
                .outer(Dense.of(
                        1,
                        points.points(),
                        (i, n) -> Dense.cis(wavenumber * (u * xs[n % xs.length] + v * ys[n / xs.length])))));
    }

    /** The stencils for any observer's polarisation, from those for x and y. Each of these is fitted when it is first needed. */
    Function<Jones, Dense> byPolarisation(Function<Jones, Patterns> patterns) {
        Lazy<Dense> x = new Lazy<>(() -> stencils(patterns.apply(new Jones(Complex.ONE, Complex.ZERO))));
        Lazy<Dense> y = new Lazy<>(() -> stencils(patterns.apply(new Jones(Complex.ZERO, Complex.ONE))));
        return received -> received.x().abs() < NEGLIGIBLE
                ? y.get().times(received.y())
                : received.y().abs() < NEGLIGIBLE
                        ? x.get().times(received.x())
                        : x.get().times(received.x()).plus(y.get().times(received.y()));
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
