package glint.cli;

import glint.files.Reference;
import glint.workflow.Workflow;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(description = "Lists the element models, engines, optimizers and exporters, with their settings.")
record PluginsCommand(Workflow workflow, Console console) implements Callable<Integer> {
    @Override
    public Integer call() {
        console.out().print(Reference.text(workflow.catalogue()));
        return 0;
    }
}
