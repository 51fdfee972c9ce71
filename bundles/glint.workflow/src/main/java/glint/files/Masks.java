package glint.files;

import glint.api.BadInput;
import glint.api.Settings;
import glint.model.Interval;
import glint.model.Level;
import glint.model.Mask;
import glint.model.Origin;
import glint.model.Region;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the checked keys of a mask's regions into a mask, and back. */
final class Masks {
    private static final List<String> LEVELS = List.of("level", "min", "max");

    private Masks() {}

    static Mask read(boolean inDbsm, List<Settings> typed, Origin origin) {
        List<Region> regions = IntStream.range(0, typed.size())
                .mapToObj(i -> region(typed.get(i), key(i)))
                .toList();
        if (regions.isEmpty()) {
            throw BadInput.at(
                    "mask.regions", "the mask has no regions; add one, such as \"{azimuth: [25, 55], min: -8}\"");
        }
        Contradictions.refuse(regions, origin);
        return new Mask(inDbsm, regions);
    }

    /** The path of the region that has this index. */
    static String key(int index) {
        return "mask.regions." + (index + 1);
    }

    private static Region region(Settings typed, String key) {
        boolean outside = typed.has("outside.azimuth") || typed.has("outside.elevation");
        String box = outside ? "outside." : "";
        if (outside && (typed.has("azimuth") || typed.has("elevation"))) {
            throw BadInput.at(
                    key + ".outside",
                    "a region lies inside a box or outside one; keep \"outside\" or the angles beside it");
        }
        if (!typed.has(box + "azimuth")) {
            throw BadInput.at(
                    key + "." + box + "azimuth", "this region has no azimuth; add one, such as \"azimuth: [25, 55]\"");
        }
        if (typed.has("level") != typed.has("ripple")) {
            throw BadInput.at(
                    key + ".ripple",
                    typed.has("level")
                            ? "a level needs its ripple, peak to peak; add \"ripple: 1\", or write \"min\" for a floor"
                            : "a ripple needs the level that it lies about; add \"level\"");
        }
        if (LEVELS.stream().noneMatch(typed::has)) {
            throw BadInput.at(key, "this region sets no limit; give it a level and a ripple, a min or a max");
        }
        Interval azimuth = span(typed.numbers(box + "azimuth"));
        Interval elevation = typed.has(box + "elevation") ? span(typed.numbers(box + "elevation")) : null;
        boolean alongElevation = typed.text("along").equals("elevation");
        Interval along = alongElevation ? elevation : azimuth;
        if (along == null) {
            throw BadInput.at(
                    key + ".along", "the levels vary along elevation, but the region has none; add \"elevation\"");
        }
        checkShape(typed, key, along);
        return new Region(
                azimuth,
                elevation,
                outside,
                alongElevation,
                level(typed, "level"),
                typed.has("ripple") ? typed.number("ripple") : 0,
                level(typed, "min"),
                level(typed, "max"),
                typed.number("weight"));
    }

    private static void checkShape(Settings typed, String key, Interval along) {
        for (String name : LEVELS) {
            if (along.width() == 0
                    && level(typed, name) instanceof Level.Slope slope
                    && slope.fromDb() != slope.toDb()) {
                throw BadInput.at(
                        key + "." + name,
                        name + " slopes across a region of no width; give one level, or change \"along\"");
            }
        }
        if (typed.text("shape").equals("sec2")) {
            if (LEVELS.stream().noneMatch(name -> typed.values().get(name) instanceof Double)) {
                throw BadInput.at(
                        key + ".shape", "sec2 starts from one level, that at the first edge; write a single number");
            }
            if (along.from() == -90 || along.to() == 90) {
                throw BadInput.at(key + ".shape", "1/cos² has no value at 90°; end the region before it");
            }
        }
    }

    private static @Nullable Level level(Settings typed, String name) {
        Object value = typed.values().get(name);
        if (value == null) {
            return null;
        }
        if (value instanceof Double db) {
            return typed.text("shape").equals("sec2") ? new Level.SecantSquared(db) : new Level.Flat(db);
        }
        if (((List<?>) value).get(0) instanceof Double) {
            return new Level.Slope(
                    typed.numbers(name).get(0), typed.numbers(name).get(1));
        }
        List<List<Double>> points = typed.points(name);
        return new Level.Points(
                points.stream().map(point -> point.get(0)).toList(),
                points.stream().map(point -> point.get(1)).toList());
    }

    static Interval span(List<Double> ends) {
        return new Interval(ends.get(0), ends.get(1));
    }

    static List<Double> ends(Interval span) {
        return List.of(span.from(), span.to());
    }

    /** The keys that are read as this region. */
    static Settings keys(Region region) {
        Map<String, Object> keys = new HashMap<>();
        String box = region.outside() ? "outside." : "";
        keys.put(box + "azimuth", ends(region.azimuthDeg()));
        if (region.elevationDeg() != null) {
            keys.put(box + "elevation", ends(region.elevations()));
        }
        List<@Nullable Level> levels = Arrays.asList(region.level(), region.min(), region.max());
        boolean secant = levels.stream().anyMatch(Level.SecantSquared.class::isInstance);
        for (int i = 0; i < LEVELS.size(); i++) {
            Level level = levels.get(i);
            if (level != null) {
                keys.put(LEVELS.get(i), value(level, secant));
            }
        }
        if (region.level() != null) {
            keys.put("ripple", region.rippleDb());
        }
        keys.put("along", region.alongElevation() ? "elevation" : "azimuth");
        keys.put("shape", secant ? "sec2" : "line");
        keys.put("weight", region.weight());
        return Settings.of(Declaration.REGION, keys);
    }

    private static Object value(Level level, boolean secant) {
        if (level instanceof Level.Flat flat) {
            return secant ? List.of(flat.db(), flat.db()) : flat.db();
        }
        if (level instanceof Level.Slope slope) {
            return List.of(slope.fromDb(), slope.toDb());
        }
        if (level instanceof Level.Points points) {
            return IntStream.range(0, points.anglesDeg().size())
                    .mapToObj(i ->
                            List.of(points.anglesDeg().get(i), points.levelsDb().get(i)))
                    .toList();
        }
        return ((Level.SecantSquared) level).fromDb();
    }
}
