package glint.site.map;

import glint.api.BadInput;
import glint.numerics.Phases;
import glint.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/** One record of a DXF file, with its group codes in order. The codes are those of Autodesk's DXF Reference. */
final class DxfEntity {
    /** Curves become chords of at most this angle. */
    private static final double CHORD = Math.toRadians(10);

    final String type;
    final int line;

    /** The vertices of a POLYLINE, or the entities of a BLOCK. */
    final List<DxfEntity> children = new ArrayList<>();

    private final Path file;
    private final List<Group> groups = new ArrayList<>();

    private record Group(int code, String value) {}

    private record Vertex(Coordinate at, double bulge) {}

    DxfEntity(Path file, int line, String type) {
        this.file = file;
        this.line = line;
        this.type = type;
    }

    void add(int code, String value) {
        groups.add(new Group(code, value));
    }

    String text(int code, String otherwise) {
        return groups.stream()
                .filter(group -> group.code() == code)
                .map(Group::value)
                .findFirst()
                .orElse(otherwise);
    }

    double number(int code, double otherwise) {
        String text = text(code, "");
        return text.isEmpty() ? otherwise : number(text);
    }

    /** The value that follows a name in the header. */
    String variable(String name) {
        int at = groups.indexOf(new Group(9, name));
        return at < 0 || at + 1 == groups.size() ? "" : groups.get(at + 1).value();
    }

    Coordinate point(int code) {
        return new Coordinate(number(code, 0), number(code + 10, 0));
    }

    /** From the entity's own axes: one that is extruded downward is seen from below. */
    AffineTransformation axes() {
        boolean inWorld = type.matches("LINE|ELLIPSE|SPLINE|MLINE|3DFACE") || (type.equals("POLYLINE") && flag(8));
        return AffineTransformation.scaleInstance(!inWorld && number(230, 1) < 0 ? -1 : 1, 1);
    }

    /** Its line on the plan, in its own axes; none if it is of a kind that is not read. */
    List<Coordinate> trace() {
        return switch (type) {
            case "LINE" -> List.of(point(10), point(11));
            case "LWPOLYLINE" -> bent(vertices(10), flag(1));
            case "MLINE" -> bent(vertices(11), ((int) number(71, 0) & 2) != 0);
            case "POLYLINE" ->
                flag(16 | 64)
                        ? List.of()
                        : bent(
                                children.stream()
                                        .filter(vertex -> !vertex.flag(16))
                                        .map(vertex -> new Vertex(vertex.point(10), vertex.number(42, 0)))
                                        .toList(),
                                flag(1));
            case "SOLID", "TRACE" ->
                List.of(point(10), point(11), point(text(13, "").isEmpty() ? 12 : 13), point(12), point(10));
            case "3DFACE" ->
                List.of(point(10), point(11), point(12), point(text(13, "").isEmpty() ? 12 : 13), point(10));
            case "CIRCLE", "ARC" -> {
                double from = Math.toRadians(number(50, 0));
                yield arc(
                        point(10),
                        new Coordinate(number(40, 0), 0),
                        1,
                        from,
                        sweep(Math.toRadians(number(51, 0)) - from));
            }
            case "ELLIPSE" ->
                arc(
                        point(10),
                        point(11),
                        Math.copySign(number(40, 1), number(230, 1)),
                        number(41, 0),
                        sweep(number(42, 0) - number(41, 0)));
            // By the points that it was drawn through, if it has them.
            case "SPLINE" -> bent(vertices(11), flag(1));
            default -> List.of();
        };
    }

    private boolean flag(int bits) {
        return ((int) number(70, 0) & bits) != 0;
    }

    private double number(String text) {
        try {
            return MapFile.number(text.replace(',', '.'));
        } catch (NumberFormatException e) {
            throw BadInput.in(
                    file,
                    line,
                    "this " + Spelling.quoted(type) + " has " + Spelling.quoted(text)
                            + " where a number belongs; save the drawing again");
        }
    }

    private List<Vertex> vertices(int code) {
        List<Vertex> vertices = new ArrayList<>();
        for (Group group : groups) {
            int last = vertices.size() - 1;
            if (group.code() == code) {
                vertices.add(new Vertex(new Coordinate(number(group.value()), 0), 0));
            } else if (group.code() == code + 10 && last >= 0) {
                vertices.get(last).at().y = number(group.value());
            } else if (group.code() == 42 && code == 10 && last >= 0) {
                vertices.set(last, new Vertex(vertices.get(last).at(), number(group.value())));
            }
        }
        return vertices;
    }

    /** A bulge is the tangent of a quarter of the angle that the arc to the next vertex turns through. */
    private static List<Coordinate> bent(List<Vertex> vertices, boolean closed) {
        List<Coordinate> line = new ArrayList<>();
        for (int i = 0; i < vertices.size(); i++) {
            Coordinate from = vertices.get(i).at();
            Coordinate to = vertices.get((i + 1) % vertices.size()).at();
            double bulge = vertices.get(i).bulge();
            line.add(from);
            if (Math.abs(bulge) > 1e-4 && (closed || i + 1 < vertices.size())) {
                double aside = (1 / bulge - bulge) / 4;
                Coordinate centre = new Coordinate(
                        (from.x + to.x) / 2 - aside * (to.y - from.y), (from.y + to.y) / 2 + aside * (to.x - from.x));
                List<Coordinate> arc =
                        arc(centre, new Coordinate(from.x - centre.x, from.y - centre.y), 1, 0, 4 * Math.atan(bulge));
                line.addAll(arc.subList(1, arc.size() - 1));
            }
        }
        if (closed && !line.isEmpty()) {
            line.add(line.get(0));
        }
        return line;
    }

    /** Anticlockwise, and a whole turn if the ends are the same. */
    private static double sweep(double turn) {
        double sweep = Phases.wrapped(turn) + 2 * Math.PI;
        return sweep < 1e-9 ? 2 * Math.PI : sweep;
    }

    private static List<Coordinate> arc(Coordinate centre, Coordinate major, double ratio, double from, double sweep) {
        int chords = Math.max(1, (int) Math.ceil(Math.abs(sweep) / CHORD));
        return IntStream.rangeClosed(0, chords)
                .mapToObj(i -> {
                    double along = Math.cos(from + sweep * i / chords);
                    double across = ratio * Math.sin(from + sweep * i / chords);
                    return new Coordinate(
                            centre.x + along * major.x - across * major.y,
                            centre.y + along * major.y + across * major.x);
                })
                .toList();
    }
}
