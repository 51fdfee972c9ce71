package glint.window.robot;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Takes the name of a tour from each line of standard input, and answers whether it passed. */
public final class Robot implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        Thread thread = new Thread(() -> new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(name -> tour(context, name)));
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void stop(BundleContext context) {}

    private static void tour(BundleContext context, String name) {
        try {
            Object tours = name.startsWith("job ") ? new Jobs(context, new Hands()) : new Tours(context, new Hands());
            tours.getClass().getDeclaredMethod(name.replace("job ", "")).invoke(tours);
            System.out.println("tour passed");
        } catch (ReflectiveOperationException | RuntimeException | Error e) {
            (e instanceof InvocationTargetException ? e.getCause() : e).printStackTrace(System.out);
            System.out.println("tour failed");
        }
    }
}
