package glint.cli;

import glint.model.Design;
import glint.model.Progress;
import glint.model.Result;
import glint.model.Study;
import glint.report.Findings;
import glint.workflow.PanelPlacing;
import glint.workflow.Workflow;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(description = "Finds the best place for a site's panel on the walls of its map, and writes a result folder.")
final class PlaceCommand extends DesignCommand {
    private final PanelPlacing placing;
    private PanelPlacing.@Nullable Ranking ranking;

    PlaceCommand(Workflow workflow, PanelPlacing placing, Console console) {
        super(workflow, console);
        this.placing = placing;
    }

    @Override
    Design amended(Design read) {
        return placing.unplaced(super.amended(read));
    }

    @Override
    Result result(Study study) {
        PanelPlacing.Placement placement = placing.best(study.design(), budget(), console.progress());
        ranking = placement.ranking();
        return placement.result();
    }

    @Override
    Findings describe(Result result, Progress progress) {
        return placing.describe(new PanelPlacing.Placement(result, Objects.requireNonNull(ranking)), progress);
    }
}
