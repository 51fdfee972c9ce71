package glint.fullwave.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/** The mesh lines along x or y, in metres, and the fractional index at which each pinned copper edge lies. */
public final class Axis {
    /** Two edges nearer than this share of a step use one cell, since a tiny cell would slow the whole run. */
    private static final double NEAREST = 0.35;

    /** Edges further apart than this share of a step never share a line, which would move the phase by degrees. */
    private static final double APART = 0.45;

    /** The least that a cell may shrink to, to put an edge in its place. */
    private static final double SQUEEZE = 0.7;

    /** The largest cell between two edges, in steps. */
    private static final double STRETCH = 1.3;

    /** How much more an edge's place counts than even cells. */
    private static final double STIFFNESS = 400;

    private final double[] lines;
    private final Map<Edge, Double> pins;

    private Axis(double[] lines, Map<Edge, Double> pins) {
        this.lines = lines;
        this.pins = pins;
    }

    /**
     * Lines about a step apart across one period, centred on 0, and so placed that each edge acts where it is drawn.
     *
     * @param magnetic whether the ends are magnetic walls, which act midway between the two outermost lines
     * @param thickness the size along z of the cells that touch a copper layer
     */
    static Axis across(
            double period, boolean magnetic, Collection<Edge> edges, double step, ToDoubleFunction<String> thickness) {
        double wall = magnetic ? 0.5 : 0;
        List<double[]> anchors = new ArrayList<>(List.of(new double[] {wall, -period / 2}));
        Map<Edge, Double> pins = new LinkedHashMap<>();
        Map<String, Edge> lastOfLayer = new HashMap<>();
        for (Edge edge : edges.stream().sorted(Edge.RISING).toList()) {
            double[] anchor = anchors.get(anchors.size() - 1);
            double distance = edge.at() - anchor[1];
            double index = Math.rint(anchor[0] + distance / step - edge.share()) + edge.share();
            Edge before = lastOfLayer.put(edge.layer(), edge);
            // However narrow, a track keeps two lines and a gap keeps a cell.
            double least = before == null || before.copperBelow() == edge.copperBelow()
                    ? wall
                    : pins.getOrDefault(before, wall) + (edge.copperBelow() ? 1 : 0);
            while (index < least + 0.1
                    || (index < anchor[0] + 0.9 && distance > APART * step)
                    || distance > Math.max(NEAREST, STRETCH * (index - anchor[0])) * step) {
                index++;
            }
            pins.put(edge, index);
            if (index > anchor[0] + 0.1 && distance > 0) {
                anchors.add(new double[] {index, edge.at()});
            }
        }
        double[] last = anchors.get(anchors.size() - 1);
        double end = Math.rint(last[0] + (period / 2 - last[1]) / step - wall) + wall;
        anchors.add(new double[] {end > last[0] + 0.1 ? end : end + 1, period / 2});
        return new Axis(settle(anchors, pins, thickness), pins);
    }

    /** The lines that best keep the walls, the edges and the cell sizes between anchors, by least squares. */
    private static double[] settle(List<double[]> anchors, Map<Edge, Double> pins, ToDoubleFunction<String> thickness) {
        double[] first = anchors.get(0);
        double[] last = anchors.get(anchors.size() - 1);
        double[] even = new double[(int) Math.ceil(last[0] - 1e-6) + 1];
        for (int i = 0, a = 1; i < even.length; i++) {
            while (a < anchors.size() - 1 && anchors.get(a)[0] < i) {
                a++;
            }
            double[] low = anchors.get(a - 1);
            double[] high = anchors.get(a);
            even[i] = low[1] + (high[1] - low[1]) * (i - low[0]) / (high[0] - low[0]);
        }
        double[] firmness = new double[even.length - 1];
        Arrays.fill(firmness, 1);
        while (true) {
            double[] lines = solve(even, firmness, first, last, pins, thickness);
            boolean crushed = false;
            for (int i = 0; i < firmness.length; i++) {
                if (lines[i + 1] - lines[i] < SQUEEZE * (even[i + 1] - even[i])) {
                    firmness[i] *= 1.5;
                    crushed = true;
                }
            }
            if (!crushed) {
                return Arrays.stream(lines).map(YeeGrid::rounded).toArray();
            }
        }
    }

    private static double[] solve(
            double[] even,
            double[] firmness,
            double[] first,
            double[] last,
            Map<Edge, Double> pins,
            ToDoubleFunction<String> thickness) {
        int cells = even.length - 1;
        double[][] normal = new double[even.length][even.length];
        double[] right = new double[even.length];
        double unit = (even[cells] - even[0]) / cells;
        for (int i = 0; i < cells; i++) {
            double size = even[i + 1] - even[i];
            demand(normal, right, i, -1, 1, size, firmness[i] * Math.pow(unit / size, 2));
        }
        demand(normal, right, 0, 1 - first[0], first[0], first[1], 1e9);
        demand(normal, right, cells - 1, first[0], 1 - first[0], last[1], 1e9);
        pins.forEach((edge, index) -> demand(
                normal,
                right,
                index.intValue(),
                low(edge),
                1 - low(edge),
                edge.at() - reach(edge, thickness),
                STIFFNESS));
        return new LUDecomposition(new Array2DRowRealMatrix(normal, false))
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
    }

    /** On a Yee mesh a sheet acts as if it reached past its last line by about 0.23·Δ + 0.16·Δz. This is the lower line's share in that place. */
    private static double low(Edge edge) {
        return edge.copperBelow() ? 0.77 : 0.23;
    }

    private static double reach(Edge edge, ToDoubleFunction<String> thickness) {
        return (edge.copperBelow() ? 0.16 : -0.16) * thickness.applyAsDouble(edge.layer());
    }

    /** How far from its place an edge acts, as it must share its lines with others. */
    double shift(Edge edge, ToDoubleFunction<String> thickness) {
        Double index = pins.get(edge);
        return index == null
                ? 0
                : low(edge) * lines[index.intValue()]
                        + (1 - low(edge)) * lines[index.intValue() + 1]
                        + reach(edge, thickness)
                        - edge.at();
    }

    /** Adds weight · (a·line[i] + b·line[i + 1] − value)² to the normal equations. */
    private static void demand(
            double[][] normal, double[] right, int i, double a, double b, double value, double weight) {
        normal[i][i] += weight * a * a;
        normal[i][i + 1] += weight * a * b;
        normal[i + 1][i] += weight * a * b;
        normal[i + 1][i + 1] += weight * b * b;
        right[i] += weight * a * value;
        right[i + 1] += weight * b * value;
    }

    /** The axes of cells side by side, each moved to its centre. */
    static Axis joined(List<Axis> cells, double[] centres) {
        DoubleStream.Builder lines = DoubleStream.builder().add(YeeGrid.rounded(cells.get(0).lines[0] + centres[0]));
        Map<Edge, Double> pins = new LinkedHashMap<>();
        int count = 0;
        for (int n = 0; n < centres.length; n++) {
            Axis cell = cells.get(n);
            for (int i = 1; i < cell.lines.length; i++) {
                lines.add(YeeGrid.rounded(cell.lines[i] + centres[n]));
            }
            for (Map.Entry<Edge, Double> pin : cell.pins.entrySet()) {
                pins.put(pin.getKey().moved(centres[n]), pin.getValue() + count);
            }
            count += cell.lines.length - 1;
        }
        return new Axis(lines.build().toArray(), pins);
    }

    /** With more lines at both ends, each so far beyond the end. */
    public Axis padded(double[] offsets) {
        int more = offsets.length;
        double[] all = new double[lines.length + 2 * more];
        System.arraycopy(lines, 0, all, more, lines.length);
        for (int i = 0; i < more; i++) {
            all[more - 1 - i] = YeeGrid.rounded(lines[0] - offsets[i]);
            all[more + lines.length + i] = YeeGrid.rounded(lines[lines.length - 1] + offsets[i]);
        }
        Map<Edge, Double> moved = new LinkedHashMap<>();
        pins.forEach((edge, index) -> moved.put(edge, index + more));
        return new Axis(all, moved);
    }

    public double[] lines() {
        return lines.clone();
    }

    /** The fractional index of a place on a layer. */
    double index(String layer, double at) {
        for (boolean copperBelow : new boolean[] {true, false}) {
            Double pinned = pins.get(new Edge(layer, YeeGrid.rounded(at), copperBelow));
            if (pinned != null) {
                return pinned;
            }
        }
        int found = Arrays.binarySearch(lines, at);
        int cell = Math.max(0, Math.min(lines.length - 2, found >= 0 ? found : -found - 2));
        return cell + (at - lines[cell]) / (lines[cell + 1] - lines[cell]);
    }
}
