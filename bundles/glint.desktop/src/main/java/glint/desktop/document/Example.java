package glint.desktop.document;

import glint.api.BadInput;
import glint.files.DesignReader;
import glint.files.Template;
import glint.model.Catalogue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A design file to start from, by the name that it gives itself. */
public record Example(Path file, String name) {
    private static final String FIRST = "flat-top.yaml";

    /** The examples in a folder and in those just under it, the README's first. Those of plug-ins need their jars. */
    public static List<Example> under(Path folder) {
        try (Stream<Path> files = Files.walk(folder, 2)) {
            return files.filter(file -> file.toString().endsWith(".yaml")
                            && !file.startsWith(folder.resolve("plugins"))
                            && !Files.exists(file.resolveSibling("summary.json")))
                    .sorted(Comparator.comparing((Path file) -> !file.equals(folder.resolve(FIRST)))
                            .thenComparingInt(Path::getNameCount)
                            .thenComparing(Path::toString))
                    .flatMap(file -> read(file).stream())
                    .toList();
        } catch (IOException | UncheckedIOException none) {
            return List.of();
        }
    }

    /** The commented design that {@code glint new} writes. */
    public static Document starter(Catalogue catalogue) {
        String text = Template.usualElement(catalogue)
                .map(model -> Template.text(catalogue, model))
                .orElse("");
        return Document.untitled(Path.of("design.yaml"), text);
    }

    private static Optional<Example> read(Path file) {
        try {
            DesignText text = Document.copyOf(file).text();
            return Optional.of(new Example(file, text.has("name") ? text.get("name") : DesignReader.stem(file)))
                    .filter(example -> text.has("frequency"));
        } catch (BadInput unreadable) {
            return Optional.empty();
        }
    }
}
