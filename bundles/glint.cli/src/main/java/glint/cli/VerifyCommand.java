package glint.cli;

import glint.workflow.FullWave;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Simulates a result in openEMS, as one row or as a small whole panel, and adds the full-wave pattern to its report.")
final class VerifyCommand implements Callable<Integer> {
    private final FullWave fullWave;
    private final Console console;

    @Parameters(paramLabel = "RESULT", description = "The result folder.")
    Path folder = Path.of("");

    @Option(names = "--estimate", description = "Only says how much time and memory it would take.")
    boolean estimateOnly;

    @Option(names = "--whole", description = "Simulates a cut as the whole panel, which takes far longer than one row.")
    boolean whole;

    @Mixin
    SolverFlags flags = new SolverFlags();

    VerifyCommand(FullWave fullWave, Console console) {
        this.fullWave = fullWave;
        this.console = console;
    }

    @Override
    public Integer call() {
        if (estimateOnly) {
            console.out().println(fullWave.estimate(folder, flags.options().withWhole(whole)));
        } else {
            console.summarise(fullWave.verify(folder, flags.options().withWhole(whole), console.progress()));
        }
        return 0;
    }
}
