package glint.numerics;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntConsumer;

/** Splits a kernel over the threads of the search that calls it. */
public final class Parallel {
    private Parallel() {}

    /**
     * Runs tasks 0 to {@code count - 1}: on the caller's fork-join pool if it has one, else in turn. Callers fix the
     * split by the problem's size alone, so that sums do not depend on the number of threads.
     */
    public static void forEach(int count, IntConsumer task) {
        ForkJoinPool pool = ForkJoinTask.getPool();
        if (count > 1 && pool != null && pool.getParallelism() > 1) {
            split(0, count, task);
        } else {
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
        }
    }

    /** As {@link #forEach}, but in turn unless the work is large enough to pay for waking a thread. */
    public static void forEach(int count, boolean large, IntConsumer task) {
        if (large) {
            forEach(count, task);
        } else {
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
        }
    }

    private static void split(int from, int to, IntConsumer task) {
        if (to - from == 1) {
            task.accept(from);
            return;
        }
        int middle = (from + to) >>> 1;
        ForkJoinTask<?> upper =
                ForkJoinTask.adapt(() -> split(middle, to, task)).fork();
        split(from, middle, task);
        upper.join();
    }
}
