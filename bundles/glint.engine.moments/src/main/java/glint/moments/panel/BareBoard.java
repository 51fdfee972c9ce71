package glint.moments.panel;

import glint.api.element.Incidence;
import glint.api.element.Reflection;
import glint.api.layout.StackUp;
import glint.model.Design;
import glint.model.Direction;
import glint.model.Phasors;
import glint.model.Polarisation;
import glint.model.Rim;
import glint.model.Source;
import glint.model.Surface;
import glint.moments.algebra.Amplitudes;
import glint.moments.algebra.Dense;
import glint.moments.algebra.GaussRule;
import glint.moments.cell.EndlessArray;
import glint.moments.cell.SheetGrid;
import glint.moments.green.LayeredMedium;
import glint.moments.reduced.CellFamily;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * What a panel reflects with no currents on it, by physical optics: each part reflects as an endless stack of its own layers would, and
 * radiates with Kirchhoff's factor (cos θ + cos θ′)/2. The planes lie behind the elements only, as the layout draws them.
 */
final class BareBoard {
    private final Surface surface;
    private final Source source;
    private final Rim rim;
    private final SourceGrid grid;
    private final LayeredMedium grounded;
    private final LayeredMedium open;
    private final double wavenumber;

    /** The points at which a cell's reflection is put. */
    private final double[] xs;

    private final double[] ys;

    private final Dense stencils;

    private record Mirror(Incidence from, boolean grounded) {}

    BareBoard(Design design, Rim rim, CellFamily family, double frequency, SourceGrid grid, StencilFit fit) {
        this.rim = rim;
        this.grid = grid;
        surface = design.surface();
        source = design.source();
        grounded = new LayeredMedium(family.stack(), frequency, family.foil());
        open = new LayeredMedium(
                new StackUp(family.stack().layers().stream()
                        .filter(layer -> !(layer instanceof StackUp.Copper))
                        .toList()),
                frequency,
                family.foil());
        wavenumber = grounded.wavenumber();
        xs = fit.points.xs();
        ys = fit.points.ys();
        stencils = fit.ofPoints;
    }

    /** The sources on the lattice, each as the area of a plate that reflects as much. */
    Phasors sources(Polarisation polarisation) {
        Surface board = grid.board;
        Amplitudes amplitudes = new Amplitudes(stencils.columns, board.cells());
        Source.IncidentWave wave = source.on(board, 0);
        Map<Mirror, Complex> mirrors = new HashMap<>();
        for (int cell = 0; cell < board.cells(); cell++) {
            double x = board.x(cell % board.columns());
            double y = board.y(cell / board.columns());
            Incidence from = source.incidence(x, y);
            boolean whole = holds(x, y);
            double[] acrossX = borders(x, surface.periodX(), surface.width(), whole);
            double[] acrossY = borders(y, surface.periodY(), surface.height(), whole);
            Dense sum = new Dense(ys.length, xs.length);
            for (int j = 1; j < acrossY.length; j++) {
                Dense alongY = moments(ys, acrossY[j - 1], acrossY[j], from.v()).transposed();
                for (int i = 1; i < acrossX.length; i++) {
                    boolean plane =
                            isGrounded(x + (acrossX[i - 1] + acrossX[i]) / 2, y + (acrossY[j - 1] + acrossY[j]) / 2);
                    Complex mirror =
                            mirrors.computeIfAbsent(new Mirror(from, plane), key -> reflection(key, polarisation));
                    sum.add(
                            mirror.getReal(),
                            mirror.getImaginary(),
                            alongY.times(moments(xs, acrossX[i - 1], acrossX[i], from.u())));
                }
            }
            int count = stencils.columns / 2;
            double slant = Direction.ofCosines(from.u(), from.v()).w();
            amplitudes.set(
                    cell,
                    wave.at(cell, wavenumber),
                    Dense.of(
                            1,
                            2 * count,
                            (i, n) -> sum.get(n % count / xs.length, n % xs.length)
                                    .multiply(n < count ? 0.5 : slant / 2)));
        }
        return grid.spread(stencils, amplitudes);
    }

    /** Where a cell is cut along one axis, from its centre, so that each piece is of one stack. The board may end within it. */
    private double[] borders(double centre, double period, double length, boolean whole) {
        double edge = length / 2 + rim.width();
        double inner = whole ? period / 2 : Math.abs(period / 2 - rim.plane() % period);
        return DoubleStream.of(-period / 2, -inner, inner, period / 2)
                .map(at -> Math.max(-edge - centre, Math.min(edge - centre, at)))
                .distinct()
                .toArray();
    }

    private boolean isGrounded(double x, double y) {
        return IntStream.range(0, 9).anyMatch(n -> holds(x + (n % 3 - 1) * rim.plane(), y + (n / 3 - 1) * rim.plane()));
    }

    private boolean holds(double x, double y) {
        return Math.abs(x) < surface.width() / 2
                && Math.abs(y) < surface.height() / 2
                && surface.holds(surface.nearest(x, y));
    }

    /** The integrals over a stretch of each point's Lagrange polynomial times the incident wave, as a row. */
    private Dense moments(double[] points, double from, double to, double cosine) {
        GaussRule rule = GaussRule.of(points.length);
        double[] barycentric = SheetGrid.barycentricWeights(points.length);
        Dense values = new Dense(1, points.length);
        Dense sum = new Dense(1, points.length);
        for (int i = 0; i < points.length; i++) {
            double at = (from + to + (to - from) * rule.points[i]) / 2;
            double weight = rule.weights[i] * (to - from) / 2;
            SheetGrid.lagrange(points, barycentric, at, values.re[0]);
            sum.add(weight * Math.cos(wavenumber * cosine * at), weight * Math.sin(wavenumber * cosine * at), values);
        }
        return sum;
    }

    private Complex reflection(Mirror mirror, Polarisation polarisation) {
        Dense bare = EndlessArray.bare(
                mirror.grounded() ? grounded : open,
                wavenumber * mirror.from().u(),
                wavenumber * mirror.from().v());
        Reflection seen =
                polarisation.of(bare.get(0, 0), bare.get(0, 1), bare.get(1, 0), bare.get(1, 1), mirror.from());
        return Dense.cis(seen.phase()).multiply(seen.magnitude());
    }
}
