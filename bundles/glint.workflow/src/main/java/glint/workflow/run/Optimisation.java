package glint.workflow.run;

import glint.api.optimizer.Optimizer;
import glint.api.optimizer.Problem;
import glint.files.DesignReader;
import glint.model.Catalogue;
import glint.model.Design;
import glint.model.DesignPart;
import glint.model.Panel;
import glint.model.Progress;
import glint.model.Result;
import glint.model.Study;
import glint.model.Surface;
import glint.problem.ProblemPart;
import glint.problem.SmallestSteps;
import glint.problem.Synthesis;
import glint.problem.TrustRegion;
import glint.problem.WarmStart;
import glint.problem.WrappedProblem;
import glint.workflow.Budget;

/** From a study to a judged panel: build the problem, optimise, realise, judge. */
record Optimisation(Study study, Catalogue catalogue, Budget budget, Progress progress) {

    Result run() {
        Design design = study.design();
        Optimizer optimizer = DesignReader.named("optimizer", design.optimizer().type(), catalogue.optimizers());
        study.prepare(progress);
        progress.show("Searching", 0);
        long began = System.nanoTime();
        Synthesis synthesis = new Synthesis(study);
        WrappedProblem problem = started(wrapped(synthesis), synthesis);
        TimedSearch search = new TimedSearch(design, budget, progress, synthesis, problem, began);

        double[] variables =
                problem.feasible(optimizer.optimise(problem, design.optimizer().settings(), search));
        if (search.effort() > 0 && !search.stopped()) {
            variables = SmallestSteps.of(study, synthesis, problem, problem.finish(variables, problem, search));
        }
        return Result.of(study, synthesis.realise(variables), search.run());
    }

    /** The problem as the design's keys change it. */
    private Problem wrapped(Synthesis synthesis) {
        Problem problem = synthesis.problem();
        for (ProblemPart.Role role : ProblemPart.Role.values()) {
            for (DesignPart part : catalogue.parts()) {
                if (part instanceof ProblemPart wrapper
                        && wrapper.role() == role
                        && study.design().parts().containsKey(part.name())) {
                    problem = wrapper.wrap(study, synthesis, problem);
                }
            }
        }
        return problem;
    }

    /** The problem from the budget's panel, if it has one that fits. */
    private WrappedProblem started(Problem problem, Synthesis synthesis) {
        Panel start = budget.start();
        Surface surface = study.design().surface();
        if (start == null
                || start.surface().columns() != surface.columns()
                || start.surface().rows() != surface.rows()) {
            return new WrappedProblem(problem);
        }
        double[] first = synthesis.variables(start);
        return new WarmStart(
                Double.isFinite(budget.trustRadius()) ? new TrustRegion(problem, first, budget.trustRadius()) : problem,
                first);
    }
}
