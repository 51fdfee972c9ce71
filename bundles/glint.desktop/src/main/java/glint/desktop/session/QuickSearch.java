package glint.desktop.session;

import glint.desktop.session.Outcome.Grade;
import glint.model.Basis;
import glint.model.Choice;
import glint.model.Design;
import glint.model.Errors;
import glint.model.Progress;
import glint.model.Result;
import glint.model.Study;
import glint.workflow.Budget;
import glint.workflow.Workflow;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The search that follows an edit. It descends from the last panel and from a fresh start, as a large edit leaves the last one in a null. */
final class QuickSearch {
    /** The moment method follows a drag on a row with up to this many columns, counted once for each polarisation. */
    private static final int LONGEST_ROW = 40;

    private static final double LOST_DB = 2;

    /** What is left of a tenth of a second, once the pattern is judged and drawn. */
    private static final Duration IN_A_DRAG = Duration.ofMillis(40);

    private final Workflow workflow;
    private final OtherEngine arrayFactor;

    QuickSearch(Workflow workflow) {
        this.workflow = workflow;
        arrayFactor = new OtherEngine(workflow);
    }

    /** Whether the design's own engine is too slow to follow, so that the array factor leads. */
    static boolean isLed(Study study) {
        Design design = study.design();
        boolean shortRow = !study.searched().basis().extent().equals(Basis.WHOLE_PANEL)
                && design.band().width() == 0
                && design.surface().columns() * design.polarisations().size() <= LONGEST_ROW;
        return study.basis().isCoupled() && !shortRow;
    }

    /** A picture that needs no cell. */
    Outcome sketch(Study own, Progress progress) {
        Design ideal = own.design()
                .withElement(Choice.ELEMENT)
                .withEngine(Choice.ARRAY_FACTOR)
                .withoutPart("manufacture")
                .withoutPart("tolerance");
        return new Outcome(
                workflow.design(
                        workflow.prepare(ideal).withErrors(Errors.NONE),
                        Budget.usual().withEffort(0),
                        progress),
                Grade.SKETCH);
    }

    Outcome run(Study own, @Nullable Result last, boolean dragging, Progress progress) {
        Study study = (isLed(own) ? arrayFactor.of(own) : own.searched()).withErrors(Errors.NONE);
        Grade grade = isLed(own) ? Grade.LEADING : Grade.QUICK;
        Budget budget = Budget.usual().withEffort(0);
        if (last == null) {
            return new Outcome(workflow.design(study, budget, progress), grade);
        }
        Budget brief = new Budget(dragging && study.basis().isCoupled() ? IN_A_DRAG : null, budget.threads(), 0);
        Result warm = workflow.design(study, brief.from(last), progress);
        // Under coupling one descent from a fresh start is seldom good, and a second search would not keep up with a
        // drag.
        if (study.basis().isCoupled() && warm.verdict().marginDb() > -LOST_DB) {
            return new Outcome(warm, grade);
        }
        Result cold = workflow.design(study, budget, progress);
        return new Outcome(cold.verdict().marginDb() > warm.verdict().marginDb() ? cold : warm, grade);
    }
}
