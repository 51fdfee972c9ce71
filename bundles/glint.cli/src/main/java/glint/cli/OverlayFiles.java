package glint.cli;

import glint.api.BadInput;
import glint.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Stack;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The files of {@code --overlay}. It takes one, and the Touchstone files that follow, as a shell gives them for a pattern. */
final class OverlayFiles implements IParameterConsumer {
    private static final Pattern TOUCHSTONE = Pattern.compile("(?i).*\\.s\\d+p");
    private static final Pattern TABLE = Pattern.compile("(?i)[^.].*\\.(?:s\\d+p|ts|csv|tsv|txt|dat|ffe|xlsx)");

    @Override
    @SuppressWarnings("JdkObsolete") // It is picocli's signature.
    public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
        if (arguments.isEmpty() || command.optionsMap().containsKey(arguments.peek())) {
            throw new ParameterException(command.commandLine(), "--overlay needs a file");
        }
        List<Path> files = option.getValue();
        do {
            files.add(Path.of(arguments.pop()));
        } while (!arguments.isEmpty()
                && !arguments.peek().startsWith("--")
                && TOUCHSTONE.matcher(arguments.peek()).matches());
    }

    /** With each folder replaced by its tables. A file that cannot be read is refused here, under its own name. */
    static List<Path> expanded(List<Path> given) {
        List<Path> files = given.stream()
                .flatMap(path -> Files.isDirectory(path) ? inside(path).stream() : Stream.of(path))
                .toList();
        files.forEach(file -> TextFile.table(file, note -> {}));
        return files;
    }

    private static List<Path> inside(Path folder) {
        try (Stream<Path> all = Files.list(folder)) {
            List<Path> tables = all.filter(file ->
                            TABLE.matcher(String.valueOf(file.getFileName())).matches())
                    .sorted()
                    .toList();
            List<Path> traces = tables.stream()
                    .filter(file -> TOUCHSTONE.matcher(file.toString()).matches())
                    .toList();
            if (tables.isEmpty()) {
                throw BadInput.in(folder, 0, "this folder holds no tables and no Touchstone files");
            }
            return traces.isEmpty() ? tables : traces;
        } catch (IOException e) {
            throw BadInput.in(folder, 0, "this folder cannot be read");
        }
    }
}
