package glint.desktop.session;

import glint.desktop.session.Outcome.Grade;
import glint.files.DesignReader;
import glint.model.Design;
import glint.model.Result;
import glint.model.Study;
import glint.report.Findings;
import glint.workflow.Budget;
import glint.workflow.Workflow;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes a text to a result in the background: check, search, then ask the chapters. Each step has a lane of its own, so
 * a long search delays no check. Call it only on the window's thread, where it also reports its changes.
 */
public final class Runner {
    public static final String REPORTING = "Reporting";

    /** A quick search that is overtaken may go on this long, so that a steady drag still gets answers. */
    private static final double QUICK_SECONDS = 0.04;
    /** A full run follows a quick result once edits have paused this long. */
    private static final long PAUSE_MS = 900;

    private static final long GLANCE_MS = 400;

    private final Workflow workflow;
    private final Executor window;
    private final Executor threads;
    private final Consumer<Change> changed;
    private final Lane checks;
    private final Lane searches;
    private final Lane chapters;
    private final List<Activity> errands = new ArrayList<>();
    private final KnownOutcomes known = new KnownOutcomes();
    private final QuickSearch quick;

    private Path file = Path.of("");
    private long checked;
    private long opened;
    private boolean checking;
    private boolean fullWanted;
    private boolean held;
    private boolean refused;
    private @Nullable Study study;
    private @Nullable Fault fault;
    private @Nullable Outcome outcome;
    private @Nullable Findings findings;
    private @Nullable Activity search;
    private @Nullable Activity reading;
    private @Nullable Waiter waiting;
    private boolean searchIsFull;
    private String lastGoodText = "";

    private record Waiter(BiConsumer<Result, Findings> next, Runnable givenUp) {}

    Runner(Workflow workflow, Executor window, Executor threads, Consumer<Change> changed) {
        this.workflow = workflow;
        this.window = window;
        this.threads = threads;
        this.changed = changed;
        checks = new Lane(threads);
        searches = new Lane(threads);
        chapters = new Lane(threads);
        quick = new QuickSearch(workflow);
    }

    /** The last design that passed its check. */
    public Optional<Study> study() {
        return Optional.ofNullable(study);
    }

    /** What is wrong with the text as it is now. */
    public Optional<Fault> fault() {
        return Optional.ofNullable(fault);
    }

    /** Whether the fault is one of the text's check, so that the study is of an earlier text. */
    public boolean isTextRefused() {
        return refused;
    }

    public Optional<Outcome> outcome() {
        return Optional.ofNullable(outcome);
    }

    public Optional<Result> result() {
        return outcome().map(Outcome::result);
    }

    /** What the chapters say of the present result, once they have said it. */
    public Optional<Findings> findings() {
        return Optional.ofNullable(findings);
    }

    /** The search that is under way. */
    public Optional<Activity> search() {
        return Optional.ofNullable(search);
    }

    /** The search, or else the chapters' work, or else an errand. */
    public Optional<Activity> job() {
        return search().or(() -> Optional.ofNullable(reading))
                .or(() -> errands.stream().findFirst());
    }

    /** Shows the progress of long work that edits leave alone. */
    Activity beginErrand(String task) {
        Activity job = new Activity(task);
        errands.add(job);
        changed.accept(Change.PROGRESS);
        return job;
    }

    void endErrand(Activity job) {
        errands.remove(job);
        changed.accept(Change.PROGRESS);
    }

    void endErrands() {
        errands.forEach(Activity::stop);
    }

    /** Whether the result is that of the text as it is now. */
    public boolean isCurrent() {
        return !checking
                && fault == null
                && search == null
                && outcome != null
                && study != null
                && outcome.result().design().equals(study.design());
    }

    public boolean isIdle() {
        return !checking && job().isEmpty();
    }

    boolean isChecking() {
        return checking;
    }

    /** Whether the text as it is has a final result, or a full search under way. */
    boolean isFinalOrComing() {
        return search != null
                ? searchIsFull && !checking && fault == null
                : isCurrent() && outcome != null && outcome.isFinal();
    }

    /** The last text that passed its check. */
    String lastGoodText() {
        return lastGoodText;
    }

    /** Forgets everything, for another document. */
    void reset() {
        opened++;
        checked++;
        checking = false;
        fullWanted = false;
        held = false;
        refused = false;
        known.clear();
        List.of(checks, searches, chapters).forEach(Lane::clear);
        study = null;
        fault = null;
        outcome = null;
        findings = null;
        search = null;
        reading = null;
        giveUp();
        List.of(Change.CHECK, Change.RESULT, Change.FINDINGS, Change.PROGRESS).forEach(changed);
    }

    /** Checks a text. If its design is a new one, a quick search follows; a full one follows if it was asked for. */
    void check(Path of, String text, boolean full) {
        fullWanted |= full;
        check(of, text, () -> workflow.open(of, text));
    }

    /** Checks a text in which a drag has changed nothing but the goal, so that the element need not be made again. */
    void checkDragged(Path of, String text, Study before) {
        check(of, text, () -> workflow.reaim(before, DesignReader.read(of, text, workflow.catalogue())));
    }

    private void check(Path of, String text, Supplier<Study> opening) {
        file = of;
        checking = true;
        long request = ++checked;
        inLane(checks, opening, (found, why) -> {
            if (request == checked) {
                checking = false;
                fault = why;
                refused = why != null;
            }
            if (found != null) {
                lastGoodText = text;
                accept(found, request == checked);
            } else if (request == checked) {
                fullWanted = false;
                giveUp();
            }
            changed.accept(Change.CHECK);
        });
    }

    /** While a drag is held, no full run starts. */
    void hold(boolean dragging) {
        held = dragging;
        runInFullAfterAPause();
    }

    /** Takes a result that a use case has found, for when the text comes to say the same. */
    void expect(Result found) {
        known.add(new Outcome(found, found.run().stopped() ? Grade.STOPPED : Grade.FULL));
    }

    /** Forgets earlier results, as what they were made with has changed. */
    void forgetOutcomes() {
        known.clear();
    }

    /** Shows elements that no search here has found. */
    void show(Result given, String text) {
        lastGoodText = text;
        study = given.study();
        changed.accept(Change.CHECK);
        publish(new Outcome(given, Grade.GIVEN));
    }

    /** Hands over the next final result with its findings, unless an edit or a stop comes first. */
    void whenFinal(BiConsumer<Result, Findings> next, Runnable givenUp) {
        waiting = new Waiter(next, givenUp);
        if (isCurrent() && outcome != null && outcome.isFinal()) {
            if (findings != null) {
                handOver(outcome, findings);
            } else if (reading == null) {
                describe(outcome);
            }
        }
    }

    /** Ends the search with the best that it has, or the chapters' work with nothing. */
    public void stop() {
        giveUp();
        fullWanted = false;
        job().ifPresent(Activity::stop);
    }

    private void accept(Study found, boolean newest) {
        boolean same = study != null && sameSearch(study.design(), found.design());
        study = found;
        Outcome shown = outcome;
        if (fullWanted && newest) {
            fullWanted = false;
            search(found, true);
        } else if (!same
                || (search == null
                        && (shown == null || !sameSearch(shown.result().design(), found.design())))) {
            if (!fullWanted) {
                giveUp();
            }
            known.of(found.design()).ifPresentOrElse(this::bringBack, () -> search(found, false));
        } else if (search == null && shown != null && !shown.result().design().equals(found.design())) {
            publish(shown);
        }
    }

    private void bringBack(Outcome earlier) {
        search = null;
        searches.clear();
        publish(earlier);
        changed.accept(Change.PROGRESS);
    }

    private static boolean sameSearch(Design one, Design other) {
        return KnownOutcomes.searched(one).equals(KnownOutcomes.searched(other));
    }

    private void search(Study of, boolean full) {
        Activity job = new Activity(full ? "Searching" : "Following the edit");
        search = job;
        searchIsFull = full;
        reading = null;
        chapters.clear();
        Result last = result().orElse(null);
        boolean dragging = held;
        long document = opened;
        searches.submit(superseded -> {
            job.endWhen(() -> superseded.getAsBoolean() && (full || job.seconds() > QUICK_SECONDS));
            if (full && last == null && QuickSearch.isLed(of)) {
                attempt(document, () -> quick.run(of, null, false, job), (lead, ignored) -> {
                    if (lead != null && job.equals(search)) {
                        publish(lead);
                    }
                });
            }
            attempt(
                    document,
                    () -> full ? inFull(of, job) : quick.run(of, last, dragging, job),
                    (found, why) -> searched(job, full, found, why));
        });
        if (full) {
            glance(job, of, GLANCE_MS);
        }
        changed.accept(Change.PROGRESS);
    }

    private Outcome inFull(Study of, Activity job) {
        Result result = workflow.design(of, Budget.usual(), job);
        return new Outcome(result, job.stopped() ? Grade.STOPPED : Grade.FULL);
    }

    private void searched(Activity job, boolean full, @Nullable Outcome found, @Nullable Fault why) {
        boolean newest = job.equals(search);
        if (newest) {
            search = null;
        }
        if (found != null && (newest || (!full && search != null))) {
            Outcome shown = outcome;
            boolean keep = found.grade() == Grade.STOPPED
                    && shown != null
                    && shown.grade() == Grade.QUICK
                    && beats(shown, found.result());
            publish(shown != null && keep ? new Outcome(shown.result(), Grade.STOPPED) : found);
        } else if (newest) {
            fail(why);
        }
        changed.accept(Change.PROGRESS);
    }

    /** Whether a quick outcome of the same design is better than what a full run has so far. */
    private static boolean beats(@Nullable Outcome shown, Result early) {
        return shown != null
                && !shown.isFinal()
                && sameSearch(shown.result().design().withEngine(early.design().engine()), early.design())
                && shown.result().verdict().marginDb() > early.verdict().marginDb();
    }

    private void runInFullAfterAPause() {
        long edit = checked;
        later(PAUSE_MS, () -> {
            if (edit == checked
                    && !held
                    && search == null
                    && fault == null
                    && study != null
                    && outcome != null
                    && !outcome.isFinal()) {
                search(study, true);
            }
        });
    }

    /** Shows the best panel so far now and then, and spends at most a fifth of one core on that. */
    private void glance(Activity job, Study of, long delayMs) {
        later(delayMs, () -> {
            if (!job.equals(search)) {
                return;
            }
            long document = opened;
            double began = job.seconds();
            threads.execute(() -> attempt(
                    document,
                    () -> job.takeBest().map(panel -> Result.of(of, panel, Result.Run.GIVEN)),
                    (best, ignored) -> {
                        if (job.equals(search)) {
                            Objects.requireNonNullElse(best, Optional.<Result>empty())
                                    .filter(result -> !beats(outcome, result))
                                    .ifPresent(result -> publish(new Outcome(result, Grade.SO_FAR)));
                            glance(job, of, Math.max(GLANCE_MS, (long) (4000 * (job.seconds() - began))));
                        }
                    }));
        });
    }

    private void publish(Outcome found) {
        Result result = found.result();
        Outcome next = study != null && sameSearch(study.design(), result.design())
                ? new Outcome(new Result(study, result.panel(), result.verdict(), result.run()), found.grade())
                : found;
        outcome = next;
        findings = null;
        known.add(next);
        if (search == null && next.isFinal()) {
            describe(next);
        } else if (search == null) {
            runInFullAfterAPause();
        }
        changed.accept(Change.RESULT);
        changed.accept(Change.FINDINGS);
    }

    private void describe(Outcome of) {
        Activity job = new Activity(REPORTING);
        reading = job;
        long document = opened;
        chapters.submit(superseded -> {
            job.endWhen(superseded);
            attempt(document, () -> workflow.describe(of.result(), job), (said, why) -> described(job, of, said, why));
        });
    }

    private void described(Activity job, Outcome of, @Nullable Findings said, @Nullable Fault why) {
        if (!job.equals(reading)) {
            return;
        }
        reading = null;
        if (said == null) {
            fail(why);
        } else if (!job.stopped()) {
            findings = said;
            changed.accept(Change.FINDINGS);
            handOver(of, said);
        }
        changed.accept(Change.PROGRESS);
    }

    private void handOver(Outcome of, Findings said) {
        Waiter waiter = waiting;
        if (waiter != null && !fullWanted) {
            waiting = null;
            waiter.next().accept(of.result(), said);
        }
    }

    private void giveUp() {
        Waiter waiter = waiting;
        waiting = null;
        if (waiter != null) {
            waiter.givenUp().run();
        }
    }

    private void fail(@Nullable Fault why) {
        fault = fault == null ? why : fault;
        giveUp();
        changed.accept(Change.CHECK);
    }

    private void later(long delayMs, Runnable action) {
        CompletableFuture.delayedExecutor(delayMs, TimeUnit.MILLISECONDS, window)
                .execute(action);
    }

    private <T> void inLane(Lane lane, Supplier<T> work, BiConsumer<@Nullable T, @Nullable Fault> then) {
        long document = opened;
        lane.submit(superseded -> attempt(document, work, then));
    }

    /** Does work here, and reports on the window's thread unless another document was opened meanwhile. */
    private <T> void attempt(long document, Supplier<T> work, BiConsumer<@Nullable T, @Nullable Fault> then) {
        Attempt.run(
                work,
                report -> window.execute(() -> {
                    if (document == opened) {
                        report.run();
                    }
                }),
                value -> then.accept(value, null),
                thrown -> then.accept(null, Fault.of(thrown, file)));
    }
}
