package glint.desktop.shell;

import glint.desktop.view.View;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** The services that come and go while the window is open. Any thread may change them. */
final class Offers {
    private final List<View> views = new CopyOnWriteArrayList<>();
    private final BundleContext context;
    private volatile Runnable listener = () -> {};

    Offers(BundleContext context) {
        this.context = context;
    }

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

    /** The providers of a use case that are installed now. */
    <S> List<S> all(Class<S> type) {
        try {
            return context.getServiceReferences(type, null).stream()
                    .map(context::getService)
                    .filter(Objects::nonNull)
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new AssertionError("there is no filter", e);
        }
    }
}
