package glint.tolerance;

import glint.api.BadInput;
import glint.api.element.Element;
import glint.api.element.Reflection;
import glint.api.element.Tuning;
import glint.model.CellSolver;
import glint.model.LitElement;
import glint.model.Polarisation;
import glint.model.Study;
import glint.numerics.Phases;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What errors of the whole board do to a study's element: by its solved cell if it has one, and else by its curve. Thread-safe. */
final class Deviations {
    private final LitElement element;
    private final @Nullable EquivalentSettings solved;
    private final boolean scalesFrequency;

    /** Takes the largest deviation that will be asked for. It may take seconds. */
    Deviations(Study study, Deviation largest) {
        element = study.element();
        solved = element.own() instanceof CellSolver.Solved solver && !largest.equals(Deviation.NONE)
                ? new EquivalentSettings(study, solver, largest)
                : null;
        scalesFrequency = scalesFrequency(study, largest.permittivity());
    }

    static boolean areSolved(Study study) {
        return study.element().own() instanceof CellSolver.Solved;
    }

    /**
     * Whether permittivity is modelled by the curve at another frequency, and not by another dimension. The element must
     * know how it changes with frequency, as far past the band as this share reaches.
     */
    static boolean scalesFrequency(Study study, double share) {
        if (share == 0 || areSolved(study)) {
            return false;
        }
        Element element = study.element();
        double lowest = study.design().unitCell().lowest() * Math.sqrt(1 - share);
        double highest = study.design().unitCell().highest() * Math.sqrt(1 + share);
        try {
            return Stream.of(element.tuning().min(), element.tuning().max())
                    .anyMatch(setting ->
                            !element.reflection(setting, lowest).equals(element.reflection(setting, highest)));
        } catch (BadInput uncovered) {
            return false;
        }
    }

    /** How each kind of deviation is modelled, in words. */
    List<String> models() {
        if (solved != null) {
            return List.of(
                    "Every edge of the copper moves by half of this",
                    "Each laminate's permittivity changes",
                    "Each dielectric's thickness changes");
        }
        return List.of(
                "One change of the tuned dimension on the whole board. What etching does to the rest of the cell is left out",
                scalesFrequency
                        ? "The element's curve at the frequency times √(ε′/ε), as if all its field lay in the substrate, which overstates the error"
                        : "Each dimension times √(ε′/ε), as the element has no data far enough past the band. The rest of the cell stays as it is",
                "");
    }

    /** The setting that a cell acts as on such a board, followed by a phase to add to its reflection. */
    double[] made(double[] setting, Deviation deviation, Polarisation polarisation) {
        if (solved == null) {
            double[] made = new double[setting.length + 1];
            for (int i = 0; i < setting.length; i++) {
                made[i] = (setting[i] - deviation.overEtch())
                        * (scalesFrequency ? 1 : Math.sqrt(1 + deviation.permittivity()));
            }
            return made;
        }
        return solved.at(setting, deviation, polarisation);
    }

    /** The element on such a board. Past the ends of its curve, its phase goes straight on. */
    LitElement elementOn(Deviation deviation) {
        double scale = scalesFrequency ? Math.sqrt(1 + deviation.permittivity()) : 1;
        return element.with((setting, frequency, from, polarisation) -> {
            double at = frequency * scale;
            double[] inside = inside(setting);
            Reflection reflection = element.curve().at(inside, at, from, polarisation);
            double phase = reflection.phase();
            for (int i = 0; i < inside.length; i++) {
                Tuning tuning = element.dimensions().get(i);
                if (inside[i] != setting[i] && tuning.min() < tuning.max()) {
                    double inward = Math.copySign((tuning.max() - tuning.min()) / 100, inside[i] - setting[i]);
                    double[] further = inside.clone();
                    further[i] += inward;
                    phase += turn(reflection, element.curve().at(further, at, from, polarisation))
                            / inward
                            * (setting[i] - inside[i]);
                }
            }
            return new Reflection(reflection.magnitude(), phase);
        });
    }

    /** The nearest setting within the element's ranges. */
    double[] inside(double[] setting) {
        double[] inside = new double[element.dimensions().size()];
        Arrays.setAll(
                inside,
                i -> Math.max(
                        element.dimensions().get(i).min(),
                        Math.min(element.dimensions().get(i).max(), setting[i])));
        return inside;
    }

    /** Of a cell at the panel's centre, whose dimensions are also longer by an error of its own. */
    Reflection reflection(double setting, double longer, Deviation deviation, double frequency) {
        double[] drawn = Arrays.stream(element.inProportion(0, setting))
                .map(own -> own + longer)
                .toArray();
        double[] made = made(drawn, deviation, element.polarisation());
        Reflection reflection =
                elementOn(deviation).reflection(LitElement.CENTRE, Arrays.copyOf(made, drawn.length), frequency);
        return new Reflection(reflection.magnitude(), reflection.phase() + made[drawn.length]);
    }

    /** The change of phase for these errors, by central differences. */
    double phaseChange(double setting, double longer, Deviation deviation, double frequency) {
        return 2
                * turn(
                        reflection(setting, -longer / 4, deviation.times(-0.25), frequency),
                        reflection(setting, longer / 4, deviation.times(0.25), frequency));
    }

    static double turn(Reflection from, Reflection to) {
        return Phases.nearest(to.phase() - from.phase());
    }
}
