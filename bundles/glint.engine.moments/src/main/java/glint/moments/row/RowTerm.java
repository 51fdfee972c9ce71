package glint.moments.row;

import glint.moments.algebra.Dense;
import glint.moments.coupled.Coupling;
import glint.moments.reduced.Stored;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * A row's equations under one wave, and what it radiates in one polarisation.
 *
 * @param radiation a row for each source, which holds the bare row's share and then each unknown's
 */
record RowTerm(RowEquations equations, Dense radiation) {
    static RowTerm from(Stored stored) {
        List<Dense> matrices = stored.matrices();
        return new RowTerm(new RowEquations(matrices.get(0), matrices.get(1), stored.table()), matrices.get(2));
    }

    Stored stored() {
        return new Stored(equations.table(), List.of(equations.coupling(), equations.drive(), radiation));
    }

    Coupling.Term times(Complex share) {
        return new Coupling.Term(equations, RowRadiation.of(radiation.times(share.getReal(), share.getImaginary())));
    }

    /** On the first half of each cell's functions, which matter most, but on two at least. */
    RowTerm halved() {
        int size = equations.table().size();
        int few = Math.min(size, Math.max(2, size / 2));
        int[] kept = IntStream.range(0, equations.coupling().rows)
                .filter(n -> n % size < few)
                .toArray();
        return new RowTerm(
                new RowEquations(
                        equations.coupling().selected(kept),
                        Dense.of(1, kept.length, (i, j) -> equations.drive().get(0, kept[j])),
                        equations.table().leading(few)),
                Dense.of(radiation.rows, 1 + kept.length, (i, j) -> radiation.get(i, j == 0 ? 0 : 1 + kept[j - 1])));
    }
}
