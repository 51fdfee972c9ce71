package glint.fullwave.mesh;

import glint.api.element.Tuning;
import glint.api.element.UnitCell;
import glint.api.layout.Figure;
import glint.api.layout.StackUp;
import glint.cell.CopperAreas;
import glint.model.Interval;
import glint.model.LitElement;
import glint.model.Surface;
import glint.model.Waves;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/**
 * Meshes an element's copper. Edges that stay put as the setting changes, and long ones, get lines of their own. Short
 * edges that move, such as the end of a stub, get none: a mesh that changed with the design would add noise.
 */
public final class Mesher {
    private static final int CIRCLE_SIDES = 96;

    private static final int SAMPLES = 24;

    private final LitElement element;
    private final UnitCell cell;
    private final double step;
    private final Stack stack;
    private final Envelope bounds;
    private final List<Set<Edge>> fixed = List.of(new HashSet<>(), new HashSet<>());
    private final Map<String, Double> thickness = new HashMap<>();
    private final double[] inside;
    private final boolean opaque;

    /** Takes an element that has a stack-up, and the size of the cells in its plane. */
    public Mesher(LitElement element, UnitCell cell, double step) {
        this.element = element;
        this.cell = cell;
        this.step = step;
        stack = new Stack(element.stackUp().orElseThrow());
        bounds = new Envelope(-cell.periodX() / 2, cell.periodX() / 2, -cell.periodY() / 2, cell.periodY() / 2);
        Tuning tuning = element.tuning();
        double[] settings = tuning.states().isEmpty()
                ? new Interval(tuning.min(), tuning.max()).points(SAMPLES)
                : tuning.states().stream().mapToDouble(Double::doubleValue).toArray();
        Map<StackUp.Copper, Double> etched = new HashMap<>();
        for (int axis = 0; axis < 2; axis++) {
            Set<Edge> seen = new HashSet<>();
            for (double setting : settings) {
                for (Edge edge : edges(element.copper(setting), axis).keySet()) {
                    if (!seen.add(edge)) {
                        fixed.get(axis).add(edge);
                    }
                }
            }
            stack.sheets().forEach((layer, z) -> {
                if (seen.stream().anyMatch(edge -> edge.layer().equals(layer.name()))) {
                    etched.put(layer, z);
                }
            });
        }
        inside = stack.lines(etched.values(), firstInAir(), largest());
        etched.forEach((layer, z) -> {
            int line = YeeGrid.nearest(inside, z);
            boolean outer = line == 0 || line == inside.length - 1;
            thickness.put(layer.name(), YeeGrid.dual(inside, line) + (outer ? firstInAir() / 2 : 0));
        });
        opaque = stack.hasBackPlate()
                || stack.sheets().entrySet().stream()
                        .anyMatch(sheet -> sheet.getValue() == stack.back()
                                && sheet.getKey().plane()
                                && !etched.containsKey(sheet.getKey()));
    }

    public LitElement element() {
        return element;
    }

    public UnitCell cell() {
        return cell;
    }

    public double step() {
        return step;
    }

    public Stack stack() {
        return stack;
    }

    /** Whether the rear face is unbroken metal. */
    public boolean isOpaque() {
        return opaque;
    }

    /** The size of the cells in open air. */
    public double largest() {
        return Math.min(Waves.length(cell.highest()) / 16, 5 * step);
    }

    /** The lines along z: those of the stack, and more at these distances behind it and in front of it. */
    public double[] z(double[] behind, double[] inFront) {
        return Stream.of(
                        Arrays.stream(behind).map(d -> stack.back() - d), Arrays.stream(inside), Arrays.stream(inFront))
                .flatMapToDouble(lines -> lines)
                .map(YeeGrid::rounded)
                .sorted()
                .toArray();
    }

    /** The distances from a face of lines that grow out to a length, and then go on evenly for some cells. */
    public double[] air(double length, int more) {
        double[] graded = YeeGrid.graded(firstInAir(), largest(), length);
        return DoubleStream.concat(
                        Arrays.stream(graded), IntStream.rangeClosed(1, more).mapToDouble(i -> length + i * largest()))
                .toArray();
    }

    /** The lines along x of cells side by side, centred on 0, with a line on each border. */
    public Axis x(double[] settings) {
        return Axis.joined(
                Arrays.stream(settings)
                        .mapToObj(setting -> axis(List.of(element.copper(setting)), 0, false))
                        .toList(),
                centres(settings.length, cell.periodX()));
    }

    /** The lines along y that these cells share, between magnetic walls. */
    public Axis y(double[] settings) {
        return axis(Arrays.stream(settings).mapToObj(element::copper).toList(), 1, true);
    }

    /** The same for cells that are given by their figures, between magnetic or electric walls. */
    public Axis y(List<List<Figure>> cells, boolean magnetic) {
        return axis(cells, 1, magnetic);
    }

    /** The lines of a whole panel along x (axis 0) or y, given the figures of the cells in each of its columns or rows. */
    public Axis panel(List<List<List<Figure>>> lines, int axis) {
        return Axis.joined(
                lines.stream().map(cells -> axis(cells, axis, false)).toList(),
                centres(lines.size(), axis == 0 ? cell.periodX() : cell.periodY()));
    }

    /**
     * The copper layers of cells side by side.
     *
     * @param overhang how far the planes reach past the outer cells
     */
    public List<MeshedCopper> sheets(double[] settings, double overhang, Axis x, Axis y, double[] z) {
        YeeGrid grid = new YeeGrid(x.lines(), y.lines(), z);
        double[] centres = centres(settings.length, cell.periodX());
        double half = settings.length * cell.periodX() / 2;
        List<MeshedCopper> sheets = new ArrayList<>();
        stack.sheets().forEach((layer, height) -> {
            Geometry copper = CopperAreas.GEOMETRY.createPolygon();
            for (int n = 0; n < settings.length; n++) {
                Geometry own = copper(layer, element.copper(settings[n]));
                copper = CopperAreas.overlay(
                        copper,
                        AffineTransformation.translationInstance(centres[n], 0).transform(own),
                        OverlayNG.UNION);
            }
            for (int side = -1; side <= 1 && layer.plane() && overhang > 0; side += 2) {
                Envelope strip =
                        new Envelope(side * half, side * (half + overhang), bounds.getMinY(), bounds.getMaxY());
                copper = CopperAreas.overlay(copper, CopperAreas.GEOMETRY.toGeometry(strip), OverlayNG.UNION);
            }
            sheets.add(meshed(
                    layer.name(),
                    height,
                    indexed(layer.name(), copper, x, y, grid.x()[grid.x().length - 1], cell.periodY() / 2),
                    grid));
        });
        return sheets;
    }

    /**
     * The copper layers of a whole panel, from the figures of each element by its cell.
     *
     * @param overhang how far the planes reach past the elements
     * @param wallY where walls stand at ±y; infinite for none
     */
    public List<MeshedCopper> sheets(
            Surface surface,
            IntFunction<List<Figure>> figures,
            double overhang,
            double wallY,
            Axis x,
            Axis y,
            double[] z) {
        YeeGrid grid = new YeeGrid(x.lines(), y.lines(), z);
        List<MeshedCopper> sheets = new ArrayList<>();
        stack.sheets().forEach((layer, height) -> {
            List<Geometry> coppers = new ArrayList<>();
            List<Geometry> cells = new ArrayList<>();
            for (int n : surface.elements()) {
                AffineTransformation place = AffineTransformation.translationInstance(
                        surface.x(n % surface.columns()), surface.y(n / surface.columns()));
                coppers.add(place.transform(copper(layer, figures.apply(n))));
                cells.add(place.transform(CopperAreas.GEOMETRY.toGeometry(bounds)));
            }
            if (layer.plane() && overhang > 0) {
                Geometry elements = CopperAreas.union(cells);
                coppers.add(
                        CopperAreas.overlay(MeshedCopper.grown(elements, overhang), elements, OverlayNG.DIFFERENCE));
            }
            Geometry copper = indexed(layer.name(), CopperAreas.union(coppers), x, y, Double.POSITIVE_INFINITY, wallY);
            sheets.add(meshed(layer.name(), height, copper, grid));
        });
        return sheets;
    }

    /** The copper of one layer of a cell, cut off at the cell's edges. */
    private Geometry copper(StackUp.Copper layer, List<Figure> figures) {
        Geometry pattern = CopperAreas.pattern(
                layer,
                figures,
                shape -> GeometryFixer.fix(CopperAreas.polygon(CopperAreas.corners(shape, CIRCLE_SIDES))));
        return CopperAreas.overlay(
                CopperAreas.GEOMETRY.toGeometry(bounds),
                pattern,
                layer.plane() ? OverlayNG.DIFFERENCE : OverlayNG.INTERSECTION);
    }

    private MeshedCopper meshed(String layer, double height, Geometry indexed, YeeGrid grid) {
        int level = YeeGrid.nearest(grid.z(), height);
        return MeshedCopper.of(layer, indexed, grid, level, stack.permittivity(grid.z(), level));
    }

    /** The copper in mesh indices. Where it touches a wall it goes on, as its mirror image does. */
    private static Geometry indexed(String layer, Geometry copper, Axis x, Axis y, double wallX, double wallY) {
        Geometry indexed = copper.copy();

        indexed.apply((CoordinateFilter) (Coordinate at) -> {
            at.x = x.index(layer, at.x) + (Math.abs(at.x) > wallX - 2e-9 ? 2 * Math.signum(at.x) : 0);
            at.y = y.index(layer, at.y) + (Math.abs(at.y) > wallY - 2e-9 ? 2 * Math.signum(at.y) : 0);
        });
        indexed.geometryChanged();
        return GeometryFixer.fix(indexed);
    }

    private double firstInAir() {
        return 0.7 * step;
    }

    private static double[] centres(int count, double period) {
        return IntStream.range(0, count)
                .mapToDouble(n -> (n - (count - 1) / 2.0) * period)
                .toArray();
    }

    private Axis axis(List<List<Figure>> cells, int axis, boolean magnetic) {
        double period = axis == 0 ? cell.periodX() : cell.periodY();
        Set<Edge> pinned = new HashSet<>(fixed.get(axis));
        for (List<Figure> figures : cells) {
            edges(figures, axis).forEach((edge, setsSize) -> {
                if (setsSize) {
                    pinned.add(edge);
                }
            });
        }
        return Axis.across(period, magnetic, pinned, step, this::thickness);
    }

    private double thickness(String layer) {
        return thickness.getOrDefault(layer, step);
    }

    /**
     * The dimensions of a cell whose edges lie where the mesh has them, by least squares. Edges across the field count most.
     *
     * @param axes along x and y, and the cell's centre on each
     * @param polarisation the field's angle from x
     */
    public double[] meshed(double[] dimensions, List<Axis> axes, double[] centre, double polarisation) {
        double[] moved = dimensions.clone();
        for (int d = 0; d < moved.length; d++) {
            Tuning range = element.dimensions().get(d);
            if (!range.isLength() || !range.states().isEmpty()) {
                continue;
            }
            double[] nudged = dimensions.clone();
            double nudge = (dimensions[d] < range.max() ? 0.01 : -0.01) * step;
            nudged[d] += nudge;
            SimpleRegression fit = new SimpleRegression(false);
            for (int axis = 0; axis < 2; axis++) {
                double weight = 0.1 + Math.abs(Math.cos(polarisation - axis * Math.PI / 2));
                List<Edge> drawn = sortedEdges(dimensions, axis);
                List<Edge> other = sortedEdges(nudged, axis);
                for (int i = 0; i < drawn.size() && drawn.size() == other.size(); i++) {
                    fit.addData(
                            weight * (other.get(i).at() - drawn.get(i).at()) / nudge,
                            weight * axes.get(axis).shift(drawn.get(i).moved(centre[axis]), this::thickness));
                }
            }
            moved[d] = Double.isNaN(fit.getSlope())
                    ? moved[d]
                    : new Interval(range.min(), range.max()).clamp(moved[d] + fit.getSlope());
        }
        return moved;
    }

    private List<Edge> sortedEdges(double[] dimensions, int axis) {
        return edges(element.copper(dimensions), axis).keySet().stream()
                .sorted(Edge.RISING)
                .toList();
    }

    private Map<Edge, Boolean> edges(List<Figure> figures, int axis) {
        Map<Edge, Boolean> edges = new HashMap<>();

        for (StackUp.Copper layer : stack.sheets().keySet()) {
            edges.putAll(
                    Edge.all(layer.name(), copper(layer, figures), axis, axis == 0 ? cell.periodX() : cell.periodY()));
        }
        return edges;
    }
}
