package glint.moments.edge;

import glint.moments.algebra.Dense;
import glint.moments.algebra.Tridiagonal;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;

/** The TM or the TE waves of some layers: one scalar ψ along z, with B·∇²ψ + A·ψ = 0 in the plane, for a diagonal B and a tridiagonal A. */
final class ModeFamily {
    /** Each mode's wavenumber in the plane, with A·φ = β²·B·φ. */
    final Complex[] beta;

    /** A row for each mode, with φᵀ·B·φ = 1. */
    final Dense shapes;

    private final Complex[] mass;
    private final Complex[] diagonal;
    private final Complex[] beside;

    /**
     * By finite volumes.
     *
     * @param filled k² times what each volume holds
     * @param links between each volume and the next, and one more at either end that leads to a wall
     */
    ModeFamily(Complex[] mass, Complex[] filled, Complex[] links) {
        int n = mass.length;
        this.mass = mass;
        diagonal = each(n, i -> filled[i].subtract(links[i]).subtract(links[i + 1]));
        beside = Arrays.copyOfRange(links, 1, n);
        Complex[] scale = each(n, i -> mass[i].sqrt().reciprocal());
        Dense vectors = Dense.identity(n);
        Complex[] squares = new Tridiagonal(
                        each(n, i -> diagonal[i].divide(mass[i])),
                        each(n - 1, i -> beside[i].multiply(scale[i]).multiply(scale[i + 1])))
                .eigenvalues(vectors);
        beta = each(n, i -> outgoing(squares[i]));
        shapes = vectors.transposed().scaledRows(scale).transposed();
    }

    static Complex[] each(int count, IntFunction<Complex> entry) {
        Complex[] out = new Complex[count];
        Arrays.setAll(out, entry);
        return out;
    }

    /** The root of a squared wavenumber that carries power away, or dies out. */
    static Complex outgoing(Complex square) {
        Complex root = square.sqrt();
        return root.getImaginary() > root.getReal() ? root.negate() : root;
    }

    /** ψ under a wave that has this squared wavenumber in the plane. What the layers add has its sources where they differ from air. */
    Complex[] under(Complex[] wave, double squared, ModeFamily air) {
        Tridiagonal here = operator(squared);
        Tridiagonal free = air.operator(squared);
        Complex[] added = here.solve(each(wave.length, i -> free.times(i, wave).subtract(here.times(i, wave))));
        return each(wave.length, i -> wave[i].add(added[i]));
    }

    private Tridiagonal operator(double squared) {
        return new Tridiagonal(each(mass.length, i -> diagonal[i].subtract(mass[i].multiply(squared))), beside);
    }
}
