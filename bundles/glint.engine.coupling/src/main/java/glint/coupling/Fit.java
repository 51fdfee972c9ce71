package glint.coupling;

import glint.model.Waves;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The multiples of the terms that best explain some runs at one frequency: Gauss-Newton, with a pull toward a prior. */
final class Fit {
    /** What the model cannot explain of each source. It sets how hard the prior pulls. */
    private static final double NOISE = 0.1;

    private static final int MOST_STEPS = 40;
    private static final Complex MINUS = new Complex(-1);

    private final List<Row> rows = new ArrayList<>();
    private final Complex[] prior;
    private final double[] spread;

    private record Row(List<Term> terms, Matrix gamma, Matrix steering, Matrix seen) {
        Network.State state(Complex[] multiples) {
            return new Network(gamma.rows, terms, multiples).solve(gamma);
        }

        Matrix error(Network.State state) {
            return steering.times(state.sources()).add(MINUS, seen);
        }
    }

    /** Takes the share of a term's usual size by which it may be expected to lie from the prior. */
    Fit(List<Observation> observations, double period, double guide, Complex[] prior, double doubt) {
        this.prior = prior;
        for (Observation seen : observations) {
            List<Term> terms = Term.all(seen.cells(), Waves.number(seen.frequency()) * period, guide);
            rows.add(new Row(terms, seen.gamma(), seen.steering(period), seen.weighted(period)));
        }
        spread = rows.get(0).terms().stream()
                .mapToDouble(term -> doubt * term.usual())
                .toArray();
    }

    Complex[] solve() {
        int size = prior.length;
        Matrix offsets = new Matrix(size, 1);
        for (int round = 0; round < MOST_STEPS; round++) {
            Matrix normal = Matrix.diagonal(size, NOISE * NOISE);
            Matrix descent = new Matrix(size, 1).add(new Complex(-NOISE * NOISE), offsets);
            for (Row row : rows) {
                Network.State state = row.state(multiples(offsets));
                List<Matrix> slopes =
                        IntStream.range(0, size).mapToObj(state::slope).toList();
                Matrix jacobian = row.steering()
                        .times(Matrix.of(
                                row.steering().columns,
                                size,
                                (at, t) -> slopes.get(t).get(at).multiply(spread[t])));
                normal.add(Complex.ONE, jacobian.adjointTimes(jacobian));
                descent.add(MINUS, jacobian.adjointTimes(row.error(state)));
            }
            Matrix step = new LuFactors(normal).solve(descent);
            double before = cost(offsets);
            double length = 1;
            while (length > 1e-3 && !(cost(moved(offsets, step, length)) < before)) {
                length /= 2;
            }
            if (length <= 1e-3 || step.power() * length * length < 1e-5) {
                break;
            }
            offsets = moved(offsets, step, length);
        }
        return multiples(offsets);
    }

    private static Matrix moved(Matrix offsets, Matrix step, double length) {
        return new Matrix(offsets.rows, 1).add(Complex.ONE, offsets).add(new Complex(length), step);
    }

    private double cost(Matrix offsets) {
        return NOISE * NOISE * offsets.power()
                + rows.stream()
                        .mapToDouble(
                                row -> row.error(row.state(multiples(offsets))).power())
                        .sum();
    }

    private Complex[] multiples(Matrix offsets) {
        return IntStream.range(0, prior.length)
                .mapToObj(t -> prior[t].add(offsets.get(t).multiply(spread[t])))
                .toArray(Complex[]::new);
    }
}
