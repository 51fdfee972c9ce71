package glint.desktop.editing;

import glint.api.layout.Point;
import glint.desktop.document.DesignText;
import glint.desktop.editing.Grip.Motion;
import glint.model.Direction;
import glint.model.Interval;
import glint.model.Level;
import glint.model.Mask;
import glint.model.Region;
import glint.plots.Cut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;

/** The grips of one region of a mask, on a cut or on the u-v map. */
public final class MaskGrips {
    private static final int SAMPLES = 25;
    /** A wall runs this far from its limit, in dB, as the forbidden zone does. */
    private static final double WALL_DB = 400;

    private final Mask mask;
    private final int index;
    private final Region region;
    private final List<Grip> grips = new ArrayList<>();

    private MaskGrips(Mask mask, int index) {
        this.mask = mask;
        this.index = index;
        region = mask.regions().get(index);
    }

    /** On the plot of a cut, whose levels lie this much above the mask's own. */
    public static List<Grip> onCut(Mask mask, Cut cut, double shiftDb) {
        return ofEach(mask, region -> region.addToCut(cut, shiftDb));
    }

    public static List<Grip> onMap(Mask mask) {
        return ofEach(mask, MaskGrips::addToMap);
    }

    /** The azimuth and the elevation at a place of the u-v map, or at the nearest place that is a direction. */
    public static Point angles(Point cosines) {
        double scale = Math.max(1, Math.hypot(cosines.x(), cosines.y()));
        Direction direction = Direction.ofCosines(cosines.x() / scale, cosines.y() / scale);
        return new Point(direction.azimuthDeg(), direction.elevationDeg());
    }

    /** The line of a cut on the u-v map, across a span of its angle. */
    public static List<Point> line(Cut cut, Interval spanDeg) {
        return cut.directions(spanDeg.points(SAMPLES)).stream()
                .map(at -> new Point(at.u(), at.v()))
                .toList();
    }

    private static List<Grip> ofEach(Mask mask, Consumer<MaskGrips> add) {
        List<Grip> all = new ArrayList<>();
        for (int i = 0; i < mask.regions().size(); i++) {
            MaskGrips one = new MaskGrips(mask, i);
            add.accept(one);
            all.addAll(one.grips);
        }
        return all;
    }

    private void addToCut(Cut cut, double shiftDb) {
        boolean crosses = cut.crosses(region);
        if (!crosses && !region.outside()) {
            return;
        }
        Regions.limits(region).forEach((name, level) -> {
            DoubleFunction<Point> at = angle -> new Point(angle, shiftDb + levelAt(level, cut, angle));
            addLevel(cut, name, level, at);
            if (crosses) {
                addEdge(cut, name, level, at, false);
                addEdge(cut, name, level, at, true);
            }
        });
    }

    private void addLevel(Cut cut, String name, Level level, DoubleFunction<Point> at) {
        String key = Regions.key(index) + "." + name;
        Interval box = cut.span(region);
        Grip.Move move = (text, from, to) -> Regions.slid(
                Regions.raised(text, key, level, to.y() - from.y()),
                index,
                region,
                cut.alongElevation(),
                to.x() - from.x());
        boolean slides = !region.outside() && (!cut.alongElevation() || region.elevationDeg() != null);
        Motion motion = slides ? Motion.EITHER : Motion.UP;
        for (Interval span :
                region.outside() ? List.of(new Interval(-90, box.from()), new Interval(box.to(), 90)) : List.of(box)) {
            add(name, key, Arrays.stream(span.points(SAMPLES)).mapToObj(at).toList(), motion, move);
            add(name, key, List.of(at.apply(span.middle())), motion, move);
        }
        if (name.equals("level") && !region.outside()) {
            Point quarter = at.apply(box.at(0.75));
            add(
                    "ripple",
                    Regions.key(index) + ".ripple",
                    List.of(new Point(quarter.x(), quarter.y() + region.rippleDb() / 2)),
                    Motion.UP,
                    (text, from, to) -> Regions.withRipple(text, index, region.rippleDb() + 2 * (to.y() - from.y())));
        }
        if (level instanceof Level.Points points && region.alongElevation() == cut.alongElevation()) {
            for (int i = 0; i < points.anglesDeg().size(); i++) {
                int which = i;
                add(
                        "point " + (i + 1) + " of " + name,
                        key + "." + i,
                        List.of(at.apply(points.anglesDeg().get(i))),
                        Motion.UP,
                        (text, from, to) -> Regions.raised(text, key, level, which, to.y() - from.y()));
            }
        }
    }

    private void addEdge(Cut cut, String name, Level level, DoubleFunction<Point> at, boolean upper) {
        if (cut.alongElevation() && region.elevationDeg() == null) {
            return;
        }
        String key = Regions.spanKey(index, region, cut.alongElevation());
        Interval span = cut.span(region);
        Point end = at.apply(upper ? span.to() : span.from());
        Grip.Move move = (text, from, to) ->
                to.x() == from.x() ? text : Regions.withEdge(text, key, span, upper, to.x() - from.x());
        String label = edge(cut.alongElevation(), upper);
        add(
                label,
                key,
                List.of(
                        new Point(end.x(), end.y() - (name.equals("max") ? 0 : WALL_DB)),
                        new Point(end.x(), end.y() + (name.equals("min") ? 0 : WALL_DB))),
                Motion.ACROSS,
                move);
        if (level instanceof Level.Slope && region.alongElevation() == cut.alongElevation()) {
            String levelKey = Regions.key(index) + "." + name;
            add(
                    (upper ? "end of " : "start of ") + name,
                    levelKey,
                    List.of(end),
                    Motion.EITHER,
                    (text, from, to) ->
                            Regions.raised(move.of(text, from, to), levelKey, level, upper ? 1 : 0, to.y() - from.y()));
        } else {
            add(label, key, List.of(end), Motion.ACROSS, move);
        }
    }

    private void addToMap() {
        for (boolean elevation : region.elevationDeg() == null ? List.of(false) : List.of(false, true)) {
            Interval span = elevation ? region.elevations() : region.azimuthDeg();
            String key = Regions.spanKey(index, region, elevation);
            for (boolean upper : List.of(false, true)) {
                Cut side = new Cut(!elevation, upper ? span.to() : span.from());
                List<Point> path = line(side, side.span(region));
                Grip.Move move =
                        (text, from, to) -> Regions.withEdge(text, key, span, upper, turn(from, to, elevation));
                add(edge(elevation, upper), key, path, Motion.FREE, move);
                add(edge(elevation, upper), key, List.of(path.get(SAMPLES / 2)), Motion.FREE, move);
            }
        }
        if (!region.outside()) {
            Direction middle = Direction.ofDegrees(
                    region.azimuthDeg().middle(), region.elevations().middle());
            add(
                    "place",
                    Regions.key(index),
                    List.of(new Point(middle.u(), middle.v())),
                    Motion.FREE,
                    (text, from, to) -> {
                        DesignText across = Regions.slid(text, index, region, false, turn(from, to, false));
                        return region.elevationDeg() == null
                                ? across
                                : Regions.slid(across, index, region, true, turn(from, to, true));
                    });
        }
    }

    private static double turn(Point from, Point to, boolean elevation) {
        return elevation
                ? angles(to).y() - angles(from).y()
                : angles(to).x() - angles(from).x();
    }

    private double levelAt(Level level, Cut cut, double angle) {
        return region.alongElevation()
                ? level.at(cut.elevationDeg(angle), region.elevations())
                : level.at(cut.azimuthDeg(angle), region.azimuthDeg());
    }

    private static String edge(boolean elevation, boolean upper) {
        return (upper ? "last " : "first ") + (elevation ? "elevation" : "azimuth");
    }

    private void add(String what, String key, List<Point> path, Motion motion, Grip.Move move) {
        grips.add(new Grip(
                "Region " + (index + 1) + ", " + what,
                key,
                index,
                path,
                motion,
                (text, from, to) -> Regions.withCeilingsClear(move.of(text, from, to), mask, index)));
    }
}
