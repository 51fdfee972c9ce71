package glint.desktop.session;

import glint.desktop.document.DesignText;
import glint.desktop.document.Document;
import glint.desktop.document.RecentFiles;
import glint.desktop.document.Recovery;
import glint.desktop.editing.FormOutline;
import glint.desktop.editing.Proposal;
import glint.desktop.editing.Regions;
import glint.model.Design;
import glint.model.Mask;
import glint.model.Progress;
import glint.model.Result;
import glint.model.Study;
import glint.model.Surface;
import glint.overlay.Overlay;
import glint.report.Remedy;
import glint.workflow.Budget;
import glint.workflow.Threads;
import glint.workflow.Workflow;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One open design and all that follows from it. Every edit goes through here, is checked and is answered with a new
 * result. Call it only on the window's thread, where it also calls its listeners.
 */
public final class Session implements AutoCloseable {
    private static final String DRAG = "drag";

    private final Workflow workflow;
    private final Executor window;
    private final Executor threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "glint-desktop");
        thread.setDaemon(true);
        return thread;
    });
    private final List<Subscription> subscriptions = new CopyOnWriteArrayList<>();
    private final Runner runner;
    private final Recovery recovery;
    private final RecentFiles recent;
    private final Lane copies = lane();
    private final KeptResults curves = new KeptResults(() -> tell(Change.CURVES));

    private Document document = Document.untitled(Path.of("design.yaml"), "");
    private @Nullable DesignText dragStart;
    private @Nullable Study dragStudy;
    private boolean dropped;
    private int cell = -1;
    private int region = -1;
    private String notice = "";
    /** The gesture of the last edit, if the design had no other fault before it. */
    private String edited = "";

    private record Subscription(Set<Change> changes, Runnable listener) {}

    /**
     * Starts with an empty document.
     *
     * @param window runs a task on the window's thread
     * @param state the folder for unsaved work and the list of recent files
     */
    public Session(Workflow workflow, Executor window, Path state) {
        this.workflow = workflow;
        this.window = window;
        runner = new Runner(workflow, window, threads, this::ran);
        recovery = new Recovery(state.resolve("unsaved"));
        recent = new RecentFiles(state.resolve("recent.txt"));
    }

    /** Adds a listener, and gives the way to take it off again. */
    public Runnable listen(Set<Change> changes, Runnable listener) {
        Subscription subscription = new Subscription(changes, listener);
        subscriptions.add(subscription);
        return () -> subscriptions.remove(subscription);
    }

    public Workflow workflow() {
        return workflow;
    }

    public Document document() {
        return document;
    }

    public Runner runner() {
        return runner;
    }

    public KeptResults curves() {
        return curves;
    }

    public Recovery recovery() {
        return recovery;
    }

    public RecentFiles recent() {
        return recent;
    }

    /** Where file dialogs start: beside the design, or else where Glint was started. */
    public Path folder() {
        return document.isNamed()
                ? Objects.requireNonNull(document.file().getParent())
                : Path.of("").toAbsolutePath();
    }

    /** Takes up a document, and gives it a full run. */
    public void open(Document other) {
        takeUp(other);
        if (other.isNamed()) {
            recent.add(other.file());
        }
        run();
    }

    /** Shows the elements of a result folder as they are. Its design becomes a new document, so the folder stays whole. */
    public void open(Document design, Result given) {
        takeUp(design);
        runner.show(given, design.text().text());
    }

    /** Changes the text. Changes in a row under one gesture that is not empty are undone together. */
    public void edit(String gesture, UnaryOperator<DesignText> change) {
        notice("");
        dropped = false;
        edited = runner.fault().isEmpty() || gesture.equals(edited) ? gesture : "";
        alter(() -> document.change(change.apply(document.text()), gesture));
    }

    public void undo() {
        forgetDrag();
        alter(document::undo);
    }

    public void redo() {
        forgetDrag();
        alter(document::redo);
    }

    private void forgetDrag() {
        dragStart = null;
        dropped = false;
        edited = "";
        runner.hold(false);
    }

    /** What is wrong with the text. Most limits are in wavelengths, so a fault that a new frequency has caused is that field's. */
    public Optional<Fault> fault() {
        return runner.fault()
                .map(fault ->
                        edited.matches("frequency|band") ? new Fault(fault.reason(), edited, fault.line()) : fault);
    }

    /** Makes a change that the findings advise. */
    public void apply(Remedy remedy) {
        edit(
                "",
                text -> mask().map(mask -> Regions.shifted(text, mask, remedy.beamsDb(), remedy.ceilingsDb()))
                        .orElse(text)
                        .merged(remedy.keys()));
    }

    /** Takes the size and the place of a panel that a use case has found, and shows it without searching again. */
    public void adopt(Result found) {
        runner.expect(found);
        edit("", text -> Proposal.withPanelOf(found.design(), text));
    }

    /** Takes the text that another program has saved, as a change that can be undone. */
    public void reload() {
        forgetDrag();
        runner.forgetOutcomes();
        document.reload();
        textChanged();
        notice("Loaded " + document.file() + ", which another program has changed");
    }

    public void beginDrag() {
        notice("");
        document.endGesture();
        dragStart = document.text();
        runner.hold(true);
        dragStudy = runner.isChecking() ? null : runner.study().orElse(null);
    }

    /** Changes the text as it was when the drag began. */
    public void drag(UnaryOperator<DesignText> change) {
        DesignText start = dragStart;
        if (start != null) {
            edit(DRAG, now -> change.apply(start));
        }
    }

    /** Ends a drag. If it ends where the design is refused, it goes back to the last place where it was not. */
    public void endDrag(boolean keep) {
        if (!keep) {
            drag(start -> start);
        }
        dragStart = null;
        dropped = true;
        runner.hold(false);
        settleDrop();
    }

    /** The mask of the last design that passed its check. */
    public Optional<Mask> mask() {
        return runner.study().map(Study::design).map(Design::mask).filter(mask -> !mask.isEmpty());
    }

    /** Adds a beam or a ceiling where there is room. */
    public void addRegion(boolean beam) {
        mask().ifPresent(mask -> addRegion(text -> Regions.added(text, mask, beam)));
    }

    /** Makes a change that adds a region at the end, and selects that. */
    public void addRegion(UnaryOperator<DesignText> addition) {
        edit("", addition);
        selectRegion(document.text().keys(Regions.KEY).size() - 1);
    }

    public void deleteRegion() {
        region().ifPresent(index -> edit("", text -> text.without(Regions.key(index))));
        selectRegion(-1);
    }

    /** Names a measured cut in the design, once it has been read without fault. */
    public void addMeasured(Path file, Consumer<String> failed) {
        runner.study()
                .ifPresentOrElse(
                        study -> inBackground(
                                () -> Overlay.read(file, study.design()),
                                read -> edit("", text -> {
                                    Stream<String> paths = Stream.concat(
                                            text.items(PatternPicture.MEASURED).stream()
                                                    .map(text::get),
                                            Stream.of(document.pathTo(file)));
                                    return text.withList(
                                            PatternPicture.MEASURED,
                                            paths.distinct()
                                                    .map(DesignText::scalar)
                                                    .toList());
                                }),
                                failed),
                        () -> failed.accept("Mend the design first."));
    }

    /** Searches in full from the text as it is, as the command line would. */
    public void run() {
        notice("");
        runner.check(document.file(), document.text().text(), true);
    }

    public void saveAs(Path file) {
        document.saveAs(file, FormOutline.fileKeys(document.text(), workflow.catalogue()));
        recent.add(document.file());
        textChanged();
        notice("Saved " + document.file());
    }

    /** Writes the result folder, after a full run if the result on show is not of one, and only if that result is wanted. */
    public void export(Path folder, Predicate<Result> wanted, Runnable done, Consumer<String> failed) {
        if (!runner.isFinalOrComing()) {
            run();
        }
        runner.whenFinal(
                (result, findings) -> {
                    if (!wanted.test(result)) {
                        notice("Nothing was exported");
                        return;
                    }
                    notice("Writing " + folder + "…");
                    inBackground(
                            () -> {
                                workflow.write(result, findings, folder);
                                return folder;
                            },
                            written -> {
                                notice("Wrote the result to " + written);
                                done.run();
                            },
                            failed);
                },
                () -> notice("Nothing was exported, as the run did not finish"));
    }

    /** Runs a use case with a progress bar and Stop. Edits leave it alone, and another document drops its answer. */
    public <T> void errand(String task, Function<Progress, T> work, Consumer<T> then, Consumer<String> failed) {
        Activity job = runner.beginErrand(task);
        Document of = document;
        inBackground(
                () -> Threads.limited(Budget.usual().threads(), () -> work.apply(job)),
                value -> {
                    runner.endErrand(job);
                    if (of.equals(document)) {
                        then.accept(value);
                    }
                },
                why -> {
                    runner.endErrand(job);
                    (job.stopped() ? (Consumer<String>) this::notice : failed).accept(why);
                });
    }

    /** Runs slow work that adds to an exported result folder, and then shows the folder if the design is still the same. */
    public void amend(Path folder, Consumer<Progress> work, Consumer<String> failed) {
        String text = document.text().text();
        errand(
                "Starting",
                progress -> {
                    work.accept(progress);
                    return workflow.reopen(folder);
                },
                result -> {
                    if (text.equals(document.text().text())) {
                        runner.show(result, text);
                    } else {
                        notice("The design has changed meanwhile. To see the outcome, open the result folder "
                                + folder);
                    }
                },
                failed);
    }

    /** Checks the text again, as the plug-ins have changed. */
    public void catalogueChanged() {
        tell(Change.CATALOGUE);
        runner.forgetOutcomes();
        runner.check(document.file(), document.text().text(), false);
    }

    /** The index of the cell at a column and a row counted from 0, if it holds an element. */
    public static OptionalInt cellAt(Surface surface, int column, int row) {
        int index = row * surface.columns() + column;
        boolean inside = column >= 0 && column < surface.columns() && row >= 0 && row < surface.rows();
        return inside && surface.holds(index) ? OptionalInt.of(index) : OptionalInt.empty();
    }

    /** The selected cell of the panel on show. */
    public OptionalInt cell() {
        return runner.result()
                .map(result -> result.panel().surface())
                .map(surface -> cellAt(surface, cell % surface.columns(), cell / surface.columns()))
                .orElse(OptionalInt.empty());
    }

    public void selectCell(int column, int row) {
        cell = runner.result()
                .map(result -> cellAt(result.panel().surface(), column, row).orElse(-1))
                .orElse(-1);
        tell(Change.SELECTION);
    }

    /** The selected region of the mask. */
    public OptionalInt region() {
        return region >= 0 && document.text().has(Regions.key(region)) ? OptionalInt.of(region) : OptionalInt.empty();
    }

    /** Selects a region, or none with −1. */
    public void selectRegion(int index) {
        if (region != index) {
            region = index;
            tell(Change.SELECTION);
        }
    }

    public String notice() {
        return notice;
    }

    public void notice(String text) {
        if (!notice.isEmpty() || !text.isEmpty()) {
            notice = text;
            tell(Change.NOTICE);
        }
    }

    public void noticeFromAnyThread(String text) {
        window.execute(() -> notice(text));
    }

    public Lane lane() {
        return new Lane(threads);
    }

    /** Works a value out in a lane, and hands it over on the window's thread. A fault becomes a notice. */
    public <T> void compute(Lane lane, Supplier<T> work, Consumer<T> then) {
        Document of = document;
        lane.submit(superseded -> attempt(
                work,
                value -> {
                    if (of.equals(document)) {
                        then.accept(value);
                    }
                },
                this::notice));
    }

    /** Does work that the user asked for in the background, and reports on the window's thread. */
    public <T> void inBackground(Supplier<T> work, Consumer<T> then, Consumer<String> failed) {
        threads.execute(() -> attempt(work, then, failed));
    }

    /** Ends all work. The copy of unsaved work stays, unless it was discarded. */
    @Override
    public void close() {
        subscriptions.clear();
        runner.endErrands();
        runner.reset();
        recovery.close();
    }

    private <T> void attempt(Supplier<T> work, Consumer<T> then, Consumer<String> failed) {
        Attempt.run(work, window, then, thrown -> failed.accept(Fault.describe(thrown)));
    }

    private void takeUp(Document other) {
        document = other;
        cell = -1;
        region = -1;
        forgetDrag();
        runner.reset();
        curves.forgetRuns();
        tell(Change.DOCUMENT);
        tell(Change.TEXT);
        notice("");
        keepCopy();
    }

    private void alter(Runnable change) {
        String before = document.text().text();
        change.run();
        if (!document.text().text().equals(before)) {
            textChanged();
        }
    }

    private void textChanged() {
        if (dragStart != null && dragStudy != null) {
            runner.checkDragged(document.file(), document.text().text(), dragStudy);
        } else {
            runner.check(document.file(), document.text().text(), false);
        }
        tell(Change.TEXT);
        keepCopy();
    }

    private void keepCopy() {
        Runnable writing = recovery.snapshot(document);
        copies.submit(superseded -> attempt(
                () -> {
                    writing.run();
                    // A drag must not wear out the disk.
                    LockSupport.parkNanos(300_000_000);
                    return true;
                },
                kept -> {},
                this::notice));
    }

    private void ran(Change change) {
        if (change == Change.RESULT) {
            runner.outcome().filter(Outcome::isFinal).ifPresent(outcome -> curves.record(outcome.result()));
        }
        tell(change);
        if (change == Change.CHECK) {
            settleDrop();
        }
    }

    private void settleDrop() {
        if (!dropped || runner.isChecking()) {
            return;
        }
        dropped = false;
        runner.fault().filter(any -> runner.isTextRefused()).ifPresent(fault -> {
            edit(DRAG, refused -> new DesignText(runner.lastGoodText()));
            notice("The drag stopped short: " + fault.reason());
        });
        document.endGesture();
    }

    private void tell(Change change) {
        for (Subscription subscription : subscriptions) {
            if (subscription.changes().contains(change)) {
                try {
                    subscription.listener().run();
                } catch (RuntimeException | LinkageError e) {
                    // One plug-in's view must not starve the others.
                    if (change != Change.NOTICE) {
                        notice(Fault.describe(e));
                    }
                }
            }
        }
    }
}
