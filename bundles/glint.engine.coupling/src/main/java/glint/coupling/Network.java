package glint.coupling;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * A row at one frequency, as a fixed network with a load on each port. The waves that leave the cells are
 * c = (Γ⁻¹ − S)⁻¹·a, and the sources on the lattice are w = R·c + w0. By reciprocity, a is the sum of R's rows.
 */
final class Network {
    private final List<Term> terms;
    private final Matrix mutual;
    private final Matrix radiation;
    private final Matrix fixed;
    private final Matrix incident;

    /** The multiples of Γ's conjugate and of its powers 0 to 3 that make the load. */
    private final Complex[] curve = {Complex.ZERO, Complex.ZERO, Complex.ONE, Complex.ZERO, Complex.ZERO};

    /** Takes the multiple of each term. With all at zero it is the plain array factor. */
    Network(int cells, List<Term> terms, Complex[] multiples) {
        this.terms = terms;
        mutual = new Matrix(cells, cells);
        radiation = Matrix.of(cells + 2 * Term.PAD, cells, (at, n) -> at - Term.PAD == n ? Complex.ONE : Complex.ZERO);
        fixed = new Matrix(radiation.rows, 1);
        for (int t = 0; t < multiples.length; t++) {
            Term term = terms.get(t);
            switch (term.kind()) {
                case MUTUAL -> mutual.add(multiples[t], term.shape());
                case RADIATION -> radiation.add(multiples[t], term.shape());
                case FIXED -> fixed.add(multiples[t], term.shape());
                case CURVE -> curve[term.power() + 1] = multiples[t];
            }
        }
        incident = radiation.sums();
    }

    State solve(Matrix gamma) {
        return new State(gamma);
    }

    /** The network with its loads. */
    final class State {
        private final Matrix gamma;
        private final Matrix loads;
        private final LuFactors factors;
        private final Matrix leaving;
        private final Matrix falling;

        private State(Matrix gamma) {
            this.gamma = gamma;
            loads = Matrix.column(gamma.rows, n -> load(gamma.get(n)));
            factors = new LuFactors(Matrix.diagonal(gamma.rows, 1).add(Complex.ONE.negate(), mutual.scaledBy(loads)));
            leaving = factors.solve(incident.scaledBy(loads));
            falling = mutual.times(leaving).add(Complex.ONE, incident);
        }

        Matrix sources() {
            return radiation.times(leaving).add(Complex.ONE, fixed);
        }

        /** From a cost's derivatives by the sources to those by Γ, each held as ∂/∂re + j·∂/∂im. */
        Matrix pullBack(Matrix bySources) {
            Matrix back = factors.solveAdjoint(radiation.adjointTimes(bySources));
            return Matrix.column(gamma.rows, n -> {
                Complex byLoad = falling.get(n).conjugate().multiply(back.get(n));
                Complex g = gamma.get(n);
                Complex slope = curve[4].multiply(3)
                        .multiply(g)
                        .add(curve[3].multiply(2))
                        .multiply(g)
                        .add(curve[2]);
                return slope.conjugate().multiply(byLoad).add(curve[0].multiply(byLoad.conjugate()));
            });
        }

        /** The derivative of the sources by the multiple of a term. */
        Matrix slope(int index) {
            Term term = terms.get(index);
            return switch (term.kind()) {
                case MUTUAL -> radiated(term.shape().times(leaving).scaledBy(loads));
                case RADIATION ->
                    radiated(term.shape().sums().scaledBy(loads))
                            .add(Complex.ONE, term.shape().times(leaving));
                case FIXED -> term.shape();
                case CURVE ->
                    radiated(Matrix.column(gamma.rows, n -> power(gamma.get(n), term.power()))
                            .scaledBy(falling));
            };
        }

        private Matrix radiated(Matrix launched) {
            return radiation.times(factors.solve(launched));
        }
    }

    private Complex load(Complex g) {
        return curve[4].multiply(g)
                .add(curve[3])
                .multiply(g)
                .add(curve[2])
                .multiply(g)
                .add(curve[1])
                .add(curve[0].multiply(g.conjugate()));
    }

    private static Complex power(Complex g, int power) {
        return power < 0 ? g.conjugate() : power == 0 ? Complex.ONE : g.multiply(power(g, power - 1));
    }
}
