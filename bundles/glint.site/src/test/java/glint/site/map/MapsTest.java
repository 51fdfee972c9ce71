package glint.site.map;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.BadInput;
import glint.api.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

class MapsTest {
    /** Of a thousandth of a degree at the equator, from the radii of WGS 84. */
    private static final double EAST = 111.3195;

    private static final double NORTH = 110.5743;
    private static final String SQUARE = "[[0,0],[0.001,0],[0.001,0.001],[0,0.001],[0,0]]";

    @TempDir
    Path folder;

    private Town town(String text, Object... keys) throws IOException {
        Map<String, Object> given = new HashMap<>(Map.of(
                "map.file",
                List.of(Files.writeString(folder.resolve("map"), text)),
                "map.origin",
                List.of(0, 0),
                "map.height",
                7));
        for (int i = 0; i < keys.length; i += 2) {
            given.put((String) keys[i], keys[i + 1]);
        }
        return new MapKeys().town(Settings.of(MapKeys.SETTINGS, given)).orElseThrow();
    }

    private void refused(String phrase, String text, Object... keys) {
        String message = assertThrows(BadInput.class, () -> town(text, keys)).getMessage();
        assertTrue(message.contains(phrase), message);
    }

    private static String feature(String properties, String type, String coordinates) {
        return "{'type':'Feature','properties':{" + properties + "},'geometry':{'type':'" + type + "','coordinates':"
                + coordinates + "}}";
    }

    private static String collection(String... features) {
        return ("{'features':[" + String.join(",", features) + "],'type':'FeatureCollection'}").replace('\'', '"');
    }

    private static void assertSquares(Town town, double... squares) {
        assertArrayEquals(
                squares,
                town.buildings().stream()
                        .mapToDouble(each -> each.footprint().getArea() / EAST / NORTH)
                        .toArray(),
                1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            height | 12 | 12
            height | 12.5m | 12.5
            height | 12,5 Meter | 12.5
            height | ~ 20 m | 20
            height | 10;14 | 14
            height | 10-12 m | 12
            height | 100 ft | 30.48
            height | 7'4" | 2.2352
            height | tall | NaN
            height | -1 | NaN
            building:levels | 4 | 12
            building:levels | 2, 5 | 15
            building:levels | 2.5 | 7.5
            """)
    void heightsAreReadAsPeopleTypeThem(String key, String typed, double metres) {
        assertEquals(metres, new Tags(Map.of(key, typed)).height(), 1e-9);
    }

    @Test
    void aHeightGoesBeforeStoreysAndStoreysTakeInTheRoofs() {
        assertEquals(20, new Tags(Map.of("height", "20", "building:levels", "2")).height());
        assertEquals(9, new Tags(Map.of("height", "?", "building:levels", "2", "roof:levels", "1")).height());
    }

    @Test
    void thePlaneHasTheLengthsOfADegreeAndLeadsBack() {
        // At 45°, a degree is 78,846.8 m of longitude and 111,131.8 m of latitude.
        TangentPlane plane = new TangentPlane(179.9995, 45);
        assertEquals(78.8468, plane.metres(new Coordinate(-179.9995, 45)).x, 1e-3);
        assertEquals(111.1318, plane.metres(new Coordinate(179.9995, 45.001)).y, 1e-3);
        Coordinate far = new Coordinate(9000, -7000);
        assertEquals(0, plane.metres(plane.degrees(far)).distance(far), 1e-5);
    }

    @Test
    void courtyardsStayOpenAndBrokenRingsAreMended() throws IOException {
        Town town = town(collection(
                feature(
                        "'building':'yes','height':30",
                        "Polygon",
                        "[" + SQUARE + ",[[2e-4,2e-4],[7e-4,2e-4],[7e-4,7e-4],[2e-4,7e-4]]]"),
                feature("'building':'yes'", "Polygon", "[[[0,0,5],[0.001,0.001,5],[0.001,0,5],[0,0.001,5]]]"),
                feature("'building':'yes','name':'Flat'", "Polygon", "[[[0,0],[0.001,0]]]"),
                feature("'building':'yes'", "LineString", SQUARE),
                feature("'building':'yes'", "Point", "[0,0]"),
                feature("'landuse':'grass','building':null", "Polygon", "[" + SQUARE + "]"),
                feature("'building':'no'", "Polygon", "[" + SQUARE + "]")));
        assertSquares(town, 0.75, 0.5);
        assertEquals(
                List.of(30.0, 7.0),
                town.buildings().stream().map(Building::height).toList());
        assertEquals(List.of("map: buildings that enclose no ground are left out: Flat."), town.warnings());
    }

    @Test
    void aRelationsRingsAreJoinedWhereverTheNodesStand() throws IOException {
        Town town = town("""
                <osm><relation id="1"><member type="way" ref="2" role="outer"/><member type="way" ref="3" role="outer"/>
                <member type="way" ref="4" role="inner"/><tag k="type" v="multipolygon"/><tag k="building" v="yes"/></relation>
                <way id="2"><nd ref="1"/><nd ref="2"/><nd ref="3"/></way><way id="3"><nd ref="1"/><nd ref="4"/><nd ref="3"/></way>
                <way id="4"><nd lon="2e-4" lat="2e-4"/><nd lon="7e-4" lat="2e-4"/><nd lon="7e-4" lat="7e-4"/><nd lon="2e-4" lat="2e-4"/></way>
                <way id="5"><nd ref="1"/><nd ref="2"/><nd ref="99"/><nd ref="3"/><nd ref="1"/><tag k="building" v="hut"/></way>
                <way id="6" action="delete"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="building" v="yes"/></way>
                <node id="1" lon="0" lat="0"/><node id="2" lon="0.001" lat="0"><tag k="height" v="99"/></node>
                <node id="3" lon="0.001" lat="0.001"/><node id="4" lon="0" lat="0.001"/></osm>
                """);
        assertSquares(town, 0.875, 0.5);
        assertEquals(7, town.buildings().get(1).height());
        assertTrue(town.warnings().get(0).endsWith("closed with straight walls: way/5."), town.warnings()::toString);
    }

    @Test
    void whatCannotBeAMapIsRefusedWithItsMend() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "yes");
        refused("DOCTYPE", "<!DOCTYPE osm [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><osm>&e;</osm>");
        refused("not whole XML", "<osm><way id='1'>");
        refused("not whole JSON", "{\"features\": [{");
        refused("no buildings", collection());
        refused("EPSG:4326", collection(feature("", "Polygon", "[[[5e5,5e6],[500010,5e6],[5e5,5000010]]]")));
        refused(
                "[longitude, latitude]",
                collection(feature("", "Polygon", "[" + SQUARE + "]")),
                "map.origin",
                List.of(50, 10));
        refused(
                "limit of 200000",
                "<osm>" + "<way id='1'><tag k='building' v='yes'/></way>".repeat(200_001) + "<broken");
    }

    private static String dxf(int units, String blocks, String entities) {
        return ("0 SECTION 2 HEADER 9 $INSUNITS 70 " + units + " 0 ENDSEC 0 SECTION 2 BLOCKS " + blocks
                        + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF")
                .replaceAll(" +", "\n");
    }

    @Test
    void aPlansBlocksAreScaledTurnedAndMirroredOntoTheirLayer() throws IOException {
        Town town = town(dxf(
                4,
                "0 BLOCK 2 B 10 100 20 0 0 LINE 8 0 10 100 20 0 11 1100 21 0 0 LINE 8 Taps 10 0 20 0 11 9 21 9 0 ENDBLK",
                "0 INSERT 8 Walls 2 B 10 5000 20 1000 41 3 50 90 230 -1 0 LINE 8 Walls 67 1 10 0 20 0 11 1 21 1"));
        assertEquals(1, town.count());
        assertTrue(
                town.buildings()
                        .get(0)
                        .footprint()
                        .equalsExact(new LineSegment(-5, 1, -5, 4).toGeometry(Shapes.PLAN), 1e-9),
                town::toString);
    }

    @Test
    void aBulgeOfOneIsAHalfCircleAnticlockwise() throws IOException {
        Geometry wall = town(dxf(6, "", "0 LWPOLYLINE 8 A 70 1 10 0 20 0 42 1 10 10 20 0"))
                .buildings()
                .get(0)
                .footprint();
        assertEquals(10 + 5 * Math.PI, wall.getLength(), 0.03);
        assertEquals(-5, wall.getEnvelopeInternal().getMinY(), 1e-9);
    }

    @Test
    void aPlansLayersAndUnitsCanBeChosenAndAnUnlikelyUnitIsRefused() throws IOException {
        String plan = dxf(4, "", "0 LINE 8 x$0$A-WALL 10 0 20 0 11 500 21 0 0 LINE 8 Glass 10 0 20 0 11 0 21 100");
        refused("\"units\"", plan);
        refused("\"Glass\"", plan, "map.layers", List.of("Glas"));
        assertEquals(
                12.7,
                town(plan, "map.units", "in").buildings().get(0).footprint().getLength(),
                1e-9);
        assertEquals(
                2,
                town(plan, "map.units", "ft", "map.layers", List.of("a-wall", "Glass"))
                        .count());
        refused("within each other", dxf(6, "0 BLOCK 2 B 0 INSERT 2 B 0 ENDBLK", "0 INSERT 2 B"));
    }
}
