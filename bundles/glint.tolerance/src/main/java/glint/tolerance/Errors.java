package glint.tolerance;

import glint.api.BadInput;
import glint.api.Settings;
import glint.api.optimizer.Aperture;
import glint.model.Direction;
import glint.model.Study;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The RMS errors of a design, in radians and metres.
 *
 * @param board those that all cells of a board share
 */
record Errors(double phase, double dimension, Deviation board, double pointing) {
    /** Draws are cut off at this many RMS, so that the element is never asked for a frequency that it lacks. */
    static final double FARTHEST = 4;

    static Optional<Errors> of(Study study) {
        return study.design().part(TolerancePart.KEY).map(given -> of(given, study));
    }

    /** A turn of the panel moves a cell by z along the normal, which adds k·z·(cos θi + cos θs). This is that sum of cosines. */
    static double cosines(Study study) {
        Aperture.Beam beam = study.starts().beam();
        return study.design().source().direction().w()
                + Direction.ofCosines((beam.uMin() + beam.uMax()) / 2, (beam.vMin() + beam.vMax()) / 2)
                        .w();
    }

    private static Errors of(Settings given, Study study) {
        List<String> kinds = List.of(
                TolerancePart.PHASE,
                TolerancePart.DIMENSION,
                TolerancePart.OVER_ETCH,
                TolerancePart.PERMITTIVITY,
                TolerancePart.THICKNESS,
                TolerancePart.POINTING);
        if (kinds.stream().noneMatch(given::has)) {
            throw BadInput.at(
                    TolerancePart.KEY, "the tolerance names no error; give one or more of " + String.join(", ", kinds));
        }
        ToDoubleFunction<String> rms = key -> given.has(key) ? given.number(key) : 0;
        double permittivity = rms.applyAsDouble(TolerancePart.PERMITTIVITY);
        boolean solved = Deviations.areSolved(study);
        for (String key : List.of(TolerancePart.DIMENSION, TolerancePart.OVER_ETCH, TolerancePart.PERMITTIVITY)) {
            boolean modelled = study.element().tuning().isLength()
                    || (solved && !key.equals(TolerancePart.DIMENSION))
                    || (key.equals(TolerancePart.PERMITTIVITY)
                            && Deviations.scalesFrequency(study, FARTHEST * permittivity));
            if (rms.applyAsDouble(key) > 0 && !modelled) {
                throw BadInput.at(
                        TolerancePart.KEY + "." + key,
                        "the element \"" + study.design().element().type() + "\" has no dimension that \"" + key
                                + "\" could change; give \"phase\" in degrees, or take an element with copper");
            }
        }
        if (rms.applyAsDouble(TolerancePart.THICKNESS) > 0 && !solved) {
            throw BadInput.at(
                    TolerancePart.KEY + "." + TolerancePart.THICKNESS,
                    "an element's curve does not say what another thickness does; use \"engine: moments\", or leave this key out");
        }
        return new Errors(
                Math.toRadians(rms.applyAsDouble(TolerancePart.PHASE)),
                rms.applyAsDouble(TolerancePart.DIMENSION),
                new Deviation(
                        rms.applyAsDouble(TolerancePart.OVER_ETCH),
                        permittivity,
                        rms.applyAsDouble(TolerancePart.THICKNESS)),
                Math.toRadians(rms.applyAsDouble(TolerancePart.POINTING)));
    }

    boolean any() {
        return phase + dimension + pointing > 0 || !board.equals(Deviation.NONE);
    }

    /** What they do to the study's element. */
    Deviations deviations(Study study) {
        return new Deviations(study, board.times(FARTHEST));
    }

    Deviation board(Draw draw) {
        double[] common = draw.common();
        return new Deviation(
                board.overEtch() * common[Draw.OVER_ETCH],
                board.permittivity() * common[Draw.PERMITTIVITY],
                board.thickness() * common[Draw.THICKNESS]);
    }
}
