package glint.numerics;

/** A function to minimise, with its gradient. */
@FunctionalInterface
public interface Smooth {
    /** Returns the value at x, and writes the gradient there. */
    double at(double[] x, double[] gradient);
}
