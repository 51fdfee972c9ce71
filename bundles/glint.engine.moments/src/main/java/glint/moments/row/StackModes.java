package glint.moments.row;

import glint.moments.algebra.Dense;
import glint.moments.algebra.Tridiagonal;
import java.util.Arrays;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * The waves along x, uniform in y, of a stretch of the panel whose layers do not change: the method of lines.
 *
 * <p>The field is one scalar, ψ = −ηH_y for X and E_y for Y, with ∇·(p∇ψ) + k²wψ = 0, where p = 1/ε and w = 1 for X,
 * and p = 1 and w = ε for Y. Finite volumes along z make that B·ψ″ + A·ψ = 0, and the modes solve A·φ = β²·B·φ.
 */
final class StackModes {
    final DepthGrid grid;
    final double wavenumber;

    /** The diagonal of B. */
    final Complex[] mass;

    final Complex[] beta;

    /** One mode in each column, with φᵀ·B·φ = 1. */
    final Dense shapes;

    private final FieldAxis axis;
    private final Complex[] diagonal;
    private final Complex[] beside;

    /** Takes each cell's permittivity, and the faces that are metal. */
    StackModes(DepthGrid grid, double wavenumber, FieldAxis axis, Complex[] permittivity, Set<Integer> metal) {
        this.grid = grid;
        this.wavenumber = wavenumber;
        this.axis = axis;
        int n = grid.size();
        mass = new Complex[n];
        diagonal = new Complex[n];
        beside = new Complex[n - 1];
        Complex[] resistance = new Complex[n];
        for (int i = 0; i < n; i++) {
            Complex height = grid.heights.get(i);
            Complex filled = height.multiply(permittivity[i]);
            mass[i] = axis == FieldAxis.X ? height.divide(permittivity[i]) : height;
            diagonal[i] = (axis == FieldAxis.X ? height : filled).multiply(wavenumber * wavenumber);
            resistance[i] = (axis == FieldAxis.X ? filled : height).divide(2);
        }
        for (int i = 1; i < n; i++) {
            boolean cut = metal.contains(i);
            // Where the absorber's cells grow geometrically, the geometric mean is the one that does not reflect.
            Complex between = i < grid.bottom || i > grid.top
                    ? resistance[i - 1].multiply(resistance[i]).sqrt().multiply(2)
                    : resistance[i - 1].add(resistance[i]);
            beside[i - 1] = cut ? Complex.ZERO : between.reciprocal();
            for (int cell = i - 1; cell <= i; cell++) {
                diagonal[cell] = diagonal[cell].subtract(
                        cut && axis == FieldAxis.Y ? resistance[cell].reciprocal() : beside[i - 1]);
            }
        }
        Complex[] scale = each(n, i -> mass[i].sqrt().reciprocal());
        Dense vectors = Dense.identity(n);
        Complex[] squares = new Tridiagonal(
                        each(n, i -> diagonal[i].divide(mass[i])),
                        each(n - 1, i -> beside[i].multiply(scale[i]).multiply(scale[i + 1])))
                .eigenvalues(vectors);
        beta = each(n, i -> outgoing(squares[i].sqrt()));
        shapes = vectors.transposed().scaledRows(scale);
    }

    static Complex[] each(int count, IntFunction<Complex> entry) {
        Complex[] out = new Complex[count];
        Arrays.setAll(out, entry);
        return out;
    }

    private static Complex outgoing(Complex root) {
        return root.getImaginary() > root.getReal() ? root.negate() : root;
    }

    /** What each mode is multiplied by over a length. */
    Complex[] delay(double length) {
        return each(beta.length, m -> Dense.cis(beta[m].multiply(-length)));
    }

    /** The plane wave e^(jk·w·z) from the direction with sine u, in the cells that are not absorbers. */
    Complex incident(int cell, double u) {
        boolean inside = cell >= grid.bottom && cell < grid.top;
        return inside ? Dense.cis(grid.centre(cell).multiply(wavenumber * Math.sqrt(1 - u * u))) : Complex.ZERO;
    }

    /** What an endless stretch like this one adds to that wave. Its sources are where the stretch differs from air. */
    Dense scattered(double u, StackModes air) {
        Complex[] wave = each(grid.size(), i -> incident(i, u));
        Tridiagonal here = operator(u);
        Tridiagonal free = air.operator(u);
        Complex[] field = here.solve(each(wave.length, i -> free.times(i, wave).subtract(here.times(i, wave))));
        return Dense.of(field.length, 1, (i, j) -> field[i]);
    }

    private Tridiagonal operator(double u) {
        double squared = wavenumber * wavenumber * u * u;
        return new Tridiagonal(each(mass.length, i -> diagonal[i].subtract(mass[i].multiply(squared))), beside);
    }

    /** How a mode drives a sheet at a face: by its electric field, or in a plane by −j times its surface current. */
    Complex drive(int mode, int face, boolean plane) {
        Complex below = shapes.get(face - 1, mode);
        Complex above = shapes.get(face, mode);
        Complex low = grid.heights.get(face - 1);
        Complex high = grid.heights.get(face);
        if (axis == FieldAxis.X) {
            Complex jump = above.subtract(below).multiply(new Complex(0, -1));
            return plane ? jump : jump.multiply(beside[face - 1]).divide(wavenumber);
        }
        return plane
                ? above.divide(high).add(below.divide(low)).multiply(-2 / wavenumber)
                : above.multiply(low).add(below.multiply(high)).divide(low.add(high));
    }
}
