package glint.tolerance;

import glint.api.Setting;
import glint.api.Setting.Kind;
import glint.api.optimizer.Problem;
import glint.model.DesignPart;
import glint.model.Study;
import glint.problem.ProblemPart;
import glint.problem.Synthesis;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The {@code steps} key of a design file. */
@Component(service = DesignPart.class)
public final class StepsPart implements ProblemPart {
    static final String KEY = "steps";
    static final String PHASE = "phase";
    static final String DIMENSION = "dimension";

    @Override
    public String name() {
        return KEY;
    }

    @Override
    public String description() {
        return "A limit on the difference between the settings of neighbouring elements; a wrap counts in full";
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.of(PHASE, Kind.DEGREES, "the largest step, as phase along the element's curve")
                        .within(1, 3600)
                        .optional(),
                Setting.of(DIMENSION, Kind.LENGTH, "the largest step of the tuned dimension")
                        .within(1e-6, 1)
                        .optional());
    }

    @Override
    public void check(Study study) {
        StepLimit.of(study.design(), study.element());
        StepLimit.check(study);
    }

    @Override
    public Role role() {
        return Role.CONSTRAINT;
    }

    @Override
    public Problem wrap(Study study, Synthesis synthesis, Problem problem) {
        return LimitedProblem.of(
                study,
                synthesis,
                problem,
                StepLimit.of(study.design(), study.element()).orElseThrow());
    }
}
