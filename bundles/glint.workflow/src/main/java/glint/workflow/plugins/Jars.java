package glint.workflow.plugins;

import glint.api.Plugin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Installs and starts one dropped-in jar, and says in a user's words why that failed. */
final class Jars {
    private static final String LOCATION = "plug-in:";
    private static final Pattern PACKAGE = Pattern.compile("osgi\\.wiring\\.package=([^)]+)");
    private static final Pattern VERSION = Pattern.compile("version>?=([^)]+)");

    private Jars() {}

    /** The file of a dropped-in bundle, or the symbolic name of one of Glint's. */
    static String name(Bundle bundle) {
        String location = bundle.getLocation();
        return isDroppedIn(bundle) ? location.substring(location.lastIndexOf('/') + 1) : bundle.getSymbolicName();
    }

    static boolean isDroppedIn(Bundle bundle) {
        return bundle.getLocation().startsWith(LOCATION);
    }

    /** Installs a copy, so that the jar itself can be replaced or deleted. */
    static Bundle install(BundleContext context, Path jar) {
        String name = String.valueOf(jar.getFileName());
        try (JarFile file = new JarFile(jar.toFile());
                InputStream in = Files.newInputStream(jar)) {
            Manifest manifest = file.getManifest();
            if (manifest == null || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
                throw new PluginFault(name, "is not an OSGi bundle, as its manifest has no Bundle-SymbolicName");
            }
            return context.installBundle(LOCATION + jar.toString().replace('\\', '/'), in);
        } catch (IOException | SecurityException e) {
            throw new PluginFault(name, "is not a bundle, nor a jar that can be read (" + e.getMessage() + ")");
        } catch (BundleException e) {
            throw new PluginFault(
                    name,
                    e.getType() == BundleException.DUPLICATE_BUNDLE_ERROR
                            ? "has the name and version of a bundle that is already installed"
                            : "is not a valid bundle (" + e.getMessage() + ")");
        }
    }

    static void start(BundleContext context, Bundle bundle) {
        if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null) {
            return;
        }
        try {
            bundle.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
            throw new PluginFault(
                    name(bundle),
                    unmet(context, bundle)
                            .orElse("failed as it started: " + Objects.requireNonNullElse(e.getCause(), e)));
        }
    }

    private static Optional<String> unmet(BundleContext context, Bundle bundle) {
        FrameworkWiring wiring = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
        return bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
                .filter(need -> !need.getDirectives().containsKey(Constants.RESOLUTION_DIRECTIVE)
                        && !need.getDirectives().containsKey(Constants.EFFECTIVE_DIRECTIVE))
                .filter(need -> wiring.findProviders(need).isEmpty())
                .findFirst()
                .map(need -> lack(need, context.getBundle().getVersion()));
    }

    private static String lack(BundleRequirement need, Version glint) {
        String filter = need.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, need.getNamespace());
        String version = VERSION.matcher(filter)
                .results()
                .findFirst()
                .map(found -> " " + found.group(1))
                .orElse("");
        Matcher imported = PACKAGE.matcher(filter);
        if (!imported.find()) {
            return need.getNamespace().equals("osgi.ee")
                    ? "needs Java" + version + ", and this is Java "
                            + Runtime.version().feature()
                    : "needs " + filter + ", which is not installed";
        }
        if (imported.group(1).startsWith(Plugin.class.getPackageName())) {
            return "needs another version of the API: it was built for " + imported.group(1) + version
                    + ", and this is Glint "
                    + glint;
        }
        return "needs the package " + imported.group(1) + version + ", which no bundle offers";
    }
}
