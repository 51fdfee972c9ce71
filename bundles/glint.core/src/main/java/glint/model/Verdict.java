package glint.model;

import java.util.List;

/**
 * How well a surface meets its goal.
 *
 * @param marginDb the least slack of any limit; positive means met
 *
 * @param regions the figures of each region of a mask, in order; none for another goal
 */
public record Verdict(double marginDb, WorstPoint worst, List<RegionFigures> regions) {
    public Verdict {
        regions = List.copyOf(regions);
    }

    public boolean met() {
        return marginDb >= 0;
    }

    /** Where the slack is least. */
    public sealed interface WorstPoint {}

    /** At the lower or the upper limit of a mask's region, counted from 0. */
    public record OnMask(int region, boolean lower, Direction direction, double frequency) implements WorstPoint {}

    /** At a place on a site's plan, in metres. */
    public record InArea(double x, double y, double frequency, double receivedDbm, double needDbm)
            implements WorstPoint {}

    /**
     * One region's figures across the band, in the mask's unit.
     *
     * @param lowerSlackDb the least slack of its lower limit, infinite if it has none
     * @param upperSlackDb the least slack of its upper limit, infinite if it has none
     * @param minDb the lowest level in a beam; NaN in other regions, whose nulls are bottomless
     * @param maxDb the highest level
     * @param variationDb peak to peak about a beam's line; NaN in other regions
     * @param worst the direction of the least slack
     * @param frequency the frequency of the least slack
     */
    public record RegionFigures(
            double lowerSlackDb,
            double upperSlackDb,
            double minDb,
            double maxDb,
            double variationDb,
            double weight,
            Direction worst,
            double frequency) {
        public double marginDb() {
            return Math.min(lowerSlackDb, upperSlackDb);
        }
    }
}
