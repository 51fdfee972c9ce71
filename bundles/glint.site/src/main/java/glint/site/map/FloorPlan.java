package glint.site.map;

import glint.model.Interval;
import glint.text.Numbers;
import glint.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The walls of a DXF drawing: every line on some of its layers, in metres. */
final class FloorPlan {
    /** The units that can be chosen, each with its $INSUNITS and its metres. */
    enum Unit {
        M("6", 1),
        CM("5", 0.01),
        MM("4", 0.001),
        IN("1", 0.0254),
        FT("2", 0.3048);

        private final String code;
        private final double metres;

        Unit(String code, double metres) {
            this.code = code;
            this.metres = metres;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Pattern WALLS = Pattern.compile("(?i)wall|wand|wände|(?<![a-z])mur(s|os?|i)?(?![a-z])|pared");
    private static final String NO_WALLS = "M?TEXT|ATT(RIB|DEF)|DIMENSION|(MULTI|M)?LEADER|POINT|SEQEND|VIEWPORT";

    /** A plan that spans less or more than this, in metres, is in another unit than it says. */
    private static final Interval LIKELY = new Interval(2, 3000);

    private FloorPlan() {}

    static void read(Path file, String text, List<String> layers, Optional<Unit> unit, Footprints found) {
        DxfDrawing drawing = new DxfDrawing(file, text);
        Set<String> present = new TreeSet<>();
        drawing.visit((entity, layer, place) -> {
            if (!entity.type.matches(NO_WALLS)) {
                present.add(layer);
            }
        });
        Set<String> chosen = layers.isEmpty() ? guessed(present, found) : named(present, layers);
        List<Building> walls = new ArrayList<>();
        Map<String, Integer> unread = new TreeMap<>();
        drawing.visit((entity, layer, place) -> {
            if (!chosen.contains(layer) || entity.type.matches(NO_WALLS)) {
                return;
            }
            List<Coordinate> trace = entity.trace();
            if (trace.size() < 2) {
                unread.merge(entity.type, 1, Integer::sum);
                return;
            }
            Geometry line = place.transform(Shapes.PLAN.createLineString(
                    trace.stream().map(Coordinate::copy).toArray(Coordinate[]::new)));
            if (line.getLength() > 0) {
                walls.add(new Building(
                        "wall " + entity.text(5, "of line " + entity.line) + " (" + layer + ")",
                        line,
                        Double.NaN,
                        false));
                found.checkCount(walls.size());
            }
        });
        unread.forEach((type, count) -> found.warn(count + " of kind " + Spelling.quoted(type)
                + " on the walls' layers are not read; explode them into lines if they are walls."));
        if (!walls.isEmpty()) {
            double metres = unit.orElseGet(() -> stated(drawing, Town.extent(walls), found)).metres;
            walls.forEach(
                    wall -> found.add(wall.moved(corner -> new Coordinate(metres * corner.x, metres * corner.y))));
        }
    }

    private static Set<String> guessed(Set<String> present, Footprints found) {
        Set<String> walls = present.stream().filter(WALLS.asPredicate()).collect(Collectors.toCollection(TreeSet::new));
        Set<String> chosen = walls.isEmpty() ? present : walls;
        if (present.size() > 1) {
            found.warn("the walls are taken from " + listed(chosen) + "; choose with \"layers\" among "
                    + listed(present) + ".");
        }
        return chosen;
    }

    /** A layer that came with an external reference also answers to the last part of its name. */
    private static Set<String> named(Set<String> present, List<String> layers) {
        Set<String> chosen = new TreeSet<>();
        for (String name : layers) {
            List<String> matches = present.stream()
                    .filter(layer -> layer.equalsIgnoreCase(name)
                            || layer.replaceFirst(".*[$|]", "").equalsIgnoreCase(name))
                    .toList();
            if (matches.isEmpty()) {
                throw MapKeys.fault(
                        MapKeys.LAYERS,
                        "nothing is drawn on a layer " + Spelling.quoted(name) + "; choose among " + listed(present));
            }
            chosen.addAll(matches);
        }
        return chosen;
    }

    private static String listed(Set<String> layers) {
        return layers.stream().limit(40).map(Spelling::quoted).collect(Collectors.joining(", "))
                + (layers.size() > 40 ? " and more" : "");
    }

    private static Unit stated(DxfDrawing drawing, Envelope extent, Footprints found) {
        Optional<Unit> header = Stream.of(Unit.values())
                .filter(unit -> unit.code.equals(drawing.units()))
                .findAny();
        Unit unit = header.orElse(Unit.M);
        double span = unit.metres * extent.maxExtent();
        String size = Numbers.brief(unit.metres * extent.getWidth(), 2) + " m by "
                + Numbers.brief(unit.metres * extent.getHeight(), 2) + " m";
        if (LIKELY.clamp(span) != span) {
            throw MapKeys.fault(
                    MapKeys.UNITS,
                    (header.isPresent()
                                    ? "the drawing says that it is in "
                                    : "the drawing names no unit, and is read in ")
                            + unit.word() + ", which makes its walls span " + size
                            + "; give its real \"units\": m, cm, mm, in or ft");
        }
        if (header.isEmpty()) {
            found.warn("it names no unit that Glint knows. In metres its walls span " + size
                    + "; if that is wrong, give \"units\".");
        }
        return unit;
    }
}
