package glint.cli;

import glint.report.Block;
import glint.workflow.Comparison;
import glint.workflow.Workflow;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Lays result folders over one mask, with a table of margin, ripple, sidelobes and time.")
final class CompareCommand implements Callable<Integer> {
    private final Workflow workflow;
    private final Console console;

    @Parameters(paramLabel = "FOLDER", arity = "1..*", description = "The result folders.")
    List<Path> folders = new ArrayList<>();

    @Option(
            names = "--mask",
            paramLabel = "FILE",
            description = "The design file whose mask to use. Default: that of the first folder.")
    @Nullable
    Path maskFile;

    @Option(
            names = "--out",
            paramLabel = "PATH",
            description = "An .html file, or a folder for comparison.html. Default: the working folder.")
    Path out = Path.of("");

    CompareCommand(Workflow workflow, Console console) {
        this.workflow = workflow;
        this.console = console;
    }

    @Override
    public Integer call() {
        Comparison comparison = new Comparison(workflow, folders, Optional.ofNullable(maskFile));
        Path page =
                out.toString().toLowerCase(Locale.ROOT).matches(".*\\.html?") ? out : out.resolve("comparison.html");
        comparison.write(page);
        print(comparison.table());
        console.out().println("The plots are in " + page);
        return 0;
    }

    private void print(Block.Table table) {
        List<List<String>> rows = Stream.concat(Stream.of(table.headings()), table.rows().stream())
                .toList();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                int at = column;
                int width = rows.stream()
                        .mapToInt(other -> other.get(at).length())
                        .max()
                        .orElse(0);
                String padding = " ".repeat(width - row.get(column).length());
                line.append(column < 2 ? row.get(column) + padding : padding + row.get(column))
                        .append("  ");
            }
            console.out().println(line.toString().stripTrailing());
        }
    }
}
