package glint.api.optimizer;

import java.util.List;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;

/** Variables to choose: for each dimension, one per column of a cut and one per element otherwise. Any thread may call it. */
@ProviderType
public interface Problem {
    /** The number of variables. */
    int size();

    /**
     * How many variables each element has. All those of the first dimension come first, then those of the second.
     * {@link #phases()} has one variable for each element, which {@link #fromPhases} passes on to every dimension.
     */
    default int dimensions() {
        return 1;
    }

    /** The values that each variable may take. */
    Domain domain();

    /** Good places to start, the most promising first. Never empty. */
    List<double[]> starts();

    /** Another plausible start, different for each draw. */
    double[] start(RandomGenerator random);

    /** A new evaluator on a sampling that is coarse enough to search on. Take one per thread. */
    Cost cost();

    /**
     * What the search is for: higher is better. It is the true margin in dB of the elements as built, unless weights,
     * tolerances or the engine's own error steer the search. It costs many evaluations.
     */
    double score(double[] variables);

    /** The same goal for elements that can take any phase. Its variables are those phases, in radians. */
    Problem phases();

    /** The variables whose reflections come nearest to these phases. */
    double[] fromPhases(double[] phases);

    /** The phases that these variables give at the design frequency. */
    double[] toPhases(double[] variables);

    /** Where the variables sit and where the beam goes, for methods that work from geometry. */
    Aperture aperture();
}
