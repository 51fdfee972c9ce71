package glint.desktop.session;

import glint.model.Result;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Earlier results that can be laid over the pattern, and which curves the user has hidden. */
public final class KeptResults {
    /** Of runs that the user never asked to see, only the latest are kept. */
    private static final int MOST_HIDDEN = 8;

    private final Runnable changed;
    private final List<Kept> kept = new ArrayList<>();
    private final Set<String> hidden = new HashSet<>();
    private int runs;

    /** An earlier result, under a name of its own. */
    public record Kept(String name, Result result) {}

    KeptResults(Runnable changed) {
        this.changed = changed;
    }

    /** The newest first. */
    public List<Kept> all() {
        return List.copyOf(kept);
    }

    /** The names of the curves that are not drawn, of any kind. */
    public Set<String> hidden() {
        return Set.copyOf(hidden);
    }

    public void show(String name, boolean shown) {
        if (shown ? hidden.remove(name) : hidden.add(name)) {
            changed.run();
        }
    }

    /** Lays a result over the pattern from now on. */
    public void keep(String name, Result result) {
        remove(name);
        kept.add(0, new Kept(name, result));
        changed.run();
    }

    /** Lays the result on show over the patterns that follow it. */
    public void keep(Result result) {
        kept.stream()
                .filter(run -> run.result().panel().equals(result.panel()))
                .findAny()
                .ifPresentOrElse(run -> show(run.name(), true), () -> keep(nextName(), result));
    }

    public void remove(String name) {
        kept.removeIf(run -> run.name().equals(name));
        hidden.remove(name);
        changed.run();
    }

    /** Notes a finished run, which stays hidden until it is asked for. */
    void record(Result result) {
        if (kept.stream().anyMatch(run -> run.result().panel().equals(result.panel()))) {
            return;
        }
        String name = nextName();
        kept.add(0, new Kept(name, result));
        hidden.add(name);
        kept.stream()
                .map(Kept::name)
                .filter(hidden::contains)
                .skip(MOST_HIDDEN)
                .toList()
                .forEach(this::remove);
        changed.run();
    }

    /** Keeps only what is on show, so that one design can be laid over another. */
    void forgetRuns() {
        kept.removeIf(run -> hidden.contains(run.name()));
        hidden.clear();
        changed.run();
    }

    private String nextName() {
        return "Run " + ++runs;
    }
}
