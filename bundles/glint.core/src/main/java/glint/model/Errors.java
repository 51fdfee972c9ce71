package glint.model;

import java.util.List;

/**
 * The random errors of a design's boards. Each is Gaussian with zero mean, and is given by its RMS in radians or metres.
 *
 * @param causes those that a whole board shares, each independent of the others
 * @param phase of each setting; a column of a cut is one setting
 * @param dimension of each setting
 * @param pointing of the panel's aim, about each of its two axes
 * @param engine the least of the predicted field, as an amplitude on the scale of levels; {@link Study#engineRms} has that of a panel
 * @param draws how many boards to simulate, or 0 to choose by the work that each takes
 * @param robust whether the search allows for them
 */
public record Errors(
        List<Cause> causes, double phase, double dimension, double pointing, double engine, int draws, boolean robust) {
    public static final Errors NONE = new Errors(List.of(), 0, 0, 0, 0, 0, false);

    public Errors {
        causes = List.copyOf(causes);
    }

    /**
     * An error of the whole board.
     *
     * @param name such as "the laminate's thickness"
     * @param rms the board that is one standard deviation off
     */
    public record Cause(String name, Deviation rms) {}

    public boolean any() {
        return !causes.isEmpty() || phase + dimension + pointing + engine > 0;
    }

    /** The board that is so many standard deviations off in each cause. */
    public Deviation deviation(double[] multiples) {
        Deviation sum = Deviation.NONE;
        for (int i = 0; i < multiples.length; i++) {
            sum = sum.plus(multiples[i], causes.get(i).rms());
        }
        return sum;
    }
}
