package glint.cli;

import glint.model.Design;
import glint.model.Result;
import glint.model.Study;
import glint.text.Quantities;
import glint.workflow.Budget;
import glint.workflow.Workflow;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Finds the elements for a design, and writes a result folder.")
class DesignCommand extends ResultCommand {
    @Option(
            names = "--optimizer",
            paramLabel = "NAME",
            description = "The optimizer, in place of the file's. \"glint plugins\" lists them.")
    @Nullable
    String optimizer;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            description = "Stops the search after this long, such as 30s or 5min, and writes the best so far.")
    @Nullable
    String time;

    @Option(
            names = "--effort",
            paramLabel = "X",
            description = "A multiple of the optimizer's usual work. By default it is 1.")
    @Nullable
    String effort;

    DesignCommand(Workflow workflow, Console console) {
        super(workflow, console);
    }

    @Override
    Design amended(Design read) {
        Design design = with(read, "search", "effort", effort);
        if (optimizer == null) {
            return design;
        }
        return design.withSearch(
                chosen(
                        "optimizer",
                        optimizer,
                        design.optimizer(),
                        workflow.catalogue().optimizers()),
                design.seed());
    }

    @Override
    Result result(Study study) {
        return workflow.design(study, budget(), console.progress());
    }

    Budget budget() {
        return new Budget(time == null ? null : Quantities.duration("--time", time), threads, 1);
    }
}
