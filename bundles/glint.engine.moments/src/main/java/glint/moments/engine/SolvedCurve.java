package glint.moments.engine;

import glint.api.element.Incidence;
import glint.api.element.Reflection;
import glint.model.BandNodes;
import glint.model.Curve;
import glint.model.Design;
import glint.model.Deviation;
import glint.model.Polarisation;
import glint.model.Progress;
import glint.model.Source;
import glint.model.Surface;
import glint.moments.reduced.PreparedCells;
import glint.moments.reduced.Workers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;

/** The reflections of an endless array of a solved cell, under a design's source and on one board. Thread-safe. */
final class SolvedCurve implements Curve {
    /** To each side of the centre's direction, so that a feed close by takes seconds. */
    private static final int MOST_STEPS = 6;

    /** Cells whose directions are within a third of a degree of the centre's all take its table. */
    private static final double ONE_DIRECTION = 0.006;

    /** A frequency outside the band is solved when it is asked for, if it is within this share of the design's. */
    private static final double BESIDE = 0.051;

    private final Design design;
    private final PreparedCells cells;
    private final Deviation deviation;
    private final BandNodes nodes;
    private final double[] frequencies;
    private final Incidence centre;

    /** How far the cells' directions reach from the centre's, in cosines. */
    private final double reach;

    /** Between the directions at which a near source's cells are solved. A table of several dimensions costs far more. */
    private final double step;

    private final Map<Node, ReflectionGrid> tables = new ConcurrentHashMap<>();

    /** A frequency, and a direction in steps from the centre's. */
    private record Node(double frequency, int alongU, int alongV) {}

    SolvedCurve(Design design, PreparedCells cells, Deviation deviation) {
        this.design = design;
        this.cells = cells;
        this.deviation = deviation;
        nodes = new BandNodes(design);
        frequencies = nodes.frequencies();
        Source source = design.source();
        Surface surface = design.surface();
        Incidence middle = source.incidence(0, 0);
        centre = middle;
        reach = Arrays.stream(source.isNear() ? surface.elements() : new int[] {0})
                .mapToObj(cell ->
                        source.incidence(surface.x(cell % surface.columns()), surface.y(cell / surface.columns())))
                .mapToDouble(from -> Math.max(Math.abs(from.u() - middle.u()), Math.abs(from.v() - middle.v())))
                .max()
                .orElseThrow();
        step = Math.max(cells.family().ranges().size() == 1 ? 0.04 : 0.08, reach / MOST_STEPS);
    }

    @Override
    public Reflection at(double[] setting, double frequency, Incidence from, Polarisation polarisation) {
        double[] parts = new double[ReflectionGrid.PARTS];
        boolean beside =
                design.band().clamp(frequency) != frequency && Math.abs(frequency / design.frequency() - 1) < BESIDE;
        double[] weights = beside ? new double[] {1} : nodes.weights(frequency);
        double u = reach < ONE_DIRECTION ? 0 : (from.u() - centre.u()) / step;
        double v = reach < ONE_DIRECTION ? 0 : (from.v() - centre.v()) / step;
        for (int f = 0; f < weights.length; f++) {
            for (int corner = 0; corner < 4 && weights[f] != 0; corner++) {
                int i = (int) Math.floor(u) + corner % 2;
                int j = (int) Math.floor(v) + corner / 2;
                double weight = weights[f] * (1 - Math.abs(u - i)) * (1 - Math.abs(v - j));
                if (weight != 0) {
                    table(new Node(beside ? frequency : frequencies[f], i, j)).add(weight, setting, parts);
                }
            }
        }
        return polarisation.of(
                new Complex(parts[0], parts[1]),
                new Complex(parts[2], parts[3]),
                new Complex(parts[4], parts[5]),
                new Complex(parts[6], parts[7]),
                from);
    }

    @Override
    public String basis() {
        return "moment method, from its copper and stack-up";
    }

    @Override
    public boolean isPolarimetric() {
        return true;
    }

    @Override
    public Optional<Curve> solved() {
        return Optional.of(this);
    }

    @Override
    public double secondsToPrepare(double[] wanted, List<Deviation> ways) {
        return cells.secondsToSolve(nodes, wanted, ways);
    }

    @Override
    public List<String> warnings(Design lit) {
        boolean hasTable = lit.element().settings().values().values().stream()
                .anyMatch(
                        value -> value instanceof List<?> list && list.stream().anyMatch(Path.class::isInstance));
        return hasTable
                ? List.of(
                        "The moment method solves the element's copper, and does not use the reflections in its table. The engine array-factor uses them.")
                : List.of();
    }

    @Override
    public Optional<Curve> on(Deviation other) {
        return Optional.of(new SolvedCurve(design, cells, other));
    }

    @Override
    public void prepare(double[] wanted, Progress progress) {
        for (int f = 0; f < wanted.length; f++) {
            double hub = nodes.hub(wanted[f]);
            Workers workers = Workers.showing(
                    progress,
                    deviation.equals(Deviation.NONE) ? "Solving the cell" : "Solving the cell with errors",
                    f,
                    wanted.length);
            cells.change(hub, wanted[f], deviation, workers);
        }
    }

    private ReflectionGrid table(Node node) {
        ReflectionGrid table = tables.get(node);
        if (table == null) {
            double frequency = node.frequency();
            double u = centre.u() + step * node.alongU();
            double v = centre.v() + step * node.alongV();
            double inside = Math.min(1, 0.995 / Math.hypot(u, v));
            table = cells.kept(
                    List.of(nodes.hub(frequency), frequency, u, v, deviation),
                    ReflectionGrid.class,
                    () -> new ReflectionGrid(
                            cells.family().ranges(),
                            cells.endless(nodes.hub(frequency), frequency, deviation, inside * u, inside * v)));
            tables.put(node, table);
        }
        return table;
    }
}
