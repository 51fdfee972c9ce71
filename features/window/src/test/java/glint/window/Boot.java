package glint.window;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.launch.Framework;

/** Starts the desktop product as the launcher does, but lets bundles see JUnit's assertions. */
public final class Boot {
    private Boot() {}

    public static void main(String[] arguments) throws Exception {
        Framework felix = new FrameworkFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        Files.createTempDirectory(Path.of("."), "felix").toString(),
                        Constants.FRAMEWORK_BOOTDELEGATION,
                        "org.junit.*,org.opentest4j",
                        Constants.FRAMEWORK_BUNDLE_PARENT,
                        Constants.FRAMEWORK_BUNDLE_PARENT_APP));
        felix.start();
        BundleContext context = felix.getBundleContext();
        List<Bundle> bundles = new ArrayList<>();
        for (String folder : System.getProperty("glint.bundles").split(File.pathSeparator, -1)) {
            for (File jar :
                    new File(folder).listFiles((in, name) -> name.matches("(?!.*(testkit|launcher)).*\\.jar"))) {
                bundles.add(context.installBundle("reference:" + jar.toURI()));
            }
        }
        for (Bundle bundle : bundles) {
            if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                bundle.start();
            }
        }
        context.registerService(
                Object.class,
                new Object(),
                FrameworkUtil.asDictionary(Map.of("launcher.arguments", arguments, "launcher.ready", true)));
        Callable<?> main = (Callable<?>)
                context.getService(context.getServiceReferences(Callable.class.getName(), "(main.thread=true)")[0]);
        System.exit((Integer) main.call());
    }
}
