package glint.desktop.shell;

import glint.desktop.session.Activity;
import glint.desktop.session.Change;
import glint.desktop.session.Fault;
import glint.desktop.session.Outcome;
import glint.desktop.session.Runner;
import glint.desktop.session.Session;
import glint.desktop.widgets.Controls;
import glint.desktop.widgets.Desk;
import glint.desktop.widgets.Theme;
import glint.model.Result;
import glint.plots.Words;
import glint.report.Findings;
import glint.report.Headline;
import glint.report.Ink;
import glint.report.Remedy;
import glint.report.Wording;
import glint.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;

/** What is always in sight: the verdict and the margin, the advice or the fault, and the button that runs or stops. */
final class Banner {
    private static final int TICK_MS = 120;
    /** Work that ends sooner than this never shows its progress, so that a drag does not flicker. */
    private static final double QUIET_SECONDS = 0.3;

    private final Session session;
    private final Runner runner;
    private final Composite remedies;
    private List<Remedy> offered = List.of();
    private final Theme theme;
    private final Composite badge;
    private final Label verdict;
    private final Label margin;
    private final StyledText words;
    private final Button run;
    private final CLabel state;
    private final ProgressBar progress;
    private final Runnable tick = this::showProgress;
    private String said = "";

    Banner(Composite parent, Desk desk, Runnable export) {
        runner = desk.runner();
        theme = desk.theme();
        session = desk.session();
        Composite banner = Controls.box(parent, 4, 6, 10);
        banner.setBackground(theme.paper());
        Controls.wide(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));

        badge = Controls.box(banner, 1, 8, 0);
        badge.setLayoutData(new GridData(SWT.FILL, SWT.FILL, false, false));
        Controls.cell(badge).widthHint = theme.lines(12);
        badge.setBackgroundMode(SWT.INHERIT_FORCE);
        verdict = Controls.wide(new Label(badge, SWT.CENTER));
        verdict.setFont(theme.bold());
        margin = Controls.wide(new Label(badge, SWT.CENTER));
        margin.setFont(theme.large());
        margin.setText("–");
        margin.setToolTipText("The least slack of any limit that nine boards in ten have");
        Controls.cell(margin).grabExcessVerticalSpace = true;

        words = Controls.wide(new StyledText(banner, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
        Controls.cell(words).heightHint = theme.lines(4);
        words.setAlwaysShowScrollBars(false);
        words.setCaret(null);
        words.setTabStops(new int[] {theme.lines(4.5)});
        words.setBackground(theme.paper());
        words.setForeground(theme.text());

        remedies = Controls.box(banner, 1, 0, 2);
        remedies.setLayoutData(new GridData());
        remedies.setBackground(theme.paper());
        Controls.reveal(remedies, false);

        Composite actions = Controls.box(banner, 2, 0, 4);
        actions.setLayoutData(new GridData(theme.lines(14), SWT.DEFAULT));
        actions.setBackground(theme.paper());
        run = Controls.wide(Controls.button(actions, "Run", () -> {
            if (slowJob().isPresent()) {
                runner.stop();
            } else {
                desk.session().run();
            }
        }));
        run.setToolTipText("Search in full (F5)");
        Controls.wide(Controls.button(actions, "Export…", export))
                .setToolTipText("Write the report and the board files");
        // It ends a text that does not fit in an ellipsis.
        state = Controls.wide(new CLabel(actions, SWT.NONE));
        state.setMargins(0, 0, 0, 0);
        state.setFont(theme.small());
        state.setForeground(theme.quiet());
        state.setBackground(theme.paper());
        Controls.cell(state).horizontalSpan = 2;
        progress = Controls.wide(new ProgressBar(actions, SWT.SMOOTH));
        Controls.cell(progress).horizontalSpan = 2;

        desk.on(banner, this::showVerdict, Change.CHECK, Change.RESULT, Change.FINDINGS);
        desk.on(banner, tick, Change.CHECK, Change.RESULT, Change.PROGRESS);
    }

    private void showVerdict() {
        Result result = runner.result().filter(any -> !isSketch()).orElse(null);
        Fault fault = session.checker().fault().orElse(null);
        Ink ink = fault != null || result == null
                ? Ink.MASK
                : switch (Headline.of(result).standing()) {
                    case MET -> isDrawingOnly(result) ? Ink.SECOND : Ink.THIRD;
                    case DOUBTFUL -> Ink.SECOND;
                    case MISSED -> Ink.VIOLATION;
                };
        if (!theme.tint(ink, 0.15).equals(badge.getBackground())) {
            badge.setBackground(theme.tint(ink, 0.15));
            verdict.setForeground(theme.ink(ink));
            margin.setForeground(theme.ink(ink));
        }
        if (result == null) {
            Controls.say(verdict, fault == null ? "Working" : "No result");
            Controls.say(margin, "–");
        } else {
            double db = result.builtDb();
            String goal = Wording.goal(result);
            Controls.say(
                    verdict,
                    fault != null
                            ? "Out of date"
                            : goal + (result.met() ? " met" : " not met") + (isDrawingOnly(result) ? " as drawn" : ""));
            Controls.say(margin, Double.isFinite(db) ? Words.signed(db, Math.abs(db) < 0.01 ? 3 : 2) + " dB" : "–");
        }
        showWords(result, fault);
        showRemedies(runner.findings()
                .filter(any -> fault == null)
                .map(Findings::remedies)
                .orElse(List.of()));
    }

    /** Its margin says nothing of the design's own elements. */
    private boolean isSketch() {
        return runner.outcome().filter(it -> it.grade() == Outcome.Grade.SKETCH).isPresent();
    }

    /** A quick search leaves out the errors that the design has. */
    private boolean isDrawingOnly(Result result) {
        return result.scatter().isEmpty()
                && result.verdict().servesAny()
                && session.checker()
                        .study()
                        .filter(study -> study.errors().any())
                        .isPresent();
    }

    private void showRemedies(List<Remedy> found) {
        if (found.equals(offered)) {
            return;
        }
        offered = found;
        Stream.of(remedies.getChildren()).forEach(Widget::dispose);
        // The edit takes the button away, which must first be done with its event.
        found.forEach(remedy -> Controls.button(
                        remedies,
                        "Apply: " + remedy.label(),
                        () -> remedies.getDisplay().asyncExec(() -> session.apply(remedy)))
                .setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false)));
        Controls.reveal(remedies, !found.isEmpty());
        remedies.getParent().layout(true, true);
    }

    private void showWords(@Nullable Result result, @Nullable Fault fault) {
        String head = "";
        String basis = "";
        if (fault != null) {
            // A line's number helps only where the form cannot show the fault.
            head = Controls.sentence(session.document().text().isReadable() ? fault.reason() : fault.message());
        } else if (isSketch()) {
            head = "This is a sketch with ideal elements. The verdict follows once the cell is solved.";
        } else if (result != null) {
            head = Headline.of(result).verdict()
                    + (isDrawingOnly(result) ? " The errors of the boards are not yet counted." : "");
            basis = Headline.of(result).figures().entrySet().stream()
                    .map(figure -> "\n" + figure.getKey() + "\t" + figure.getValue())
                    .collect(Collectors.joining());
            if (runner.outcome()
                    .filter(it -> it.grade() == Outcome.Grade.LEADING)
                    .isPresent()) {
                basis += ". The moment method follows.";
            }
        }
        String lead = head + basis;
        Findings findings = runner.findings().filter(any -> fault == null).orElseGet(Findings::new);
        String all = Stream.of(
                        List.of(lead),
                        findings.lines(),
                        findings.warnings().stream()
                                .map(warning -> "Note: " + warning)
                                .toList())
                .flatMap(List::stream)
                .collect(Collectors.joining("\n"));
        if (!all.equals(said)) {
            said = all;
            words.setText(all);
            // Some systems hide their scroll bars.
            if (words.getLinePixel(words.getLineCount()) > words.getClientArea().height + 2) {
                words.replaceTextRange(lead.length(), 0, "   (scroll for more ↓)");
            }
            words.setStyleRange(
                    new StyleRange(0, head.length(), fault == null ? null : theme.ink(Ink.VIOLATION), null, SWT.BOLD));
        }
    }

    private Optional<Activity> slowJob() {
        return runner.job().filter(job -> job.seconds() > QUIET_SECONDS);
    }

    private void showProgress() {
        if (state.isDisposed()) {
            return;
        }
        Optional<Activity> job = slowJob();
        String action = job.isPresent() ? "Stop" : "Run";
        if (!run.getText().equals(action)) {
            run.setText(action);
        }
        progress.setVisible(job.isPresent());
        job.ifPresent(it -> progress.setSelection((int) (100 * it.done())));
        String grade = runner.outcome().map(Banner::grade).orElse("");
        // The kind of result stays in sight while its report is worked out.
        String text = job.map(it -> it.task().equals(Runner.REPORTING) && !grade.isEmpty()
                        ? grade
                        : Controls.sentence(it.task()) + ", " + (int) it.seconds() + " s")
                .orElse(grade);
        if (!Controls.literal(text).equals(state.getText())) {
            state.setText(Controls.literal(text));
        }
        if (!runner.isIdle()) {
            state.getDisplay().timerExec(TICK_MS, tick);
        }
    }

    private static String grade(Outcome outcome) {
        return switch (outcome.grade()) {
            case SKETCH -> "Sketch with ideal elements";
            case QUICK -> "Quick search";
            case LEADING -> "Quick search, by the array factor";
            case SO_FAR -> "The best so far";
            case FULL -> "Full run, " + Numbers.fixed(outcome.result().run().seconds(), 1) + " s";
            case STOPPED -> "Stopped: the best so far";
            case GIVEN -> "As given, from a result folder";
        };
    }
}
