package glint.site;

import glint.model.Direction;
import glint.model.Interval;
import glint.model.Waves;
import glint.site.ground.Site;
import glint.site.ground.Spot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Spots that cover the area evenly as the panel sees it: along its edges, and on rays from the panel's foot. Distances
 * are in beamwidths, so depth counts as well as direction where the area is in the near field.
 */
final class Survey {
    /** Rays stay this many spacings apart, in radians, even where the panel cannot tell them apart. */
    private static final double WIDEST_TURN = 0.15;

    /** Spots lie so close that range alone changes the power little: a share of the range, for each beamwidth. */
    private static final double LONGEST_STRIDE = 0.5;

    private final Link link;
    private final Site site;
    private final double spacing;
    private final List<List<Spot>> edges = new ArrayList<>();
    private final List<List<Spot>> rays = new ArrayList<>();

    /** Takes the distance between neighbours, in beamwidths. */
    Survey(Link link, double spacing) {
        this.link = link;
        this.site = link.site();
        this.spacing = spacing;
        for (List<Spot> ring : site.area().rings()) {
            List<Spot> edge = new ArrayList<>();
            for (int i = 1; i < ring.size(); i++) {
                edge.add(ring.get(i - 1));
                edge.addAll(between(ring.get(i - 1), ring.get(i)));
            }
            edges.add(edge);
        }
        Spot foot = site.foot();
        Interval reach = new Interval(
                foot.distance(site.area().nearest(foot)),
                site.area().corners().stream().mapToDouble(foot::distance).max().orElseThrow());
        for (double angle = 0; angle < 2 * Math.PI; angle += turn(angle, reach)) {
            double dx = Math.cos(angle);
            double dy = Math.sin(angle);
            List<Spot> ray = new ArrayList<>();
            for (Interval inside : site.area().along(foot, dx, dy)) {
                ray.addAll(between(
                        foot.plus(inside.from() * dx, inside.from() * dy),
                        foot.plus(inside.to() * dx, inside.to() * dy)));
            }
            rays.add(ray);
        }
    }

    /** The spots round each closed edge, corners included. */
    List<List<Spot>> edges() {
        return edges;
    }

    /** The inner spots of each ray, outward. The rays go once round, and many are empty. */
    List<List<Spot>> rays() {
        return rays;
    }

    List<Spot> spots() {
        return Stream.concat(edges.stream(), rays.stream())
                .flatMap(List::stream)
                .toList();
    }

    /** How far apart neighbours are at a spot, in metres along the unit vector (dx, dy). */
    double stride(Spot spot, double dx, double dy) {
        Vector3D here = site.local(spot);
        double range = here.getNorm();
        double nudge = 1e-3 * range;
        Vector3D there = site.local(spot.plus(nudge * dx, nudge * dy));
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < 9; i++) {
            double x = (i % 3 - 1) * link.surface().width() / 2;
            double y = (Math.floorDiv(i, 3) - 1) * link.surface().height() / 2;
            double longer = Link.distance(there, x, y) - Link.distance(here, x, y);
            least = Math.min(least, longer);
            most = Math.max(most, longer);
        }
        // A move is one beamwidth when it changes the paths from two cells by a wavelength against each other.
        double beamwidth = nudge * Waves.length(link.design().unitCell().highest()) / Math.max(1e-300, most - least);
        double nearest = link.needIsFixed() ? range : Math.min(range, Math.max(site.direct(spot), 1e-3 * range));
        return spacing * Math.min(beamwidth, LONGEST_STRIDE * nearest);
    }

    private double turn(double angle, Interval reach) {
        double dx = Math.cos(angle);
        double dy = Math.sin(angle);
        double turn = WIDEST_TURN * spacing;
        for (double share : new double[] {0, 0.1, 0.4, 1}) {
            double radius = reach.at(share);
            Spot spot = site.foot().plus(radius * dx, radius * dy);
            turn = radius > 0 ? Math.min(turn, stride(spot, -dy, dx) / radius) : turn;
        }
        return Math.max(turn, 1e-4 * spacing);
    }

    /** Evenly spaced spots, without the two ends. */
    private List<Spot> between(Spot from, Spot to) {
        double length = from.distance(to);
        List<Double> marks = new ArrayList<>(List.of(0.0));
        double reached = 0;
        while (reached < length) {
            Spot spot = from.toward(to, reached / length);
            reached += stride(spot, (to.x() - from.x()) / length, (to.y() - from.y()) / length);
            marks.add(reached);
        }
        int steps = marks.size() - 1;
        List<Spot> spots = new ArrayList<>();
        if (steps > 1) {
            double strides = steps - (reached - length) / (reached - marks.get(steps - 1));
            for (int i = 1; i < steps; i++) {
                double at = i * strides / steps;
                int whole = (int) at;
                spots.add(from.toward(
                        to, new Interval(marks.get(whole), marks.get(whole + 1)).at(at - whole) / length));
            }
        }
        return spots;
    }

    /** Frequencies across the band, so close that the beam squints by at most the spacing between them. */
    double[] frequencies(int atLeast) {
        Interval band = link.design().band();
        if (band.width() == 0) {
            return new double[] {band.from()};
        }
        Direction source = site.source().direction();
        double squint = 0;
        for (List<Spot> edge : edges) {
            for (Spot spot : edge) {
                Direction to = Site.direction(site.local(spot));
                squint = Math.max(
                        squint,
                        Math.abs(to.u() + source.u()) * link.surface().width()
                                + Math.abs(to.v() + source.v()) * link.surface().height());
            }
        }
        return band.points(Math.max(atLeast, 1 + (int) Math.ceil(squint * band.width() / Waves.SPEED / spacing)));
    }
}
