package glint.plots;

import glint.api.optimizer.Aperture;
import glint.model.Design;
import glint.model.Direction;
import glint.model.Interval;
import glint.model.Study;
import glint.model.Surface;
import glint.report.Ink;
import glint.report.Mark;
import glint.report.Plot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The panel with its source, its mirror direction and its beams, in a parallel projection.
 *
 * @param turnDeg the viewer's azimuth; at 0 the panel is seen from the front
 * @param tipDeg the viewer's elevation
 */
public record GeometrySketch(Study study, double turnDeg, double tipDeg) {
    /** Lengths are in rays, and the panel's longer side is this many. */
    private static final double PANEL = 0.8;

    private static final int MOST_LINES = 12;

    /** From above and a little to one side, where azimuths show best. */
    public static GeometrySketch of(Study study) {
        return new GeometrySketch(study, 12, 42);
    }

    public Plot plot() {
        Design design = study.design();
        List<Mark> marks = new ArrayList<>();
        panel(design.surface(), marks);
        Direction from = design.source().direction();
        marks.add(line("Normal", Ink.MUTED, true, at(0, 0, 0), at(0, 0, 0.7)));
        marks.add(line("Mirror direction", Ink.FOURTH, true, at(0, 0, 0), at(-from.u(), -from.v(), from.w())));
        beams().forEach(rim -> beam(rim, marks));
        double[] tail = at(from.u(), from.v(), from.w());
        marks.add(line(
                "Source at azimuth " + Words.degrees(from.azimuthDeg()) + ", elevation "
                        + Words.degrees(from.elevationDeg()),
                Ink.SECOND,
                false,
                tail,
                at(0, 0, 0)));
        marks.add(arrowhead(tail));
        Plot.Axis up = Plot.Axis.around(
                "",
                marks.stream()
                        .map(mark -> mark instanceof Mark.Line line ? line.y() : new double[] {0.45})
                        .toArray(double[][]::new));
        return Plot.drawing("", -1.05, up.min(), 1.05, up.max(), marks);
    }

    private void panel(Surface surface, List<Mark> marks) {
        double scale = PANEL / 2 / Math.max(surface.width(), surface.height());
        double x = scale * surface.width();
        double y = scale * surface.height();
        marks.add(area("", Ink.MASK, at(-x, -y, 0), at(x, -y, 0), at(x, y, 0), at(-x, y, 0)));
        for (double across : new Interval(-x, x).points(1 + Math.min(MOST_LINES, surface.columns()))) {
            marks.add(line("", Ink.MUTED, false, at(across, -y, 0), at(across, y, 0)));
        }
        for (double up : new Interval(-y, y).points(1 + Math.min(MOST_LINES, surface.rows()))) {
            marks.add(line("", Ink.MUTED, false, at(-x, up, 0), at(x, up, 0)));
        }
        marks.add(new Mark.Note("+x", at(x, 0, 0)[0], at(x, 0, 0)[1]));
        marks.add(new Mark.Note("+y", at(0, y, 0)[0], at(0, y, 0)[1]));
    }

    /** The outline of each beam. A site has one: the box of directions that holds its area. */
    private List<List<Direction>> beams() {
        if (study.design().mask().isEmpty()) {
            Aperture.Beam box = study.aperture().beam();
            return List.of(List.of(
                    Direction.ofCosines(box.uMin(), box.vMin()),
                    Direction.ofCosines(box.uMax(), box.vMin()),
                    Direction.ofCosines(box.uMax(), box.vMax()),
                    Direction.ofCosines(box.uMin(), box.vMax()),
                    Direction.ofCosines(box.uMin(), box.vMin())));
        }
        return study.design().mask().regions().stream()
                .filter(region -> region.isBeam() && !region.outside())
                .map(MapPlot::outline)
                .toList();
    }

    /** A cone from the panel's centre, with one face for each side of the outline. */
    private void beam(List<Direction> rim, List<Mark> marks) {
        double[][] ends = rim.stream().map(to -> at(to.u(), to.v(), to.w())).toArray(double[][]::new);
        int side = ends.length / 4;
        for (int first = 0; first < 4 * side; first += side) {
            Stream<double[]> edge = Stream.of(ends).skip(first).limit(side + 1L);
            marks.add(area(
                    "Beam",
                    Ink.FIRST,
                    Stream.concat(Stream.<double[]>of(at(0, 0, 0)), edge).toArray(double[][]::new)));
            marks.add(line("", Ink.FIRST, false, at(0, 0, 0), ends[first]));
        }
        marks.add(line("", Ink.FIRST, false, ends));
    }

    /** Half way along the ray, pointing to the panel. */
    private static Mark arrowhead(double[] tail) {
        double length = Math.max(1e-9, Math.hypot(tail[0], tail[1]));
        double x = 0.06 * tail[0] / length;
        double y = 0.06 * tail[1] / length;
        double[] tip = {tail[0] / 2, tail[1] / 2};
        return line("", Ink.SECOND, false, new double[] {tip[0] + x - y / 2, tip[1] + y + x / 2}, tip, new double[] {
            tip[0] + x + y / 2, tip[1] + y - x / 2
        });
    }

    /** Across and up on the page. */
    private double[] at(double x, double y, double z) {
        double turn = Math.toRadians(turnDeg);
        double tip = Math.toRadians(tipDeg);
        double toward = x * Math.sin(turn) + z * Math.cos(turn);
        return new double[] {x * Math.cos(turn) - z * Math.sin(turn), y * Math.cos(tip) - toward * Math.sin(tip)};
    }

    private static Mark line(String label, Ink ink, boolean dashed, double[]... points) {
        return new Mark.Line(label, part(points, 0), part(points, 1), ink, dashed);
    }

    private static Mark area(String label, Ink ink, double[]... points) {
        return new Mark.Area(label, part(points, 0), part(points, 1), ink);
    }

    private static double[] part(double[][] points, int axis) {
        return Stream.of(points).mapToDouble(point -> point[axis]).toArray();
    }
}
