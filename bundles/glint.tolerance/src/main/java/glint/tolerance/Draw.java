package glint.tolerance;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/**
 * The errors of one board, each in multiples of its RMS.
 *
 * @param phase by variable
 * @param dimension by variable
 * @param common over-etch, permittivity, the aim in azimuth and in elevation, and thickness
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed.
record Draw(double[] phase, double[] dimension, double[] common) {
    static final int OVER_ETCH = 0;
    static final int PERMITTIVITY = 1;
    static final int AZIMUTH = 2;
    static final int ELEVATION = 3;
    static final int THICKNESS = 4;
    static final int COMMON = 5;

    /** One RMS of each common error, for errors that have no others. */
    static final Draw ONE = new Draw(new double[0], new double[0], new double[] {1, 1, 1, 1, 1});

    /** What draws are for. Each use has a stream of its own, so the report's boards are new to the search. */
    enum Use {
        SEARCH(1),
        CHECK(2),
        REPORT(3);

        private final int stream;

        Use(int stream) {
            this.stream = stream;
        }
    }

    static Draw of(long seed, Use use, int index, int variables) {
        long stream = new SplittableRandom(new SplittableRandom(seed).nextLong() + use.stream).nextLong();
        RandomGenerator random = new SplittableRandom(stream + index).split();
        return new Draw(normal(random, variables), normal(random, variables), normal(random, COMMON));
    }

    private static double[] normal(RandomGenerator random, int count) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> Math.max(-Errors.FARTHEST, Math.min(Errors.FARTHEST, random.nextGaussian())));
        return values;
    }

    /** The same errors with the other sign. */
    Draw opposite() {
        UnaryOperator<double[]> negated =
                values -> Arrays.stream(values).map(value -> -value).toArray();
        return new Draw(negated.apply(phase), negated.apply(dimension), negated.apply(common));
    }
}
