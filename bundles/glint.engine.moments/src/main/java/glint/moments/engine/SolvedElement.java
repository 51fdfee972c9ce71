package glint.moments.engine;

import glint.api.element.Incidence;
import glint.api.element.Reflection;
import glint.api.element.ReflectionMatrix;
import glint.api.element.Tuning;
import glint.api.layout.Figure;
import glint.api.layout.StackUp;
import glint.model.BandNodes;
import glint.model.CellSolver;
import glint.model.LitElement;
import glint.model.Progress;
import glint.model.UserCache;
import glint.numerics.Lazy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.util.FastMath;

/** An element whose reflections are those of an endless array of its solved cell. Thread-safe. */
public final class SolvedElement implements CellSolver.Solved {
    private final LitElement element;
    private final PreparedCells cells;
    private final BandNodes nodes;
    private final List<String> warnings;
    private final double[] frequencies;
    private final Incidence centre;

    /** Between the directions at which a near source's cells are solved. A table of several dimensions costs far more. */
    private final double step;

    private final Map<Node, Lazy<ReflectionGrid>> tables = new ConcurrentHashMap<>();

    /** A frequency, and a direction in steps from the centre's. */
    private record Node(int frequency, int alongU, int alongV) {}

    SolvedElement(LitElement element, PreparedCells cells, BandNodes nodes, List<String> warnings) {
        this.warnings = List.copyOf(warnings);
        this.element = element;
        this.cells = cells;
        this.nodes = nodes;
        frequencies = nodes.frequencies();
        centre = element.incidences().apply(LitElement.CENTRE);
        step = element.dimensions().size() == 1 ? 0.04 : 0.08;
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
    }

    @Override
    public Optional<ReflectionMatrix> reflection(double[] setting, double frequency, Incidence from) {
        double[] weights = nodes.weights(frequency);
        double u = (from.u() - centre.u()) / step;
        double v = (from.v() - centre.v()) / step;
        double[] sum = new double[ReflectionGrid.PARTS];
        for (int f = 0; f < weights.length; f++) {
            for (int corner = 0; corner < 4 && weights[f] != 0; corner++) {
                int i = (int) Math.floor(u) + corner % 2;
                int j = (int) Math.floor(v) + corner / 2;
                double weight = weights[f] * (1 - Math.abs(u - i)) * (1 - Math.abs(v - j));
                if (weight != 0) {
                    table(new Node(f, i, j)).add(weight, setting, sum);
                }
            }
        }
        return Optional.of(new ReflectionMatrix(entry(sum, 0), entry(sum, 1), entry(sum, 2), entry(sum, 3)));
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
        double u = centre.u() + step * node.alongU();
        double v = centre.v() + step * node.alongV();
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
