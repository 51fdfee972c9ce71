package glint.moments.engine;

import glint.api.element.Incidence;
import glint.api.element.Reflection;
import glint.api.element.ReflectionMatrix;
import glint.api.element.Tuning;
import glint.api.layout.Figure;
import glint.api.layout.StackUp;
import glint.model.BandNodes;
import glint.model.CellSolver;
import glint.model.Design;
import glint.model.LitElement;
import glint.model.Progress;
import glint.model.UserCache;
import glint.numerics.Lazy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjDoubleConsumer;
import org.apache.commons.math3.util.FastMath;

/** An element whose reflections are those of an endless array of its solved cell. Thread-safe. */
public final class SolvedElement implements CellSolver.Solved {
    /** To each side of the centre's direction, so that a feed close by takes seconds. */
    private static final int MOST_STEPS = 6;

    /** Cells whose directions are within a third of a degree of the centre's all take its table. */
    private static final double ONE_DIRECTION = 0.006;

    private final LitElement element;
    private final PreparedCells cells;
    private final BandNodes nodes;
    private final List<String> warnings;
    private final double[] frequencies;
    private final double designFrequency;
    private final Incidence centre;
    private final List<Incidence> incidences;

    /** Between the directions at which a near source's cells are solved. A table of several dimensions costs far more. */
    private final double step;

    private final Map<Node, Lazy<ReflectionGrid>> tables = new ConcurrentHashMap<>();

    /** A frequency, and a direction in steps from the centre's. */
    private record Node(int frequency, int alongU, int alongV) {}

    SolvedElement(Design design, LitElement element, PreparedCells cells, List<String> warnings) {
        this.warnings = List.copyOf(warnings);
        this.element = element;
        this.cells = cells;
        nodes = new BandNodes(design);
        designFrequency = design.frequency();
        frequencies = nodes.frequencies();
        centre = element.incidences().apply(LitElement.CENTRE);
        incidences = Arrays.stream(design.source().isNear() ? design.surface().elements() : new int[] {0})
                .mapToObj(element.incidences())
                .distinct()
                .toList();
        double reach = incidences.stream()
                .mapToDouble(from -> Math.max(Math.abs(from.u() - centre.u()), Math.abs(from.v() - centre.v())))
                .max()
                .orElseThrow();
        step = incidences.size() > 1 && reach < ONE_DIRECTION
                ? Double.POSITIVE_INFINITY
                : Math.max(element.dimensions().size() == 1 ? 0.04 : 0.08, reach / MOST_STEPS);
    }

    public PreparedCells cells() {
        return cells;
    }

    public BandNodes nodes() {
        return nodes;
    }

    @Override
    public void prepare(Progress progress) {
        cells.prepare(frequencies, progress);
        if (incidences.size() > 1) {
            List<Node> needed = incidences.stream()
                    .<Node>mapMulti((from, all) -> around(designFrequency, from, (node, weight) -> all.accept(node)))
                    .distinct()
                    .toList();
            PreparedCells.workers(progress, "Solving each angle", 0, 1).map(needed.size(), n -> table(needed.get(n)));
        }
    }

    @Override
    public Optional<ReflectionMatrix> reflection(double[] setting, double frequency, Incidence from) {
        double[] sum = new double[ReflectionGrid.PARTS];
        around(frequency, from, (node, weight) -> table(node).add(weight, setting, sum));
        return Optional.of(new ReflectionMatrix(entry(sum, 0), entry(sum, 1), entry(sum, 2), entry(sum, 3)));
    }

    /** Tells of the nodes between which a wave lies, each with its weight. */
    private void around(double frequency, Incidence from, ObjDoubleConsumer<Node> each) {
        double[] weights = nodes.weights(frequency);
        double u = (from.u() - centre.u()) / step;
        double v = (from.v() - centre.v()) / step;
        for (int f = 0; f < weights.length; f++) {
            for (int corner = 0; corner < 4 && weights[f] != 0; corner++) {
                int i = (int) Math.floor(u) + corner % 2;
                int j = (int) Math.floor(v) + corner / 2;
                double weight = weights[f] * (1 - Math.abs(u - i)) * (1 - Math.abs(v - j));
                if (weight != 0) {
                    each.accept(new Node(f, i, j), weight);
                }
            }
        }
    }

    @Override
    public List<ReflectionMatrix> variants(StackUp layers, List<List<Figure>> copper, double frequency) {
        CellVariants variants = new CellVariants(
                layers,
                cells.family().foil(),
                cells.family().periodX(),
                cells.family().periodY(),
                frequency,
                centre,
                copper);
        return cells.kept(variants, CellVariants.Solution.class, () -> variants.solved(UserCache.folder("moments")))
                .matrices();
    }

    static Reflection entry(double[] parts, int index) {
        double re = parts[2 * index];
        double im = parts[2 * index + 1];
        double magnitude = Math.sqrt(re * re + im * im);
        return new Reflection(magnitude, magnitude == 0 ? 0 : FastMath.atan2(im, re));
    }

    private ReflectionGrid table(Node node) {
        Lazy<ReflectionGrid> table = tables.get(node);
        return (table != null ? table : tables.computeIfAbsent(node, key -> new Lazy<>(() -> tabulate(key)))).get();
    }

    private ReflectionGrid tabulate(Node node) {
        double u = centre.u() + (node.alongU() == 0 ? 0 : step * node.alongU());
        double v = centre.v() + (node.alongV() == 0 ? 0 : step * node.alongV());
        double inside = Math.min(1, 0.995 / Math.hypot(u, v));
        return new ReflectionGrid(
                element.dimensions(), cells.at(frequencies[node.frequency()]).endless(inside * u, inside * v));
    }

    @Override
    public List<Tuning> dimensions() {
        return element.dimensions();
    }

    @Override
    public List<Figure> copper(double[] setting) {
        return element.copper(setting);
    }

    @Override
    public Optional<StackUp> stackUp() {
        return element.stackUp();
    }

    @Override
    public String basis() {
        return "moment method, from its copper and stack-up";
    }

    @Override
    public List<String> notes() {
        return element.notes();
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
