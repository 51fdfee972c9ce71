package glint.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Starts Felix on the folders of bundles that lie beside this jar. */
public final class Product {
    private Product() {}

    /** A file or a folder beside this jar. */
    public static Path beside(String name) throws IOException {
        try {
            return Path.of(Product.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolveSibling(name);
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new IOException("glint.jar is not a file; load it from the lib folder of the unpacked package", e);
        }
    }

    public static Framework start(List<String> folders) throws IOException, BundleException {
        List<File> jars = jars(folders);
        // Glint itself names a plug-in that fails to start. Felix would add a stack trace.
        boolean debug = System.getenv("GLINT_DEBUG") != null;
        Map<String, String> settings = Map.ofEntries(
                Map.entry(Constants.FRAMEWORK_STORAGE, storage().toString()),
                Map.entry("felix.cache.locking", "false"),
                Map.entry("felix.resolver.parallelism", "1"),
                // They would replace the URL handlers of the whole process, which may be MATLAB's.
                Map.entry("felix.service.urlhandlers", "false"),
                Map.entry("felix.log.level", debug ? "2" : "0"),
                Map.entry("ds.log.enabled", String.valueOf(debug)));
        ClassPathBundles connector = new ClassPathBundles();
        Framework felix = new FrameworkFactory().newFramework(settings, connector);
        felix.start();
        List<Bundle> bundles = new ArrayList<>();
        for (File jar : jars) {
            bundles.add(felix.getBundleContext().installBundle(connector.location(jar)));
        }
        // One resolution of all is several times quicker than one for each.
        felix.adapt(FrameworkWiring.class).resolveBundles(bundles);
        for (Bundle bundle : bundles) {
            try {
                if ((bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) == 0) {
                    bundle.start();
                }
            } catch (BundleException e) {
                System.err.println(
                        "glint: " + bundle.getSymbolicName() + " is left out, as it cannot start: " + e.getMessage());
            }
        }
        return felix;
    }

    private static List<File> jars(List<String> folders) throws IOException {
        List<File> jars = new ArrayList<>();
        for (String name : folders) {
            File[] files =
                    beside(name).toFile().listFiles((folder, file) -> file.endsWith(".jar") && !file.startsWith("."));
            if (files == null) {
                throw new IOException(beside(name) + " is missing; unpack the whole package again");
            }
            Arrays.sort(files);
            Collections.addAll(jars, files);
        }
        return jars;
    }

    /** A folder for Felix's own notes. Each run has its own, so that several can run at once. */
    private static Path storage() throws IOException {
        try {
            Path folder = Files.createTempDirectory("glint");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
            return folder;
        } catch (IOException e) {
            throw new IOException(
                    "the folder for temporary files, " + System.getProperty("java.io.tmpdir")
                            + ", is full or cannot be written; name another with GLINT_OPTS=-Djava.io.tmpdir=FOLDER",
                    e);
        }
    }

    private static void delete(File file) {
        File[] inside = file.listFiles();
        if (inside != null) {
            Stream.of(inside).forEach(Product::delete);
        }
        file.delete();
    }
}
