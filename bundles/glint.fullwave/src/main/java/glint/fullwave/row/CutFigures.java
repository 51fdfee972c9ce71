package glint.fullwave.row;

import glint.mask.MaskGoal;
import glint.model.Design;
import glint.model.FarField;
import glint.model.Region;
import glint.model.Verdict;
import glint.model.Waves;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How a pattern does against a cut's mask, in the mask's unit.
 *
 * @param worstDeg the azimuth of the least slack
 * @param variationDb peak to peak about a beam's line, for the worst beam and frequency; NaN with no beam
 * @param sidelobeDb the highest level in the regions that only set a ceiling; NaN if there are none
 */
public record CutFigures(double marginDb, double worstDeg, double variationDb, double sidelobeDb) {
    /** The level in dB, by frequency and then by azimuth in degrees. */
    @FunctionalInterface
    public interface Levels extends DoubleFunction<DoubleUnaryOperator> {
        default double[] at(double frequency, double[] azimuthsDeg) {
            return Arrays.stream(azimuthsDeg).map(apply(frequency)).toArray();
        }

        static Levels of(RowRun run) {
            return run::levels;
        }

        static Levels of(FarField field) {
            return field::cut;
        }
    }

    /** Those of a run, across the design's band. */
    public static CutFigures of(Design design, RowRun run) {
        return of(design, Levels.of(run), inBand(design, run));
    }

    /** The frequencies of a run at which the mask must hold. */
    static double[] inBand(Design design, RowRun run) {
        return Arrays.stream(run.frequencies())
                .filter(f -> Math.abs(design.band().clamp(f) / f - 1) < 1e-8)
                .toArray();
    }

    static CutFigures of(Design design, Levels levels, double... frequencies) {
        Verdict verdict = MaskGoal.judge(design, levels, frequencies);
        List<Verdict.RegionFigures> regions = verdict.regions();
        return new CutFigures(
                verdict.marginDb(),
                ((Verdict.OnMask) verdict.worst()).direction().azimuthDeg(),
                regions.stream()
                        .mapToDouble(Verdict.RegionFigures::variationDb)
                        .filter(db -> !Double.isNaN(db))
                        .max()
                        .orElse(Double.NaN),
                regions.stream()
                        .filter(region -> Double.isNaN(region.variationDb()))
                        .mapToDouble(Verdict.RegionFigures::maxDb)
                        .max()
                        .orElse(Double.NaN));
    }

    /** The largest gap in dB between two patterns inside the beams; NaN with no beam. */
    static double gapDb(Design design, Levels first, Levels second, double... frequencies) {
        DoubleStream.Builder gaps = DoubleStream.builder();
        for (Region region : design.mask().regions()) {
            double[] azimuths = region.isBeam() ? azimuths(design, region) : new double[0];
            for (int f = 0; f < frequencies.length && azimuths.length > 0; f++) {
                double[] one = first.at(frequencies[f], azimuths);
                double[] other = second.at(frequencies[f], azimuths);
                IntStream.range(0, one.length).forEach(i -> gaps.add(Math.abs(one[i] - other[i])));
            }
        }
        return gaps.build().max().orElse(Double.NaN);
    }

    /** A region's edges, and a hundred samples to a lobe between them. */
    private static double[] azimuths(Design design, Region region) {
        double step = Math.toDegrees(
                        Waves.length(design.band().to()) / design.surface().width())
                / 100;
        return region.azimuthDeg().points(2 + (int) (region.azimuthDeg().width() / Math.min(0.1, step)));
    }
}
