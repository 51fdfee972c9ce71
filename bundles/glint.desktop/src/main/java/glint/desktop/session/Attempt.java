package glint.desktop.session;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs work in which a plug-in may have a part, so that whatever goes wrong, the window hears of it and lives on. */
final class Attempt {
    private Attempt() {}

    static <T> void run(Supplier<T> work, Executor window, Consumer<T> then, Consumer<Throwable> failed) {
        T value;
        try {
            value = work.get();
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            // A plug-in that is taken out in mid-run fails with a LinkageError.
            window.execute(() -> failed.accept(e));
            return;
        }
        window.execute(() -> then.accept(value));
    }
}
