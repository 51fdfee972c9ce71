package glint.site.map;

import glint.api.BadInput;
import glint.text.Numbers;
import glint.text.Spelling;
import glint.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A map to be read. Two are equal while the file and the choices stay the same.
 *
 * @param origin longitude and latitude, or empty
 */
record MapFile(Path file, String stamp, List<Double> origin, List<String> layers, Optional<FloorPlan.Unit> unit) {
    private static final long LARGEST = 256L << 20;

    /** No number of a map is greater, in any unit. */
    private static final double FARTHEST = 1e11;

    /** In metres from the origin. Beyond it the earth is far from flat. */
    private static final double REACH = 100_000;

    /** The buildings in metres, with the heights that the file states. */
    record Content(List<Building> buildings, Optional<TangentPlane> plane, List<String> warnings) {}

    static MapFile of(Path file, List<Double> origin, List<String> layers, Optional<FloorPlan.Unit> unit) {
        try {
            return new MapFile(file, Files.size(file) + " " + Files.getLastModifiedTime(file), origin, layers, unit);
        } catch (IOException e) {
            throw BadInput.in(file, 0, "this map cannot be read; check that it is there");
        }
    }

    static double number(String text) {
        double value = Double.parseDouble(text);
        if (!(Math.abs(value) <= FARTHEST)) {
            throw new NumberFormatException(text);
        }
        return value;
    }

    static Optional<TangentPlane> plane(List<Double> origin) {
        return origin.isEmpty() ? Optional.empty() : Optional.of(new TangentPlane(origin.get(0), origin.get(1)));
    }

    /** The kind of map is told by its content, as exports often have other endings. */
    Content read() {
        if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(pbf|dwg|shp|gpkg|kmz|o5m)")) {
            throw unknownKind();
        }
        String text = TextFile.read(file, LARGEST);
        int first =
                text.chars().filter(c -> !Character.isWhitespace(c)).findFirst().orElse(' ');
        Footprints found = new Footprints(file);
        if (Character.isDigit(first)) {
            FloorPlan.read(file, text, layers, unit, found);
            checkAny(found);
            return new Content(found.buildings(), plane(origin), found.warnings());
        }
        if (first != '<' && first != '{' && first != '[' && first != '/') {
            throw unknownKind();
        }
        if (!layers.isEmpty() || unit.isPresent()) {
            throw MapKeys.fault(
                    unit.isPresent() ? MapKeys.UNITS : MapKeys.LAYERS,
                    "\"layers\" and \"units\" belong to a DXF drawing; take them out");
        }
        String system = "";
        if (first == '<') {
            OsmMap.read(file, text, found);
        } else {
            system = GeoJsonMap.read(file, text, found);
        }
        checkAny(found);
        return projected(found, system);
    }

    private BadInput unknownKind() {
        return BadInput.in(
                file,
                0,
                "this is not a map that Glint reads; export it as GeoJSON, as OSM XML, or as DXF in text form");
    }

    private void checkAny(Footprints found) {
        if (found.buildings().isEmpty()) {
            throw BadInput.in(
                    file, 0, "this map holds no buildings or walls; export their outlines, with their corners");
        }
    }

    private Content projected(Footprints found, String system) {
        List<Building> buildings = system.matches(".*\\D(3857|900913)")
                ? found.buildings().stream()
                        .map(building -> building.moved(MapFile::fromMercator))
                        .toList()
                : found.buildings();
        Envelope extent = Town.extent(buildings);
        if (!new Envelope(-180, 180, -90, 90).contains(extent)) {
            if (!origin.isEmpty() || system.isEmpty() || system.matches(".*(CRS84|\\D4326)")) {
                throw BadInput.in(
                        file, 0, "this map's corners are not [longitude, latitude]; export it in WGS 84 (EPSG:4326)");
            }
            found.warn("its grid, " + Spelling.quoted(system) + ", is taken as the site's own x and y, in metres.");
            return new Content(buildings, Optional.empty(), found.warnings());
        }
        Coordinate middle = extent.centre();
        String centre = "[" + Numbers.brief(middle.x, 7) + ", " + Numbers.brief(middle.y, 7) + "]";
        if (origin.isEmpty()) {
            found.warn("x = y = 0 is taken at its middle; write \"origin: " + centre
                    + "\" to keep it there when the map changes.");
        }
        TangentPlane plane = plane(origin)
                .orElseGet(() -> new TangentPlane(Math.rint(1e7 * middle.x) / 1e7, Math.rint(1e7 * middle.y) / 1e7));
        List<Building> near = buildings.stream()
                .filter(building -> Stream.of(building.footprint().getCoordinates())
                        .allMatch(corner -> plane.distance(corner) < REACH))
                .map(building -> building.moved(plane::metres))
                .filter(building -> !building.footprint().isEmpty())
                .toList();
        if (near.isEmpty()) {
            throw MapKeys.fault(
                    MapKeys.ORIGIN,
                    "no building lies within " + Numbers.brief(REACH / 1000, 0)
                            + " km of the origin; write it as [longitude, latitude], near the map's middle at "
                            + centre);
        }
        if (near.size() < buildings.size()) {
            found.warn("buildings that reach over " + Numbers.brief(REACH / 1000, 0)
                    + " km from the origin are left out: " + (buildings.size() - near.size()) + ".");
        }
        return new Content(near, Optional.of(plane), found.warnings());
    }

    private static Coordinate fromMercator(Coordinate web) {
        return new Coordinate(
                Math.toDegrees(web.x / TangentPlane.RADIUS),
                Math.toDegrees(Math.atan(Math.sinh(web.y / TangentPlane.RADIUS))));
    }
}
