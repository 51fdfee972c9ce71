package glint.api.element;

import glint.api.BadInput;
import glint.api.layout.Figure;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An element with one dimension or several, for any angle and polarisation. Its copper and stack-up are enough: Glint
 * solves the cell if it gives no reflection.
 *
 * <pre>{@code
 * public List<Tuning> dimensions() {
 *     return List.of(Tuning.length("length", 1e-3, 9e-3), Tuning.length("width", 1e-3, 6e-3));
 * }
 * public Optional<StackUp> stackUp() { return Optional.of(layers); }
 * public List<Figure> copper(double[] size) {
 *     return List.of(Figure.copper("patch", Shape.rectangle(-size[0] / 2, -size[1] / 2, size[0] / 2, size[1] / 2)));
 * }
 * }</pre>
 *
 * <p>A setting is an array with a value for each dimension, which must be neither changed nor kept. The methods of
 * {@link Element} take the first dimension, and put the others at the same share of their ranges.
 */
@ConsumerType
public interface GeneralElement extends Element {
    /** One to four dimensions. Where there are several, each is a range of lengths. */
    List<Tuning> dimensions();

    /** The artwork of one cell, as for {@link #copper(double)}. */
    default List<Figure> copper(double[] setting) {
        return List.of();
    }

    /**
     * The reflection of an endless array of this cell; or nothing at an incidence at which Glint is to solve its copper.
     *
     * @throws BadInput at a frequency or an angle that the model does not cover
     */
    default Optional<ReflectionMatrix> reflection(double[] setting, double frequency, Incidence incidence) {
        return Optional.empty();
    }

    @Override
    default String basis() {
        return "copper and stack-up";
    }

    @Override
    default Tuning tuning() {
        return dimensions().get(0);
    }

    @Override
    default List<Figure> copper(double setting) {
        return copper(inProportion(setting));
    }

    @Override
    default Reflection reflection(double setting, double frequency) {
        return reflection(inProportion(setting), frequency, Incidence.NORMAL)
                .orElseThrow(() -> new BadInput("this element gives only its copper, and no reflection"))
                .xx();
    }

    private double[] inProportion(double first) {
        List<Tuning> all = dimensions();
        double[] setting = new double[all.size()];
        setting[0] = first;
        for (int i = 1; i < setting.length; i++) {
            double share =
                    (first - all.get(0).min()) / (all.get(0).max() - all.get(0).min());
            setting[i] =
                    all.get(i).min() + share * (all.get(i).max() - all.get(i).min());
        }
        return setting;
    }
}
