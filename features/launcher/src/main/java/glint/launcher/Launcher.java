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
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Starts Felix on the exported bundles that lie beside this jar, and hands the main thread to the command line, by the
 * protocol of bnd's launcher. Unlike that one, it leaves the framework running on Ctrl-C, so that a command can still
 * write what it has.
 */
public final class Launcher {
    private Launcher() {}

    public static void main(String[] given) throws Exception {
        String[] arguments = WindowsArguments.or(given);
        if (List.of(arguments).equals(List.of("--version"))) {
            // Scripts ask this to find out whether Glint is there, and it takes no framework to answer.
            System.out.println("glint " + Launcher.class.getPackage().getImplementationVersion());
            return;
        }
        Callable<?> commandLine;
        try {
            commandLine = commandLine(start(jars(arguments)), arguments);
        } catch (IOException | BundleException e) {
            System.err.println("glint: cannot start: " + e.getMessage());
            System.exit(1);
            return;
        }
        System.exit((Integer) commandLine.call());
    }

    /** Whether the command is {@code desktop}, and not just a file or a folder of that name. */
    static boolean wantsDesktop(String... arguments) {
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i].equals("--plugins")) {
                i++;
            } else if (!arguments[i].startsWith("-") && !arguments[i].equals("help")) {
                return arguments[i].equals("desktop");
            }
        }
        return false;
    }

    private static List<File> jars(String[] arguments) throws IOException, URISyntaxException {
        Path self = Path.of(Launcher.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<File> jars = new ArrayList<>();
        for (String product : wantsDesktop(arguments) ? List.of("cli", "desktop") : List.of("cli")) {
            File[] files = self.resolveSibling(product)
                    .toFile()
                    .listFiles((folder, name) -> name.endsWith(".jar") && !name.startsWith("."));
            if (files == null) {
                throw new IOException(self.resolveSibling(product) + " is missing; unpack the whole package again");
            }
            Arrays.sort(files);
            Collections.addAll(jars, files);
        }
        return jars;
    }

    private static BundleContext start(List<File> jars) throws IOException, BundleException {
        // Glint itself names a plug-in that fails to start. Felix would add a stack trace.
        boolean debug = System.getenv("GLINT_DEBUG") != null;
        Map<String, String> settings = Map.ofEntries(
                Map.entry(Constants.FRAMEWORK_STORAGE, storage().toString()),
                Map.entry("felix.cache.locking", "false"),
                Map.entry("felix.resolver.parallelism", "1"),
                Map.entry("felix.log.level", debug ? "2" : "0"),
                Map.entry("ds.log.enabled", String.valueOf(debug)));
        Framework felix = new FrameworkFactory().newFramework(settings);
        felix.start();
        List<Bundle> bundles = new ArrayList<>();
        for (File jar : jars) {
            // Felix decodes the percent signs of a reference, and takes the rest as it stands.
            bundles.add(felix.getBundleContext()
                    .installBundle("reference:file:" + jar.getPath().replace("%", "%25")));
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
        return felix.getBundleContext();
    }

    private static Callable<?> commandLine(BundleContext felix, String[] arguments)
            throws BundleException, InvalidSyntaxException {
        felix.registerService(
                Object.class,
                new Object(),
                FrameworkUtil.asDictionary(Map.of("launcher.arguments", arguments, "launcher.name", "glint")));
        ServiceReference<?>[] found = felix.getServiceReferences(Callable.class.getName(), "(main.thread=true)");
        if (found != null && felix.getService(found[0]) instanceof Callable<?> commandLine) {
            return commandLine;
        }
        throw new BundleException("a bundle that the command line needs is missing; unpack the whole package again");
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
            Stream.of(inside).forEach(Launcher::delete);
        }
        file.delete();
    }
}
