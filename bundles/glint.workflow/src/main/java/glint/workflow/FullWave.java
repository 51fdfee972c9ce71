package glint.workflow;

import glint.model.Progress;
import glint.model.Result;
import glint.report.Findings;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The use cases that run a panel in openEMS, as a service. */
public interface FullWave {
    /** A result folder that has been written. */
    record Written(Result result, Findings findings, Path folder) {}

    /** How much time and memory {@link #verify} would take, in words. */
    String estimate(Path folder, SolverOptions options);

    /** Simulates a result, and adds the full-wave pattern to its folder. */
    Written verify(Path folder, SolverOptions options, Progress progress);

    /**
     * Corrects a result for coupling, and writes the best panel that it verified.
     *
     * @param teachers other results of the same element, whose runs are fitted too
     * @param written is told of the new folder, even where a later run has failed and that failure is thrown
     */
    void refine(
            Path folder,
            Path out,
            int runs,
            List<Path> teachers,
            SolverOptions options,
            Progress progress,
            Consumer<Written> written);
}
