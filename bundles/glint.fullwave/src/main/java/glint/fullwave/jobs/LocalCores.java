package glint.fullwave.jobs;

import glint.api.BadInput;
import glint.text.Numbers;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import javax.management.JMException;
import javax.management.ObjectName;

/** Runs one process of openEMS on each of some cores. */
final class LocalCores extends Scheduler {
    private final String program;
    private final int slots;

    private final int mostRecords;

    LocalCores(String program, int slots, int mostRecords) {
        this.mostRecords = mostRecords;
        this.program = program;
        this.slots = slots;
    }

    @Override
    void require(Job job) {
        executable();
        if (job.bytes() > memory()) {
            throw new BadInput(
                    job.title() + " needs about " + Numbers.fixed(job.bytes() / 1e9, 1) + " GB, and this machine has "
                            + Numbers.fixed(memory() / 1e9, 1) + " GB; give a larger --mesh, or use --scheduler slurm");
        }
    }

    @Override
    int slots(Job job) {
        return (int) Math.max(1, Math.min(slots, 0.8 * memory() / job.bytes()));
    }

    @Override
    int passes(Job job) {
        return job.inputs(mostRecords).size();
    }

    @Override
    Batch start(List<Run> runs) {
        return new Processes(
                executable(),
                runs,
                runs.stream().mapToInt(run -> slots(run.job())).min().orElse(1));
    }

    private Path executable() {
        boolean bare = !program.contains("/") && !program.contains(File.separator);
        String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
        for (String folder : bare ? path.split(File.pathSeparator, -1) : new String[] {"."}) {
            for (String name : List.of(program, program + ".exe")) {
                try {
                    Path file = Path.of(folder).resolve(name);
                    if (!folder.isEmpty() && Files.isRegularFile(file) && Files.isExecutable(file)) {
                        return file.toAbsolutePath();
                    }
                } catch (InvalidPathException notAFolder) {
                    // A PATH may hold anything.
                }
            }
        }
        throw new SolverFailure(
                "this command needs the solver openEMS, and \"" + program + "\" was not found: " + Solver.HOW_TO_GET);
    }

    /** In bytes, within a container's limit; endless where Java does not say. */
    static double memory() {
        try {
            return ((Number) ManagementFactory.getPlatformMBeanServer()
                            .getAttribute(
                                    new ObjectName(ManagementFactory.OPERATING_SYSTEM_MXBEAN_NAME), "TotalMemorySize"))
                    .doubleValue();
        } catch (JMException unknown) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private final class Processes implements Batch {
        private final Path executable;
        private final Deque<Run> waiting;
        private final int width;
        private final Map<Run, Process> running = new HashMap<>();

        /** The inputs that each run has yet to be solved with. */
        private final Map<Run, Iterator<String>> left = new HashMap<>();

        Processes(Path executable, List<Run> runs, int width) {
            this.executable = executable;
            this.waiting = new ArrayDeque<>(runs);
            this.width = width;
        }

        @Override
        public synchronized boolean advance() throws IOException {
            for (Map.Entry<Run, Process> entry : Map.copyOf(running).entrySet()) {
                if (!entry.getValue().isAlive()) {
                    Run run = entry.getKey();
                    running.remove(run);
                    if (entry.getValue().exitValue() != 0 || !run.reachedItsEnd() || !launch(run)) {
                        Files.writeString(
                                run.folder().resolve(Run.STATUS),
                                entry.getValue().exitValue() + "\n");
                    }
                }
            }
            while (running.size() < width && !waiting.isEmpty()) {
                Run run = waiting.remove();
                left.put(run, run.job().inputs(mostRecords).iterator());
                launch(run);
            }
            return !running.isEmpty();
        }

        /** Starts a run's next pass, if it has one. */
        private boolean launch(Run run) throws IOException {
            Iterator<String> inputs = Objects.requireNonNull(left.get(run));
            if (!inputs.hasNext()) {
                return false;
            }
            Files.writeString(run.folder().resolve(Run.INPUT), inputs.next());
            running.put(
                    run,
                    new ProcessBuilder(executable.toString(), Run.INPUT, Run.ENGINE)
                            .directory(run.folder().toFile())
                            .redirectErrorStream(true)
                            .redirectOutput(run.folder().resolve(Run.LOG).toFile())
                            .start());
            return true;
        }

        @Override
        public synchronized void cancel() {
            waiting.clear();
            for (Process process : running.values()) {
                // The program may be a script that starts the solver.
                List<ProcessHandle> children = process.descendants().toList();
                process.destroyForcibly();
                children.forEach(ProcessHandle::destroyForcibly);
                try {
                    process.waitFor(5, TimeUnit.SECONDS);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            }
            running.clear();
        }
    }
}
