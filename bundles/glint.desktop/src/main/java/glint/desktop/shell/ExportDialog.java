package glint.desktop.shell;

import glint.api.BadInput;
import glint.desktop.session.Change;
import glint.desktop.session.Fault;
import glint.desktop.session.Session;
import glint.desktop.widgets.Controls;
import glint.desktop.widgets.Desk;
import glint.desktop.widgets.ModalDialog;
import glint.files.DesignReader;
import glint.files.ResultFolder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Asks where a result folder is to go, and remembers that for as long as the document is open. */
final class ExportDialog {
    private final Shell shell;
    private final Session session;
    private @Nullable Path last;

    ExportDialog(Shell shell, Desk desk) {
        this.shell = shell;
        session = desk.session();
        desk.on(shell, () -> last = null, Change.DOCUMENT);
    }

    Optional<Path> ask(String title, String purpose, String action) {
        Optional<Fault> fault = session.runner().fault();
        if (fault.isPresent()) {
            ModalDialog.tell(
                    shell,
                    "Mend the design first. " + Controls.sentence(fault.get().message()));
            return Optional.empty();
        }
        ModalDialog question = new ModalDialog(shell, title, action, "Cancel");
        boolean searched = session.runner().outcome().filter(it -> it.isFinal()).isPresent();
        Controls.paragraph(
                question.body(),
                purpose + " An earlier result in it is replaced."
                        + (searched
                                ? ""
                                : " A full run comes first, so that the command line gives the same elements."));
        Composite row = Controls.box(question.body(), 2, 0, 6);
        Text place = Controls.wide(new Text(row, SWT.BORDER));
        String[] typed = {""};
        place.addListener(SWT.Modify, event -> {
            typed[0] = place.getText().strip();
            question.defaultButton().setEnabled(!typed[0].isEmpty());
        });
        place.setText(String.valueOf(
                last != null
                        ? last
                        : session.folder()
                                .resolve(DesignReader.stem(session.document().file()) + "-result")));
        place.selectAll();
        Controls.button(row, "Browse…", () -> {
            DirectoryDialog dialog = new DirectoryDialog(place.getShell());
            dialog.setFilterPath(session.folder().toString());
            Optional.ofNullable(dialog.open()).ifPresent(place::setText);
        });
        boolean chosen =
                question.open(560, SWT.DEFAULT) == 0 && ModalDialog.orTell(shell, () -> last = checked(typed[0]));
        return chosen ? Optional.ofNullable(last) : Optional.empty();
    }

    void done(Path folder) {
        int answer = ModalDialog.ask(
                shell,
                "The result is written",
                "The result is in " + folder + ".",
                "OK",
                "Open the &Report",
                "Open the &Folder");
        if (answer > 0 && !Program.launch((answer == 1 ? folder.resolve(ResultFolder.REPORT) : folder).toString())) {
            session.notice("This system names no program that opens it");
        }
    }

    private Path checked(String typed) {
        try {
            Path folder = session.folder()
                    .resolve(typed.replaceFirst("^~(?=/)", Matcher.quoteReplacement(System.getProperty("user.home"))))
                    .normalize();
            ResultFolder.check(folder);
            return folder;
        } catch (InvalidPathException e) {
            throw new BadInput("\"" + typed + "\" is not the name of a folder");
        }
    }
}
