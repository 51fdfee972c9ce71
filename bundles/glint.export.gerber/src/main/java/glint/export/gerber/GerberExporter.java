package glint.export.gerber;

import glint.api.Settings;
import glint.api.layout.Board;
import glint.api.layout.Exporter;
import glint.api.layout.Layout;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osgi.service.component.annotations.Component;

/** A folder for each board with all that a board house needs, and a zip of it to upload. */
@Component
public final class GerberExporter implements Exporter {
    /** A fixed date keeps a zip the same from run to run. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    @Override
    public String name() {
        return "gerber";
    }

    @Override
    public String description() {
        return "Gerber X2, Excellon and a job file for each board, as a folder and a zip";
    }

    @Override
    public void export(Layout layout, Settings settings, Sink sink) throws IOException {
        for (Board board : layout.boards()) {
            Project project = new Project(layout.name(), board.name());
            Order order = new Order(board, layout.etching());
            List<Image> images = Images.of(project, board);
            files(project, order, images, Image::loose, "job.gbrjob")
                    .forEach((name, text) -> sink.text(board.name() + "/" + name, text));
            sink.file(
                    board.name() + ".zip",
                    zip(files(project, order, images, Image::zipped, board.name() + "-job.gbrjob")));
        }
    }

    private static Map<String, String> files(
            Project project, Order order, List<Image> images, Function<Image, String> naming, String job)
            throws IOException {
        Map<String, Image> named = new LinkedHashMap<>();
        images.forEach(image -> named.put(naming.apply(image), image));
        Map<String, String> files = new LinkedHashMap<>();
        named.forEach((name, image) -> files.put(name, image.text()));
        files.put(job, JobFile.of(project, order, named));
        files.put(Notes.FILE, Notes.of(order, named));
        return files;
    }

    private static byte[] zip(Map<String, String> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(DATE);
                zip.putNextEntry(entry);
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
