package glint.tolerance;

import glint.api.BadInput;
import glint.api.Settings;
import glint.api.element.Element;
import glint.api.element.Reflection;
import glint.api.element.Tuning;
import glint.api.optimizer.Aperture;
import glint.model.Design;
import glint.model.Direction;
import glint.model.Interval;
import glint.model.LitElement;
import glint.model.Study;
import glint.numerics.Phases;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The RMS errors of a design, in radians and metres, and what they do to its element.
 *
 * @param permittivity as a share of its value
 * @param scalesFrequency whether permittivity is modelled by the element's response at another frequency, and not by
 *     another dimension
 */
record Errors(
        LitElement element,
        double phase,
        double dimension,
        double overEtch,
        double permittivity,
        double pointing,
        boolean scalesFrequency) {
    /** Draws are cut off at this many RMS, so that the element is never asked for a frequency that it lacks. */
    static final double FARTHEST = 4;

    static Optional<Errors> of(Study study) {
        return study.design().part(TolerancePart.KEY).map(given -> of(given, study.design(), study.element()));
    }

    /** A turn of the panel moves a cell by z along the normal, which adds k·z·(cos θi + cos θs). This is that sum of cosines. */
    static double cosines(Study study) {
        Aperture.Beam beam = study.starts().beam();
        return study.design().source().direction().w()
                + Direction.ofCosines((beam.uMin() + beam.uMax()) / 2, (beam.vMin() + beam.vMax()) / 2)
                        .w();
    }

    private static Errors of(Settings given, Design design, LitElement element) {
        List<String> kinds = List.of(
                TolerancePart.PHASE,
                TolerancePart.DIMENSION,
                TolerancePart.OVER_ETCH,
                TolerancePart.PERMITTIVITY,
                TolerancePart.POINTING);
        if (kinds.stream().noneMatch(given::has)) {
            throw BadInput.at(
                    TolerancePart.KEY, "the tolerance names no error; give one or more of " + String.join(", ", kinds));
        }
        ToDoubleFunction<String> rms = key -> given.has(key) ? given.number(key) : 0;
        double permittivity = rms.applyAsDouble(TolerancePart.PERMITTIVITY);
        boolean scalesFrequency = permittivity > 0 && dispersesAround(design, element, FARTHEST * permittivity);
        for (String key : List.of(TolerancePart.DIMENSION, TolerancePart.OVER_ETCH, TolerancePart.PERMITTIVITY)) {
            boolean modelled =
                    element.tuning().isLength() || (scalesFrequency && key.equals(TolerancePart.PERMITTIVITY));
            if (rms.applyAsDouble(key) > 0 && !modelled) {
                throw BadInput.at(
                        TolerancePart.KEY + "." + key,
                        "the element \"" + design.element().type() + "\" has no dimension that \"" + key
                                + "\" could change; give \"phase\" in degrees, or take an element with copper");
            }
        }
        return new Errors(
                element,
                Math.toRadians(rms.applyAsDouble(TolerancePart.PHASE)),
                rms.applyAsDouble(TolerancePart.DIMENSION),
                rms.applyAsDouble(TolerancePart.OVER_ETCH),
                permittivity,
                Math.toRadians(rms.applyAsDouble(TolerancePart.POINTING)),
                scalesFrequency);
    }

    /** Whether the element knows how it changes with frequency, as far past the band as this error reaches. */
    private static boolean dispersesAround(Design design, Element element, double share) {
        double lowest = design.unitCell().lowest() * Math.sqrt(1 - share);
        double highest = design.unitCell().highest() * Math.sqrt(1 + share);
        Tuning tuning = element.tuning();
        try {
            return Stream.of(tuning.min(), tuning.max())
                    .anyMatch(setting ->
                            !element.reflection(setting, lowest).equals(element.reflection(setting, highest)));
        } catch (BadInput uncovered) {
            return false;
        }
    }

    boolean any() {
        return phase + dimension + overEtch + permittivity + pointing > 0;
    }

    /** What a dimension acts as, when it is longer by {@code longer} on a board whose permittivity is higher by a share. */
    double made(double setting, double longer, double higher) {
        return (setting + longer) * (scalesFrequency ? 1 : Math.sqrt(1 + higher));
    }

    /** The element on such a board. Past the ends of its curve, its phase goes straight on. */
    LitElement elementOn(double higher) {
        return element.with((setting, frequency, from, polarisation) -> {
            double at = frequency * (scalesFrequency ? Math.sqrt(1 + higher) : 1);
            double[] inside = new double[setting.length];
            Arrays.setAll(
                    inside,
                    i -> new Interval(
                                    element.dimensions().get(i).min(),
                                    element.dimensions().get(i).max())
                            .clamp(setting[i]));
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

    Reflection reflection(double setting, double longer, double higher, double frequency) {
        double[] made = Arrays.stream(element.inProportion(0, setting))
                .map(own -> made(own, longer, higher))
                .toArray();
        return elementOn(higher).reflection(LitElement.CENTRE, made, frequency);
    }

    /** The change of phase for one RMS of a dimension error, or of the permittivity's, by central differences. */
    double phaseChange(double setting, double longer, double higher, double frequency) {
        return 2
                * turn(
                        reflection(setting, -longer / 4, -higher / 4, frequency),
                        reflection(setting, longer / 4, higher / 4, frequency));
    }

    static double turn(Reflection from, Reflection to) {
        return Phases.nearest(to.phase() - from.phase());
    }
}
