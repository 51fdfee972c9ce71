package glint.workflow.plugins;

import glint.api.element.Element;
import glint.api.element.GeneralElement;
import glint.api.element.Incidence;
import glint.api.element.Reflection;
import glint.api.element.ReflectionMatrix;
import glint.api.element.Tuning;
import glint.api.layout.Figure;
import glint.api.layout.StackUp;
import glint.model.Design;
import glint.model.SweptElement;
import java.util.List;
import java.util.Optional;

/** An element that cannot put a wrong number into a design unnoticed. */
class CheckedElement implements Element, SweptElement {
    private static final double ROUNDING = 1e-6;
    private static final int MOST_DIMENSIONS = 4;

    final String culprit;
    private final Element element;
    private final Tuning tuning;

    CheckedElement(Element element, String culprit) {
        this.element = element;
        this.culprit = culprit;
        tuning = PluginFault.blame(culprit, element::tuning);
    }

    void tryEnds(double frequency) {
        reflection(tuning.min(), frequency);
        reflection(tuning.max(), frequency);
    }

    @Override
    public Tuning tuning() {
        return tuning;
    }

    @Override
    public Reflection reflection(double setting, double frequency) {
        return passive(PluginFault.blame(culprit, () -> element.reflection(setting, frequency)), 1, setting, frequency);
    }

    final Reflection passive(Reflection reflection, double most, double setting, double frequency) {
        double magnitude = reflection.magnitude();
        if (!(magnitude >= 0 && magnitude <= most + ROUNDING && Double.isFinite(reflection.phase()))) {
            throw new PluginFault(
                    culprit,
                    "returned magnitude " + magnitude + " and phase " + reflection.phase() + " for "
                            + tuning.name() + " " + (float) setting + " " + tuning.unit() + " at "
                            + (float) (frequency / 1e9)
                            + " GHz; a passive element has a magnitude from 0 to 1 and a finite phase");
        }
        return reflection;
    }

    @Override
    public String basis() {
        return PluginFault.blame(culprit, element::basis);
    }

    @Override
    public List<String> notes() {
        return PluginFault.blame(culprit, () -> List.copyOf(element.notes()));
    }

    @Override
    public List<String> warnings() {
        return PluginFault.blame(culprit, () -> List.copyOf(element.warnings()));
    }

    @Override
    public Optional<List<String>> warningsFor(Design design) {
        return element instanceof SweptElement swept ? swept.warningsFor(design) : Optional.empty();
    }

    @Override
    public Optional<StackUp> stackUp() {
        return PluginFault.blame(culprit, element::stackUp);
    }

    @Override
    public List<Figure> copper(double setting) {
        return PluginFault.blame(culprit, () -> element.copper(setting));
    }

    /** The same for an element of any dimensions. */
    static final class General extends CheckedElement implements GeneralElement {
        private final GeneralElement general;
        private final List<Tuning> dimensions;

        General(GeneralElement general, String culprit) {
            super(general, culprit);
            this.general = general;
            dimensions = PluginFault.blame(culprit, () -> List.copyOf(general.dimensions()));
            boolean ranges = dimensions.stream()
                    .allMatch(one -> one.isLength() && one.states().isEmpty() && one.min() < one.max());
            if (dimensions.size() != 1 && (dimensions.isEmpty() || dimensions.size() > MOST_DIMENSIONS || !ranges)) {
                throw new PluginFault(
                        culprit,
                        "has " + dimensions.size() + " dimensions; it may have one of any kind, or up to "
                                + MOST_DIMENSIONS + " that are each a range of lengths");
            }
        }

        @Override
        void tryEnds(double frequency) {
            reflection(dimensions.stream().mapToDouble(Tuning::min).toArray(), frequency, Incidence.NORMAL);
            reflection(dimensions.stream().mapToDouble(Tuning::max).toArray(), frequency, Incidence.NORMAL);
        }

        @Override
        public List<Tuning> dimensions() {
            return dimensions;
        }

        @Override
        public List<Figure> copper(double[] setting) {
            return PluginFault.blame(culprit, () -> general.copper(setting));
        }

        @Override
        public Optional<ReflectionMatrix> reflection(double[] setting, double frequency, Incidence incidence) {
            Optional<ReflectionMatrix> answer =
                    PluginFault.blame(culprit, () -> general.reflection(setting, frequency, incidence));
            // A TM wave that turns into a TE one gains 1/cos θ in its tangential field.
            double most = 1 / Math.sqrt(1 - incidence.u() * incidence.u() - incidence.v() * incidence.v());
            answer.ifPresent(matrix -> List.of(matrix.xx(), matrix.xy(), matrix.yx(), matrix.yy())
                    .forEach(entry -> passive(entry, most, setting[0], frequency)));
            return answer;
        }
    }
}
