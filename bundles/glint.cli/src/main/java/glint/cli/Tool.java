package glint.cli;

import glint.api.BadInput;
import glint.text.Spelling;
import glint.workflow.PluginFolders;
import glint.workflow.Workflow;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The whole command line, which other code in the same framework can run too. It turns every fault into a line and a status. */
@Component(service = {ToolProvider.class, Tool.class})
public final class Tool implements ToolProvider {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int MARGIN_MISSED = 3;

    private final Workflow workflow;
    private final PluginFolders folders;
    private final BundleContext context;

    @Activate
    public Tool(@Reference Workflow workflow, @Reference PluginFolders folders, BundleContext context) {
        this.workflow = workflow;
        this.folders = folders;
        this.context = context;
    }

    @Override
    public String name() {
        return "glint";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... arguments) {
        return run(new Console(out, err, false), arguments);
    }

    int run(Console console, String... arguments) {
        try (console) {
            String version = "glint " + context.getBundle().getVersion();
            if (arguments.length == 1 && Commands.VERSION.contains(arguments[0])) {
                console.out().println(version);
                return 0;
            }
            return execute(
                    new Commands(workflow, context, console, version)
                            .parserFor(arguments)
                            .parseArgs(arguments),
                    console);
        } catch (RuntimeException | Error e) {
            return report(e instanceof ExecutionException && e.getCause() != null ? e.getCause() : e, console.err());
        } finally {
            console.out().flush();
            console.err().flush();
        }
    }

    private int execute(ParseResult parsed, Console console) {
        if (CommandLine.printHelpIfRequested(parsed)) {
            return 0;
        }
        if (!parsed.hasSubcommand()) {
            parsed.commandSpec().commandLine().usage(console.err());
            return BAD_INPUT;
        }
        List<Path> added = new ArrayList<>();
        try {
            folders.load(folders.home());
            for (Path folder : Commands.pluginFolders(parsed)) {
                if (!Files.isDirectory(folder)) {
                    throw BadInput.in(folder, 0, "--plugins takes a folder of jars, and this is none");
                }
                if (!folders.folders().contains(folder.toAbsolutePath().normalize())) {
                    added.add(folder);
                    folders.load(folder);
                }
            }
            workflow.catalogue().faults().forEach(console::warn);
            int status = new CommandLine.RunLast().execute(parsed);
            if (console.out().checkError()) {
                throw new IllegalStateException("standard output could not be written");
            }
            return status;
        } finally {
            added.forEach(folders::unload);
        }
    }

    private static int report(Throwable fault, PrintWriter err) {
        if (fault instanceof BadInput bad) {
            err.println((bad.file().isEmpty() ? "glint: " : "") + bad.getMessage());
            return BAD_INPUT;
        }
        if (fault instanceof ParameterException && fault.getCause() instanceof InvalidPathException path) {
            return report(path, err);
        }
        if (fault instanceof ParameterException usage) {
            err.println("glint: " + misuse(usage));
            return BAD_INPUT;
        }
        if (fault instanceof InvalidPathException path) {
            err.println("glint: " + Spelling.quoted(path.getInput()) + " is not a path on this system ("
                    + path.getReason() + ")");
            return BAD_INPUT;
        }
        if (fault instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            err.println("glint: this job needs more than Java's " + megabytes + " MB of memory; try GLINT_OPTS=-Xmx"
                    + 4 * megabytes + "m");
        } else if (fault instanceof IllegalStateException || fault instanceof UncheckedIOException) {
            err.println("glint: " + fault.getMessage());
        } else {
            err.println("glint: this is a fault in Glint: " + fault + "; set GLINT_DEBUG=1 for its stack trace");
        }
        if (System.getenv("GLINT_DEBUG") != null) {
            fault.printStackTrace(err);
        }
        return FAILED;
    }

    private static String misuse(ParameterException usage) {
        CommandLine command = usage.getCommandLine();
        if (usage instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (word.startsWith("-")) {
                List<String> options = command.getCommandSpec().options().stream()
                        .map(option -> option.longestName())
                        .toList();
                return "unknown option " + Spelling.quoted(word) + "; "
                        + Spelling.suggest(word.split("=", 2)[0], options);
            }
            if (command.getParent() == null) {
                return "unknown command " + Spelling.quoted(word) + "; "
                        + (word.matches("(?i).*\\.ya?ml")
                                ? "put \"design\" before it"
                                : Spelling.suggest(
                                        word, command.getSubcommands().keySet()));
            }
        }
        return usage.getMessage() + "; see \"" + command.getCommandSpec().qualifiedName() + " --help\"";
    }
}
