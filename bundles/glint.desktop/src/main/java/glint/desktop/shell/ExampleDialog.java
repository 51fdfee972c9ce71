package glint.desktop.shell;

import glint.desktop.document.Document;
import glint.desktop.document.Example;
import glint.desktop.widgets.Controls;
import glint.desktop.widgets.Desk;
import glint.desktop.widgets.ModalDialog;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Lets the user choose an example to start from, with its text in view. */
final class ExampleDialog {
    private ExampleDialog() {}

    static Optional<Document> choose(Shell shell, Desk desk) {
        List<Document> documents = new ArrayList<>();
        ModalDialog question = new ModalDialog(shell, "New from an example", "Open", "Cancel");
        SashForm split = Controls.whole(new SashForm(question.body(), SWT.VERTICAL));
        Table list = Controls.table(split, SWT.BORDER, "Example", "File");
        list.addListener(SWT.Resize, event -> Controls.share(list, 7, 3));
        for (Example example : Example.under(Places.examples())) {
            new TableItem(list, SWT.NONE).setText(new String[] {
                example.name(), Places.examples().relativize(example.file()).toString()
            });
            documents.add(Document.copyOf(example.file()));
        }
        new TableItem(list, SWT.NONE).setText("A new design, with every key explained");
        documents.add(Example.starter(desk.session().workflow().catalogue()));
        StyledText text = new StyledText(split, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setFont(desk.theme().code());
        text.setBackground(desk.theme().paper());
        text.setForeground(desk.theme().quiet());
        text.setMargins(8, 6, 8, 6);
        int[] chosen = {0};
        Listener preview = event -> {
            chosen[0] = Math.max(0, list.getSelectionIndex());
            text.setText(documents.get(chosen[0]).text().text());
        };
        list.addListener(SWT.Selection, preview);
        list.addListener(SWT.DefaultSelection, event -> question.answer(0));
        list.setSelection(0);
        preview.handleEvent(new Event());
        split.setWeights(3, 2);
        return question.open(desk.theme().lines(52), desk.theme().lines(30)) == 0
                ? Optional.of(documents.get(chosen[0]))
                : Optional.empty();
    }
}
