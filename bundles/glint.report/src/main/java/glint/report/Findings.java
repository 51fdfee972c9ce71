package glint.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What chapters say of one result. The result folder and the desktop's views are both made from it. */
public final class Findings {
    private final List<Section> sections = new ArrayList<>();
    private final Map<String, Object> figures = new LinkedHashMap<>();
    private final Map<String, Content> files = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();
    private final List<Remedy> remedies = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** The bytes of a file, made only when the folder is written. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public void section(Section section) {
        sections.add(section);
    }

    public <T> void figure(SummaryKey<T> key, T value) {
        key.putIn(figures, value);
    }

    /** Adds a file to the result folder, by a relative path with forward slashes. */
    public void file(String path, Content content) {
        files.put(path, content);
    }

    /** Adds a file for the result's design to name, and gives the path by which to name it. */
    public Path input(String name, String text) {
        file("inputs/" + name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        return Path.of("inputs", name);
    }

    /** Adds a line to the closing summary, which the desktop shows beside the verdict. */
    public void line(String text) {
        lines.add(text);
    }

    /** Adds a sentence that goes to standard error and to the top of the report. */
    public void warning(String text) {
        warnings.add(text);
    }

    /** Adds a change that a line or a warning advises. */
    public void remedy(Remedy remedy) {
        remedies.add(remedy);
    }

    public List<Remedy> remedies() {
        return List.copyOf(remedies);
    }

    public List<Section> sections() {
        return sections.stream().sorted(Comparator.comparing(Section::topic)).toList();
    }

    public Map<String, Object> figures() {
        return Collections.unmodifiableMap(figures);
    }

    public Map<String, Content> files() {
        return Collections.unmodifiableMap(files);
    }

    public List<String> lines() {
        return List.copyOf(lines);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
