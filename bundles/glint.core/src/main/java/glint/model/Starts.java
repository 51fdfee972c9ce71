package glint.model;

import glint.api.optimizer.Aperture;
import java.util.List;
import java.util.random.RandomGenerator;

/** Where a goal's beam lies, and phases by group of cells that send the power about there. Thread-safe. */
public interface Starts {
    Aperture.Beam beam();

    /** The most promising first. */
    List<double[]> best();

    /** Other plausible phases, different for each draw. */
    double[] draw(RandomGenerator random);
}
