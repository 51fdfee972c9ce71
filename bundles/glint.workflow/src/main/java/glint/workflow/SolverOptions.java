package glint.workflow;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How openEMS is run.
 *
 * @param mesh the step in the plane of the copper
 * @param jobs how many runs go at once
 * @param work where runs are made and kept
 */
public record SolverOptions(
        OptionalDouble mesh, boolean onSlurm, OptionalInt jobs, Optional<Path> work, String program) {
    public static final SolverOptions USUAL =
            new SolverOptions(OptionalDouble.empty(), false, OptionalInt.empty(), Optional.empty(), "openEMS");

    public SolverOptions withMesh(double step) {
        return new SolverOptions(OptionalDouble.of(step), onSlurm, jobs, work, program);
    }
}
