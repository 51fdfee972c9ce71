package glint.fullwave.jobs;

import glint.model.Progress;
import glint.text.Numbers;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;

/** Runs jobs, each in a folder named by its content, so that no job is run twice and an interrupted sweep resumes. */
public final class Solver {
    static final String HOW_TO_GET =
            "install it with \"sudo apt install openems\" on Debian or Ubuntu, or from https://openems.de,"
                    + " and put it on the PATH or name it with --solver";

    private static final long POLL_MILLISECONDS = 100;

    private final Path work;
    private final Scheduler scheduler;

    /** Takes the folder that holds the runs. */
    public Solver(Path work, Scheduler scheduler) {
        this.work = work.toAbsolutePath();
        this.scheduler = scheduler;
    }

    /**
     * What so many runs like this one will take, in words. It throws if they cannot be made here.
     *
     * @param together how many of them can go side by side
     */
    public String estimate(Job job, int count, int together) {
        if (count == 1 && runOf(job).fault().isEmpty()) {
            return "This run was made before, and is read from " + work + ".";
        }
        scheduler.require(job);
        int slots = Math.min(together, scheduler.slots(job));
        double seconds = job.seconds() * scheduler.passes(job) * Math.ceil((double) count / slots);
        return (count == 1 ? "One run" : "Up to " + count + " runs") + " of " + Numbers.brief(job.cells() / 1e6, 3)
                + " million cells and " + job.steps() + " steps: about " + time(seconds) + " and "
                + Numbers.fixed(Math.ceil(job.bytes() * slots / 1e7) * 10, 0) + " MB.";
    }

    /** A time, as roughly as an estimate is good. */
    public static String time(double seconds) {
        return seconds < 100
                ? Numbers.fixed(Math.ceil(seconds), 0) + " s"
                : seconds < 7200 ? Numbers.fixed(seconds / 60, 0) + " min" : Numbers.fixed(seconds / 3600, 1) + " h";
    }

    /**
     * Makes the runs that are not made yet, and gives each job's folder.
     *
     * @throws SolverFailure if one fails; the others are then ended
     * @throws CancellationException once progress is cancelled and the solver has been ended
     */
    public List<Path> run(List<Job> jobs, String task, Progress progress) {
        List<Run> runs = jobs.stream().map(this::runOf).toList();
        Map<Path, Run> missing = new TreeMap<>();
        runs.stream().filter(run -> run.fault().isPresent()).forEach(run -> missing.putIfAbsent(run.folder(), run));
        missing.values().forEach(run -> scheduler.require(run.job()));
        List<FileChannel> claims = new ArrayList<>();
        try {
            try {
                // Always in one order, so that two commands cannot wait for each other.
                for (Run run : missing.values()) {
                    claims.add(claim(run, progress));
                }
                make(
                        missing.values().stream()
                                .filter(run -> run.fault().isPresent())
                                .toList(),
                        task,
                        progress);
            } finally {
                for (FileChannel claim : claims) {
                    claim.close();
                }
            }
        } catch (IOException e) {
            throw new SolverFailure("the solver's runs cannot be made in " + work + " (" + e.getMessage()
                    + "); name another folder with --work");
        }
        return runs.stream().map(Run::folder).toList();
    }

    private Run runOf(Job job) {
        return new Run(job, work.resolve(job.key()));
    }

    private static FileChannel claim(Run run, Progress progress) throws IOException {
        Optional<FileChannel> claim = run.claim();
        while (claim.isEmpty()) {
            progress.show("Waiting for another command's run", run.share());
            pause(progress);
            claim = run.claim();
        }
        return claim.get();
    }

    private void make(List<Run> runs, String task, Progress progress) throws IOException {
        if (runs.isEmpty()) {
            return;
        }
        for (Run run : runs) {
            run.prepare();
        }
        Scheduler.Batch batch = scheduler.start(runs);
        Thread onExit = new Thread(batch::cancel);
        Runtime.getRuntime().addShutdownHook(onExit);
        try {
            List<Run> left = new ArrayList<>(runs);
            for (boolean busy = true; busy; ) {
                busy = batch.advance();
                // Ctrl-C reaches the solver too, whose end is then no failure.
                pause(progress);
                List<Run> ended = left.stream().filter(Run::ended).toList();
                ended.forEach(run -> run.check(batch.moreLogs()));
                left.removeAll(ended);
                progress.show(
                        task,
                        1 - left.stream().mapToDouble(run -> 1 - run.share()).sum() / runs.size());
            }
            left.forEach(run -> run.check(batch.moreLogs()));
        } finally {
            batch.cancel();
            try {
                Runtime.getRuntime().removeShutdownHook(onExit);
            } catch (IllegalStateException exiting) {
                // The hook is already running.
            }
        }
    }

    private static void pause(Progress progress) {
        try {
            Thread.sleep(POLL_MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (progress.cancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException(
                    "cancelled; the runs that ended are kept, and the same command goes on from them");
        }
    }
}
