package glint.cli;

import glint.workflow.CellSweeper;
import glint.workflow.Characterisation;
import glint.workflow.Workflow;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Sweeps a design's unit cell in openEMS, and writes a table for \"type: table\".")
final class CharacteriseCommand implements Callable<Integer> {
    private final Workflow workflow;
    private final List<CellSweeper> sweepers;
    private final Console console;

    @Parameters(
            paramLabel = "DESIGN",
            description = "The design file, which gives the element, the period and the frequency.")
    Path file = Path.of("");

    @Option(
            names = {"-o", "--out"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for element.csv and element.html.")
    Path out = Path.of("");

    @Option(
            names = "--points",
            paramLabel = "N",
            description = "How many settings to simulate, by default 25. An element with states gets all of them.")
    int points = 25;

    @Mixin
    SolverFlags flags = new SolverFlags();

    CharacteriseCommand(Workflow workflow, List<CellSweeper> sweepers, Console console) {
        this.workflow = workflow;
        this.sweepers = sweepers;
        this.console = console;
    }

    @Override
    public Integer call() {
        CellSweeper sweeper = sweepers.get(0);
        Characterisation done =
                Characterisation.of(workflow.open(file), sweeper, points, flags.options(), out, console.progress());
        done.warnings().forEach(console::warn);
        done.lines().forEach(console.out()::println);
        console.out()
                .println("Table: " + out.resolve(Characterisation.TABLE) + "   Plots: "
                        + out.resolve(Characterisation.PAGE));
        return 0;
    }
}
