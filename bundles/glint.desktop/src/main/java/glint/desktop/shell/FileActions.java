package glint.desktop.shell;

import glint.desktop.document.Document;
import glint.desktop.document.Example;
import glint.desktop.document.Recovery;
import glint.desktop.session.Session;
import glint.desktop.widgets.Desk;
import glint.desktop.widgets.ModalDialog;
import glint.files.ResultFolder;
import glint.model.Result;
import glint.workflow.FullWave;
import glint.workflow.SolverOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** What the File menu does. Nothing here lets unsaved work go without asking. */
final class FileActions {
    private final Shell shell;
    private final Desk desk;
    private final Session session;
    private final ExportDialog exports;

    FileActions(Shell shell, Desk desk) {
        this.shell = shell;
        this.desk = desk;
        session = desk.session();
        exports = new ExportDialog(shell, desk);
    }

    /** Opens what the command line named, or else the first example. */
    void start(@Nullable Path file) {
        if (file == null) {
            session.open(Example.under(Places.examples()).stream()
                    .findFirst()
                    .map(example -> Document.copyOf(example.file()))
                    .orElseGet(() -> Example.starter(session.workflow().catalogue())));
        } else if (Files.isDirectory(file)) {
            Result given = session.workflow().reopen(file.toAbsolutePath().normalize());
            session.open(Document.copyOf(file.resolve(ResultFolder.DESIGN)), given);
        } else {
            session.open(Document.open(file));
        }
    }

    void offerUnsavedWork() {
        for (Recovery.Orphan orphan : session.recovery().orphans()) {
            Document work = orphan.document();
            int answer = ModalDialog.ask(
                    shell,
                    "Restore unsaved work?",
                    "Glint ended with unsaved changes to " + (work.isNamed() ? work.file() : work.title()) + ".",
                    "&Restore",
                    "&Discard",
                    "&Later");
            if (answer == 0) {
                session.open(work);
                if (ModalDialog.orTell(shell, session.recovery().snapshot(work))) {
                    orphan.discard();
                }
                return;
            }
            if (answer == 1) {
                orphan.discard();
            }
        }
    }

    /** Whether the document is saved, or the user lets its changes go. */
    boolean mayDiscard() {
        if (!session.document().isDirty()) {
            return true;
        }
        int answer = ModalDialog.ask(
                shell,
                "Save the changes?",
                session.document().title() + " has changes that are not saved.",
                "&Save",
                "&Discard",
                "Cancel");
        return answer == 1 || (answer == 0 && save());
    }

    void newFromExample() {
        ExampleDialog.choose(shell, desk).filter(chosen -> mayDiscard()).ifPresent(session::open);
    }

    void open() {
        Optional.ofNullable(designDialog(SWT.OPEN, "Open a design").open())
                .map(Path::of)
                .ifPresent(this::open);
    }

    void open(Path file) {
        if (mayDiscard()) {
            ModalDialog.orTell(shell, () -> session.open(Document.open(file)));
        }
    }

    void openResult() {
        DirectoryDialog dialog = new DirectoryDialog(shell);
        dialog.setText("Open a result folder");
        dialog.setFilterPath(session.folder().toString());
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(this::openResult);
    }

    private void openResult(Path folder) {
        session.inBackground(
                () -> Map.entry(
                        session.workflow().reopen(folder), Document.copyOf(folder.resolve(ResultFolder.DESIGN))),
                read -> {
                    if (mayDiscard()) {
                        session.open(read.getValue(), read.getKey());
                    }
                },
                this::refuse);
    }

    boolean save() {
        Document document = session.document();
        if (!document.isNamed()) {
            return saveAs();
        }
        if (document.changedOnDisk()
                && ModalDialog.ask(
                                shell,
                                "Replace the file?",
                                "Another program has changed " + document.file() + " since it was opened.",
                                "&Replace It",
                                "Cancel")
                        != 0) {
            return false;
        }
        return ModalDialog.orTell(shell, () -> session.saveAs(document.file()));
    }

    boolean saveAs() {
        FileDialog dialog = designDialog(SWT.SAVE, "Save the design");
        dialog.setFileName(String.valueOf(session.document().file().getFileName()));
        dialog.setOverwrite(true);
        String name = dialog.open();
        if (name == null) {
            return false;
        }
        boolean ending = dialog.getFileName().contains(".");
        Path file = Path.of(ending ? name : name + ".yaml");
        return (ending || ModalDialog.mayReplace(shell, file)) && ModalDialog.orTell(shell, () -> session.saveAs(file));
    }

    void importTable() {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN | SWT.MULTI);
        dialog.setText("Import a solver's sweep of the unit cell: one file, or several");
        dialog.setFilterPath(session.folder().toString());
        if (dialog.open() != null) {
            new ImportDialog(
                            shell,
                            desk,
                            Stream.of(dialog.getFileNames())
                                    .map(Path.of(dialog.getFilterPath())::resolve)
                                    .toList())
                    .open();
        }
    }

    void export() {
        exports.ask(
                        "Export the result",
                        "Writes the report, the elements and the board files into this folder.",
                        "Export")
                .ifPresent(folder -> session.export(folder, () -> exports.done(folder), this::refuse));
    }

    void verify(FullWave fullWave) {
        exports.ask(
                        "Verify in full-wave",
                        "Exports the result to this folder, and simulates it there with openEMS, which takes minutes."
                                + " Its pattern then lies over the prediction.",
                        "Verify")
                .ifPresent(folder -> session.export(
                        folder,
                        () -> session.amend(
                                folder,
                                progress -> fullWave.verify(folder, SolverOptions.USUAL, progress),
                                this::refuse),
                        this::refuse));
    }

    private void refuse(String why) {
        if (!shell.isDisposed()) {
            session.notice("");
            ModalDialog.tell(shell, why);
        }
    }

    private FileDialog designDialog(int style, String title) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(title);
        dialog.setFilterNames(new String[] {"Design files", "All files"});
        dialog.setFilterExtensions(new String[] {"*.yaml;*.yml", "*"});
        dialog.setFilterPath(session.folder().toString());
        return dialog;
    }
}
