package glint.moments.edge;

import org.apache.commons.math3.complex.Complex;

/**
 * The axes of one side of a panel: n points out through it, and t runs along it. Sides are mirror images of each other, so one solution
 * serves them all.
 *
 * @param axis 0 if n lies along x, and 1 if along y
 * @param outward the sign of n on that axis
 * @param along the sign of t on the other
 */
public record SideAxes(int axis, int outward, int along) {
    /** The parts along n and t of a vector with these along x and y. */
    double[] of(double x, double y) {
        return axis == 0 ? new double[] {outward * x, along * y} : new double[] {outward * y, along * x};
    }

    Complex[] of(Complex[] vector) {
        return new Complex[] {vector[axis].multiply(outward), vector[1 - axis].multiply(along)};
    }

    public SideAxes mirrored() {
        return new SideAxes(axis, outward, -along);
    }

    /** +1 if n, t and z are right-handed, and else −1. */
    public int hand() {
        return (1 - 2 * axis) * outward * along;
    }
}
