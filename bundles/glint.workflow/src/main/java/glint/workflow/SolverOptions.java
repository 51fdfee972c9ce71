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
 * @param whole whether a cut is verified as the whole panel, even if one row could stand for it
 */
public record SolverOptions(
        OptionalDouble mesh, boolean onSlurm, OptionalInt jobs, Optional<Path> work, String program, boolean whole) {
    public static final SolverOptions USUAL =
            new SolverOptions(OptionalDouble.empty(), false, OptionalInt.empty(), Optional.empty(), "openEMS", false);

    public SolverOptions withMesh(double step) {
        return new SolverOptions(OptionalDouble.of(step), onSlurm, jobs, work, program, whole);
    }

    public SolverOptions withWhole(boolean other) {
        return new SolverOptions(mesh, onSlurm, jobs, work, program, other);
    }
}
