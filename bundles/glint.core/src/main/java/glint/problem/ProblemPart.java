package glint.problem;

import glint.api.optimizer.Problem;
import glint.model.DesignPart;
import glint.model.Study;

/** A key of the design that wraps the problem. It changes what the optimizer looks for, and never the margin reported. */
public interface ProblemPart extends DesignPart {
    /** What a wrapper does, the innermost first. */
    enum Role {
        /** Changes what is minimised. */
        OBJECTIVE,
        /** Forbids some variables. */
        CONSTRAINT
    }

    Role role();

    /** Called for a design that has the key. */
    Problem wrap(Study study, Synthesis synthesis, Problem problem);
}
