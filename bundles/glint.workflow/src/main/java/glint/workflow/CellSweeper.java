package glint.workflow;

import glint.model.Progress;
import glint.model.Study;
import java.util.function.Supplier;

/** A solver that sweeps a unit cell, as a service. */
public interface CellSweeper {
    /** What {@code --engine} calls it. */
    String name();

    /**
     * Refuses a cell that it cannot solve, and otherwise gives the work to be done.
     *
     * @param points how many settings, unless the element has states
     */
    Supplier<Characterisation> sweep(Study study, int points, SolverOptions options, Progress progress);
}
