package glint.mask;

import glint.model.Direction;
import glint.model.Level;
import glint.model.Reflections;
import glint.model.Verdict;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/** The margin of a pattern against its mask, from the true peaks and troughs. */
final class Judge {
    private static final int BAND_POINTS = 65;

    /** A planar pattern is costly, so it is judged at every so many of those, and then around the worst. */
    private static final int PLANAR_STRIDE = 4;

    private static final Level ZERO = new Level.Flat(0);

    private final DoubleFunction<Peaks> patterns;
    private final List<Tally> tallies;

    /** Takes the pattern at each frequency. */
    Judge(MaskGeometry geometry, DoubleFunction<Peaks> patterns) {
        this.patterns = patterns;
        tallies = geometry.zones.stream().map(Tally::new).toList();
    }

    static Verdict judge(MaskGeometry geometry, Reflections reflections) {
        Spectrum spectrum = new Spectrum(geometry.exactGrid);
        Judge judge = new Judge(geometry, frequency -> {
            spectrum.transform(geometry.weights(reflections, frequency));
            return new Peaks(spectrum, frequency, geometry.gain(frequency));
        });
        double[] frequencies = geometry.frequencies(BAND_POINTS);
        int stride = geometry.mask.isPlanar() ? PLANAR_STRIDE : 1;
        for (int i = 0; i < frequencies.length; i += stride) {
            judge.survey(frequencies[i]);
        }
        int worst = Arrays.binarySearch(frequencies, judge.worst().frequency);
        for (int i = Math.max(0, worst - stride + 1); i < Math.min(frequencies.length, worst + stride); i++) {
            if (i != worst) {
                judge.survey(frequencies[i]);
            }
        }
        return judge.verdict();
    }

    void survey(double frequency) {
        Peaks peaks = patterns.apply(frequency);
        tallies.forEach(tally -> tally.add(peaks, frequency));
    }

    private Tally worst() {
        return Collections.min(tallies, Comparator.comparingDouble(Tally::slack));
    }

    /** On the frequencies that have been surveyed. */
    Verdict verdict() {
        Tally worst = worst();
        return new Verdict(
                worst.slack(),
                new Verdict.OnMask(
                        tallies.indexOf(worst), worst.lowerSlack < worst.upperSlack, worst.direction, worst.frequency),
                tallies.stream().map(Tally::figures).toList());
    }

    /** One region's figures so far. */
    private static final class Tally {
        private final Zone zone;
        private double lowerSlack = Double.POSITIVE_INFINITY;
        private double upperSlack = Double.POSITIVE_INFINITY;
        private double min = Double.POSITIVE_INFINITY;
        private double max = Double.NEGATIVE_INFINITY;
        private double overLine = Double.NEGATIVE_INFINITY;
        private double underLine = Double.NEGATIVE_INFINITY;
        private Direction direction = new Direction(0, 0, 1);
        private double frequency;

        private record Side(Level level, int sign) {}

        Tally(Zone zone) {
            this.zone = zone;
        }

        double slack() {
            return Math.min(lowerSlack, upperSlack);
        }

        void add(Peaks peaks, double at) {
            Map<Side, Peaks.Peak> found = new HashMap<>();
            for (Zone.Bound bound : zone.bounds()) {
                Peaks.Peak peak = highest(peaks, found, bound.level(), bound.sign());
                double slack = bound.sign() * bound.offsetDb() - peak.excessDb();
                if (slack < slack()) {
                    direction = Direction.ofCosines(peak.u(), peak.v());
                    frequency = at;
                }
                if (bound.sign() < 0) {
                    lowerSlack = Math.min(lowerSlack, slack);
                } else {
                    upperSlack = Math.min(upperSlack, slack);
                }
            }
            max = Math.max(max, highest(peaks, found, ZERO, 1).excessDb());
            if (zone.region().isBeam()) {
                Level line = zone.bounds().get(0).level();
                min = Math.min(min, -highest(peaks, found, ZERO, -1).excessDb());
                overLine = Math.max(overLine, highest(peaks, found, line, 1).excessDb());
                underLine = Math.max(underLine, highest(peaks, found, line, -1).excessDb());
            }
        }

        /** All flat levels have their worst points in the same places, so they share one search. */
        private Peaks.Peak highest(Peaks peaks, Map<Side, Peaks.Peak> found, Level level, int sign) {
            double flatDb = level instanceof Level.Flat flat ? flat.db() : 0;
            Peaks.Peak peak = found.computeIfAbsent(
                    new Side(level instanceof Level.Flat ? ZERO : level, sign),
                    side -> peaks.find(zone, side.level(), sign, 0).get(0));
            return new Peaks.Peak(peak.u(), peak.v(), peak.excessDb() - sign * flatDb);
        }

        Verdict.RegionFigures figures() {
            boolean beam = zone.region().isBeam();
            return new Verdict.RegionFigures(
                    lowerSlack,
                    upperSlack,
                    beam ? min : Double.NaN,
                    max,
                    beam ? overLine + underLine : Double.NaN,
                    zone.region().weight(),
                    direction,
                    frequency);
        }
    }
}
