package glint.moments.panel;

import glint.api.element.Incidence;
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
import glint.moments.cell.SheetGrid;
import glint.moments.edge.Faces;
import glint.moments.green.LayeredMedium;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What the {@link Faces} of a panel radiate with no currents on it: each part answers as an endless stack of its own layers would. The
 * planes lie behind the elements only, as the layout draws them.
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

    private final StencilFit fit;

    private record Mirror(Incidence from, boolean grounded) {}

    BareBoard(Design design, Rim rim, LayeredMedium grounded, StencilFit fit) {
        this.rim = rim;
        grid = fit.grid;
        surface = design.surface();
        source = design.source();
        this.grounded = grounded;
        open = Faces.rim(grounded);
        wavenumber = grounded.wavenumber();
        xs = fit.points.xs();
        ys = fit.points.ys();
        this.fit = fit;
    }

    /** The sources on the lattice, each as the area of a plate that reflects as much. */
    Phasors sources(Polarisation polarisation) {
        Surface board = grid.board;
        Dense stencils = fit.ofFaces.apply(polarisation.received());
        Amplitudes amplitudes = new Amplitudes(stencils.columns, board.cells());
        Source.IncidentWave wave = source.on(board, 0);
        Map<Mirror, Dense> mirrors = new HashMap<>();
        for (int cell = 0; cell < board.cells(); cell++) {
            double x = board.x(cell % board.columns());
            double y = board.y(cell / board.columns());
            Incidence from = source.incidence(x, y);
            boolean whole = holds(x, y);
            double[] acrossX = borders(x, surface.periodX(), surface.width(), whole);
            double[] acrossY = borders(y, surface.periodY(), surface.height(), whole);
            Dense sum = new Dense(1, stencils.columns);
            for (int j = 1; j < acrossY.length; j++) {
                Dense alongY = moments(ys, acrossY[j - 1], acrossY[j], from.v());
                for (int i = 1; i < acrossX.length; i++) {
                    boolean plane =
                            isGrounded(x + (acrossX[i - 1] + acrossX[i]) / 2, y + (acrossY[j - 1] + acrossY[j]) / 2);
                    Dense strengths = mirrors.computeIfAbsent(
                            new Mirror(from, plane),
                            key -> Faces.strengths(
                                    plane ? grounded : open,
                                    Direction.ofCosines(from.u(), from.v()),
                                    polarisation.sent()));
                    sum.add(1, 0, strengths.outer(alongY.outer(moments(xs, acrossX[i - 1], acrossX[i], from.u()))));
                }
            }
            amplitudes.set(cell, wave.at(cell, wavenumber), sum);
        }
        return grid.spread(List.of(grid.onCells(stencils, amplitudes)));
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
}
