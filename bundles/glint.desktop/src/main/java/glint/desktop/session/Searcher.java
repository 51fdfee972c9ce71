package glint.desktop.session;

import glint.desktop.session.Outcome.Grade;
import glint.model.Result;
import glint.model.Study;
import glint.workflow.Budget;
import glint.workflow.Workflow;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs one search at a time, quick or full. A new search ends the one before it. */
final class Searcher {
    /** A quick search that is overtaken may go on this long, so that a steady drag still gets answers. */
    private static final double QUICK_SECONDS = 0.04;

    private static final long GLANCE_MS = 400;

    private final Workflow workflow;
    private final Background background;
    private final Listeners listeners;
    private final Consumer<Outcome> found;
    private final Consumer<Throwable> failed;
    private final Lane searches;
    private final Lane glances;
    private final QuickSearch quick;
    private @Nullable Activity search;
    private boolean searchIsFull;

    Searcher(
            Workflow workflow,
            Background background,
            Listeners listeners,
            Consumer<Outcome> found,
            Consumer<Throwable> failed) {
        this.workflow = workflow;
        this.background = background;
        this.listeners = listeners;
        this.found = found;
        this.failed = failed;
        searches = background.lane();
        glances = background.lane();
        quick = new QuickSearch(workflow);
    }

    Optional<Activity> job() {
        return Optional.ofNullable(search);
    }

    boolean isIdle() {
        return search == null;
    }

    boolean isInFullRun() {
        return search != null && searchIsFull;
    }

    void followEdit(Study study, @Nullable Result last, boolean dragging) {
        Activity job = begin("Following the edit", false);
        searches.execute(task(job, false, () -> quick.run(study, last, dragging, job)));
    }

    /** Makes the command line's search. With nothing on show, and a slow engine or errors to solve for, a quick search comes first, and before that a sketch if the cell is still to be solved. */
    void runInFull(Study study, boolean nothingShown) {
        Activity job = begin("Searching", true);
        Runnable lead = background.task(
                () -> quick.run(study, null, false, job), early -> showEarly(job, early), ignored -> {});
        Runnable sketch =
                background.task(() -> quick.sketch(study, job), early -> showEarly(job, early), ignored -> {});
        Runnable whole = task(job, true, () -> {
            Result result = workflow.design(study, Budget.usual(), job);
            return new Outcome(result, job.stopped() ? Grade.STOPPED : Grade.FULL);
        });
        searches.execute(() -> {
            if (nothingShown && study.secondsToPrepare() > 0) {
                sketch.run();
            }
            if (nothingShown && (QuickSearch.isLed(study) || study.errors().any())) {
                lead.run();
            }
            whole.run();
        });
        glance(job, study, GLANCE_MS);
    }

    void cancel() {
        job().ifPresent(job -> job.endAfter(searchIsFull ? 0 : QUICK_SECONDS));
        search = null;
        searches.clear();
    }

    private Activity begin(String task, boolean full) {
        cancel();
        Activity job = new Activity(task);
        search = job;
        searchIsFull = full;
        listeners.tell(Change.PROGRESS);
        return job;
    }

    private Runnable task(Activity job, boolean full, Supplier<Outcome> work) {
        return background.task(
                work,
                outcome -> {
                    // An overtaken quick search is still shown while the next one runs.
                    if (end(job) || (!full && search != null)) {
                        found.accept(outcome);
                    }
                    listeners.tell(Change.PROGRESS);
                },
                thrown -> {
                    if (end(job)) {
                        failed.accept(thrown);
                    }
                    listeners.tell(Change.PROGRESS);
                });
    }

    /** Notes that a search has ended, and says whether it was the newest. */
    private boolean end(Activity job) {
        boolean newest = job.equals(search);
        if (newest) {
            search = null;
        }
        return newest;
    }

    private void showEarly(Activity job, Outcome early) {
        if (job.equals(search)) {
            found.accept(early);
        }
    }

    /** Shows the best panel so far now and then, and spends at most a fifth of one core on that. */
    private void glance(Activity job, Study study, long delayMs) {
        background.later(delayMs, () -> {
            if (!job.equals(search)) {
                return;
            }
            double began = job.seconds();
            Runnable again = () -> glance(job, study, Math.max(GLANCE_MS, (long) (4000 * (job.seconds() - began))));
            glances.execute(background.task(
                    () -> job.takeBest().map(panel -> Result.of(study, panel, Result.Run.GIVEN)),
                    best -> {
                        best.ifPresent(result -> showEarly(job, new Outcome(result, Grade.SO_FAR)));
                        again.run();
                    },
                    ignored -> again.run()));
        });
    }
}
