package glint.mask;

import glint.model.Direction;
import glint.model.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the true peaks and troughs of one pattern: on a grid first, then between its points. */
final class Peaks {
    /** More than a peak can rise beside the last sample before an edge. */
    private static final double HIDDEN_DB = 2.5;

    private static final double TRACK_OVERSAMPLING = 8;
    private static final int CLIMBS = 3;
    private static final int RIDGE_CLIMBS = 8;

    private final DoubleBinaryOperator levelDb;
    private final double beamwidth;

    /** Where the pattern is known without interpolation, if anywhere. */
    private final @Nullable Knots knots;

    private record Knots(double du, double dv, OnGrid levelDb) {}

    /** A direction, and sign · (pattern − level) there. */
    record Peak(double u, double v, double excessDb) {}

    /** Reads a spectrum that holds the weights at this frequency. */
    Peaks(Spectrum spectrum, double frequency, Gain gain) {
        PhaseGrid grid = spectrum.grid();
        double stepX = grid.lattice.stepX(frequency);
        double stepY = grid.lattice.stepY(frequency);
        double du = grid.stepX() / stepX;
        double dv = grid.stepY() / stepY;
        levelDb = (u, v) -> gain.levelDb(spectrum.power(stepX * u, stepY * v), u, v);
        beamwidth = grid.lattice.beamwidth(frequency);
        knots = grid.lattice.columns() == 1 || grid.lattice.rows() == 1
                ? null
                : new Knots(du, dv, (x, y) -> {
                    float re = spectrum.re(x)[y - grid.firstY];
                    float im = spectrum.im(x)[y - grid.firstY];
                    return gain.levelDb(re * re + im * im, x * du, y * dv);
                });
    }

    /** Reads any pattern whose lobes are no narrower than this. */
    Peaks(DoubleBinaryOperator levelDb, double beamwidth) {
        this.levelDb = levelDb;
        this.beamwidth = beamwidth;
        knots = null;
    }

    /** The local maxima of sign · (pattern − level) in a zone that lie within a window of the highest, which is first. */
    List<Peak> find(Zone zone, Level level, int sign, double windowDb) {
        DoubleBinaryOperator excess = (u, v) -> sign * (levelDb.applyAsDouble(u, v) - zone.levelDb(level, u, v));
        List<Candidate> candidates = new ArrayList<>();
        for (Zone.Track track : zone.tracks()) {
            scan(track, sign, excess, candidates);
        }
        if (zone.hasInterior()) {
            scan(zone, level, sign, excess, candidates);
        }
        candidates.sort(Comparator.comparingDouble(candidate -> -candidate.atMostDb()));
        List<Peak> peaks = new ArrayList<>();
        double top = Double.NEGATIVE_INFINITY;
        for (Candidate candidate : candidates) {
            // A shoulder mostly leads to a peak that has a candidate of its own, so only the highest are followed.
            if (candidate.atMostDb() >= top - (candidate.shoulder() ? 0 : windowDb)) {
                Peak peak = candidate.climbed().get();
                peaks.add(peak);
                top = Math.max(top, peak.excessDb());
            }
        }
        peaks.sort(Comparator.comparingDouble(peak -> -peak.excessDb()));
        double least = peaks.get(0).excessDb() - windowDb;
        peaks.removeIf(peak -> peak.excessDb() < least);
        return peaks;
    }

    /** A sample to climb from. A shoulder is highest along one axis only, and may hide a peak of a ridge. */
    private record Candidate(double atMostDb, boolean shoulder, Supplier<Peak> climbed) {}

    /** More than the excess can rise near a sample that stands between these two. */
    private static double rise(double before, double here, double after, int sign) {
        double bend = 2 * here - before - after;
        if (sign < 0 && bend > 1) {
            // So sharp a trough may hold a null.
            return Double.POSITIVE_INFINITY;
        }
        return bend > 0 && Double.isFinite(bend)
                ? (after - before) * (after - before) / (8 * bend) + 0.03 * bend
                : HIDDEN_DB;
    }

    private void scan(Zone.Track track, int sign, DoubleBinaryOperator excess, List<Candidate> into) {
        DoubleUnaryOperator along = share -> {
            Direction direction = track.at(share);
            return excess.applyAsDouble(direction.u(), direction.v());
        };
        int count = track.points(beamwidth / TRACK_OVERSAMPLING);
        double step = 1.0 / (count - 1);
        double before = Double.NEGATIVE_INFINITY;
        double here = along.applyAsDouble(0);
        for (int i = 0; i < count; i++) {
            double after = i + 1 < count ? along.applyAsDouble((i + 1) * step) : Double.NEGATIVE_INFINITY;
            if (here >= before && here > after) {
                Climb start = new Climb(i * step, here);
                into.add(new Candidate(here + rise(before, here, after, sign), false, () -> {
                    Climb climb = start;
                    for (int round = 0; round < CLIMBS; round++) {
                        climb = climb.next(
                                share -> share < 0 || share > 1 ? Double.NEGATIVE_INFINITY : along.applyAsDouble(share),
                                step / (2 << (2 * round)));
                    }
                    Direction direction = track.at(climb.at());
                    return new Peak(direction.u(), direction.v(), climb.value());
                }));
            }
            before = here;
            here = after;
        }
    }

    private void scan(Zone zone, Level level, int sign, DoubleBinaryOperator excess, List<Candidate> into) {
        // An axis with one element has no lobes, but the element factor and the levels still vary along it.
        if (knots == null) {
            double spacing = Math.min(beamwidth, 0.2) / 4;
            scan(zone, sign, spacing, spacing, (x, y) -> excess.applyAsDouble(x * spacing, y * spacing), excess, into);
            return;
        }
        double du = knots.du();
        double dv = knots.dv();
        OnGrid pattern = knots.levelDb();
        OnGrid sampled = (x, y) -> sign * (pattern.at(x, y) - zone.levelDb(level, x * du, y * dv));
        scan(zone, sign, du, dv, sampled, excess, into);
    }

    private interface OnGrid {
        double at(int x, int y);
    }

    private static void scan(
            Zone zone,
            int sign,
            double du,
            double dv,
            OnGrid sampled,
            DoubleBinaryOperator excess,
            List<Candidate> into) {
        int firstY = (int) Math.ceil(zone.vs().from() / dv) - 1;
        int height = Math.max(2, (int) Math.floor(zone.vs().to() / dv) + 2 - firstY);
        double[][] lines = new double[3][height];
        for (double[] line : lines) {
            Arrays.fill(line, Double.NEGATIVE_INFINITY);
        }
        double highest = Double.NEGATIVE_INFINITY;
        DoubleBinaryOperator confined =
                (u, v) -> zone.contains(u, v) ? excess.applyAsDouble(u, v) : Double.NEGATIVE_INFINITY;
        for (int x = (int) Math.ceil(zone.us().from() / du);
                x <= Math.floor(zone.us().to() / du) + 1;
                x++) {
            double[] before = lines[Math.floorMod(x - 2, 3)];
            double[] here = lines[Math.floorMod(x - 1, 3)];
            double[] after = lines[Math.floorMod(x, 3)];
            for (int i = 1; i < height - 1; i++) {
                after[i] =
                        zone.contains(x * du, (firstY + i) * dv) ? sampled.at(x, firstY + i) : Double.NEGATIVE_INFINITY;
            }
            for (int i = 1; i < height - 1; i++) {
                double value = here[i];
                boolean alongV = value > here[i + 1] && value >= here[i - 1];
                boolean alongU = value > after[i] && value >= before[i];
                if (!alongU && !alongV) {
                    continue;
                }
                highest = Math.max(highest, value);
                boolean shoulder = alongU != alongV;
                // On a ridge, the crest may rise between two samples along it by more than they show.
                double atMost = value
                        + (alongU ? rise(before[i], value, after[i], sign) : 0.1)
                        + (alongV ? rise(here[i - 1], value, here[i + 1], sign) : 0.1);
                if (!shoulder || atMost >= highest) {
                    Peak start = new Peak((x - 1) * du, (firstY + i) * dv, value);
                    into.add(new Candidate(atMost, shoulder, () -> climbed(start, confined, du, dv)));
                }
            }
        }
    }

    /** Climbs along u, along v, and then along the way that it went, which follows a slanting ridge. */
    private static Peak climbed(Peak start, DoubleBinaryOperator excess, double du, double dv) {
        Peak peak = start;
        for (int round = 0; round < RIDGE_CLIMBS; round++) {
            Peak from = peak;
            double share = 0.4 / (1 + round);
            peak = stepped(peak, excess, du * share, 0);
            peak = stepped(peak, excess, 0, dv * share);
            if (round > 0 && peak.excessDb() - from.excessDb() < 5e-4) {
                break;
            }
            if (round > 0) {
                peak = stepped(peak, excess, peak.u() - from.u(), peak.v() - from.v());
            }
        }
        return peak;
    }

    private static Peak stepped(Peak from, DoubleBinaryOperator excess, double du, double dv) {
        Climb climb =
                new Climb(0, from.excessDb()).next(t -> excess.applyAsDouble(from.u() + t * du, from.v() + t * dv), 1);
        return new Peak(from.u() + climb.at() * du, from.v() + climb.at() * dv, climb.value());
    }

    /** A point on a line, and the value there. */
    private record Climb(double at, double value) {
        /** The highest of this point, its neighbours a step away, and the top of the parabola through the three. */
        Climb next(DoubleUnaryOperator function, double step) {
            Climb before = new Climb(at - step, function.applyAsDouble(at - step));
            Climb after = new Climb(at + step, function.applyAsDouble(at + step));
            Climb best = higher(before).higher(after);
            double bend = 2 * value - before.value - after.value;
            if (bend > 0 && Double.isFinite(bend)) {
                double top = at + step * Math.max(-3, Math.min(3, (after.value - before.value) / (2 * bend)));
                best = best.higher(new Climb(top, function.applyAsDouble(top)));
            }
            return best;
        }

        private Climb higher(Climb other) {
            return other.value > value ? other : this;
        }
    }
}
