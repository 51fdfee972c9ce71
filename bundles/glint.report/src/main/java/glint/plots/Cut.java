package glint.plots;

import glint.model.Design;
import glint.model.Direction;
import glint.model.Interval;
import glint.model.Mask;
import glint.model.Region;
import glint.model.Waves;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A line of directions: all azimuths at one elevation, or all elevations at one azimuth. */
public record Cut(boolean alongElevation, double fixedDeg) {
    public static final Cut HORIZON = new Cut(false, 0);

    /** A step to either side of a region's edge, so that the mask is drawn with upright walls. */
    private static final double BESIDE_DEG = 1e-4;

    /** The cuts that show a design's mask: the horizon, or a cross through each beam of a planar mask. */
    public static List<Cut> of(Design design) {
        Mask mask = design.mask();
        if (mask.isEmpty() || mask.isCut()) {
            return List.of(HORIZON);
        }
        Set<Cut> cuts = new LinkedHashSet<>();
        for (Region region : mask.regions()) {
            if (region.isBeam() && !region.outside()) {
                cuts.add(new Cut(false, region.elevations().middle()));
                cuts.add(new Cut(true, region.azimuthDeg().middle()));
            }
        }
        return cuts.isEmpty() ? List.of(HORIZON, new Cut(true, 0)) : List.copyOf(cuts);
    }

    public double azimuthDeg(double angleDeg) {
        return alongElevation ? fixedDeg : angleDeg;
    }

    public double elevationDeg(double angleDeg) {
        return alongElevation ? angleDeg : fixedDeg;
    }

    /** The angles that a region's box spans along this cut. */
    public Interval span(Region region) {
        return alongElevation ? region.elevations() : region.azimuthDeg();
    }

    /** Whether it passes through a region's box. */
    public boolean crosses(Region region) {
        Interval across = alongElevation ? region.azimuthDeg() : region.elevations();
        return across.clamp(fixedDeg) == fixedDeg;
    }

    public List<Direction> directions(double[] anglesDeg) {
        List<Direction> directions = new ArrayList<>(anglesDeg.length);
        for (double angle : anglesDeg) {
            directions.add(Direction.ofDegrees(azimuthDeg(angle), elevationDeg(angle)));
        }
        return directions;
    }

    /** Rising angles that resolve each lobe, as far as a page can show it, and hold the edges of the mask. */
    public double[] angles(Design design) {
        double length =
                alongElevation ? design.surface().height() : design.surface().width();
        double lobes = Math.PI * length / Waves.length(design.frequency());
        int perDegree = (int) Math.max(4, Math.min(20, Math.ceil(10 * lobes / 180)));
        TreeSet<Double> angles = new TreeSet<>();
        for (int step = -90 * perDegree; step <= 90 * perDegree; step++) {
            angles.add(step / (double) perDegree);
        }
        for (Region region : design.mask().regions()) {
            for (double edge : new double[] {span(region).from(), span(region).to()}) {
                angles.addAll(List.of(edge - BESIDE_DEG, edge + 0.0, edge + BESIDE_DEG));
            }
        }
        return angles.subSet(-90.0, true, 90.0, true).stream()
                .mapToDouble(angle -> angle)
                .toArray();
    }

    String axisLabel() {
        return alongElevation ? "Elevation (°)" : "Azimuth (°)";
    }

    /** Where it lies, as "elevation −12.5°". */
    public String place() {
        return (alongElevation ? "azimuth " : "elevation ") + Words.degrees(fixedDeg);
    }
}
