package glint.workflow;

import glint.api.BadInput;
import glint.files.ResultFolder;
import glint.files.SummaryFile;
import glint.model.Progress;
import glint.model.Study;
import glint.report.Headline;
import glint.report.Html;
import glint.report.Section;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * A swept unit cell, and the use case that writes one.
 *
 * @param tables by file name; {@link #TABLE} is in the form that {@code type: table} reads
 * @param title says what solved it
 */
public record Characterisation(
        Map<String, String> tables, String title, List<String> lines, List<String> warnings, Section plots) {
    public static final String TABLE = "element.csv";
    public static final String PAGE = "element.html";

    private static final int MOST_POINTS = 500;

    /** Sweeps a study's cell, and writes the table and its page to a folder. */
    public static Characterisation of(
            Study study, CellSweeper sweeper, int points, SolverOptions options, Path out, Progress progress) {
        if (points < 2 || points > MOST_POINTS) {
            throw new BadInput("--points must be from 2 to " + MOST_POINTS);
        }
        Supplier<Characterisation> work = sweeper.sweep(study, points, options, progress);
        if (Files.exists(out.resolve(SummaryFile.NAME))) {
            throw BadInput.in(out, 0, "this folder holds a design's result; choose another for the sweep");
        }
        write(out, Map.of(), progress);
        Characterisation done = work.get();
        String page = Html.page(
                study.design().element().type(),
                Headline.of(done.warnings.isEmpty(), done.title),
                done.lines,
                done.warnings,
                List.of(done.plots));
        Map<String, String> files = new HashMap<>(done.tables);
        files.put(PAGE, page);
        write(out, files, progress);
        return done;
    }

    /** With no files, it only finds out whether the folder can be written. */
    private static void write(Path out, Map<String, String> files, Progress progress) {
        try (ResultFolder folder = new ResultFolder(out)) {
            for (Map.Entry<String, String> text : new TreeMap<>(files).entrySet()) {
                folder.add(text.getKey(), stream -> stream.write(text.getValue().getBytes(StandardCharsets.UTF_8)));
            }
            if (!files.isEmpty()) {
                folder.commit().forEach(kept -> progress.say("warning: " + kept));
            }
        } catch (IOException e) {
            throw BadInput.in(
                    out, 0, "the sweep cannot be written here (" + ResultFolder.cause(e) + "); choose another folder");
        }
    }
}
