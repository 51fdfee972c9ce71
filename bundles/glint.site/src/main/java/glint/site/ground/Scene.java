package glint.site.ground;

import glint.api.Settings;
import glint.numerics.Lazy;
import glint.site.map.Building;
import glint.site.map.Shapes;
import glint.site.map.Town;
import glint.site.sight.Shadows;
import glint.site.sight.Sight;
import glint.text.Numbers;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** A site without its panel: the transmitter, the buildings, and the area with its dead spot. Thread-safe. */
public final class Scene {
    /** Narrower strips of light or shade, in metres, come of a map's rounding. */
    private static final double SLIVER = 0.02;

    private final Vector3D transmitter;
    private final Area outline;
    private final double height;
    private final Optional<Town> town;
    private final Lazy<Shade> shade;

    /**
     * The area, as the transmitter sees it.
     *
     * @param dead the part of it that needs the panel
     * @param indoors the part of that which lies inside buildings
     */
    public record Shade(Geometry area, Geometry dead, Geometry indoors) {
        public double share(Geometry part) {
            return Math.min(1, part.getArea() / area.getArea());
        }
    }

    public Scene(Settings site, Optional<Town> town) {
        this.town = town;
        transmitter = Site.vector(site, SiteKeys.TRANSMITTER);
        outline = Area.of(site);
        height = site.number(SiteKeys.HEIGHT);
        boolean deadOnly = site.has(SiteKeys.DEAD_SPOT) && site.flag(SiteKeys.DEAD_SPOT);
        if (deadOnly && town.isEmpty()) {
            throw SiteKeys.fault(SiteKeys.DEAD_SPOT, "nothing here casts a shadow; add a \"map\" or \"obstacles\"");
        }
        shade = new Lazy<>(() -> cast(deadOnly));
    }

    private Shade cast(boolean deadOnly) {
        new Sight(town.orElseThrow()).around(eye()).ifPresent(building -> {
            throw SiteKeys.fault(
                    SiteKeys.TRANSMITTER,
                    "the transmitter stands inside " + described(building)
                            + ", and sees nothing; move it out, or raise it over the roof");
        });
        Geometry whole = outline.shape();
        Geometry dead = trimmed(Shapes.minus(whole, shadows().seen(eye(), whole)));
        Geometry indoors = shadows().indoors(whole);
        if (!deadOnly) {
            return new Shade(whole, dead, trimmed(Shapes.common(dead, indoors)));
        }
        Geometry outdoors = trimmed(Shapes.minus(whole, indoors));
        if (outdoors.isEmpty()) {
            throw SiteKeys.fault("area", "the whole outline lies inside buildings; draw it round a street or a yard");
        }
        Geometry spot = trimmed(Shapes.minus(dead, indoors));
        return new Shade(spot.isEmpty() ? outdoors : spot, spot, Shapes.PLAN.createPolygon());
    }

    /** Such as "way/12, which is 18 m high". */
    static String described(Building building) {
        return building.name()
                + (Double.isFinite(building.height())
                        ? ", which is " + Numbers.brief(building.height(), 1) + " m high"
                        : ", which states no height");
    }

    /** A part of the area without its slivers. */
    Geometry trimmed(Geometry part) {
        double half =
                Math.min(SLIVER / 2, outline.squareMetres() / outline.shape().getLength() / 10);
        Geometry opened = Shapes.grown(Shapes.grown(part, -half), half);
        return Shapes.common(TopologyPreservingSimplifier.simplify(opened, half / 100), outline.shape());
    }

    public Vector3D transmitter() {
        return transmitter;
    }

    /** The area as it was typed. */
    public Area outline() {
        return outline;
    }

    /** The z of the receivers. */
    public double height() {
        return height;
    }

    public Optional<Town> town() {
        return town;
    }

    /** Of a scene with buildings, as are the methods below. */
    public Shade shade() {
        return shade.get();
    }

    public Shadows shadows() {
        return new Shadows(town.orElseThrow(), height);
    }

    /** The point from which the transmitter looks. */
    public Coordinate eye() {
        Coordinate antenna = new Coordinate(transmitter.getX(), transmitter.getY(), transmitter.getZ());
        return new Sight(town.orElseThrow())
                .eye(antenna, outline.shape().getEnvelopeInternal().centre());
    }
}
