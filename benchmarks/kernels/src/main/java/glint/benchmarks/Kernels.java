package glint.benchmarks;

import glint.moments.algebra.Amplitudes;
import glint.moments.algebra.LatticeFft;
import glint.moments.algebra.PointMatrices;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernels of a whole panel's solver on one core, in floating-point operations a nanosecond, beside the most that Java gets of that core. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class Kernels {
    private static final int FUNCTIONS = 9;
    private static final int SIDE = 32;
    private static final int POINTS = 4 * SIDE * SIDE;

    private final PointMatrices matrices = new PointMatrices(FUNCTIONS, POINTS);
    private final LatticeFft fft = new LatticeFft(SIDE, SIDE, FUNCTIONS);
    private final Amplitudes cells = new Amplitudes(FUNCTIONS, SIDE * SIDE);
    private final Amplitudes spectrum = new Amplitudes(FUNCTIONS, POINTS);
    private final Amplitudes product = spectrum.zeros();
    private final float[] values = new float[POINTS];

    /** A complex product and a sum are eight operations. */
    @Benchmark
    @OperationsPerInvocation(8 * FUNCTIONS * FUNCTIONS * POINTS)
    public Amplitudes matrices() {
        matrices.multiply(spectrum, product);
        return product;
    }

    /** By the usual count of 5·n·log₂ n. */
    @Benchmark
    @OperationsPerInvocation(5 * FUNCTIONS * POINTS * 12)
    public Amplitudes transform() {
        fft.forward(cells, spectrum);
        return spectrum;
    }

    /** Eight fused products and sums on each number of an array that stays in the first cache. */
    @Benchmark
    @OperationsPerInvocation(16 * POINTS)
    public float[] limit() {
        for (int i = 0; i < values.length; i++) {
            float x = values[i];
            float y = Math.fma(Math.fma(Math.fma(Math.fma(x, x, x), x, x), x, x), x, x);
            values[i] = Math.fma(Math.fma(Math.fma(Math.fma(y, x, x), x, x), x, x), x, x);
        }
        return values;
    }
}
