package glint.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuasiNewtonTest {
    /** 10 variables take the whole matrix, and 400 the limited memory. */
    @ParameterizedTest
    @ValueSource(ints = {10, 400})
    void findsTheBottomOfRosenbrocksValley(int size) {
        double[] x =
                IntStream.range(0, size).mapToDouble(i -> i % 2 == 0 ? -1.2 : 1).toArray();
        new QuasiNewton(size).minimise(QuasiNewtonTest::rosenbrock, x, 500, 0, () -> false);
        assertArrayEquals(DoubleStream.generate(() -> 1).limit(size).toArray(), x, 1e-4);
    }

    @Test
    void leavesTheStartAloneOnceStopped() {
        double[] x = {-1.2, 1};
        assertEquals(24.2, new QuasiNewton(2).minimise(QuasiNewtonTest::rosenbrock, x, 500, 0, () -> true), 1e-9);
        assertArrayEquals(new double[] {-1.2, 1}, x);
    }

    @Test
    void theFoldStaysInItsRangeAndKnowsItsSlope() {
        Fold fold = new Fold(1, 3);
        double[] values = new double[2];
        double[] slopes = new double[2];
        for (double free = -9; free < 9; free += 0.037) {
            fold.apply(new double[] {free, free + 1e-7}, values, slopes);
            assertTrue(values[0] >= 1 && values[0] <= 3);
            assertEquals((values[1] - values[0]) / 1e-7, slopes[0], 1e-5);
        }
        fold.apply(new double[] {fold.unfolded(1.05), fold.unfolded(2.5)}, values, slopes);
        assertArrayEquals(new double[] {1.05, 2.5}, values, 1e-12);
    }

    private static double rosenbrock(double[] x, double[] gradient) {
        double sum = 0;
        for (int i = 0; i < x.length; i += 2) {
            double off = x[i + 1] - x[i] * x[i];
            sum += 100 * off * off + (1 - x[i]) * (1 - x[i]);
            gradient[i] = -400 * off * x[i] - 2 * (1 - x[i]);
            gradient[i + 1] = 200 * off;
        }
        return sum;
    }
}
