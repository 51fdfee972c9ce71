package glint.site.plan;

import glint.api.BadInput;
import glint.api.Settings;
import glint.model.Design;
import glint.model.Result;
import glint.report.Ink;
import glint.report.Mark;
import glint.report.Plot;
import glint.site.Area;
import glint.site.PowerMap;
import glint.site.SiteKind;
import glint.site.Spot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A site from above, in metres. Each method takes a design whose {@code site} has been read once without fault. */
public final class SitePlan {
    private SitePlan() {}

    /** The transmitter, the panel, and then the points of the area. */
    public static List<Handle> handles(Design design) {
        Settings site = design.part(SiteKind.KEY).orElseThrow();
        List<Handle> handles = new ArrayList<>(
                List.of(handle("Transmitter", site, SiteKind.TRANSMITTER), handle("Panel", site, SiteKind.PANEL)));
        boolean path = site.has(SiteKind.PATH);
        String key = path ? SiteKind.PATH : SiteKind.CORNERS;
        List<List<Double>> points = site.points(key);
        for (int i = 0; i < points.size(); i++) {
            handles.add(new Handle(
                    (path ? "Path point " : "Corner ") + (i + 1),
                    key,
                    i,
                    points.get(i).get(0),
                    points.get(i).get(1)));
        }
        return handles;
    }

    private static Handle handle(String label, Settings site, String key) {
        return new Handle(
                label, key, -1, site.numbers(key).get(0), site.numbers(key).get(1));
    }

    /** The plan alone. It is quick, and draws an area that a drag has crossed or put behind the panel. */
    public static Plot plot(Design design) {
        return plot(design, List.of());
    }

    /** The plan with the map of received power. */
    public static Plot plot(Result result) {
        return plot(
                result.design(),
                PowerMap.of(result)
                        .marks(result.under(result.verdict().worstPolarisation())
                                .sources()));
    }

    /** The plan with a map, whose colours lie under the plan and whose other marks lie over it. */
    public static Plot plot(Design design, List<Mark> map) {
        List<Handle> handles = handles(design);
        Handle transmitter = handles.get(0);
        Handle panel = handles.get(1);
        Mark.Line edge = edge(design);
        double[] xs = DoubleStream.concat(Arrays.stream(edge.x()), DoubleStream.of(transmitter.x(), panel.x()))
                .toArray();
        double[] ys = DoubleStream.concat(Arrays.stream(edge.y()), DoubleStream.of(transmitter.y(), panel.y()))
                .toArray();
        List<Plot.Axis> axes = axes(xs, ys);
        List<Mark> marks =
                new ArrayList<>(map.stream().filter(Mark.Heat.class::isInstance).toList());
        marks.add(new Mark.Line(
                "",
                new double[] {transmitter.x(), panel.x()},
                new double[] {transmitter.y(), panel.y()},
                Ink.MUTED,
                true));
        marks.add(edge);
        marks.add(symbol(
                design, panel, 0.03 * Math.max(axes.get(0).span(), axes.get(1).span())));
        marks.add(new Mark.Dots(
                "Transmitter", new double[] {transmitter.x()}, new double[] {transmitter.y()}, Ink.SECOND));
        marks.addAll(map.stream().filter(mark -> !(mark instanceof Mark.Heat)).toList());
        return new Plot("Plan", axes.get(0), axes.get(1), true, marks);
    }

    /** The area alone, with a map. */
    public static Plot closeUp(String title, Design design, List<Mark> map) {
        Mark.Line edge = edge(design);
        List<Plot.Axis> axes = axes(edge.x(), edge.y());
        List<Mark> marks = new ArrayList<>(map);
        marks.add(1, edge);
        return new Plot(title, axes.get(0), axes.get(1), true, marks);
    }

    /** Axes round the points, neither much shorter than the other. */
    private static List<Plot.Axis> axes(double[] xs, double[] ys) {
        Plot.Axis x = Plot.Axis.around("x (m)", xs);
        Plot.Axis y = Plot.Axis.around("y (m)", ys);
        double room = 0.06 * Math.max(x.span(), y.span());
        return List.of(
                widened(x, Math.max(x.span() + room, 0.8 * y.span())),
                widened(y, Math.max(y.span() + room, 0.25 * x.span())));
    }

    private static Plot.Axis widened(Plot.Axis axis, double span) {
        double more = (span - axis.span()) / 2;
        return new Plot.Axis(axis.label(), axis.min() - more, axis.max() + more);
    }

    private static Mark.Line edge(Design design) {
        Settings site = design.part(SiteKind.KEY).orElseThrow();
        List<Spot> spots = new ArrayList<>();
        Ink ink = Ink.MUTED;
        try {
            for (List<Spot> ring : Area.of(site).rings()) {
                spots.addAll(ring);
                spots.add(new Spot(Double.NaN, Double.NaN));
            }
        } catch (BadInput crossed) {
            ink = Ink.VIOLATION;
            handles(design).stream().skip(2).forEach(handle -> spots.add(new Spot(handle.x(), handle.y())));
            spots.add(spots.get(site.has(SiteKind.PATH) ? spots.size() - 1 : 0));
        }
        return new Mark.Line(
                "Area",
                spots.stream().mapToDouble(Spot::x).toArray(),
                spots.stream().mapToDouble(Spot::y).toArray(),
                ink,
                false);
    }

    /** A bar along the panel with a stroke out of its front, large enough to see. */
    private static Mark symbol(Design design, Handle panel, double size) {
        List<Double> facing = design.part(SiteKind.KEY).orElseThrow().numbers(SiteKind.FACING);
        double bearing = Math.atan2(facing.get(1), facing.get(0));
        double dx = size * Math.cos(bearing);
        double dy = size * Math.sin(bearing);
        double x = panel.x();
        double y = panel.y();
        return new Mark.Line(
                "Panel and its facing",
                new double[] {x - dy, x + dy, Double.NaN, x, x + dx},
                new double[] {y + dx, y - dx, Double.NaN, y, y + dy},
                Ink.FIRST,
                false);
    }
}
