package glint.desktop.editing;

import glint.api.layout.Point;
import glint.desktop.document.DesignText;
import glint.model.Interval;
import glint.model.Level;
import glint.model.Mask;
import glint.model.Region;
import glint.plots.Cut;
import glint.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Changes to the regions of a mask, written into the text. Dragged angles snap to 0.5°, and levels to 0.1 dB. */
public final class Regions {
    public static final String KEY = "mask.regions";

    private static final double STEP_DEG = 0.5;
    private static final double STEP_DB = 0.1;
    /** A new region is at most this wide, and keeps this far from the others. */
    private static final double NEW_WIDTH_DEG = 20;

    private static final double GUARD_DEG = 8;

    /** A new ceiling lies this far below the beam. */
    private static final double SIDELOBES_DB = 12;

    private Regions() {}

    public static String key(int index) {
        return KEY + "." + index;
    }

    /** The key of a region's azimuths or elevations. */
    static String spanKey(int index, Region region, boolean elevation) {
        return key(index) + (region.outside() ? ".outside" : "") + (elevation ? ".elevation" : ".azimuth");
    }

    /** Moves the lower or the upper end of a span, but never past the other. */
    static DesignText withEdge(DesignText text, String key, Interval span, boolean upper, double byDeg) {
        Interval free = upper
                ? new Interval(Math.min(90, span.from() + STEP_DEG), 90)
                : new Interval(-90, Math.max(-90, span.to() - STEP_DEG));
        double edge = free.clamp(snapped((upper ? span.to() : span.from()) + byDeg, STEP_DEG));
        if (text.keys(key).size() == 2) {
            return text.with(key + (upper ? ".1" : ".0"), number(edge));
        }
        return withSpan(text, key, upper ? new Interval(span.from(), edge) : new Interval(edge, span.to()));
    }

    /** Slides a whole region along one angle, with the points of its levels. */
    static DesignText slid(DesignText text, int index, Region region, boolean elevation, double byDeg) {
        Interval span = elevation ? region.elevations() : region.azimuthDeg();
        double step = new Interval(-90 - span.from(), 90 - span.to()).clamp(snapped(byDeg, STEP_DEG));
        if (step == 0) {
            return text;
        }
        DesignText moved =
                withSpan(text, spanKey(index, region, elevation), new Interval(span.from() + step, span.to() + step));
        for (Map.Entry<String, Level> limit : limits(region).entrySet()) {
            if (limit.getValue() instanceof Level.Points points && region.alongElevation() == elevation) {
                for (int i = 0; i < points.anglesDeg().size(); i++) {
                    moved = moved.with(
                            key(index) + "." + limit.getKey() + "." + i + ".0",
                            number(points.anglesDeg().get(i) + step));
                }
            }
        }
        return moved;
    }

    /** Raises a level, whatever its shape. */
    static DesignText raised(DesignText text, String key, Level level, double byDb) {
        List<Double> values = values(level);
        DesignText changed = text;
        for (int i = 0; i < values.size(); i++) {
            changed = raised(changed, key, level, i, byDb);
        }
        return changed;
    }

    /** Raises one end of a slope, or one of a level's points. */
    static DesignText raised(DesignText text, String key, Level level, int which, double byDb) {
        double step = snapped(byDb, STEP_DB);
        String place = level instanceof Level.Points ? "." + which + ".1" : text.isList(key) ? "." + which : "";
        return step == 0 ? text : text.with(key + place, number(values(level).get(which) + step));
    }

    static DesignText withRipple(DesignText text, int index, double rippleDb) {
        return text.with(key(index) + ".ripple", number(Math.max(STEP_DB, snapped(rippleDb, STEP_DB))));
    }

    /** A region's limits by their keys. */
    static Map<String, Level> limits(Region region) {
        Map<String, Level> limits = new LinkedHashMap<>();
        Optional.ofNullable(region.level()).ifPresent(level -> limits.put("level", level));
        Optional.ofNullable(region.min()).ifPresent(level -> limits.put("min", level));
        Optional.ofNullable(region.max()).ifPresent(level -> limits.put("max", level));
        return limits;
    }

    /** Adds a beam or a ceiling around a direction, at a level in the mask's unit, clear of the other regions if there is room. */
    public static DesignText added(DesignText text, Mask mask, boolean beam, Point direction, double levelDb) {
        Interval room = gaps(mask, direction.y()).stream()
                .filter(gap -> gap.clamp(direction.x()) == direction.x())
                .findAny()
                .orElse(new Interval(-90, 90));
        String box = "azimuth: " + around(direction.x(), room)
                + (mask.isPlanar() ? ", elevation: " + around(direction.y(), new Interval(-90, 90)) : "");
        String level = number(Math.rint(levelDb));
        return text.with(
                key(text.keys(KEY).size()),
                "{" + box + (beam ? ", level: " + level + ", ripple: 1}" : ", max: " + level + "}"));
    }

    /** Adds a beam or a ceiling in the middle of the widest stretch that is free, at a level that suits the first beam. */
    public static DesignText added(DesignText text, Mask mask, boolean beam) {
        double elevation = leading(mask).elevations().middle();
        double azimuth = gaps(mask, elevation).stream()
                .max(Comparator.comparingDouble(Interval::width))
                .map(Interval::middle)
                .orElse(0.0);
        return added(text, mask, beam, new Point(azimuth, elevation), usualLevel(mask, beam));
    }

    /** A level that suits a new beam or ceiling, from that of the leading region. */
    public static double usualLevel(Mask mask, boolean beam) {
        Region leading = leading(mask);
        double azimuth = leading.azimuthDeg().middle();
        double elevation = leading.elevations().middle();
        double top = leading.isBeam()
                ? leading.lowerDb(azimuth, elevation)
                : leading.upperDb(azimuth, elevation) + SIDELOBES_DB;
        return top - (beam ? 3 : SIDELOBES_DB);
    }

    /** The first beam, or the first region of a mask that has only ceilings. */
    private static Region leading(Mask mask) {
        return mask.regions().stream()
                .filter(Region::isBeam)
                .findFirst()
                .orElse(mask.regions().get(0));
    }

    private static List<Interval> gaps(Mask mask, double elevation) {
        List<Interval> gaps = new ArrayList<>();
        double from = -90;
        for (Interval taken : mask.regions().stream()
                .filter(region -> !region.outside() && new Cut(false, elevation).crosses(region))
                .map(Region::azimuthDeg)
                .sorted(Comparator.comparingDouble(Interval::from))
                .toList()) {
            gaps.add(new Interval(from, taken.from()));
            from = Math.max(from, taken.to());
        }
        gaps.add(new Interval(from, 90));
        return gaps.stream().filter(gap -> gap.width() > 2).toList();
    }

    private static String around(double angle, Interval room) {
        double guard = Math.min(GUARD_DEG, room.width() / 4);
        Interval free =
                new Interval(room.from() + (room.from() > -90 ? guard : 0), room.to() - (room.to() < 90 ? guard : 0));
        double half = Math.min(NEW_WIDTH_DEG, free.width()) / 2;
        double middle = new Interval(free.from() + half, free.to() - half).clamp(angle);
        return "[" + number(snapped(middle - half, STEP_DEG)) + ", " + number(snapped(middle + half, STEP_DEG)) + "]";
    }

    private static DesignText withSpan(DesignText text, String key, Interval span) {
        return text.withList(key, List.of(number(span.from()), number(span.to())));
    }

    private static List<Double> values(Level level) {
        if (level instanceof Level.Points points) {
            return points.levelsDb();
        }
        return level instanceof Level.Slope slope
                ? List.of(slope.fromDb(), slope.toDb())
                : List.of(level.at(0, new Interval(0, 0)));
    }

    private static double snapped(double value, double step) {
        return Math.rint(value / step) * step;
    }

    private static String number(double value) {
        return Numbers.brief(value, 6);
    }
}
