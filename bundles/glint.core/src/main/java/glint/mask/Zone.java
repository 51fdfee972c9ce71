package glint.mask;

import glint.api.optimizer.Aperture;
import glint.model.Direction;
import glint.model.Interval;
import glint.model.Level;
import glint.model.Mask;
import glint.model.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A mask's region in direction cosines, where it can be tested with no trigonometry. */
final class Zone {
    private final Region region;
    private final double left;
    private final double right;
    private final double bottom;
    private final double top;
    private final List<Bound> bounds = new ArrayList<>();
    private final List<Track> tracks = new ArrayList<>();

    /** A limit: a level and an offset from it. The sign is +1 for an upper limit and −1 for a lower one. */
    record Bound(Level level, double offsetDb, int sign) {}

    /** A straight line in azimuth and elevation. */
    record Track(Interval azimuthDeg, Interval elevationDeg) {
        Direction at(double share) {
            if (elevationDeg.from() == 0 && elevationDeg.to() == 0) {
                double u = Math.sin(Math.toRadians(azimuthDeg.at(share)));
                return Direction.ofCosines(u, 0);
            }
            return Direction.ofDegrees(azimuthDeg.at(share), elevationDeg.at(share));
        }

        /** The number of points, both ends included, that lie no further apart than this in direction cosines. */
        int points(double spacing) {
            return 2 + (int) (Math.toRadians(azimuthDeg.width() + elevationDeg.width()) / spacing);
        }
    }

    Zone(Region region) {
        this.region = region;
        left = Math.sin(Math.toRadians(region.azimuthDeg().from()));
        right = Math.sin(Math.toRadians(region.azimuthDeg().to()));
        bottom = Math.sin(Math.toRadians(region.elevations().from()));
        top = Math.sin(Math.toRadians(region.elevations().to()));
        addBound(region.level(), -region.rippleDb() / 2, -1);
        addBound(region.level(), region.rippleDb() / 2, 1);
        addBound(region.min(), 0, -1);
        addBound(region.max(), 0, 1);
        addTracks();
    }

    /** Where a mask's power should go: to its beams or, if it only has ceilings, everywhere. */
    static List<Zone> beams(Mask mask) {
        Interval wide = new Interval(-70, 70);
        Region everywhere =
                new Region(wide, mask.isPlanar() ? wide : null, false, false, null, 0, new Level.Flat(0), null, 1);
        return (mask.onlyLimits()
                        ? Stream.of(everywhere)
                        : mask.regions().stream().filter(Region::isBeam))
                .map(Zone::new)
                .toList();
    }

    /** The box round some zones. */
    static Aperture.Beam hull(List<Zone> zones) {
        return new Aperture.Beam(
                zones.stream().mapToDouble(zone -> zone.us().from()).min().orElseThrow(),
                zones.stream().mapToDouble(zone -> zone.us().to()).max().orElseThrow(),
                zones.stream().mapToDouble(zone -> zone.vs().from()).min().orElseThrow(),
                zones.stream().mapToDouble(zone -> zone.vs().to()).max().orElseThrow());
    }

    Region region() {
        return region;
    }

    List<Bound> bounds() {
        return bounds;
    }

    /** Where a worst point need not be a smooth peak: the edges, the corners of a level, and the horizon. */
    List<Track> tracks() {
        return tracks;
    }

    /** Whether it is more than its tracks. */
    boolean hasInterior() {
        return region.outside() || (top > bottom && right > left);
    }

    Interval us() {
        return region.outside()
                ? new Interval(-1, 1)
                : new Interval(Math.min(left, left * narrowest()), Math.max(right, right * narrowest()));
    }

    Interval vs() {
        return region.outside() ? new Interval(-1, 1) : new Interval(bottom, top);
    }

    boolean contains(double u, double v) {
        if (u * u + v * v > 1) {
            return false;
        }
        if (v < bottom || v > top) {
            return region.outside();
        }
        double cos = Math.sqrt(1 - v * v);
        return (u >= left * cos && u <= right * cos) != region.outside();
    }

    double levelDb(Level level, double u, double v) {
        if (level instanceof Level.Flat flat) {
            return flat.db();
        }
        Direction direction = Direction.ofCosines(u, v);
        return region.alongElevation()
                ? level.at(direction.elevationDeg(), region.elevations())
                : level.at(direction.azimuthDeg(), region.azimuthDeg());
    }

    double limitDb(Bound bound, double u, double v) {
        return levelDb(bound.level(), u, v) + bound.offsetDb();
    }

    private double narrowest() {
        return Math.sqrt(1 - Math.max(top * top, bottom * bottom));
    }

    private void addBound(@Nullable Level level, double offsetDb, int sign) {
        if (level != null) {
            bounds.add(new Bound(level, offsetDb, sign));
        }
    }

    private void addTracks() {
        List<Double> azimuths = breaks(region.azimuthDeg(), !region.alongElevation());
        List<Double> elevations = breaks(region.elevations(), region.alongElevation());
        for (double elevation : elevations) {
            for (int i = 1; i < azimuths.size(); i++) {
                tracks.add(new Track(
                        new Interval(azimuths.get(i - 1), azimuths.get(i)), new Interval(elevation, elevation)));
            }
        }
        for (double azimuth : azimuths) {
            for (int i = 1; i < elevations.size(); i++) {
                tracks.add(new Track(
                        new Interval(azimuth, azimuth), new Interval(elevations.get(i - 1), elevations.get(i))));
            }
        }
        if (tracks.isEmpty()) {
            tracks.add(new Track(region.azimuthDeg(), region.elevations()));
        }
        if (region.outside()) {
            tracks.add(new Track(new Interval(-90, -90), new Interval(-90, 90)));
            tracks.add(new Track(new Interval(90, 90), new Interval(-90, 90)));
        }
    }

    /** The ends of a span and, if the levels vary along it, their corners. */
    private List<Double> breaks(Interval span, boolean varies) {
        Set<Double> breaks = new TreeSet<>(List.of(span.from(), span.to()));
        for (Bound bound : bounds) {
            if (varies && !region.outside() && bound.level() instanceof Level.Points points) {
                points.anglesDeg().forEach(angle -> breaks.add(span.clamp(angle)));
            }
        }
        return List.copyOf(breaks);
    }
}
