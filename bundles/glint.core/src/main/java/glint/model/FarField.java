package glint.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A pattern, in dB from the peak of a lossless pencil beam, with the element factor. Thread-safe. */
public interface FarField {
    /** The level in each direction. */
    double[] levels(double frequency, List<Direction> directions);

    /** The level against azimuth in degrees, at zero elevation. */
    DoubleUnaryOperator cut(double frequency);

    /** The level on a grid of direction cosines, by v and then by u; NaN outside the visible circle. */
    double[][] map(double frequency, double[] us, double[] vs);

    /** The levels that a receiver at this distance sees, scaled so that far away they become {@link #levels}. */
    double[] levelsAt(double distance, double frequency, List<Direction> directions);
}
