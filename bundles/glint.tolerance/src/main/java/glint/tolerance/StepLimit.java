package glint.tolerance;

import glint.api.BadInput;
import glint.api.element.Element;
import glint.model.Design;
import glint.model.Grouping;
import glint.model.Study;
import java.util.Arrays;
import java.util.Optional;

/** The largest step that a design allows between neighbours, in the unit of its scale. */
record StepLimit(StepScale scale, double largest) {
    static Optional<StepLimit> of(Design design, Element element) {
        return design.part(StepsPart.KEY).map(given -> {
            boolean inLength = given.has(StepsPart.DIMENSION);
            if (inLength == given.has(StepsPart.PHASE)) {
                throw BadInput.at(
                        StepsPart.KEY,
                        "the limit on steps is either a \"phase\" or a \"dimension\"; give one of the two");
            }
            if (inLength && !element.tuning().isLength()) {
                throw BadInput.at(
                        StepsPart.KEY + "." + StepsPart.DIMENSION,
                        "the element \"" + design.element().type()
                                + "\" has no dimension; limit its steps with \"phase\", in degrees");
            }
            return new StepLimit(
                    new StepScale(element, design.frequency(), inLength),
                    inLength ? given.number(StepsPart.DIMENSION) : Math.toRadians(given.number(StepsPart.PHASE)));
        });
    }

    /** Refuses a cut whose columns carry a fixed correction, as that wraps wherever it must. */
    static void check(Study study) {
        Design design = study.design();
        Grouping grouping = study.grouping();
        if (study.element().dimensions().size() > 1) {
            throw BadInput.at(
                    StepsPart.KEY,
                    "steps are limited along one dimension, and this element has several; leave out \"steps\"");
        }
        if (Arrays.stream(design.surface().elements()).anyMatch(cell -> grouping.correction(cell) != 0)) {
            throw BadInput.at(
                    StepsPart.KEY,
                    "steps cannot be limited in a cut whose source has an elevation or a distance, as a fixed"
                            + " correction sets them down each column; give the mask's beam an \"elevation\", which frees every element");
        }
    }
}
