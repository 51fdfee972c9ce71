package glint.workflow.run;

import glint.api.optimizer.Domain;
import glint.api.optimizer.Optimizer;
import glint.api.optimizer.Problem;
import glint.files.DesignReader;
import glint.model.Catalogue;
import glint.model.Choice;
import glint.model.Design;
import glint.model.Progress;
import glint.model.Result;
import glint.model.Study;
import glint.model.Surface;
import glint.problem.Correction;
import glint.problem.SimulatedBoards;
import glint.problem.SmallestSteps;
import glint.problem.Synthesis;
import glint.workflow.Budget;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** From a study to a judged panel: build the problem, optimise, realise, judge. */
record Optimisation(Study study, Catalogue catalogue, Budget budget, Progress progress) {
    Result run() {
        Design design = study.design();
        Optimizer optimizer = DesignReader.named("optimizer", design.optimizer().type(), catalogue.optimizers());
        study.announce(progress);
        // The default optimizer tries many basins, and leaves the last descents to the correction. Any other has the
        // last word on its result.
        boolean staged = study.basis().isCoupled() && optimizer.name().equals(Choice.OPTIMIZER.type());
        Study searched = staged ? study.searched() : study;
        searched.prepare(progress);
        Synthesis synthesis = new Synthesis(searched);
        Problem problem = synthesis.problem(start(), progress);
        progress.show(Progress.SEARCHING, 0);
        TimedSearch search = new TimedSearch(design, budget, progress, synthesis, problem, System.nanoTime());
        double[] variables = optimizer.optimise(problem, design.optimizer().settings(), search);
        study.prepare(progress.toTheEnd());
        Problem whole =
                searched.equals(study) ? problem : new Synthesis(study).problem(Optional.empty(), progress.toTheEnd());
        if (search.stopped()) {
            // An optimizer that is cut short may hold only the phases of a stage that it had begun.
            variables = Stream.concat(
                            Stream.of(variables), problem.starts().stream().limit(1))
                    .max(Comparator.comparingDouble(whole::score))
                    .orElseThrow();
        } else if (staged && problem.domain().kind() != Domain.Kind.STATES) {
            variables = Correction.of(whole, variables, search);
        } else if (search.effort() > 0 && !study.basis().isCoupled()) {
            variables = SmallestSteps.of(study, synthesis, problem, variables);
        }
        return SimulatedBoards.of(Result.of(study, synthesis.realise(variables), search.run()), progress.toTheEnd());
    }

    /** The budget's result, if it has one that fits. */
    private Optional<Result> start() {
        Surface surface = study.design().surface();
        return Optional.ofNullable(budget.start())
                .filter(start -> start.design().surface().columns() == surface.columns()
                        && start.design().surface().rows() == surface.rows());
    }
}
