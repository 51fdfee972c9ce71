package glint.chapters;

import glint.model.Progress;
import glint.model.Result;
import glint.plots.PanelPlots;
import glint.plots.Words;
import glint.report.Block;
import glint.report.Chapter;
import glint.report.Findings;
import glint.report.Section;
import glint.report.Topic;
import glint.text.Numbers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** How the search went. */
@Component
public final class SearchChapter implements Chapter {
    @Override
    public Topic topic() {
        return Topic.SEARCH;
    }

    @Override
    public void describe(Result result, Findings findings, Progress progress) {
        Result.Run run = result.run();
        if (run.optimizer().equals(Result.Run.GIVEN.optimizer())) {
            return;
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Text("The optimizer " + run.optimizer() + ", with seed "
                + result.design().seed() + ", made " + run.evaluations() + " evaluations in "
                + Words.fixed(run.seconds(), 2) + " s."
                + (run.stopped() ? " It was stopped early, with its best so far." : "")));
        PanelPlots.convergence(run)
                .ifPresent(
                        plot -> blocks.add(
                                new Block.Chart(
                                        plot,
                                        "The optimizer's own cost, on the coarse sampling that it searches on. Lower is better. The margin is judged apart from it.")));
        findings.section(new Section(Topic.SEARCH, "Search", blocks));
        if (!run.history().isEmpty()) {
            findings.file("convergence.csv", out -> out.write(csv(run).getBytes(StandardCharsets.UTF_8)));
        }
    }

    private static String csv(Result.Run run) {
        return run.history().stream()
                .map(step -> step.evaluations() + "," + Numbers.fixed(step.seconds(), 4) + ","
                        + Numbers.fixed(step.cost(), 4) + "\n")
                .collect(Collectors.joining("", "evaluations,seconds,cost\n", ""));
    }
}
