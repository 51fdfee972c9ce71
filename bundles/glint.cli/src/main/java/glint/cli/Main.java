package glint.cli;

import java.io.FileDescriptor;
import java.util.Map;
import java.util.concurrent.Callable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The entry point, which the launcher calls on the main thread. */
@Component(service = Callable.class, property = "main.thread=true")
public final class Main implements Callable<Integer> {
    private static final String ARGUMENTS = "launcher.arguments";

    /** Glint's own launcher, or another that has arguments. One that has none keeps its main thread, as for tests. */
    private static final String WANTED = "(|(launcher.name=glint)(" + ARGUMENTS + ">=!))";

    private final Tool tool;
    private final String[] arguments;

    @Activate
    public Main(
            @Reference Tool tool, @Reference(service = Object.class, target = WANTED) Map<String, Object> launcher) {
        this.tool = tool;
        arguments = (String[]) launcher.getOrDefault(ARGUMENTS, new String[0]);
    }

    @Override
    public Integer call() {
        return tool.run(
                new Console(
                        ConsoleWriter.of(FileDescriptor.out, "stdout"),
                        ConsoleWriter.of(FileDescriptor.err, "stderr"),
                        true),
                arguments);
    }
}
