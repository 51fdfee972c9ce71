package glint.site;

import glint.api.Settings;
import glint.model.Direction;
import glint.model.Source;
import glint.text.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The checked geometry of a {@code site} key, and the way from the plan to the panel's own axes. */
final class Site {
    /** Room for the coordinates of any national grid, in metres. */
    static final double FARTHEST = 1e8;

    /** In wavelengths. Nearer than this, an element is no longer a point source. */
    private static final double NEAREST = 3;

    private final Vector3D panel;
    private final Vector3D transmitter;
    private final Vector3D right;
    private final Vector3D up;
    private final Vector3D facing;
    private final Area area;
    private final double height;

    Site(Settings site, double wavelength) {
        panel = vector(site, SiteKind.PANEL);
        transmitter = vector(site, SiteKind.TRANSMITTER);
        Vector3D given = vector(site, SiteKind.FACING);
        if (given.getNorm() == 0) {
            throw SiteKind.fault(
                    SiteKind.FACING,
                    "\"facing\" has no direction; give a vector out of the panel's front, such as [0, 1, 0]");
        }
        facing = given.normalize();
        if (Math.hypot(facing.getX(), facing.getY()) < 1e-7) {
            throw SiteKind.fault(
                    SiteKind.FACING,
                    "a panel that faces straight " + (facing.getZ() > 0 ? "up" : "down")
                            + " has no top edge, so its rows could run any way; tip it slightly, as [0, 0.001, "
                            + (facing.getZ() > 0 ? "1]" : "-1]"));
        }
        right = Vector3D.PLUS_K.crossProduct(facing).normalize();
        up = facing.crossProduct(right);
        area = Area.of(site);
        height = site.number(SiteKind.HEIGHT);
        checkTransmitter(NEAREST * wavelength);
        checkArea(site.has(SiteKind.PATH) ? SiteKind.PATH : SiteKind.CORNERS, NEAREST * wavelength);
    }

    private static Vector3D vector(Settings site, String key) {
        List<Double> parts = site.numbers(key);
        if (parts.size() != 3) {
            throw SiteKind.fault(
                    key,
                    key + " has " + parts.size() + " numbers; write it as [x, y, z] with decimal points, z being up");
        }
        checkRange(key, parts);
        return new Vector3D(parts.get(0), parts.get(1), parts.get(2));
    }

    static void checkRange(String key, List<Double> parts) {
        if (!parts.stream().allMatch(part -> Math.abs(part) <= FARTHEST)) {
            throw SiteKind.fault(
                    key,
                    key + " has a number beyond the limit of " + Numbers.brief(FARTHEST, 0) + "; give it in metres");
        }
    }

    private void checkTransmitter(double clearance) {
        double ahead = transmitter().getZ();
        if (ahead < clearance) {
            throw SiteKind.fault(
                    SiteKind.TRANSMITTER,
                    "the transmitter is " + side(ahead, clearance)
                            + "; move it, or turn \"facing\" to between the transmitter and the area");
        }
    }

    private void checkArea(String key, double clearance) {
        Spot last = Collections.min(
                area.corners(), Comparator.comparingDouble(spot -> local(spot).getZ()));
        double ahead = local(last).getZ();
        if (ahead < clearance) {
            throw SiteKind.fault(
                    key,
                    "the area's corner at " + last.text() + " is " + side(ahead, clearance)
                            + "; trim the area, or turn \"facing\" to between the transmitter and the area");
        }
    }

    private static String side(double ahead, double clearance) {
        return ahead < -clearance
                ? Numbers.brief(-ahead, 2) + " m behind the panel, which reflects to its front only"
                : "in the plane of the panel, neither behind it nor the " + Numbers.brief(clearance, 3)
                        + " m in front that the model needs";
    }

    Area area() {
        return area;
    }

    /** The spot under or over the panel's centre. */
    Spot foot() {
        return new Spot(panel.getX(), panel.getY());
    }

    /** How far the panel's centre is above the receivers. */
    double drop() {
        return panel.getZ() - height;
    }

    /** The transmitter in the panel's axes. */
    Vector3D transmitter() {
        return local(transmitter.subtract(panel));
    }

    /** A receiver in the panel's axes. */
    Vector3D local(Spot spot) {
        return local(new Vector3D(spot.x() - panel.getX(), spot.y() - panel.getY(), -drop()));
    }

    private Vector3D local(Vector3D apart) {
        return new Vector3D(dot(apart, right), dot(apart, up), dot(apart, facing));
    }

    // The library's own product is compensated, and many times slower.
    private static double dot(Vector3D a, Vector3D b) {
        return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
    }

    /** The length of the path that the obstacle blocks. */
    double direct(Spot spot) {
        return transmitter.distance(new Vector3D(spot.x(), spot.y(), height));
    }

    /** The spot of the area that is nearest to the transmitter. */
    Spot nearestToTransmitter() {
        return area.nearest(new Spot(transmitter.getX(), transmitter.getY()));
    }

    /** The transmitter as a mask design would give it. */
    Source source() {
        Vector3D at = transmitter();
        Direction toward = direction(at);
        return new Source(toward.azimuthDeg(), toward.elevationDeg(), at.getNorm());
    }

    /** The angle, by Ludwig's third definition, of a field from the transmitter that lies in the upright plane through its ray. */
    double vertical() {
        Direction from = direction(transmitter());
        Vector3D zenith = local(Vector3D.PLUS_K);
        // Ludwig's vectors are x − u·b and y − v·b, with b = (u, v, 1 + w)/(1 + w). Both are normal to the ray.
        double b = (zenith.getX() * from.u() + zenith.getY() * from.v()) / (1 + from.w()) + zenith.getZ();
        return Math.atan2(zenith.getY() - from.v() * b, zenith.getX() - from.u() * b);
    }

    static Direction direction(Vector3D local) {
        double range = local.getNorm();
        return new Direction(local.getX() / range, local.getY() / range, local.getZ() / range);
    }
}
