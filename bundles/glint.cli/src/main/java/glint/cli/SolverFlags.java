package glint.cli;

import glint.api.BadInput;
import glint.text.Quantities;
import glint.text.Spelling;
import glint.workflow.SolverOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that the commands which run openEMS share. */
final class SolverFlags {
    @Option(
            names = "--mesh",
            paramLabel = "LENGTH",
            description =
                    "The mesh step in the plane of the copper, such as 0.3mm. Halving it takes about ten times as long.")
    @Nullable
    String mesh;

    @Option(names = "--scheduler", paramLabel = "NAME", description = "local, the default, or slurm for a job array.")
    String scheduler = "local";

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "How many runs go at once. By default one a core, or as many as Slurm allows.")
    @Nullable
    Integer jobs;

    @Option(
            names = "--work",
            paramLabel = "DIR",
            description =
                    "Where runs are made and kept, by default glint/openems in the user's cache folder. With Slurm the nodes must share it.")
    @Nullable
    Path work;

    @Option(names = "--solver", paramLabel = "PROGRAM", description = "openEMS, if it is not on the PATH.")
    String program = "openEMS";

    SolverOptions options() {
        if (jobs != null && jobs < 1) {
            throw new BadInput("--jobs must be 1 or more");
        }
        if (!List.of("local", "slurm").contains(scheduler.toLowerCase(Locale.ROOT))) {
            throw new BadInput("unknown scheduler " + Spelling.quoted(scheduler) + "; use local or slurm");
        }
        return new SolverOptions(
                mesh == null ? OptionalDouble.empty() : OptionalDouble.of(Quantities.length("--mesh", mesh)),
                scheduler.equalsIgnoreCase("slurm"),
                jobs == null ? OptionalInt.empty() : OptionalInt.of(jobs),
                Optional.ofNullable(work),
                program,
                false);
    }
}
