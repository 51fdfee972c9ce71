package glint.fullwave.jobs;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Where runs are made. */
public abstract class Scheduler {
    /** openEMS keeps a stream open for each probe, and Microsoft's C runtime allows 512 in all. */
    private static final int WINDOWS_RECORDS = 490;

    Scheduler() {}

    /** So many at a time on this machine. The program is a path, or a name to find on the PATH. */
    public static Scheduler local(String program, int slots) {
        return local(program, slots, File.separatorChar == '\\' ? WINDOWS_RECORDS : Integer.MAX_VALUE);
    }

    /** The same for a solver that can keep only so many records open. A job with more is solved in several passes. */
    public static Scheduler local(String program, int slots, int mostRecords) {
        return new LocalCores(program, slots, mostRecords);
    }

    /** As a Slurm job array, with these variables added to the environment of Slurm's commands. */
    public static Scheduler slurm(String program, OptionalInt slots, Map<String, String> environment) {
        return new Slurm(program, slots, environment);
    }

    /** Throws if such a job cannot be run here. */
    abstract void require(Job job);

    /** How many of these jobs would run at once. */
    abstract int slots(Job job);

    /** How many times the solver must be run for this job. */
    int passes(Job job) {
        return 1;
    }

    abstract Batch start(List<Run> runs) throws IOException;

    /** Runs that were started together. */
    interface Batch {
        /** Starts what can start, and tells whether anything is still waiting or running. */
        boolean advance() throws IOException;

        /** Ends whatever is left. Any thread may call it. */
        void cancel();

        /** Where else a failure may be explained, as the end of a message. */
        default String moreLogs() {
            return "";
        }
    }
}
