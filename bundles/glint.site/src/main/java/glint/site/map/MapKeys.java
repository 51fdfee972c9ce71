package glint.site.map;

import glint.api.BadInput;
import glint.api.Setting;
import glint.api.Setting.Kind;
import glint.api.Settings;
import glint.files.Declaration;
import glint.files.Form;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The keys {@code map} and {@code obstacles} of a site. It keeps the last map, as an editor reads a design at every change. */
public final class MapKeys {
    static final String FILE = "map.file";
    static final String ORIGIN = "map.origin";
    static final String HEIGHT = "map.height";
    static final String LAYERS = "map.layers";
    static final String UNITS = "map.units";
    static final String OBSTACLES = "obstacles";
    private static final int MOST_OBSTACLES = 5000;
    private static final double HIGHEST = 10_000;

    public static final List<Setting> OBSTACLE = List.of(
            Setting.of("corners", Kind.POINTS, "[x, y] of each corner in metres; two make a thin wall")
                    .within(-1e8, 1e8),
            Setting.of("height", Kind.NUMBER, "z of its roof in metres; the map's height if left out")
                    .within(0, HIGHEST)
                    .optional(),
            Setting.of("name", Kind.TEXT, "what messages call it").optional());

    public static final List<Setting> SETTINGS = List.of(
            Setting.of(FILE, Kind.FILES, "buildings as GeoJSON or OSM XML, or a floor plan as DXF")
                    .optional(),
            Setting.of(ORIGIN, Kind.NUMBERS, "[longitude, latitude] of x = y = 0; x is east and y north")
                    .optional(),
            Setting.of(HEIGHT, Kind.NUMBER, "in metres, of buildings that state none; endless if left out")
                    .within(0, HIGHEST)
                    .optional(),
            Declaration.as(
                    Form.WORDS,
                    Setting.of(LAYERS, Kind.TEXT, "the DXF layers that hold walls; those named so if left out")
                            .optional()),
            Setting.choice(UNITS, "of a DXF drawing, in place of its header's", "m", "cm", "mm", "in", "ft")
                    .optional(),
            Declaration.list(
                    Setting.of(OBSTACLES, Kind.TEXT, "buildings typed by hand").optional(), OBSTACLE, MOST_OBSTACLES));

    private SoftReference<Map.@Nullable Entry<MapFile, MapFile.Content>> last = new SoftReference<>(null);

    /** The buildings of a site, if it has any. */
    public Optional<Town> town(Settings site) {
        List<Double> origin = origin(site);
        List<?> obstacles = (List<?>) site.values().getOrDefault(OBSTACLES, List.of());
        if (!site.has(FILE) && obstacles.isEmpty()) {
            if (Stream.of(ORIGIN, HEIGHT, LAYERS, UNITS).anyMatch(site::has)) {
                throw fault("map", "the map has no \"file\"; name one, or add \"obstacles\"");
            }
            return Optional.empty();
        }
        MapFile.Content map =
                site.has(FILE) ? read(site, origin) : new MapFile.Content(List.of(), MapFile.plane(origin), List.of());
        List<Building> all = new ArrayList<>(map.buildings());
        for (int i = 0; i < obstacles.size(); i++) {
            all.add(obstacle((Settings) obstacles.get(i), i + 1));
        }
        List<String> warnings = new ArrayList<>(map.warnings());
        long unstated =
                all.stream().filter(building -> Double.isNaN(building.height())).count();
        if (unstated > 0 && !site.has(HEIGHT)) {
            warnings.add("Nothing is taken to pass over the " + unstated + " of " + all.size()
                    + " buildings that state no height; give them one with the map's \"height\".");
        }
        double usual = site.has(HEIGHT) ? site.number(HEIGHT) : Double.POSITIVE_INFINITY;
        all.replaceAll(building -> Double.isNaN(building.height()) ? building.withHeight(usual) : building);
        return Optional.of(new Town(List.copyOf(all), (int) unstated, map.plane(), List.copyOf(warnings)));
    }

    /** A key that takes one word or a list of them. */
    public static List<String> words(Settings site, String key) {
        return ((List<?>) site.values().getOrDefault(key, List.of()))
                .stream().map(Object::toString).toList();
    }

    private synchronized MapFile.Content read(Settings site, List<Double> origin) {
        if (site.files(FILE).size() != 1) {
            throw fault(
                    FILE, "the map takes one file, and has " + site.files(FILE).size() + "; merge them");
        }
        Optional<FloorPlan.Unit> unit = Stream.of(FloorPlan.Unit.values())
                .filter(each -> site.has(UNITS) && each.word().equals(site.text(UNITS)))
                .findAny();
        MapFile file = MapFile.of(site.files(FILE).get(0), origin, words(site, LAYERS), unit);
        Map.Entry<MapFile, MapFile.Content> kept = last.get();
        if (kept == null || !kept.getKey().equals(file)) {
            kept = Map.entry(file, file.read());
            last = new SoftReference<>(kept);
        }
        return kept.getValue();
    }

    private static List<Double> origin(Settings site) {
        List<Double> origin = site.has(ORIGIN) ? site.numbers(ORIGIN) : List.of();
        if (site.has(ORIGIN) && (origin.size() != 2 || Math.abs(origin.get(0)) > 180 || Math.abs(origin.get(1)) > 89)) {
            throw fault(
                    ORIGIN,
                    "the origin is not a place on a map; write it as [longitude, latitude], in degrees with decimal points");
        }
        return origin;
    }

    private static Building obstacle(Settings obstacle, int number) {
        String key = OBSTACLES + "." + number + ".corners";
        List<Coordinate> corners = corners(obstacle.points("corners"), key);
        Geometry footprint = corners.size() == 2
                ? Shapes.PLAN.createLineString(corners.toArray(Coordinate[]::new))
                : outline(corners, key);
        if (footprint.getLength() == 0) {
            throw fault(key, "this wall has no length; give two different ends");
        }
        return new Building(
                "obstacle " + number + (obstacle.has("name") ? " (" + obstacle.text("name") + ")" : ""),
                footprint,
                obstacle.has("height") ? obstacle.number("height") : Double.NaN,
                false);
    }

    public static List<Coordinate> corners(List<List<Double>> points, String key) {
        if (points.stream().anyMatch(point -> point.size() != 2)) {
            throw fault(key, "a corner does not have two numbers; write each as [x, y] with decimal points");
        }
        return points.stream()
                .map(point -> new Coordinate(point.get(0), point.get(1)))
                .toList();
    }

    /** Typed corners are not mended, as their author can say what was meant. */
    public static Geometry outline(List<Coordinate> corners, String key) {
        Geometry outline = Shapes.enclosed(corners);
        if (!(outline instanceof Polygon) || outline.isEmpty()) {
            throw fault(key, "these corners cross, or enclose no ground; list three or more in order round the edge");
        }
        return outline;
    }

    static BadInput fault(String key, String reason) {
        return BadInput.at("site." + key, reason);
    }
}
