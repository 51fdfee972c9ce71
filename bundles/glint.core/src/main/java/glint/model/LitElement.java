package glint.model;

import glint.api.BadInput;
import glint.api.element.Element;
import glint.api.element.GeneralElement;
import glint.api.element.Incidence;
import glint.api.element.Reflection;
import glint.api.element.Tuning;
import glint.api.layout.Figure;
import glint.api.layout.StackUp;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * An element as a design lights it. As an {@link Element} it is the cell at the panel's centre, with all its dimensions at
 * the same share of their ranges.
 *
 * @param own the element as its model made it
 */
public record LitElement(Element own, List<Tuning> dimensions, Curve curve) implements Element {
    /** Stands for a cell at the panel's centre. */
    public static final int CENTRE = -1;

    /** The co-polar reflection of a cell, as if its neighbours were like it. */
    @FunctionalInterface
    public interface Curve {
        Reflection at(int cell, double[] setting, double frequency);
    }

    /** At normal incidence, with the field along x. One that is lit already stays as it is. */
    public static LitElement of(Element element) {
        if (element instanceof LitElement lit) {
            return lit;
        }
        if (element instanceof GeneralElement general) {
            return new LitElement(
                    element,
                    general.dimensions(),
                    (cell, setting, frequency) -> general.reflection(setting, frequency, Incidence.NORMAL)
                            .orElseThrow(() -> BadInput.at(
                                    "element",
                                    "the element gives only its copper, and no engine that solves copper is installed"))
                            .xx());
        }
        return new LitElement(
                element,
                List.of(element.tuning()),
                (cell, setting, frequency) -> element.reflection(setting[0], frequency));
    }

    public LitElement with(Curve other) {
        return new LitElement(own, dimensions, other);
    }

    public List<Figure> copper(double[] setting) {
        return own instanceof GeneralElement general ? general.copper(setting) : own.copper(setting[0]);
    }

    /** The setting in which all dimensions are at the share of their ranges that one of them has at this value. */
    public double[] inProportion(int dimension, double value) {
        Tuning given = dimensions.get(dimension);
        double share = (value - given.min()) / (given.max() - given.min());
        double[] setting = new double[dimensions.size()];
        for (int i = 0; i < setting.length; i++) {
            Tuning other = dimensions.get(i);
            setting[i] = i == dimension ? value : other.min() + share * (other.max() - other.min());
        }
        return setting;
    }

    /** The element with one dimension, whose value gives the whole setting. */
    public LitElement along(int dimension, DoubleFunction<double[]> whole) {
        return LitElement.of(new Slice(this, dimensions.get(dimension), whole));
    }

    @Override
    public Tuning tuning() {
        return dimensions.get(0);
    }

    @Override
    public Reflection reflection(double setting, double frequency) {
        return curve.at(CENTRE, inProportion(0, setting), frequency);
    }

    @Override
    public List<Figure> copper(double setting) {
        return copper(inProportion(0, setting));
    }

    @Override
    public String basis() {
        return own.basis();
    }

    @Override
    public List<String> notes() {
        return own.notes();
    }

    @Override
    public List<String> warnings() {
        return own.warnings();
    }

    @Override
    public Optional<StackUp> stackUp() {
        return own.stackUp();
    }

    private record Slice(LitElement element, Tuning tuning, DoubleFunction<double[]> whole) implements Element {
        @Override
        public Reflection reflection(double setting, double frequency) {
            return element.curve.at(CENTRE, whole.apply(setting), frequency);
        }

        @Override
        public List<Figure> copper(double setting) {
            return element.copper(whole.apply(setting));
        }

        @Override
        public String basis() {
            return element.basis();
        }

        @Override
        public Optional<StackUp> stackUp() {
            return element.stackUp();
        }
    }
}
