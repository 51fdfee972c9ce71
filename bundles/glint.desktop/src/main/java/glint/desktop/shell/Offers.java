package glint.desktop.shell;

import glint.desktop.view.View;
import glint.workflow.FullWave;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The services that come and go while the window is open. Any thread may change them. */
final class Offers {
    private final List<View> views = new CopyOnWriteArrayList<>();
    private final AtomicReference<@Nullable FullWave> fullWave = new AtomicReference<>();
    private volatile Runnable listener = () -> {};

    void add(View view) {
        views.add(view);
        listener.run();
    }

    void remove(View view) {
        views.remove(view);
        listener.run();
    }

    void onChange(Runnable other) {
        listener = other;
        other.run();
    }

    List<View> views() {
        return List.copyOf(views);
    }

    /** What checks a result in full-wave, if it is installed. */
    AtomicReference<@Nullable FullWave> fullWave() {
        return fullWave;
    }
}
