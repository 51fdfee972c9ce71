package glint.coupling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * What a network still misses of the runs of one row, interpolated between them by Gaussian kernels. With it the
 * prediction goes through every run, and falls back on the network away from them.
 */
final class Residual {
    /** The RMS change of Γ over which a run's error is forgotten. */
    private static final double REACH = 0.7;

    /** Keeps near twins, and sources that hardly radiate, from growing large. */
    private static final double DAMPING = 1e-4;

    private final List<Matrix> places;
    private final List<Matrix> weights = new ArrayList<>();

    Residual(Network network, List<Observation> observations, double period) {
        places = observations.stream().map(Observation::gamma).toList();
        int count = places.size();
        List<Matrix> errors =
                observations.stream().map(seen -> error(network, seen, period)).toList();
        LuFactors kernels = new LuFactors(Matrix.diagonal(count, DAMPING)
                .add(
                        Complex.ONE,
                        Matrix.of(count, count, (i, j) -> new Complex(kernel(places.get(i), places.get(j))))));
        for (int i = 0; i < count; i++) {
            int own = i;
            Matrix shares = kernels.solve(Matrix.column(count, j -> j == own ? Complex.ONE : Complex.ZERO));
            Matrix weight = new Matrix(errors.get(i).rows, 1);
            IntStream.range(0, count).forEach(j -> weight.add(shares.get(j), errors.get(j)));
            weights.add(weight);
        }
    }

    /** The sources that radiate what the network misses of a run. */
    private static Matrix error(Network network, Observation seen, double period) {
        Matrix steering = seen.steering(period);
        Matrix missed = seen.weighted(period)
                .add(new Complex(-1), steering.times(network.solve(seen.gamma()).sources()));
        return new LuFactors(
                        Matrix.diagonal(steering.columns, DAMPING).add(Complex.ONE, steering.adjointTimes(steering)))
                .solve(steering.adjointTimes(missed));
    }

    /** Adds its part to the sources, and gives them. */
    Matrix addTo(Matrix sources, Matrix gamma) {
        for (int i = 0; i < places.size(); i++) {
            sources.add(new Complex(kernel(gamma, places.get(i))), weights.get(i));
        }
        return sources;
    }

    /** Adds its part to a cost's derivatives by Γ, and gives them. */
    Matrix pullBack(Matrix bySources, Matrix gamma, Matrix byGamma) {
        for (int i = 0; i < places.size(); i++) {
            double slope = weights.get(i).adjointTimes(bySources).re[0]
                    * kernel(gamma, places.get(i))
                    / (gamma.rows * REACH * REACH);
            byGamma.add(new Complex(-slope), gamma).add(new Complex(slope), places.get(i));
        }
        return byGamma;
    }

    private static double kernel(Matrix first, Matrix second) {
        Matrix apart = new Matrix(first.rows, 1).add(Complex.ONE, first).add(new Complex(-1), second);
        return Math.exp(-apart.power() / (2 * first.rows * REACH * REACH));
    }
}
