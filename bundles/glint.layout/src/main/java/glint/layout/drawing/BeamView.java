package glint.layout.drawing;

import glint.model.Direction;
import glint.model.Interval;
import glint.model.Mask;
import glint.model.Region;
import glint.model.Result;
import glint.model.Source;
import glint.model.Surface;
import glint.model.Waves;
import glint.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The panel from above, with the way in which the signal comes and the way in which it leaves. */
final class BeamView {
    private static final double RADIUS = 30;
    private static final int MOST_NAMED = 4;
    private static final String BEAM = "#2f8f5b";
    private static final String SOURCE = "#2563b0";

    private BeamView() {}

    /** Draws from a corner on the paper, and gives the y at which it ends. */
    static double draw(Paper paper, Result result, double left, double top, double width) {
        double x = left + width / 2;
        double y = top + 5;
        Mask mask = result.design().mask();
        List<Region> beams = mask.isEmpty()
                ? List.of(peak(result))
                : mask.regions().stream()
                        .filter(region -> region.isBeam() && !region.outside())
                        .toList();
        for (Region beam : beams) {
            DoubleStream rim = Arrays.stream(beam.azimuthDeg().points(25))
                    .map(Math::toRadians)
                    .flatMap(angle -> DoubleStream.of(x + RADIUS * Math.sin(angle), y + RADIUS * Math.cos(angle)));
            paper.area(
                    "#c4e6d2", DoubleStream.concat(DoubleStream.of(x, y), rim).toArray());
        }
        paper.line(Paper.FAINT, 0.15, x, y, x, y + RADIUS + 3);
        for (Region beam : beams) {
            double angle = Math.toRadians(beam.azimuthDeg().middle());
            paper.arrow(BEAM, x, y, x + RADIUS * Math.sin(angle), y + RADIUS * Math.cos(angle));
        }
        paper.box(x - 18, y - 1.2, 36, 1.2, Paper.INK, 0);
        paper.centred(x, y - 2.4, 2.8, "back of the panel");
        paper.text(x + 20, y + 0.4, 3, "+x");
        paper.centred(x, y + RADIUS + 6.5, 2.8, "front (+z)");

        double line = y + RADIUS + 12;
        // A site places its transmitter itself, and the design's source then means nothing.
        if (!mask.isEmpty()) {
            Source source = result.design().source();
            double from = Math.toRadians(source.azimuthDeg());
            paper.arrow(
                    SOURCE,
                    x + RADIUS * Math.sin(from),
                    y + RADIUS * Math.cos(from),
                    x + 6 * Math.sin(from),
                    y + 6 * Math.cos(from));
            line = paper.paragraph(
                    left,
                    line,
                    width,
                    2.8,
                    "Blue: the transmitter, at azimuth " + degrees(source.azimuthDeg()) + ", elevation "
                            + degrees(source.elevationDeg())
                            + (source.isNear() ? ", " + Numbers.brief(source.distance(), 2) + " m away." : "."));
        }
        for (String beam : beams.stream()
                .map(BeamView::describe)
                .distinct()
                .limit(MOST_NAMED)
                .toList()) {
            line = paper.paragraph(left, line, width, 2.8, beam);
        }
        return paper.paragraph(
                left,
                line,
                width,
                2.8,
                "As you face the front, a positive azimuth is to your right and a positive elevation is up.");
    }

    private static String describe(Region beam) {
        return "Green: the beam, at azimuth " + range(beam.azimuthDeg()) + ", elevation " + range(beam.elevations())
                + ".";
    }

    /** A goal with no mask names no beam, so the pattern's peak stands for it. */
    private static Region peak(Result result) {
        Surface surface = result.design().surface();
        double frequency = result.design().frequency();
        double wavelengths = Math.max(surface.width(), surface.height()) / Waves.length(frequency);
        double[] cosines = new Interval(-1, 1).points((int) Math.min(401, 101 + 3 * wavelengths));
        double[][] levels = result.farField().map(frequency, cosines, cosines);
        double highest = Double.NEGATIVE_INFINITY;
        Direction peak = Direction.ofCosines(0, 0);
        for (int v = 0; v < cosines.length; v++) {
            for (int u = 0; u < cosines.length; u++) {
                if (levels[v][u] > highest) {
                    highest = levels[v][u];
                    peak = Direction.ofCosines(cosines[u], cosines[v]);
                }
            }
        }
        double azimuth = Math.rint(peak.azimuthDeg());
        double elevation = Math.rint(peak.elevationDeg());
        return new Region(
                new Interval(azimuth, azimuth),
                new Interval(elevation, elevation),
                false,
                false,
                null,
                0,
                null,
                null,
                1);
    }

    private static String range(Interval degrees) {
        return degrees(degrees.from()) + (degrees.width() > 0 ? " to " + degrees(degrees.to()) : "");
    }

    private static String degrees(double angle) {
        return Numbers.brief(angle, 1) + "°";
    }
}
