package glint.desktop.session;

import glint.desktop.session.Outcome.Grade;
import glint.model.Basis;
import glint.model.Design;
import glint.model.Progress;
import glint.model.Result;
import glint.model.Study;
import glint.workflow.Budget;
import glint.workflow.Workflow;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The search that follows an edit. It descends from the last panel and from a fresh start, as a large edit leaves the last one in a null. */
final class QuickSearch {
    /** The moment method follows a drag on a row with up to this many columns, counted once for each polarisation. */
    private static final int LONGEST_ROW = 40;

    private final Workflow workflow;
    private final Executor threads;
    private final OtherEngine arrayFactor;

    QuickSearch(Workflow workflow, Executor threads) {
        this.workflow = workflow;
        this.threads = threads;
        arrayFactor = new OtherEngine(workflow);
    }

    /** Whether the design's own engine is too slow to follow, so that the array factor leads. */
    static boolean isLed(Study study) {
        Design design = study.design();
        boolean shortRow = design.mask().isCut()
                && !design.source().isNear()
                && design.source().elevationDeg() == 0
                && design.surface().elements().length == design.surface().cells()
                && design.band().width() == 0
                && design.surface().columns() * design.polarisations().size() <= LONGEST_ROW;
        return study.basis().kind() == Basis.Kind.COPPER && !shortRow;
    }

    Outcome run(Study own, @Nullable Result last, Progress progress) {
        Study study = isLed(own) ? arrayFactor.of(own) : own;
        Grade grade = isLed(own) ? Grade.LEADING : Grade.QUICK;
        Budget budget = Budget.usual().withEffort(0);
        // Another element may have no reflection at this frequency.
        if (last == null
                || !last.design().element().equals(study.design().element())
                || last.design().frequency() != study.design().frequency()) {
            return new Outcome(workflow.design(study, budget, progress), grade);
        }
        CompletableFuture<Result> fresh =
                CompletableFuture.supplyAsync(() -> workflow.design(study, budget, progress), threads);
        Result warm = workflow.design(study, budget.from(last.panel()), progress);
        Result cold = fresh.exceptionally(cutShort -> warm).join();
        return new Outcome(cold.verdict().marginDb() > warm.verdict().marginDb() ? cold : warm, grade);
    }
}
