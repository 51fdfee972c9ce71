package glint.cli;

import glint.api.BadInput;
import glint.api.Plugin;
import glint.files.DesignReader;
import glint.files.ResultFolder;
import glint.files.Template;
import glint.model.Catalogue;
import glint.model.Choice;
import glint.workflow.Workflow;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Writes a commented design file to start from.")
final class NewCommand implements Callable<Integer> {
    private final Workflow workflow;
    private final Console console;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "The file to make. Without it, the design is printed.")
    @Nullable
    Path file;

    @Option(
            names = "--element",
            paramLabel = "NAME",
            description = "The element model, whose settings are listed. By default it is patch.")
    @Nullable
    String element;

    NewCommand(Workflow workflow, Console console) {
        this.workflow = workflow;
        this.console = console;
    }

    @Override
    public Integer call() {
        Catalogue catalogue = workflow.catalogue();
        String name = element != null
                ? element
                : Template.usualElement(catalogue).map(Plugin::name).orElse(Choice.ELEMENT.type());
        String text = Template.text(catalogue, DesignReader.named("element", name, catalogue.elements()));
        if (file == null) {
            console.out().print(text);
            return 0;
        }
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw BadInput.in(
                    Path.of(e.getFile()), 0, "this exists already, and is left as it is; choose another name");
        } catch (IOException e) {
            throw BadInput.in(file, 0, "this file cannot be written (" + ResultFolder.cause(e) + ")");
        }
        console.out().println("Wrote " + file + ". Edit it, and give it to \"glint design\".");
        return 0;
    }
}
