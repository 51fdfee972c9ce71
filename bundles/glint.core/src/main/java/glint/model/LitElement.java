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
import java.util.function.IntFunction;

/**
 * An element as a design lights it. As an {@link Element} it is the cell at the panel's centre, with all its dimensions at
 * the same share of their ranges.
 *
 * @param own the element with the curve that is used
 * @param incidences by cell, or for {@link #CENTRE}
 */
public record LitElement(
        Element own, List<Tuning> dimensions, Curve curve, IntFunction<Incidence> incidences, Polarisation polarisation)
        implements Element {
    /** Stands for a cell at the panel's centre. */
    public static final int CENTRE = -1;

    /** The reflection of a cell whose neighbours are like it. */
    @FunctionalInterface
    public interface Curve {
        Reflection at(double[] setting, double frequency, Incidence from, Polarisation polarisation);
    }

    /** At normal incidence, with the field along x. One that is lit already stays as it is. */
    public static LitElement of(Element element) {
        if (element instanceof LitElement lit) {
            return lit;
        }
        if (element instanceof GeneralElement general) {
            Curve curve = (setting, frequency, from, polarisation) -> polarisation.of(
                    general.reflection(setting, frequency, from)
                            .orElseThrow(
                                    () -> BadInput.at(
                                            "element",
                                            "the element gives only its copper here, and no engine that solves copper is installed")),
                    from);
            return new LitElement(element, general.dimensions(), curve, cell -> Incidence.NORMAL, Polarisation.X);
        }
        return new LitElement(
                element,
                List.of(element.tuning()),
                (setting, frequency, from, polarisation) ->
                        polarisation.isCross() ? new Reflection(0, 0) : element.reflection(setting[0], frequency),
                cell -> Incidence.NORMAL,
                Polarisation.X);
    }

    /** Each cell under its own angle from a design's source. */
    public LitElement litBy(Source source, Surface surface) {
        Incidence centre = source.incidence(0, 0);
        IntFunction<Incidence> each = cell -> cell == CENTRE || !source.isNear()
                ? centre
                : source.incidence(surface.x(cell % surface.columns()), surface.y(cell / surface.columns()));
        return new LitElement(own, dimensions, curve, each, polarisation);
    }

    public LitElement under(Polarisation other) {
        return new LitElement(own, dimensions, curve, incidences, other);
    }

    public LitElement with(Curve other) {
        return new LitElement(own, dimensions, other, incidences, polarisation);
    }

    public LitElement within(List<Tuning> ranges) {
        return new LitElement(own, List.copyOf(ranges), curve, incidences, polarisation);
    }

    /** Whether its curve knows the angle and the polarisation. If not, it is that of a field along x, head-on. */
    public boolean isPolarimetric() {
        return own instanceof GeneralElement;
    }

    public Reflection reflection(int cell, double[] setting, double frequency) {
        return curve.at(setting, frequency, incidences.apply(cell), polarisation);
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
        return reflection(CENTRE, inProportion(0, setting), frequency);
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
            return element.reflection(CENTRE, whole.apply(setting), frequency);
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
