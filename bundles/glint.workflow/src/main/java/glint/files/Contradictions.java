package glint.files;

import glint.api.BadInput;
import glint.model.Interval;
import glint.model.Level;
import glint.model.Origin;
import glint.model.Region;
import glint.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Finds a direction in which a mask's lower limit lies above its upper limit. Limits are straight between their corners,
 * so it is enough to look at each pair of a corner's azimuth and a corner's elevation.
 */
final class Contradictions {
    private static final double ROUNDING_DB = 1e-9;
    private static final int POINTS_ON_A_CURVE = 129;

    private Contradictions() {}

    /** A region, the angles at which its limits turn, and its highest lower and lowest upper limit. */
    private static final class Outline {
        final Region region;
        final double[] azimuths;
        final double[] elevations;
        double floor = Double.NEGATIVE_INFINITY;
        double ceiling = Double.POSITIVE_INFINITY;

        Outline(Region region) {
            this.region = region;
            azimuths = corners(region, region.azimuthDeg(), !region.alongElevation());
            elevations = corners(region, region.elevations(), region.alongElevation());
            for (double azimuth : azimuths) {
                for (double elevation : elevations) {
                    floor = Math.max(floor, region.lowerDb(azimuth, elevation));
                    ceiling = Math.min(ceiling, region.upperDb(azimuth, elevation));
                }
            }
        }
    }

    static void refuse(List<Region> regions, Origin origin) {
        List<Outline> outlines = regions.stream().map(Outline::new).toList();
        for (int low = 0; low < outlines.size(); low++) {
            for (int high = 0; high < outlines.size(); high++) {
                if (outlines.get(low).floor > outlines.get(high).ceiling + ROUNDING_DB) {
                    compare(outlines, low, high, origin);
                }
            }
        }
    }

    private static void compare(List<Outline> outlines, int low, int high, Origin origin) {
        Outline below = outlines.get(low);
        Outline above = outlines.get(high);
        double[] elevations = both(below.elevations, above.elevations);
        for (double azimuth : both(below.azimuths, above.azimuths)) {
            for (double elevation : elevations) {
                if (!below.region.contains(azimuth, elevation) || !above.region.contains(azimuth, elevation)) {
                    continue;
                }
                double lower = below.region.lowerDb(azimuth, elevation);
                double upper = above.region.upperDb(azimuth, elevation);
                if (lower > upper + ROUNDING_DB) {
                    throw BadInput.at(
                            Masks.key(Math.max(low, high)),
                            "the mask contradicts itself at azimuth " + Numbers.brief(azimuth, 2) + "°"
                                    + (elevation == 0 ? "" : ", elevation " + Numbers.brief(elevation, 2) + "°")
                                    + ": " + name(low, origin) + " asks for at least " + Numbers.brief(lower, 3)
                                    + ", and "
                                    + (low == high ? "also" : name(high, origin)) + " for at most "
                                    + Numbers.brief(upper, 3)
                                    + "; " + mend(above.region, low == high));
                }
            }
        }
    }

    private static String mend(Region above, boolean alone) {
        if (alone) {
            return "change one of its limits";
        }
        return above.outside() && above.elevations().width() == 0
                ? "give the \"outside\" box an elevation, as a box with no height leaves every direction outside"
                : "change a level, or leave a gap between them (an edge belongs to both regions)";
    }

    private static String name(int index, Origin origin) {
        return "region " + (index + 1) + " (line " + origin.line(Masks.key(index)) + ")";
    }

    private static double[] corners(Region region, Interval span, boolean varies) {
        DoubleStream.Builder angles = DoubleStream.builder().add(span.from()).add(span.to());
        if (region.outside()) {
            angles.add(-90).add(90);
        }
        for (Level level : Arrays.asList(region.level(), region.min(), region.max())) {
            if (varies && level instanceof Level.Points points) {
                points.anglesDeg().forEach(angles::add);
            } else if (varies && level instanceof Level.SecantSquared) {
                DoubleStream.of(span.points(POINTS_ON_A_CURVE)).forEach(angles);
            }
        }
        return angles.build().toArray();
    }

    private static double[] both(double[] first, double[] second) {
        return DoubleStream.concat(DoubleStream.of(first), DoubleStream.of(second))
                .toArray();
    }
}
