package glint.cli;

import glint.workflow.FullWave;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Corrects a result for mutual coupling with runs of openEMS, and writes the best panel that it verified.")
final class RefineCommand implements Callable<Integer> {
    private final FullWave fullWave;
    private final Console console;

    @Parameters(paramLabel = "RESULT", description = "The result folder of a cut.")
    Path folder = Path.of("");

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "The new result folder. By default it is RESULT with -refined.")
    @Nullable
    Path out;

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "The most runs to make, that of the given panel included. By default 8.")
    int runs = 8;

    @Option(
            names = "--learn-from",
            paramLabel = "RESULT",
            description = "Also fits the coupling to the runs of another result of the same element. May be repeated.")
    List<Path> teachers = new ArrayList<>();

    @Mixin
    SolverFlags flags = new SolverFlags();

    RefineCommand(FullWave fullWave, Console console) {
        this.fullWave = fullWave;
        this.console = console;
    }

    @Override
    public Integer call() {
        Path target = out == null ? Path.of(folder.toAbsolutePath().normalize() + "-refined") : out;
        fullWave.refine(folder, target, runs, teachers, flags.options(), console.progress(), console::summarise);
        return 0;
    }
}
