package glint.workflow.advice;

import glint.model.Design;
import glint.model.Direction;
import glint.model.Interval;
import glint.model.Mask;
import glint.model.Region;
import glint.model.Waves;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The way from a beam's edge down to a sidelobe limit, in direction cosines.
 *
 * @param beam the beam's region, counted from 1
 * @param ceiling the limit's region, counted from 1
 * @param edge the direction of the beam's edge
 * @param alongElevation whether the pattern must fall with elevation, and not with azimuth
 * @param given the room that the mask leaves
 * @param needed an estimate of the least room in which the aperture can make the drop
 */
record Transition(
        int beam, int ceiling, Direction edge, boolean alongElevation, double dropDb, double given, double needed) {
    /** The ripple that stands in for that of a beam with no upper limit. */
    private static final double LOOSE_RIPPLE_DB = 6;

    /** The transitions that are sharper than the aperture can make, the worst first. */
    static List<Transition> tooSharp(Design design, Mask mask) {
        List<Transition> found = new ArrayList<>();
        for (int beam = 0; beam < mask.regions().size(); beam++) {
            for (int ceiling = 0; ceiling < mask.regions().size(); ceiling++) {
                for (int side = 0; side < (mask.isPlanar() ? 4 : 2); side++) {
                    between(design, mask, beam, ceiling, side >= 2, side % 2 == 0 ? -1 : 1)
                            .filter(transition -> transition.given < transition.needed)
                            .ifPresent(found::add);
                }
            }
        }
        found.sort(Comparator.comparingDouble(transition -> transition.given - transition.needed));
        return found;
    }

    /** Direction cosines at this edge, as degrees. */
    double degrees(double cosines) {
        return Math.toDegrees(cosines / Math.max(0.1, alongElevation ? Math.sqrt(1 - edge.v() * edge.v()) : edge.w()));
    }

    private static Optional<Transition> between(
            Design design, Mask mask, int beamIndex, int ceilingIndex, boolean vertical, int sign) {
        Region beam = mask.regions().get(beamIndex);
        Region ceiling = mask.regions().get(ceilingIndex);
        if (!beam.isBeam() || beam.outside() || ceiling.isBeam()) {
            return Optional.empty();
        }
        Interval span = vertical ? beam.elevations() : beam.azimuthDeg();
        Interval other = vertical ? ceiling.elevations() : ceiling.azimuthDeg();
        double across = (vertical ? beam.azimuthDeg() : beam.elevations()).middle();
        double from = sign > 0 ? span.to() : span.from();
        double to = (sign > 0) == ceiling.outside() ? other.to() : other.from();
        if (sign * (to - from) < 0 || !ceiling.contains(vertical ? across : to, vertical ? to : across)) {
            return Optional.empty();
        }
        Direction edge = Direction.ofDegrees(vertical ? across : from, vertical ? from : across);
        Direction foot = Direction.ofDegrees(vertical ? across : to, vertical ? to : across);
        double drop = beam.lowerDb(edge.azimuthDeg(), edge.elevationDeg())
                - ceiling.upperDb(foot.azimuthDeg(), foot.elevationDeg());
        if (drop <= 0) {
            return Optional.empty();
        }
        Direction source = design.source().direction();
        double beamwidth = Waves.length(design.frequency())
                / (vertical ? design.surface().height() : design.surface().width());
        // Across a band the pattern squints, which uses up room of its own.
        double squint = Math.abs(vertical ? edge.v() + source.v() : edge.u() + source.u())
                * design.band().width()
                / design.frequency();
        double needed = beamwidth * beamwidths(drop, beam.level() == null ? LOOSE_RIPPLE_DB : beam.rippleDb()) + squint;
        return Optional.of(new Transition(
                beamIndex + 1,
                ceilingIndex + 1,
                edge,
                vertical,
                drop,
                Math.abs(vertical ? foot.v() - edge.v() : foot.u() - edge.u()),
                needed));
    }

    /** Kaiser's estimate for an equiripple filter, (−10·log10(δp·δs) − 13)/14.6, but no less than Bernstein's bound. */
    private static double beamwidths(double dropDb, double rippleDb) {
        double pass = Math.max(1e-3, Math.tanh(rippleDb * Math.log(10) / 40));
        double stop = Math.pow(10, -dropDb / 20);
        return Math.max((-10 * Math.log10(pass * stop) - 13) / 14.6, (1 - stop) / Math.PI);
    }
}
