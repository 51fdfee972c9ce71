package glint.desktop.views;

import glint.api.BadInput;
import glint.api.Plugin;
import glint.api.Setting;
import glint.desktop.session.Change;
import glint.desktop.view.View;
import glint.desktop.widgets.Controls;
import glint.desktop.widgets.Desk;
import glint.desktop.widgets.ModalDialog;
import glint.files.Literals;
import glint.model.Catalogue;
import glint.report.Ink;
import glint.workflow.PluginFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What is installed, with the settings that each plug-in declares. */
@Component(service = View.class)
public final class PluginsView extends BuiltInView {
    @Activate
    public PluginsView(@Reference PluginFolders folders) {
        super("Plug-ins", Place.MIDDLE, 60, (parent, desk) -> new Pane(parent, desk, folders.home()));
    }

    private static final class Pane {
        private final Desk desk;
        private final Table list;
        private final StyledText page;
        private final List<Plugin> plugins = new ArrayList<>();
        private List<String> faults = List.of();

        Pane(Composite parent, Desk desk, Path folder) {
            this.desk = desk;
            Composite top = Controls.box(parent, 2, 6, 10);
            Controls.paragraph(top, "Drop a jar into " + folder + ", or take one out, and these lists follow.");
            Controls.button(top, "Open folder", () -> ModalDialog.orTell(parent.getShell(), () -> open(folder)));
            SashForm split = Controls.whole(new SashForm(parent, SWT.VERTICAL));
            list = Controls.table(split, SWT.NONE, "Name", "Kind", "What it is");
            list.addListener(SWT.Resize, event -> Controls.share(list, 4, 3, 12));
            list.addListener(SWT.Selection, event -> detail());
            page = new StyledText(split, SWT.V_SCROLL | SWT.WRAP | SWT.READ_ONLY);
            split.setWeights(3, 2);
            page.setBackground(desk.theme().paper());
            page.setForeground(desk.theme().text());
            page.setMargins(10, 8, 10, 8);
            page.setLineSpacing(3);
            page.setCaret(null);
            desk.onVisible(parent, this::update, Change.CATALOGUE);
        }

        private static void open(Path folder) {
            try {
                Program.launch(Files.createDirectories(folder).toString());
            } catch (IOException e) {
                throw BadInput.in(
                        folder, 0, "this folder cannot be made; start Glint with --plugins and a folder of your own");
            }
        }

        private void update() {
            Catalogue catalogue = desk.session().workflow().catalogue();
            faults = catalogue.faults();
            plugins.clear();
            list.removeAll();
            add("element", catalogue.elements());
            add("engine", catalogue.engines());
            add("optimizer", catalogue.optimizers());
            add("exporter", catalogue.exporters());
            add("design part", catalogue.parts());
            list.setSelection(0);
            detail();
        }

        private void add(String kind, List<? extends Plugin> more) {
            plugins.addAll(more);
            more.forEach(plugin ->
                    new TableItem(list, SWT.NONE).setText(new String[] {plugin.name(), kind, plugin.description()}));
        }

        private void detail() {
            page.setText("");
            faults.forEach(fault -> line("Left out", fault, 0, desk.theme().ink(Ink.VIOLATION)));
            if (list.getSelectionIndex() >= 0) {
                Plugin plugin = plugins.get(list.getSelectionIndex());
                line(plugin.name(), plugin.description(), 0, desk.theme().ink(Ink.FIRST));
                for (Setting declaration : plugin.settings()) {
                    line(
                            declaration.name(),
                            declaration.help() + " (" + Literals.takes(declaration) + "; "
                                    + Literals.fallback(declaration) + ")",
                            1,
                            desk.theme().text());
                }
            }
        }

        private void line(String name, String words, int depth, Color colour) {
            int start = page.getCharCount();
            int line = page.getLineCount() - 1;
            page.append(name + "   " + words + "\n");
            page.setStyleRange(new StyleRange(start, name.length(), colour, null, depth == 0 ? SWT.BOLD : SWT.NORMAL));
            page.setStyleRange(new StyleRange(
                    start + name.length(),
                    words.length() + 3,
                    depth == 0 ? null : desk.theme().quiet(),
                    null));
            page.setLineIndent(line, 1, desk.theme().lines(depth));
            page.setLineWrapIndent(line, 1, desk.theme().lines(depth + 1));
        }
    }
}
