package glint.site.map;

import glint.api.BadInput;
import glint.text.Spelling;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;

/** Reads footprints from OpenStreetMap's XML, as its site, JOSM and Overpass write it, in any order. */
final class OsmMap {
    private static final Set<String> ITEMS = Set.of("way", "relation");

    private final Footprints found;
    private final Map<Long, Coordinate> nodes = new HashMap<>();
    private final Map<Long, Item> ways = new LinkedHashMap<>();
    private final Map<Long, Item> relations = new LinkedHashMap<>();
    private int tagged;

    /** A corner by its node, or by its place where Overpass gives that. */
    private record Corner(long node, @Nullable Coordinate place) {}

    private record Member(long way, boolean inner, List<Corner> corners) {}

    /** A way or a relation. */
    private record Item(Tags tags, List<Corner> corners, List<Member> members) {
        Item(String id) {
            this(new Tags(new HashMap<>(Map.of("@id", id))), new ArrayList<>(), new ArrayList<>());
        }

        boolean stands() {
            return tags.isBuilding() || tags.isPart();
        }
    }

    private OsmMap(Footprints found) {
        this.found = found;
    }

    /** Adds the buildings, in longitude and latitude. */
    static void read(Path file, String text, Footprints found) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Newer Javas count each &amp; against a small limit. With no DTD there is nothing that could expand.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        if (text.contains("<!DOCTYPE")) {
            throw BadInput.in(
                    file,
                    0,
                    "this map has a DOCTYPE, whose entities Glint does not resolve; take it out, or export the map again");
        }
        OsmMap map = new OsmMap(found);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text.stripLeading()));
            xml.nextTag();
            if (!xml.getLocalName().equals("osm")) {
                throw BadInput.in(
                        file,
                        0,
                        "this XML holds " + Spelling.quoted(xml.getLocalName())
                                + ", not \"osm\"; export the map as OSM XML or as GeoJSON");
            }
            try {
                map.elements(xml);
            } catch (NumberFormatException e) {
                throw BadInput.in(
                        file,
                        xml.getLocation().getLineNumber(),
                        "this " + Spelling.quoted(xml.getLocalName())
                                + " lacks a number for its id, its ref or its place; export the map again");
            }
        } catch (XMLStreamException e) {
            throw BadInput.in(
                    file,
                    e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber()),
                    "this is not whole XML; export the map again");
        }
        map.assemble();
    }

    private void elements(XMLStreamReader xml) throws XMLStreamException {
        Item item = new Item("");
        List<Corner> corners = item.corners();
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT && ITEMS.contains(xml.getLocalName())) {
                tagged += item.stands() ? 1 : 0;
                found.checkCount(tagged);
                item = new Item("");
            }
            if (event != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            String kind = xml.getLocalName();
            switch (kind) {
                case "node" -> place(xml).ifPresent(place -> nodes.put(Long.parseLong(attribute(xml, "id")), place));
                case "way", "relation" -> {
                    long id = Long.parseLong(attribute(xml, "id"));
                    item = new Item(kind + "/" + id);
                    corners = item.corners();
                    Map<Long, Item> all = kind.equals("way") ? ways : relations;
                    // Overpass may list a way a second time, with no tags.
                    if (!attribute(xml, "action").equals("delete")
                            && !attribute(xml, "visible").equals("false")) {
                        all.merge(id, item, (first, again) -> first.stands() ? first : again);
                    }
                }
                case "member" -> {
                    corners = new ArrayList<>();
                    String role = attribute(xml, "role");
                    if (attribute(xml, "type").equals("way") && role.matches("inner|outer|")) {
                        item.members()
                                .add(new Member(Long.parseLong(attribute(xml, "ref")), role.equals("inner"), corners));
                    }
                }
                case "nd" -> {
                    String ref = attribute(xml, "ref");
                    corners.add(new Corner(
                            ref.isEmpty() ? 0 : Long.parseLong(ref), place(xml).orElse(null)));
                }
                case "tag" ->
                    item.tags().values().put(attribute(xml, "k").toLowerCase(Locale.ROOT), attribute(xml, "v"));
                case "remark" ->
                    found.warn("the server may have cut it short: "
                            + Spelling.quoted(xml.getElementText().strip()) + ".");
                default -> {}
            }
        }
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private static Optional<Coordinate> place(XMLStreamReader xml) {
        return attribute(xml, "lon").isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Coordinate(MapFile.number(attribute(xml, "lon")), MapFile.number(attribute(xml, "lat"))));
    }

    private void assemble() {
        Set<Long> used = new HashSet<>();
        for (Item relation : relations.values()) {
            List<Long> outer = relation.members().stream()
                    .filter(member -> !member.inner())
                    .map(Member::way)
                    .toList();
            // Before 2017 the tags of a building with a courtyard often stood on its outer way.
            Item owner =
                    relation.stands() || outer.size() != 1 || relation.tags().isGround()
                            ? relation
                            : ways.getOrDefault(outer.get(0), relation);
            if (owner.stands()
                    && relation.tags()
                            .values()
                            .getOrDefault("type", "multipolygon")
                            .equals("multipolygon")) {
                List<List<Corner>> lines =
                        relation.members().stream().map(this::corners).toList();
                add(owner, lines, Shapes.footprint(rings(relation, false), rings(relation, true)));
                if (outer.size() == 1 && owner.tags().isBuilding()) {
                    used.addAll(outer);
                }
            }
        }
        ways.forEach((id, way) -> {
            if (way.stands() && !used.contains(id)) {
                add(way, List.of(way.corners()), Shapes.enclosed(places(way.corners())));
            }
        });
    }

    private void add(Item item, List<List<Corner>> lines, Geometry footprint) {
        String name = item.tags().name("");
        if (!footprint.isEmpty()
                && lines.stream()
                        .anyMatch(line -> line.isEmpty() || places(line).size() < line.size())) {
            found.incomplete(name);
        }
        found.add(name, footprint, item.tags());
    }

    private List<Corner> corners(Member member) {
        Item way = ways.get(member.way());
        return member.corners().isEmpty() && way != null ? way.corners() : member.corners();
    }

    private List<Coordinate> places(List<Corner> corners) {
        return corners.stream()
                .map(corner -> corner.place() == null ? nodes.get(corner.node()) : corner.place())
                .filter(Objects::nonNull)
                .toList();
    }

    /** A ring may be made of several ways, in any order and direction. */
    private List<List<Coordinate>> rings(Item relation, boolean inner) {
        List<List<Coordinate>> rings = new ArrayList<>();
        LineMerger merger = new LineMerger();
        for (Member member : relation.members()) {
            List<Coordinate> line = places(corners(member));
            if (member.inner() != inner || line.size() < 2) {
                continue;
            }
            if (line.get(0).equals2D(line.get(line.size() - 1))) {
                rings.add(line);
            } else {
                merger.add(Shapes.PLAN.createLineString(line.toArray(Coordinate[]::new)));
            }
        }
        for (Object line : merger.getMergedLineStrings()) {
            rings.add(List.of(((LineString) line).getCoordinates()));
        }
        return rings;
    }
}
