package glint.library;

import glint.launcher.Product;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/**
 * Glint inside the caller's process, with the plug-ins of its package.
 *
 * <p>A design is a {@link Map} with the keys of a design file, or such a file's text, or its path. A string is text if it has a line break or
 * starts with a brace, so JSON will do. Paths in a map or a text are relative to the working folder. Bad input is an {@link
 * IllegalArgumentException} with the command line's message. Several threads may call it at once.
 */
public final class Glint implements AutoCloseable {
    private final Framework felix;
    private final Remote script;

    /** Starts it, which takes about a second. */
    public Glint() {
        try {
            felix = Product.start(List.of("cli"));
            BundleContext context = felix.getBundleContext();
            ServiceReference<?> found = context.getServiceReference("glint.workflow.script.Script");
            if (found == null) {
                throw new IOException("one of its bundles is missing; unpack the whole package again");
            }
            script = new Remote(context.getService(found));
            script.call("load", Product.beside("..").resolve("plugins").toString(), false);
        } catch (IOException | BundleException e) {
            throw new IllegalStateException("Glint cannot start: " + e.getMessage(), e);
        }
    }

    /** Loads the jars of a folder as plug-ins. */
    public void loadPlugins(String folder) {
        script.call("load", folder, true);
    }

    /** Finds the elements, as {@code glint design} does. */
    public Panel design(Object design) {
        return new Panel(new Remote(script.call("design", design)));
    }

    /**
     * Judges given elements, as {@code glint analyse} does.
     *
     * @param elements by a heading of {@code elements.csv}, such as {@code dimension_mm} or {@code phase_deg}: a {@code double[][]} by row
     *     from the lowest y and then by column, or one {@code double[]} for every row
     */
    public Panel analyse(Object design, Map<String, ?> elements) {
        return new Panel(new Remote(script.call("analyse", design, elements)));
    }

    /**
     * The phase and the magnitude that one of a design's cells reflects in an endless array, under its source and first polarisation.
     *
     * @param setting each of the cell's dimensions; or its one phase, bias or state
     */
    public double[] reflection(Object design, double[] setting, double frequencyGhz) {
        return (double[]) script.call("reflection", design, setting, frequencyGhz);
    }

    /** Tells a listener, on any thread, of the task in hand and the share of it that is done. */
    public void onProgress(ObjDoubleConsumer<String> listener) {
        script.call("onProgress", listener);
    }

    /**
     * Ends the calls that are under way. A search then gives its best so far; work that has nothing to give throws a {@link
     * java.util.concurrent.CancellationException}.
     */
    public void cancel() {
        script.call("cancel");
    }

    @Override
    public void close() {
        try {
            felix.stop();
            felix.waitForStop(0);
        } catch (BundleException e) {
            throw new IllegalStateException("Glint cannot stop: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
