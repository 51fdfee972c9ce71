package glint.model;

/** From sources to the field at samples, with the limits there. For one thread at a time. */
public interface Channel {
    /** The frequencies at which it wants sources. */
    double[] frequencies();

    /** How many sources it takes at each. */
    int sources();

    Limits limits();

    /** Roughly the nanoseconds of one {@link #forward} and one {@link #adjoint}, from the channel's size alone. */
    default double work() {
        return 20.0 * limits().size();
    }

    /** Writes the field at each sample, given the sources by frequency. */
    void forward(Phasors[] sources, Phasors field);

    /**
     * The chain rule at the last {@link #forward}. A derivative by a complex z is held as ∂/∂re + j·∂/∂im, so for a
     * linear channel this is the conjugate transpose. It may overwrite {@code byField}.
     */
    void adjoint(Phasors byField, Phasors[] bySource);

    /** Adds to a field what a change of one source does, at the frequency that has this index. */
    void add(int frequency, int source, float re, float im, Phasors field);

    /** A new channel that also samples the worst points of these sources, given as to {@link #forward}. */
    Channel refined(Phasors[] sources);
}
