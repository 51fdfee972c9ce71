package glint.coupling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/**
 * One shape of which the model holds a fitted multiple. All but the last kind are matrices for a row of some length,
 * so the same multiples serve rows of any length. Saved files hold them by name: a name keeps its meaning for good.
 *
 * @param usual about how large the multiple is expected to be, which keeps a fit to few runs from running wild
 * @param shape for {@link Kind#CURVE}, unused
 * @param power for {@link Kind#CURVE}, the power of Γ; −1 stands for its conjugate
 */
record Term(String name, Kind kind, double usual, Matrix shape, int power) {
    /** Virtual columns beyond each end, which carry the element pattern and what the rim scatters. */
    static final int PAD = 3;

    private static final int NEIGHBOURS = 4;

    enum Kind {
        /** Part of S: from the wave that leaves one cell to the one that falls on another. */
        MUTUAL,
        /** Part of R: from the waves that leave the cells to the sources on the lattice. */
        RADIATION,
        /** Sources that no setting changes. */
        FIXED,
        /** A smooth error of the element's own curve. */
        CURVE
    }

    /**
     * The terms of a row.
     *
     * @param delay the phase that a wave in air gains across one period
     * @param guide the refractive index of the wave that runs inside the boards
     */
    static List<Term> all(int cells, double delay, double guide) {
        Shapes row = new Shapes(cells);
        row.mutual("self", 0.05, (m, n) -> real(m == n ? 1 : 0));
        for (int step = 1; step <= NEIGHBOURS; step++) {
            int far = step;
            // Its rows sum to zero, so a uniform row keeps the unit cell's curve.
            row.mutual(
                    "neighbour-" + far,
                    0.3 / Math.pow(far, 1.5),
                    (m, n) -> real(m == n ? -2 : Math.abs(m - n) == far ? 1 : 0));
        }
        row.mutual(
                "far-air",
                0.3,
                (m, n) -> Math.abs(m - n) > NEIGHBOURS
                        ? wave(delay, Math.abs(m - n), Math.pow(Math.abs(m - n), -1.5))
                        : Complex.ZERO);
        row.mutual(
                "far-guided",
                0.05,
                (m, n) -> Math.abs(m - n) > NEIGHBOURS ? wave(guide * delay, Math.abs(m - n), 1) : Complex.ZERO);
        row.radiation("gain", 0.1, (at, n) -> real(at == n ? 1 : 0));
        for (int step = 1; step <= PAD; step++) {
            int far = step;
            row.radiation(
                    "pattern-even-" + far, 0.15 / far, (at, n) -> real(at == n ? -2 : Math.abs(at - n) == far ? 1 : 0));
            row.radiation(
                    "pattern-odd-" + far,
                    0.05 / far,
                    (at, n) -> real(Math.abs(at - n) == far ? Math.signum(at - n) : 0));
        }
        row.fixed("mirror", 0.05, at -> real(at >= 0 && at < cells ? 1 : 0));
        for (int step = 0; step <= PAD; step++) {
            int out = step;
            row.fixed("rim-even-" + out, 0.3, at -> real((at == -out ? 1 : 0) + (at == cells - 1 + out ? 1 : 0)));
            row.fixed("rim-odd-" + out, 0.06, at -> real((at == -out ? 1 : 0) - (at == cells - 1 + out ? 1 : 0)));
        }
        row.edge("end", 0.2, n -> real(n == 0 ? 1 : 0));
        row.travelling("air", 0.15, n -> wave(delay, n, 1 / Math.sqrt(n + 1.0)));
        row.travelling("guided", 0.07, n -> wave(guide * delay, n, 1));
        for (int power : new int[] {-1, 0, 2, 3}) {
            row.terms.add(
                    new Term("curve-" + (power < 0 ? "conjugate" : power), Kind.CURVE, 0.03, new Matrix(0, 0), power));
        }
        return row.terms;
    }

    private static Complex real(double value) {
        return new Complex(value);
    }

    private static Complex wave(double delay, int cells, double magnitude) {
        return ComplexUtils.polar2Complex(magnitude, -delay * cells);
    }

    /** Collects terms. Places on the lattice count from the first cell, so those of the pad are negative or past the last. */
    private static final class Shapes {
        final List<Term> terms = new ArrayList<>();
        private final int cells;

        Shapes(int cells) {
            this.cells = cells;
        }

        void mutual(String name, double usual, Matrix.Entries entries) {
            terms.add(new Term(name, Kind.MUTUAL, usual, Matrix.of(cells, cells, entries), 0));
        }

        void radiation(String name, double usual, Matrix.Entries entries) {
            terms.add(new Term(
                    name,
                    Kind.RADIATION,
                    usual,
                    Matrix.of(cells + 2 * PAD, cells, (at, n) -> entries.at(at - PAD, n)),
                    0));
        }

        void fixed(String name, double usual, IntFunction<Complex> entries) {
            terms.add(new Term(
                    name, Kind.FIXED, usual, Matrix.column(cells + 2 * PAD, at -> entries.apply(at - PAD)), 0));
        }

        /** What links each end to the nth cell from it: the end sends it back to the cells, and radiates it. */
        void edge(String name, double usual, IntFunction<Complex> link) {
            int last = cells - 1;
            mutual(
                    name + "-echo",
                    3 * usual * usual,
                    (m, n) -> link.apply(m)
                            .multiply(link.apply(n))
                            .add(link.apply(last - m).multiply(link.apply(last - n))));
            for (int step = 0; step <= 2; step++) {
                int out = step;
                radiation(
                        name + "-radiated-" + out,
                        usual,
                        (at, n) -> (at == -out ? link.apply(n) : Complex.ZERO)
                                .add(at == last + out ? link.apply(last - n) : Complex.ZERO));
            }
        }

        /** A wave that each end launches along the row, which also leaks out whatever the cells do. */
        void travelling(String name, double usual, IntFunction<Complex> wave) {
            edge(name, usual, wave);
            fixed(
                    name + "-leaked",
                    usual,
                    at -> at < 0 || at >= cells ? Complex.ZERO : wave.apply(at).add(wave.apply(cells - 1 - at)));
        }
    }
}
