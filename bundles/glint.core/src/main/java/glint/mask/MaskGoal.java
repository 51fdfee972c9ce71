package glint.mask;

import glint.api.optimizer.Aperture;
import glint.model.Design;
import glint.model.Direction;
import glint.model.Goal;
import glint.model.Mask;
import glint.model.Sampling;
import glint.model.Source;
import glint.model.SourceLattice;
import glint.model.Starts;
import glint.model.Verdict;
import glint.numerics.Lazy;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/** The goal of meeting a mask under a source. */
public record MaskGoal(Source source, Mask mask) implements Goal {
    /** The design with this mask as its goal, under the same source. */
    public static Design in(Design design, Mask mask) {
        return design.withGoal(new MaskGoal(design.source(), mask));
    }

    @Override
    public Sampling sampling(Design design, SourceLattice lattice) {
        return new MaskSampling(new MaskGeometry(design, lattice));
    }

    @Override
    public Starts starts(Design design) {
        Lazy<Chirps> chirps = new Lazy<>(() -> new Chirps(new MaskGeometry(design, SourceLattice.of(design))));
        return new Starts() {
            @Override
            public Aperture.Beam beam() {
                return Zone.hull(Zone.beams(mask));
            }

            @Override
            public List<double[]> best() {
                return chirps.get().starts();
            }

            @Override
            public double[] draw(RandomGenerator random) {
                return chirps.get().varied(random);
            }
        };
    }

    /** The verdict on a cut that something else has found, given its level in dB by frequency and then by azimuth in degrees. */
    public static Verdict judge(Design design, DoubleFunction<DoubleUnaryOperator> levels, double... frequencies) {
        return judgePattern(
                design,
                frequency -> {
                    DoubleUnaryOperator level = levels.apply(frequency);
                    return (u, v) ->
                            level.applyAsDouble(Direction.ofCosines(u, v).azimuthDeg());
                },
                frequencies);
    }

    /** The same on any mask, given the level by frequency and then by the direction's cosines u and v. */
    public static Verdict judgePattern(
            Design design, DoubleFunction<DoubleBinaryOperator> levels, double... frequencies) {
        MaskGeometry geometry = new MaskGeometry(design, SourceLattice.of(design));
        Judge judge = new Judge(geometry, frequency -> {
            DoubleBinaryOperator level = levels.apply(frequency);
            double offsetDb = geometry.gain(frequency).offsetDb();
            return new Peaks((u, v) -> offsetDb + level.applyAsDouble(u, v), geometry.lattice.beamwidth(frequency));
        });
        Arrays.stream(frequencies).forEach(judge::survey);
        return judge.verdict();
    }
}
