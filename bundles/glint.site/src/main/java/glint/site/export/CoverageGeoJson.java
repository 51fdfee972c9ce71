package glint.site.export;

import glint.site.PowerMap;
import glint.site.SiteGoal;
import glint.site.ground.Pose;
import glint.site.ground.Scene;
import glint.site.ground.Spot;
import glint.site.map.Shapes;
import glint.site.map.TangentPlane;
import glint.site.map.Town;
import glint.text.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/** Writes a site as GeoJSON, a feature a line: in longitude and latitude if its map has them, and else in metres. */
public final class CoverageGeoJson {
    private final Optional<TangentPlane> plane;
    private final List<String> features = new ArrayList<>();

    private CoverageGeoJson(Scene scene) {
        plane = scene.town().flatMap(Town::plane);
    }

    public static void write(EquivalentAntenna antenna, List<PowerMap.Reading> readings, OutputStream out)
            throws IOException {
        SiteGoal goal = SiteGoal.of(antenna.design());
        CoverageGeoJson json = new CoverageGeoJson(goal.scene());
        Pose pose = antenna.pose();
        Vector3D transmitter = goal.scene().transmitter();
        json.point(
                "panel",
                pose.centre().getX(),
                pose.centre().getY(),
                Map.of(
                        "height_m", pose.centre().getZ(),
                        "bearing_deg", pose.bearingDeg(),
                        "tilt_deg", pose.tiltDeg()));
        json.point("transmitter", transmitter.getX(), transmitter.getY(), Map.of("height_m", transmitter.getZ()));
        goal.site().zones().ifPresent(zones -> {
            json.zone("direct", Shapes.minus(zones.shade().area(), zones.shade().dead()));
            json.zone("sees_panel", zones.served());
            json.zone("hidden", zones.hidden());
        });
        for (PowerMap.Reading reading : readings) {
            Spot spot = reading.pixel().spot();
            json.point(
                    "coverage",
                    spot.x(),
                    spot.y(),
                    Map.of("power_dbm", reading.receivedDbm(), "margin_db", reading.marginDb()));
        }
        out.write(("{\"type\":\"FeatureCollection\",\"features\":[\n" + String.join(",\n", json.features) + "\n]}\n")
                .getBytes(StandardCharsets.UTF_8));
    }

    private void point(String kind, double x, double y, Map<String, Double> figures) {
        feature(kind, figures, "Point", position(new Coordinate(x, y)));
    }

    /** RFC 7946 has outer rings anticlockwise. */
    private void zone(String kind, Geometry zone) {
        List<Polygon> polygons = Shapes.polygons(GeometryPrecisionReducer.reduce(zone, new PrecisionModel(100)));
        if (!polygons.isEmpty()) {
            feature(
                    kind,
                    Map.of(),
                    "MultiPolygon",
                    list(polygons.stream()
                            .map(polygon -> list(Shapes.rings(polygon.reverse()).stream()
                                    .map(ring -> list(Stream.of(ring).map(this::position)))))));
        }
    }

    private void feature(String kind, Map<String, Double> figures, String type, String coordinates) {
        String properties = new TreeMap<>(figures)
                .entrySet().stream()
                        .map(figure -> ",\"" + figure.getKey() + "\":" + Numbers.fixed(figure.getValue(), 3))
                        .collect(Collectors.joining());
        features.add("{\"type\":\"Feature\",\"properties\":{\"kind\":\"" + kind + "\"" + properties
                + "},\"geometry\":{\"type\":\"" + type + "\",\"coordinates\":" + coordinates + "}}");
    }

    private String position(Coordinate metres) {
        Coordinate at = plane.map(tangent -> tangent.degrees(metres)).orElse(metres);
        int decimals = plane.isPresent() ? 9 : 4;
        return "[" + Numbers.fixed(at.x, decimals) + "," + Numbers.fixed(at.y, decimals) + "]";
    }

    private static String list(Stream<String> items) {
        return items.collect(Collectors.joining(",", "[", "]"));
    }
}
