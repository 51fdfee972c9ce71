package glint.launcher;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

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
            commandLine = commandLine(
                    Product.start(wantsDesktop(arguments) ? List.of("cli", "desktop") : List.of("cli"))
                            .getBundleContext(),
                    arguments);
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
}
