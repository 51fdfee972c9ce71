package glint.model;

/** A goal's places and limits, as a lattice of sources reaches them through free space. Thread-safe. */
public interface Sampling {
    /**
     * A new channel on a sampling to search on.
     *
     * @param dispersive whether the sources vary with frequency; if not, frequencies may share their work
     */
    Channel channel(boolean dispersive);

    /** The margin and its worst point, sampled so densely that no peak is missed. */
    Verdict judge(Reflections sources);

    /** The margin of a verdict, if the field that has each least slack were off by this amplitude on the scale of levels. */
    double leastMarginDb(Verdict verdict, double error);

    FarField farField(Reflections sources);
}
