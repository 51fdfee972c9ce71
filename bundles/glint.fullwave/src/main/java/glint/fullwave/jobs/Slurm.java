package glint.fullwave.jobs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs jobs as one Slurm job array. Their folders must lie on a file system that the nodes share. */
final class Slurm extends Scheduler {
    /** Paths reach the script as arguments, so the shell never reads them as code. */
    private static final String SCRIPT =
            "#!/bin/sh\nsolver=$1\nshift $((SLURM_ARRAY_TASK_ID + 1))\ncd \"$1\" || exit 1\n"
                    // Each probe is an open file.
                    + "ulimit -n \"$(ulimit -H -n)\" 2>/dev/null\n"
                    + "\"$solver\" " + Run.INPUT + " " + Run.ENGINE + " > " + Run.LOG + " 2>&1\ncode=$?\n"
                    + "echo $code > " + Run.STATUS + "\nexit $code\n";

    /** A line of sbatch with --parsable, or without it where a wrapper drops the option. */
    private static final Pattern SUBMITTED =
            Pattern.compile("(?m)^\\h*(?:Submitted batch job )?(\\d+)(?:(?:;| on cluster )(\\S+))?\\h*$");

    private static final Duration POLL = Duration.ofSeconds(2);

    /** A shared file system may show a finished job's files only after some looks. */
    private static final int LOOKS_AFTER_THE_END = 5;

    /** For so many looks, the controller may be out of reach. */
    private static final int MOST_FAILED_LOOKS = 60;

    private final String program;
    private final OptionalInt slots;
    private final Map<String, String> environment;

    private record Reply(int status, String out, String err) {}

    Slurm(String program, OptionalInt slots, Map<String, String> environment) {
        this.program = program.contains("/") ? Path.of(program).toAbsolutePath().toString() : program;
        this.slots = slots;
        this.environment = Map.copyOf(environment);
    }

    @Override
    void require(Job job) {
        // Only the nodes need the solver and the memory.
    }

    @Override
    int slots(Job job) {
        return slots.orElse(Integer.MAX_VALUE);
    }

    @Override
    Batch start(List<Run> runs) throws IOException {
        Path script = Files.writeString(runs.get(0).folder().resolve("array.sh"), SCRIPT);
        String name = "glint-" + runs.get(0).folder().getFileName();
        List<String> command = new ArrayList<>(List.of(
                "sbatch",
                "--parsable",
                "--job-name=" + name,
                "--array=0-" + (runs.size() - 1) + (slots.isPresent() ? "%" + slots.getAsInt() : ""),
                "--chdir=" + runs.get(0).folder(),
                "--output=slurm-%a.log",
                script.toString(),
                program));
        runs.forEach(run -> command.add(run.folder().toString()));
        Reply reply = ask(command);
        // Many sites print a banner before the id, or after it.
        Optional<MatchResult> job = SUBMITTED.matcher(reply.out()).results().reduce((earlier, last) -> last);
        Optional<JobArray> array = job.map(found -> new JobArray(
                found.group(1), found.group(2) == null ? List.of() : List.of("--clusters=" + found.group(2)), runs));
        if (reply.status() == 0 && array.isPresent()) {
            return array.get();
        }
        String said = (reply.err() + "\n" + reply.out())
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("; "));
        if (reply.status() != 0) {
            throw new SolverFailure("Slurm refused the jobs: "
                    + (said.isEmpty() ? "sbatch ended with status " + reply.status() : said));
        }
        ask(List.of("scancel", "--user=" + System.getProperty("user.name"), "--name=" + name));
        throw new SolverFailure("sbatch gave no id for the jobs, so they were cancelled by their name, " + name
                + ". It printed: " + (said.isEmpty() ? "nothing" : said));
    }

    private Reply ask(List<String> command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                            Stream.of(located(command.get(0))), command.stream().skip(1))
                    .toList());
            builder.environment().putAll(environment);
            // Filters in the user's profile would hide the array.
            builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_") || name.startsWith("SCANCEL_"));
            Process process = builder.start();
            process.getOutputStream().close();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Reply(process.onExit().join().exitValue(), out, err);
        } catch (IOException e) {
            throw new SolverFailure("Slurm's \"" + command.get(0)
                    + "\" could not be run; run Glint on a login node, or leave out --scheduler slurm");
        }
    }

    /** Java would look on its own PATH, and not on one that the environment gives. */
    private String located(String command) {
        return Stream.of(environment.getOrDefault("PATH", "").split(":", -1))
                .filter(folder -> !folder.isEmpty())
                .map(folder -> Path.of(folder, command))
                .filter(Files::isExecutable)
                .findFirst()
                .map(Path::toString)
                .orElse(command);
    }

    private final class JobArray implements Batch {
        private final String id;
        private final List<String> cluster;
        private final List<Run> runs;
        private long lastLook = System.nanoTime();
        private int emptyLooks;
        private int failedLooks;

        JobArray(String id, List<String> cluster, List<Run> runs) {
            this.id = id;
            this.cluster = cluster;
            this.runs = runs;
        }

        @Override
        public boolean advance() {
            if (runs.stream().allMatch(Run::ended)) {
                return false;
            }
            if (System.nanoTime() - lastLook > POLL.toNanos()) {
                Reply queue = about("squeue", "--all", "--noheader", "--format=%i", "--jobs=" + id);
                // Slurm forgets a job some minutes after its end.
                boolean answered = queue.status() == 0 || queue.err().contains("Invalid job id");
                emptyLooks =
                        answered && queue.out().lines().noneMatch(line -> line.startsWith(id)) ? emptyLooks + 1 : 0;
                if (emptyLooks > 0) {
                    // Listing a folder makes NFS forget that a file was not there.
                    runs.forEach(run -> run.folder().toFile().list());
                }
                failedLooks = answered ? 0 : failedLooks + 1;
                if (failedLooks > MOST_FAILED_LOOKS) {
                    throw new SolverFailure("Slurm no longer answers about job " + id + ": "
                            + queue.err().strip());
                }
                lastLook = System.nanoTime();
            }
            return emptyLooks < LOOKS_AFTER_THE_END;
        }

        @Override
        public void cancel() {
            if (!runs.stream().allMatch(Run::ended)) {
                about("scancel", id);
            }
        }

        @Override
        public String moreLogs() {
            return " and Slurm's " + runs.get(0).folder().resolve("slurm-*.log");
        }

        private Reply about(String program, String... arguments) {
            List<String> command = new ArrayList<>(List.of(program));
            command.addAll(cluster);
            command.addAll(List.of(arguments));
            return ask(command);
        }
    }
}
