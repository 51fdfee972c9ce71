package glint.moments.row;

import glint.model.Design;
import glint.model.Surface;
import glint.model.Waves;
import glint.moments.algebra.Dense;
import glint.moments.algebra.Lu;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Equivalent sources along x that radiate a row's pattern. That pattern comes from a stretch of finite length, so a lattice a
 * little longer and closer than half a wavelength can match it at every angle, by least squares.
 */
final class RowSources {

    /** Keeps sources that hardly radiate from growing large. */
    private static final double DAMPING = 1e-7;

    private final Surface lattice;

    private final double source;
    private final double[] directions;

    RowSources(Design design, Surface lattice) {
        this.lattice = lattice;
        source = design.source().direction().u();
        int count = 3 * lattice.columns();
        directions = IntStream.range(0, count)
                .mapToDouble(m -> Math.sin(Math.PI * ((m + 0.5) / count - 0.5)))
                .toArray();
    }

    Surface lattice() {
        return lattice;
    }

    /** The sines of the azimuths at which the pattern is matched. */
    double[] directions() {
        return directions.clone();
    }

    /** From the pattern in those directions to each column's source, as its share of the panel's area. */
    Dense fit(double frequency) {
        double k = Waves.number(frequency);
        // Even in the sine, with a little left at the horizon.
        Complex[] weights = Arrays.stream(directions)
                .mapToObj(u -> new Complex(0.02 + Math.sqrt(1 - u * u)))
                .toArray(Complex[]::new);
        Dense radiation = Dense.of(
                directions.length, lattice.columns(), (m, n) -> Dense.cis(k * lattice.x(n) * (directions[m] + source)));
        Dense weighted = radiation.scaledRows(weights).adjoint();
        return new Lu(weighted.times(radiation).addDiagonal(DAMPING * directions.length)).solve(weighted);
    }
}
