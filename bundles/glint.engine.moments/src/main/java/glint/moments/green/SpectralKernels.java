package glint.moments.green;

import static glint.moments.green.LayeredMedium.TE;
import static glint.moments.green.LayeredMedium.TM;

import org.apache.commons.math3.complex.Complex;

/**
 * The Green's function at one transverse wavenumber k. Two sheets react by a·f·f′ + q·(k·f)(k·f′), where two planes
 * take k × f in place of k·f. Between sheets of one kind, the second term is thus the reaction of the charges.
 */
public final class SpectralKernels {
    private final LayeredMedium medium;
    private final Complex squared;
    private final Complex[][][] impedances;

    public SpectralKernels(LayeredMedium medium, Complex squared) {
        double least = 1e-7 * medium.wavenumber() * medium.wavenumber();
        this.medium = medium;
        // q is a quotient of two terms that vanish together at k = 0.
        this.squared = squared.abs() < least ? new Complex(least) : squared;
        impedances = medium.impedances(this.squared);
    }

    /** a. */
    public Complex vector(int tested, int source) {
        return impedances[bothPlanes(tested, source) ? TM : TE][tested][source];
    }

    /** q. */
    public Complex scalar(int tested, int source) {
        Complex q = impedances[TM][tested][source]
                .subtract(impedances[TE][tested][source])
                .divide(squared);
        return bothPlanes(tested, source) ? q.negate() : q;
    }

    /** The modal impedance between the front face and a sheet, or the face itself as the sheet after the last. */
    public Complex toFace(int mode, int sheet) {
        return impedances[mode][impedances[mode].length - 1][sheet];
    }

    private boolean bothPlanes(int a, int b) {
        return medium.isPlane(a) && medium.isPlane(b);
    }
}
