package glint.cli;

import glint.model.Design;
import glint.model.Result;
import glint.model.Study;
import glint.workflow.Threads;
import glint.workflow.Workflow;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(aliases = "analyze", description = "Judges given elements against a design, and writes a result folder.")
final class AnalyseCommand extends ResultCommand {
    @Parameters(
            index = "1",
            paramLabel = "ELEMENTS.csv",
            description = "A table of column, an optional row, and dimension_mm or phase_deg.")
    Path elements = Path.of("");

    AnalyseCommand(Workflow workflow, Console console) {
        super(workflow, console);
    }

    @Override
    Design amended(Design design) {
        return design;
    }

    @Override
    Result result(Study study) {
        return Threads.limited(threads, () -> {
            study.prepare(console.progressToTheEnd());
            return workflow.analyse(study, elements);
        });
    }
}
