package glint.model;

import java.util.List;

/** Limits on the pattern. Directions in no region are free, and where regions overlap the tightest limit holds. */
public record Mask(boolean inDbsm, List<Region> regions) {
    /** That of a goal that does not limit the far field. */
    public static final Mask NONE = new Mask(false, List.of());

    public Mask {
        regions = List.copyOf(regions);
    }

    public boolean isEmpty() {
        return regions.isEmpty();
    }

    /** Whether it is a cut at zero elevation, in which a column shares one setting. Otherwise every element is free. */
    public boolean isCut() {
        return !isEmpty() && regions.stream().noneMatch(region -> region.outside() || region.elevationDeg() != null);
    }

    public boolean isPlanar() {
        return !isCut();
    }

    /** Whether it has ceilings alone, and so no beam to aim. */
    public boolean onlyLimits() {
        return !isEmpty() && regions.stream().noneMatch(Region::isBeam);
    }

    /** The tightest lower and upper limit in a direction, in the mask's unit; infinite where there is none. */
    public Interval limits(double azimuthDeg, double elevationDeg) {
        double lower = Double.NEGATIVE_INFINITY;
        double upper = Double.POSITIVE_INFINITY;
        for (Region region : regions) {
            if (region.contains(azimuthDeg, elevationDeg)) {
                lower = Math.max(lower, region.lowerDb(azimuthDeg, elevationDeg));
                upper = Math.min(upper, region.upperDb(azimuthDeg, elevationDeg));
            }
        }
        return new Interval(lower, upper);
    }
}
