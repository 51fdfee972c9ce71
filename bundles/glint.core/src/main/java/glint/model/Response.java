package glint.model;

/** From a problem's variables to sources at one frequency, and the chain rule back. For one thread at a time. */
public interface Response {
    /** Roughly the nanoseconds of one {@link #forward} and one {@link #adjoint}, from the size alone. */
    double work();

    /** The sources, which are its own until the next call. */
    Phasors forward(double[] variables);

    /** Adds to a gradient, at the last {@link #forward}. A derivative by a complex z is held as ∂/∂re + j·∂/∂im. */
    void adjoint(Phasors bySource, double[] gradient);

    /** One in which each source follows from the variable of the same index alone. */
    interface Separable extends Response {
        /** Writes the source of one variable at an index. */
        void source(int variable, double value, Phasors into, int index);
    }
}
