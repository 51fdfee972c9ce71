package glint.desktop.session;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Background work of one kind, one task at a time, in which the newest request wins over any that still waits. */
public final class Lane {
    private final Executor threads;
    private @Nullable Task waiting;
    private boolean working;
    private final AtomicInteger requests = new AtomicInteger();

    /** Work that can ask whether a newer request has come. */
    @FunctionalInterface
    public interface Task {
        void run(BooleanSupplier superseded);
    }

    public Lane(Executor threads) {
        this.threads = threads;
    }

    public synchronized void submit(Task task) {
        requests.incrementAndGet();
        waiting = task;
        if (!working) {
            working = true;
            threads.execute(this::work);
        }
    }

    /** Drops what waits, and tells what runs that it is no longer wanted. */
    public synchronized void clear() {
        requests.incrementAndGet();
        waiting = null;
    }

    private void work() {
        Task task;
        int request;
        synchronized (this) {
            task = waiting;
            request = requests.get();
            waiting = null;
            if (task == null) {
                working = false;
                return;
            }
        }
        try {
            task.run(() -> requests.get() != request);
        } finally {
            threads.execute(this::work);
        }
    }
}
