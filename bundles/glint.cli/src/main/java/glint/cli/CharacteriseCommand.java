package glint.cli;

import glint.api.BadInput;
import glint.model.Study;
import glint.text.Spelling;
import glint.workflow.CellSweeper;
import glint.workflow.Characterisation;
import glint.workflow.Threads;
import glint.workflow.Workflow;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Sweeps a design's unit cell, and writes a table for \"type: table\".")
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
            description =
                    "How many settings to solve along each dimension, by default 25. An element with states gets all of them.")
    int points = 25;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "openems, the default, or moments, which sweeps the cell as the design lights it.")
    String engine = "openems";

    @Mixin
    SolverFlags flags = new SolverFlags();

    CharacteriseCommand(Workflow workflow, List<CellSweeper> sweepers, Console console) {
        this.workflow = workflow;
        this.sweepers = sweepers;
        this.console = console;
    }

    @Override
    public Integer call() {
        CellSweeper sweeper = sweepers.stream()
                .filter(one -> one.name().equalsIgnoreCase(engine))
                .findAny()
                .orElseThrow(() -> new BadInput("the engine " + Spelling.quoted(engine)
                        + " cannot sweep a cell; the choices are "
                        + sweepers.stream().map(CellSweeper::name).sorted().collect(Collectors.joining(", "))));
        Study study = workflow.open(file);
        Characterisation done = Threads.limited(
                Runtime.getRuntime().availableProcessors(),
                () -> Characterisation.of(study, sweeper, points, flags.options(), out, console.progress()));
        done.warnings().forEach(console::warn);
        done.lines().forEach(console.out()::println);
        console.out()
                .println("Table: " + out.resolve(Characterisation.TABLE) + "   Plots: "
                        + out.resolve(Characterisation.PAGE));
        return 0;
    }
}
