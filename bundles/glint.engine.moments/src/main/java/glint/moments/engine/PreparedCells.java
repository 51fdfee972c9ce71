package glint.moments.engine;

import glint.model.Progress;
import glint.model.UserCache;
import glint.moments.reduced.CellFamily;
import glint.moments.reduced.ReducedCell;
import glint.moments.reduced.Workers;
import glint.numerics.Lazy;
import glint.numerics.Parallel;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** An element's family of cells at the nodes of a band. Each is solved, or read from the cache, when first needed. Thread-safe. */
public final class PreparedCells {
    private static final int MOST_KEPT = 32;

    private final CellFamily family;
    private final Map<Double, ReducedCell> solved = new ConcurrentHashMap<>();

    /** What was built from the cells, the longest unused first. An edit of the mask then builds nothing again. */
    private final Map<Object, Lazy<?>> built = new LinkedHashMap<>(16, 0.75f, true);

    PreparedCells(CellFamily family) {
        this.family = family;
    }

    public CellFamily family() {
        return family;
    }

    public ReducedCell at(double frequency) {
        ReducedCell cell = solved.get(frequency);
        return cell != null ? cell : solve(frequency, Parallel::forEach);
    }

    /** Solves each frequency in turn, with a progress bar. A cancel ends it with a {@link CancellationException}. */
    public void prepare(double[] frequencies, Progress progress) {
        for (int i = 0; i < frequencies.length; i++) {
            solve(frequencies[i], workers(progress, "Solving the cell", i, frequencies.length));
        }
    }

    private synchronized ReducedCell solve(double frequency, Workers workers) {
        ReducedCell cell = solved.get(frequency);
        if (cell == null) {
            cell = ReducedCell.prepare(family, frequency, workers, UserCache.folder("moments"));
            solved.put(frequency, cell);
        }
        return cell;
    }

    /** Something that is built from these cells, by a key that holds all else that it depends on. */
    public <T> T kept(Object key, Class<T> type, Supplier<T> builder) {
        Lazy<?> value;
        synchronized (built) {
            value = built.computeIfAbsent(key, absent -> new Lazy<>(builder));
            if (built.size() > MOST_KEPT) {
                built.remove(built.keySet().iterator().next());
            }
        }
        try {
            return type.cast(value.get());
        } catch (CancellationException e) {
            // Its builder would hear the same cancel again.
            synchronized (built) {
                built.remove(key);
            }
            throw e;
        }
    }

    /** The caller's threads, showing one of several equal parts of a task. */
    public static Workers workers(Progress progress, String task, int part, int parts) {
        return new Workers() {
            @Override
            public void forEach(int count, IntConsumer work) {
                Parallel.forEach(count, work);
            }

            @Override
            public void progress(double share) {
                progress.show(task, (part + share) / parts);
            }

            @Override
            public boolean cancelled() {
                return progress.cancelled();
            }
        };
    }
}
