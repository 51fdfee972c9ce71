package glint.site.place;

import glint.api.Settings;
import glint.model.Design;
import glint.model.Interval;
import glint.model.Surface;
import glint.site.SiteGoal;
import glint.site.ground.Scene;
import glint.site.ground.SiteKeys;
import glint.site.map.Building;
import glint.site.map.MapKeys;
import glint.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;

/** The walls, heights and turns that a design allows its panel. Angles are in radians. */
final class Allowance {
    /** In metres, between the wall and the panel's nearest corner. */
    private static final double GAP = 0.1;

    private static final Interval USUAL_HEIGHTS = new Interval(3, 12);
    private static final int MOST_MOUNTS = 100_000;

    final Interval tilt;
    final double swivel;

    /** From the wall to the panel's centre, so that it clears the wall however it is turned. */
    final double standoff;

    /** Between neighbouring mounts. */
    final double spacing;

    private final Settings site;
    private final Scene scene;
    private final Surface surface;
    private final Predicate<Coordinate> within;

    Allowance(Design design) {
        site = SiteGoal.of(design).settings();
        scene = SiteGoal.of(design).scene();
        surface = design.surface();
        Interval degrees = span(SiteKeys.PLACE_TILT).orElse(new Interval(0, 0));
        tilt = new Interval(Math.toRadians(degrees.from()), Math.toRadians(degrees.to()));
        swivel = site.has(SiteKeys.PLACE_SWIVEL) ? Math.toRadians(site.number(SiteKeys.PLACE_SWIVEL)) : 0;
        standoff = GAP
                + (surface.width() * Math.sin(swivel) + surface.height() * Math.sin(Math.max(-tilt.from(), tilt.to())))
                        / 2;
        Envelope stage = scene.shade().dead().getEnvelopeInternal();
        stage.expandToInclude(scene.eye());
        spacing = new Interval(0.25, 2).clamp(stage.getDiameter() / 50);
        if (site.has(SiteKeys.PLACE_WITHIN)) {
            List<Coordinate> corners = MapKeys.corners(site.points(SiteKeys.PLACE_WITHIN), SiteKeys.PLACE_WITHIN);
            var outline = new IndexedPointInAreaLocator(MapKeys.outline(corners, SiteKeys.PLACE_WITHIN));
            within = point -> outline.locate(point) != Location.EXTERIOR;
        } else {
            within = point -> true;
        }
    }

    private Optional<Interval> span(String key) {
        return site.has(key)
                ? Optional.of(
                        new Interval(site.numbers(key).get(0), site.numbers(key).get(1)))
                : Optional.empty();
    }

    /** The heights of the panel's centre at which all of it is on a building's wall. */
    Optional<Interval> heights(Building building) {
        double top = building.height() - surface.height() / 2;
        Interval allowed = span(SiteKeys.PLACE_HEIGHTS)
                .orElse(new Interval(
                        Math.max(scene.height(), Math.min(top, USUAL_HEIGHTS.from())),
                        Math.max(scene.height(), USUAL_HEIGHTS.to())));
        return top < allowed.from()
                ? Optional.empty()
                : Optional.of(new Interval(allowed.from(), Math.min(top, allowed.to())));
    }

    boolean holds(Mount mount) {
        double half = surface.width() / 2 - 1e-9;
        return mount.along() >= half
                && mount.along() <= mount.wall().getLength() - half
                && (within.test(mount.point(0, 0)) || within.test(mount.point(standoff, 0)));
    }

    /** Spots along each face that looks toward the transmitter. In a large town, those nearest to the dead spot. */
    List<Mount> mounts() {
        Coordinate eye = scene.eye();
        Envelope dead = scene.shade().dead().getEnvelopeInternal();
        List<Building> nearestFirst = buildings().stream()
                .filter(building -> heights(building).isPresent())
                .map(building ->
                        Map.entry(building.footprint().getEnvelopeInternal().distance(dead), building))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
        List<Mount> mounts = new ArrayList<>();
        for (Building building : nearestFirst) {
            for (LineSegment wall : mounts.size() < MOST_MOUNTS ? building.walls() : List.<LineSegment>of()) {
                boolean behind = wall.orientationIndex(eye) < 0;
                LineSegment face = behind && !building.isSolid() ? new LineSegment(wall.p1, wall.p0) : wall;
                double room = wall.getLength() - surface.width();
                // A turned panel may look past the end of a wall that faces away, but not from deep behind it.
                if (room >= 0 && (face.orientationIndex(eye) > 0 || face.distancePerpendicular(eye) < standoff)) {
                    int steps = (int) Math.min(MOST_MOUNTS, Math.max(1, Math.ceil(room / spacing)));
                    IntStream.rangeClosed(0, steps)
                            .mapToObj(step -> new Mount(building, face, surface.width() / 2 + room * step / steps))
                            .filter(this::holds)
                            .forEach(mounts::add);
                }
            }
        }
        if (mounts.isEmpty()) {
            throw SiteKeys.fault(
                    "place",
                    "no wall that is allowed faces the transmitter and is wide and high enough for the panel;"
                            + " allow more walls, or lower \"heights\", under \"place\"");
        }
        return mounts;
    }

    private List<Building> buildings() {
        List<Building> all = scene.town().orElseThrow().buildings();
        List<String> names = MapKeys.words(site, SiteKeys.PLACE_BUILDINGS);
        Set<Building> named = new LinkedHashSet<>();
        for (String name : names) {
            // Names read as "way/12 (Town hall)". The id, its number or the name will each do.
            Pattern part = Pattern.compile("(?iu)(^|/| \\()" + Pattern.quote(name) + "($|\\)$| \\()");
            List<Building> matches = all.stream()
                    .filter(building -> part.matcher(building.name()).find())
                    .toList();
            if (matches.isEmpty()) {
                throw SiteKeys.fault(
                        SiteKeys.PLACE_BUILDINGS,
                        "no building is called " + Spelling.quoted(name) + "; give its id or its name, as in "
                                + Spelling.quoted(all.get(0).name()));
            }
            named.addAll(matches);
        }
        return names.isEmpty() ? all : List.copyOf(named);
    }
}
