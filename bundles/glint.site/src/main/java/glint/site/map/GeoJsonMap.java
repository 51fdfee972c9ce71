package glint.site.map;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import glint.api.BadInput;
import glint.numerics.Lazy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Reads footprints from GeoJSON (RFC 7946), a feature at a time. */
final class GeoJsonMap {
    /** GDAL keeps most of OpenStreetMap's tags in one text, as "key"=>"value". */
    private static final Pattern OTHER_TAG = Pattern.compile("\"([^\"]{1,99})\"=>\"([^\"]{0,99})\"");

    private final Path file;
    private final Footprints found;
    private final List<Feature> features = new ArrayList<>();
    private String system = "";
    private int seen;
    private int tagged;

    /** A line is a footprint only if it is tagged as one, and no polygon repeats it. */
    private record Feature(String name, Supplier<Geometry> shape, Tags tags, boolean line) {}

    private GeoJsonMap(Path file, Footprints found) {
        this.file = file;
        this.found = found;
    }

    /** Adds the buildings in the file's own coordinates, and gives the name of their system if it has one. */
    static String read(Path file, String text, Footprints found) {
        GeoJsonMap map = new GeoJsonMap(file, found);
        JsonFactory lenient = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .build();
        // A sequence of features (RFC 8142) has a record separator before each.
        try (JsonParser json = lenient.createParser(text.replace('\u001E', ' '))) {
            while (json.nextToken() != null) {
                map.collection(json);
            }
        } catch (JsonProcessingException e) {
            throw BadInput.in(
                    file,
                    e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr()),
                    "this is not whole JSON ("
                            + e.getOriginalMessage().split("[(:\n]", 2)[0].strip() + "); export the map again");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        map.choose();
        return map.system;
    }

    private void collection(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                int line = json.currentLocation().getLineNr();
                feature(members(value(json)), line);
            }
            return;
        }
        int line = json.currentLocation().getLineNr();
        Map<String, Object> rest = new HashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            if (key.equals("elements") || key.equals("arcs")) {
                throw BadInput.in(
                        file,
                        0,
                        "this is " + (key.equals("arcs") ? "TopoJSON" : "Overpass's own JSON")
                                + "; export the map as GeoJSON, or as OSM XML");
            }
            if (json.nextToken() == JsonToken.START_ARRAY && key.equals("features")) {
                collection(json);
            } else {
                rest.put(key, value(json));
            }
        }
        if (members(members(rest.get("crs")).get("properties")).get("name") instanceof String name) {
            system = name;
        }
        feature(rest, line);
    }

    /** Maps, lists, texts, and numbers as they are written. A null is an empty text. */
    private static Object value(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> members = new LinkedHashMap<>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                json.nextToken();
                members.put(key, value(json));
            }
            return members;
        }
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(json));
            }
            return items;
        }
        return json.currentToken() == JsonToken.VALUE_NULL ? "" : json.getText();
    }

    private void feature(Map<?, ?> feature, int line) {
        Map<?, ?> geometry = feature.containsKey("geometry") ? members(feature.get("geometry")) : feature;
        Tags tags = tags(feature);
        seen++;
        boolean wanted = tags.isBuilding() || tags.isPart();
        if (!wanted && tags.isGround()) {
            return;
        }
        String name = tags.name("feature " + seen);
        // Shapes are made last, so that a map past the limit is refused soon.
        List<Supplier<Geometry>> pieces = new ArrayList<>();
        try {
            shapes(geometry, wanted, pieces);
        } catch (NumberFormatException e) {
            throw BadInput.in(
                    file,
                    line,
                    name + " has a corner that is not [longitude, latitude]; mend it, or export the map again");
        }
        if (!pieces.isEmpty()) {
            boolean isLine = String.valueOf(geometry.get("type")).endsWith("LineString");
            tagged += wanted && !isLine ? 1 : 0;
            features.add(new Feature(
                    name,
                    new Lazy<>(() ->
                            Shapes.union(pieces.stream().map(Supplier::get).toList())),
                    tags,
                    isLine));
            found.checkCount(tagged > 0 ? tagged : features.size());
        }
    }

    private static void shapes(Map<?, ?> geometry, boolean linesToo, List<Supplier<Geometry>> pieces) {
        List<?> coordinates = items(geometry.get("coordinates"));
        switch (String.valueOf(geometry.get("type"))) {
            case "Polygon" -> pieces.add(polygon(coordinates));
            case "MultiPolygon" -> coordinates.forEach(rings -> pieces.add(polygon(items(rings))));
            case "GeometryCollection" ->
                items(geometry.get("geometries")).forEach(each -> shapes(members(each), linesToo, pieces));
            case "LineString" -> {
                if (linesToo) {
                    pieces.add(polygon(List.of(coordinates)));
                }
            }
            case "MultiLineString" -> {
                if (linesToo) {
                    coordinates.forEach(line -> pieces.add(polygon(List.of(line))));
                }
            }
            default -> {}
        }
    }

    private static Supplier<Geometry> polygon(List<?> rings) {
        List<List<Coordinate>> all =
                rings.stream().map(ring -> ring(items(ring))).toList();
        int outer = Math.min(1, all.size());
        return () -> Shapes.footprint(all.subList(0, outer), all.subList(outer, all.size()));
    }

    private static List<Coordinate> ring(List<?> positions) {
        List<Coordinate> corners = new ArrayList<>();
        for (Object position : positions) {
            List<?> parts = items(position);
            if (parts.size() < 2) {
                throw new NumberFormatException();
            }
            corners.add(new Coordinate(
                    MapFile.number(parts.get(0).toString()),
                    MapFile.number(parts.get(1).toString())));
        }
        return corners;
    }

    private static Tags tags(Map<?, ?> feature) {
        Map<String, String> tags = new HashMap<>();
        Map<?, ?> properties = members(feature.get("properties"));
        for (Map<?, ?> some : List.of(properties, members(properties.get("tags")))) {
            some.forEach((key, value) -> {
                if (value instanceof String text && !text.isBlank() && !text.equalsIgnoreCase("nan")) {
                    tags.put(key.toString().toLowerCase(Locale.ROOT), text);
                }
            });
        }
        OTHER_TAG
                .matcher(tags.getOrDefault("other_tags", ""))
                .results()
                .forEach(tag -> tags.putIfAbsent(tag.group(1), tag.group(2)));
        if (feature.get("id") instanceof String id && !id.isEmpty()) {
            tags.putIfAbsent("id", id);
        }
        return new Tags(tags);
    }

    /** Among features that are tagged as buildings, one with no tag is a building only if it has a height. */
    private void choose() {
        Set<Envelope> polygons = features.stream()
                .filter(feature -> !feature.line())
                .map(feature -> feature.shape().get().getEnvelopeInternal())
                .collect(Collectors.toSet());
        int unknown = 0;
        for (Feature feature : features) {
            if (tagged > 0
                    && !feature.tags().isBuilding()
                    && Double.isNaN(feature.tags().height())) {
                unknown++;
            } else if (!feature.line()
                    || !polygons.contains(feature.shape().get().getEnvelopeInternal())) {
                found.add(feature.name(), feature.shape().get(), feature.tags());
            }
        }
        if (unknown > 0) {
            found.warn("polygons with no \"building\" tag and no height are left out: " + unknown + ".");
        }
    }

    private static Map<?, ?> members(@Nullable Object value) {
        return value instanceof Map<?, ?> map ? map : Map.of();
    }

    private static List<?> items(@Nullable Object value) {
        return value instanceof List<?> list ? list : List.of();
    }
}
