package glint.export.gerber;

import glint.api.BadInput;
import glint.api.layout.Artwork;
import glint.api.layout.Point;
import glint.api.layout.Shape;
import glint.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One Gerber X2 image. Shapes that repeat are flashed, and the others are regions. */
final class GerberFile {
    private static final int FIRST_APERTURE = 10;

    /** Some readers stop at D9999, although the format does not. */
    private static final int MOST_APERTURES = 9000;

    /** The format's limit for an outline in a macro. */
    private static final int MOST_CORNERS = 5000;

    /** Four digits of millimetres and six decimals, in nanometres. */
    private static final long REACH = 9_999_999_999L;

    private final StringBuilder head = new StringBuilder();
    private final StringBuilder body = new StringBuilder();
    private final Map<String, Integer> apertures = new HashMap<>();
    private boolean clear;

    GerberFile(Project project, String function, String polarity) {
        head.append("%TF.GenerationSoftware," + Project.SOFTWARE + "*%\n")
                .append("%TF.ProjectId," + project.field() + "," + project.guid() + "," + Project.REVISION + "*%\n")
                .append("%TF.Part,Single*%\n")
                .append("%TF.SameCoordinates," + project.guid() + "*%\n")
                .append("%TF.FileFunction," + function + "*%\n")
                .append("%TF.FilePolarity," + polarity + "*%\n")
                .append("%FSLAX46Y46*%\n%MOMM*%\n")
                .append("G04 Seen from the front. Do not mirror or scale.*\n");
        body.append("%LPD*%\nG01*\n");
    }

    /** Whether what follows takes away from the image. */
    void polarity(boolean clears) {
        if (clears != clear) {
            clear = clears;
            body.append(clear ? "%LPC*%\n" : "%LPD*%\n");
        }
    }

    /** Paints a stamp, whose objects get this .AperFunction. */
    void paint(Artwork.Stamp stamp, String function) {
        polarity(stamp.clear());
        boolean repeats = stamp.places().size() > 1 && apertures.size() < MOST_APERTURES;
        if (stamp.shape() instanceof Shape.Circle circle) {
            select("C," + millimetres(2 * circle.radius()), function);
            flash(circle.centre(), stamp.places());
        } else if (stamp.shape() instanceof Shape.Polygon polygon) {
            if (repeats && polygon.corners().size() <= MOST_CORNERS) {
                flash(polygon.corners(), stamp.places(), function);
            } else {
                stamp.places().forEach(place -> region(polygon, place, function));
            }
        }
    }

    void region(Shape.Polygon polygon, Point place, String function) {
        body.append("%TA.AperFunction,").append(function).append("*%\nG36*\n");
        trace(closed(polygon.corners()), place);
        body.append("G37*\n%TD*%\n");
    }

    void stroke(List<Point> points, double width, String function) {
        select("C," + millimetres(width), function);
        trace(points, new Point(0, 0));
    }

    String text() {
        if (apertures.isEmpty()) {
            // Readers take a file with no aperture for the old format that keeps its apertures elsewhere.
            head.append("%ADD" + FIRST_APERTURE + "C,0.1*%\n");
        }
        return head + body.toString() + "M02*\n";
    }

    static List<Point> closed(List<Point> corners) {
        return Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList();
    }

    static String millimetres(double metres) {
        return Numbers.fixed(metres * 1e3, 6);
    }

    private void flash(List<Point> corners, List<Point> places, String function) {
        if (isUprightRectangle(corners)) {
            Point one = corners.get(0);
            Point opposite = corners.get(2);
            select(
                    "R," + millimetres(Math.abs(opposite.x() - one.x())) + "X"
                            + millimetres(Math.abs(opposite.y() - one.y())),
                    function);
            flash(new Point((one.x() + opposite.x()) / 2, (one.y() + opposite.y()) / 2), places);
            return;
        }
        String macro = "Shape" + (FIRST_APERTURE + apertures.size());
        head.append("%AM")
                .append(macro)
                .append("*\n4,1,")
                .append(corners.size())
                .append(",\n");
        for (Point corner : closed(corners)) {
            head.append(millimetres(corner.x()))
                    .append(',')
                    .append(millimetres(corner.y()))
                    .append(",\n");
        }
        head.append("0*%\n");
        select(macro, function);
        flash(new Point(0, 0), places);
    }

    private static boolean isUprightRectangle(List<Point> corners) {
        return corners.size() == 4
                && IntStream.range(0, 4).allMatch(i -> {
                    Point next = corners.get((i + 1) % 4);
                    return corners.get(i).x() == next.x() || corners.get(i).y() == next.y();
                });
    }

    private void select(String template, String function) {
        String key = function + " " + template;
        Integer code = apertures.get(key);
        if (code == null) {
            code = FIRST_APERTURE + apertures.size();
            apertures.put(key, code);
            head.append("%TA.AperFunction," + function + "*%\n%ADD" + code + template + "*%\n%TD*%\n");
        }
        body.append('D').append(code).append("*\n");
    }

    private void flash(Point centre, List<Point> places) {
        places.forEach(place -> go(centre, place, "D03*\n"));
    }

    private void trace(List<Point> points, Point place) {
        for (int i = 0; i < points.size(); i++) {
            go(points.get(i), place, i == 0 ? "D02*\n" : "D01*\n");
        }
    }

    private void go(Point point, Point place, String operation) {
        body.append('X')
                .append(nanometres(point.x() + place.x()))
                .append('Y')
                .append(nanometres(point.y() + place.y()))
                .append(operation);
    }

    private static long nanometres(double metres) {
        long nanometres = Math.round(metres * 1e9);
        if (Math.abs(nanometres) > REACH) {
            throw new BadInput(
                    "Gerber coordinates end 10 m from the centre, and this panel is larger; design it in parts");
        }
        return nanometres;
    }
}
