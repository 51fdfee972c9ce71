package glint.fullwave.mesh;

import glint.api.element.Element;
import glint.api.element.Tuning;
import glint.api.element.UnitCell;
import glint.api.layout.Figure;
import glint.api.layout.StackUp;
import glint.model.Interval;
import glint.model.Waves;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private static final int SAMPLES = 24;

    private final Element element;
    private final UnitCell cell;
    private final double step;
    private final Stack stack;
    private final Envelope bounds;
    private final List<Set<Edge>> fixed = List.of(new HashSet<>(), new HashSet<>());
    private final Map<String, Double> thickness = new HashMap<>();
    private final double[] inside;
    private final boolean opaque;

    /** Takes an element that has a stack-up, and the size of the cells in its plane. */
    public Mesher(Element element, UnitCell cell, double step) {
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
                for (Edge edge : edges(setting, axis).keySet()) {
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

    public Element element() {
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
                        .mapToObj(setting -> axis(new double[] {setting}, 0))
                        .toList(),
                centres(settings.length));
    }

    /** The lines along y that these cells share, between magnetic walls. */
    public Axis y(double[] settings) {
        return axis(settings, 1);
    }

    /**
     * The copper layers of cells side by side.
     *
     * @param overhang how far the planes reach past the outer cells
     */
    public List<MeshedCopper> sheets(double[] settings, double overhang, Axis x, Axis y, double[] z) {
        YeeGrid grid = new YeeGrid(x.lines(), y.lines(), z);
        double[] centres = centres(settings.length);
        double half = settings.length * cell.periodX() / 2;
        List<MeshedCopper> sheets = new ArrayList<>();
        stack.sheets().forEach((layer, height) -> {
            Geometry copper = CopperAreas.PLANE.createPolygon();
            for (int n = 0; n < settings.length; n++) {
                Geometry own = CopperAreas.layer(layer, element.copper(settings[n]), bounds);
                copper = CopperAreas.overlay(
                        copper,
                        AffineTransformation.translationInstance(centres[n], 0).transform(own),
                        OverlayNG.UNION);
            }
            for (int side = -1; side <= 1 && layer.plane() && overhang > 0; side += 2) {
                Envelope strip =
                        new Envelope(side * half, side * (half + overhang), bounds.getMinY(), bounds.getMaxY());
                copper = CopperAreas.overlay(copper, CopperAreas.PLANE.toGeometry(strip), OverlayNG.UNION);
            }
            int level = YeeGrid.nearest(z, height);
            sheets.add(MeshedCopper.of(
                    layer.name(),
                    indexed(layer.name(), copper, x, y, grid),
                    grid,
                    level,
                    stack.permittivity(z, level)));
        });
        return sheets;
    }

    /** The copper in mesh indices. Where it touches a wall it goes on, as its mirror image does. */
    private Geometry indexed(String layer, Geometry copper, Axis x, Axis y, YeeGrid grid) {
        Geometry indexed = copper.copy();
        double wallX = grid.x()[grid.x().length - 1] - 2e-9;
        double wallY = cell.periodY() / 2 - 2e-9;
        indexed.apply((CoordinateFilter) (Coordinate at) -> {
            at.x = x.index(layer, at.x) + (Math.abs(at.x) > wallX ? 2 * Math.signum(at.x) : 0);
            at.y = y.index(layer, at.y) + (Math.abs(at.y) > wallY ? 2 * Math.signum(at.y) : 0);
        });
        indexed.geometryChanged();
        return GeometryFixer.fix(indexed);
    }

    private double firstInAir() {
        return 0.7 * step;
    }

    private double[] centres(int count) {
        return IntStream.range(0, count)
                .mapToDouble(n -> (n - (count - 1) / 2.0) * cell.periodX())
                .toArray();
    }

    private Axis axis(double[] settings, int axis) {
        double period = axis == 0 ? cell.periodX() : cell.periodY();
        Set<Edge> pinned = new HashSet<>(fixed.get(axis));
        for (double setting : settings) {
            edges(setting, axis).forEach((edge, setsSize) -> {
                if (setsSize) {
                    pinned.add(edge);
                }
            });
        }
        return Axis.across(period, axis == 1, pinned, step, layer -> thickness.getOrDefault(layer, step));
    }

    private Map<Edge, Boolean> edges(double setting, int axis) {
        Map<Edge, Boolean> edges = new HashMap<>();
        List<Figure> figures = element.copper(setting);
        for (StackUp.Copper layer : stack.sheets().keySet()) {
            edges.putAll(CopperAreas.edges(
                    layer.name(),
                    CopperAreas.layer(layer, figures, bounds),
                    axis,
                    axis == 0 ? cell.periodX() : cell.periodY()));
        }
        return edges;
    }
}
