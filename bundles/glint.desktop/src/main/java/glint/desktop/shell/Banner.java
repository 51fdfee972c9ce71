package glint.desktop.shell;

import glint.desktop.session.Activity;
import glint.desktop.session.Change;
import glint.desktop.session.Fault;
import glint.desktop.session.Outcome;
import glint.desktop.session.Runner;
import glint.desktop.widgets.Controls;
import glint.desktop.widgets.Desk;
import glint.desktop.widgets.Theme;
import glint.model.Result;
import glint.plots.Words;
import glint.report.Findings;
import glint.report.Ink;
import glint.report.Wording;
import glint.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.jspecify.annotations.Nullable;

/** What is always in sight: the verdict and the margin, the advice or the fault, and the button that runs or stops. */
final class Banner {
    private static final int TICK_MS = 120;
    /** Work that ends sooner than this never shows its progress, so that a drag does not flicker. */
    private static final double QUIET_SECONDS = 0.3;

    private final Runner runner;
    private final Theme theme;
    private final Composite badge;
    private final Label verdict;
    private final Label margin;
    private final StyledText words;
    private final Button run;
    private final Label state;
    private final ProgressBar progress;
    private final Runnable tick = this::showProgress;
    private String said = "";

    Banner(Composite parent, Desk desk, Runnable export) {
        runner = desk.runner();
        theme = desk.theme();
        Composite banner = Controls.box(parent, 3, 6, 10);
        banner.setBackground(theme.paper());
        Controls.wide(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));

        badge = Controls.box(banner, 1, 8, 0);
        badge.setLayoutData(new GridData(SWT.FILL, SWT.FILL, false, false));
        Controls.cell(badge).widthHint = theme.lines(10.5);
        badge.setBackgroundMode(SWT.INHERIT_FORCE);
        verdict = Controls.wide(new Label(badge, SWT.CENTER));
        verdict.setFont(theme.bold());
        margin = Controls.wide(new Label(badge, SWT.CENTER));
        margin.setFont(theme.large());
        margin.setText("–");
        margin.setToolTipText("The margin: the least slack of any limit, for the elements as they will be built");
        Controls.cell(margin).grabExcessVerticalSpace = true;

        words = Controls.wide(new StyledText(banner, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
        Controls.cell(words).heightHint = theme.lines(4);
        words.setAlwaysShowScrollBars(false);
        words.setCaret(null);
        words.setBackground(theme.paper());
        words.setForeground(theme.text());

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
        run.setToolTipText("Search in full, as the command line does (F5)");
        Controls.wide(Controls.button(actions, "Export…", export))
                .setToolTipText("Write the report and the board files");
        state = Controls.wide(Controls.label(actions, ""));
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
        Result result = runner.result().orElse(null);
        Fault fault = runner.fault().orElse(null);
        Ink ink = fault != null || result == null ? Ink.MASK : result.verdict().met() ? Ink.THIRD : Ink.VIOLATION;
        if (!theme.tint(ink, 0.15).equals(badge.getBackground())) {
            badge.setBackground(theme.tint(ink, 0.15));
            verdict.setForeground(theme.ink(ink));
            margin.setForeground(theme.ink(ink));
        }
        if (result == null) {
            Controls.say(verdict, fault == null ? "Working" : "No result");
            Controls.say(margin, "–");
        } else {
            double db = result.verdict().marginDb();
            String goal = Wording.goal(result);
            Controls.say(
                    verdict,
                    fault != null ? "Out of date" : goal + (result.verdict().met() ? " met" : " not met"));
            Controls.say(margin, Double.isFinite(db) ? Words.signed(db, Math.abs(db) < 0.01 ? 3 : 2) + " dB" : "–");
        }
        showWords(result, fault);
    }

    private void showWords(@Nullable Result result, @Nullable Fault fault) {
        String head = "";
        String basis = "";
        if (fault != null) {
            head = Controls.sentence(fault.message());
        } else if (result != null) {
            head = Wording.worst(result);
            basis = "  " + Wording.caveat(result);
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
        Controls.say(
                state,
                job.map(it -> runner.search().isEmpty() && !grade.isEmpty()
                                ? grade.split("[;,:]", 2)[0] + ". " + Controls.sentence(it.task())
                                : Controls.sentence(it.task()) + ", " + (int) it.seconds() + " s")
                        .orElse(grade));
        if (!runner.isIdle()) {
            state.getDisplay().timerExec(TICK_MS, tick);
        }
    }

    private static String grade(Outcome outcome) {
        return switch (outcome.grade()) {
            case QUICK -> "Quick search; Run may do better";
            case SO_FAR -> "The best so far";
            case FULL -> "Full run, " + Numbers.fixed(outcome.result().run().seconds(), 1) + " s";
            case STOPPED -> "Stopped: the best so far";
            case GIVEN -> "As given, from a result folder";
        };
    }
}
