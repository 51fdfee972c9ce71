package glint.fullwave.jobs;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A job in its own folder. The file {@code status}, which is written last, holds the solver's exit status. */
record Run(Job job, Path folder) {
    static final String INPUT = "model.xml";
    static final String LOG = "openEMS.log";
    static final String STATUS = "status";

    /** A second thread gains a quarter at most, so jobs run side by side instead. */
    static final String ENGINE = "--engine=sse-compressed";

    private static final Pattern PROGRESS = Pattern.compile("Timestep:\\s+(\\d+)");
    private static final Pattern ENDED = Pattern.compile("Time for (\\d+) iterations");

    /** What openEMS prints when it leaves part of the model out, and still exits with 0. */
    private static final Pattern DROPPED = Pattern.compile("(?im)^.*(unused primitive|skipping|no excitation).*$");

    /** Keeps other runs of Glint out of the folder until the channel is closed; empty if one is in it. */
    Optional<FileChannel> claim() throws IOException {
        Files.createDirectories(folder);
        FileChannel channel =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() != null) {
                return Optional.of(channel);
            }
        } catch (OverlappingFileLockException taken) {
            // By another thread of this process.
        } catch (IOException noLocksOnThisFileSystem) {
            return Optional.of(channel);
        }
        channel.close();
        return Optional.empty();
    }

    /** Clears what an earlier attempt left, and writes the input. */
    void prepare() throws IOException {
        for (String name :
                Stream.concat(Stream.of(STATUS, LOG), job.records().stream()).toList()) {
            Files.deleteIfExists(folder.resolve(name));
        }
        Files.writeString(folder.resolve(INPUT), job.xml());
    }

    boolean ended() {
        return !text(STATUS).isBlank();
    }

    /** Why its records cannot be used, or nothing if they can. */
    Optional<String> fault() {
        String status = text(STATUS).strip();
        // A shell gives 137 and 143 for a program that a signal ended.
        if (status.isEmpty() || status.equals("137") || status.equals("143")) {
            return Optional.of("was cancelled or killed before it ended");
        }
        if (!status.equals("0")) {
            return Optional.of(
                    status.equals("127")
                            ? "was not found (" + Solver.HOW_TO_GET + ")"
                            : "failed with status " + status);
        }
        String log = text(LOG);
        Matcher dropped = DROPPED.matcher(log);
        if (dropped.find()) {
            return Optional.of(
                    "left out part of the model (\"" + dropped.group().strip() + "\")");
        }
        if (!reachedItsEnd()) {
            return Optional.of("stopped early");
        }
        return job.records().stream()
                .filter(name -> !Files.exists(folder.resolve(name)))
                .findFirst()
                .map(name -> "left no record \"" + name + "\"");
    }

    /** Whether the log shows all of its steps made. */
    boolean reachedItsEnd() {
        Matcher ended = ENDED.matcher(text(LOG));
        return ended.find() && Double.parseDouble(ended.group(1)) >= job.steps();
    }

    /** Throws unless its records can be used. */
    void check(String moreLogs) {
        fault().ifPresent(fault -> {
            throw new SolverFailure(
                    "openEMS " + fault + " on " + job.title() + "; see " + folder.resolve(LOG) + moreLogs);
        });
    }

    /** How far it has come, from 0 to 1. */
    double share() {
        return ended()
                ? 1
                : PROGRESS.matcher(text(LOG))
                        .results()
                        .mapToDouble(found -> Math.min(1, Double.parseDouble(found.group(1)) / job.steps()))
                        .max()
                        .orElse(0);
    }

    private String text(String name) {
        try {
            return Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1);
        } catch (IOException notThereYet) {
            return "";
        }
    }
}
