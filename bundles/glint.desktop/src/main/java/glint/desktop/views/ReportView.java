package glint.desktop.views;

import glint.desktop.session.Change;
import glint.desktop.view.View;
import glint.desktop.widgets.Controls;
import glint.desktop.widgets.Desk;
import glint.desktop.widgets.PlotCanvas;
import glint.desktop.widgets.Theme;
import glint.report.Block;
import glint.report.Ink;
import glint.report.Section;
import glint.report.Topic;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Widget;
import org.osgi.service.component.annotations.Component;

/** All that the chapters say of the result, a section at a time, as the exported report has it. */
@Component(service = View.class)
public final class ReportView extends BuiltInView {
    public ReportView() {
        super("Report", Place.MIDDLE, 40, Pane::new);
    }

    private static final class Pane {
        /** A table with more rows scrolls by itself. */
        private static final int MOST_ROWS = 14;

        private final Desk desk;
        private final Combo chapter;
        private final Label stale;
        private final Composite page;
        private List<Section> sections = List.of();

        Pane(Composite parent, Desk desk) {
            this.desk = desk;
            Composite bar = Controls.bar(parent);
            chapter = Controls.choice(bar, this::fill, "No sections yet");
            stale = Controls.label(bar, "This is not yet of the present design.");
            stale.setForeground(desk.theme().quiet());
            page = Controls.page(parent, 14, 10);
            page.setBackground(desk.theme().paper());
            page.setBackgroundMode(SWT.INHERIT_DEFAULT);
            desk.on(
                    parent,
                    () -> {
                        sections = List.of();
                        fill();
                    },
                    Change.DOCUMENT);
            desk.onVisible(parent, this::update, Change.FINDINGS);
        }

        private void update() {
            stale.setVisible(desk.runner().findings().isEmpty());
            desk.runner().findings().ifPresent(findings -> {
                List<Block> notes = Stream.<Block>concat(
                                findings.lines().stream().map(Block.Text::new),
                                findings.warnings().stream().map(Block.Warning::new))
                        .toList();
                sections = Stream.concat(
                                findings.sections().stream(),
                                Stream.of(new Section(Topic.SUMMARY, "Summary and notes", notes))
                                        .filter(any -> !notes.isEmpty()))
                        .toList();
                Controls.offer(chapter, sections.stream().map(Section::title).toList());
                fill();
            });
        }

        private void fill() {
            Stream.of(page.getChildren()).forEach(Widget::dispose);
            sections.stream()
                    .skip(chapter.getSelectionIndex())
                    .limit(1)
                    .flatMap(section -> section.blocks().stream())
                    .forEach(this::add);
            Controls.refit(page);
        }

        private void add(Block block) {
            Theme theme = desk.theme();
            if (block instanceof Block.Text text) {
                Controls.paragraph(page, text.text()).setForeground(theme.text());
            } else if (block instanceof Block.Warning warning) {
                Composite box = Controls.box(page, 1, 8, 0);
                box.setBackground(theme.tint(Ink.SECOND, 0.16));
                Controls.paragraph(box, warning.text()).setForeground(theme.text());
            } else if (block instanceof Block.Chart chart) {
                PlotCanvas canvas = Controls.wide(new PlotCanvas(page, desk));
                Controls.cell(canvas).heightHint = theme.lines(20);
                canvas.show(chart.plot());
                Controls.paragraph(page, chart.caption()).setForeground(theme.quiet());
            } else if (block instanceof Block.Table table) {
                addTable(table);
            } else if (block instanceof Block.Picture picture) {
                Controls.paragraph(page, "Drawn in the exported report: " + picture.caption())
                        .setForeground(theme.quiet());
            }
        }

        private void addTable(Block.Table content) {
            Table table = Controls.wide(new Table(page, SWT.BORDER | SWT.FULL_SELECTION));
            table.setHeaderVisible(true);
            content.headings().forEach(heading -> new TableColumn(table, SWT.NONE).setText(heading));
            content.rows().forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
            Stream.of(table.getColumns()).forEach(TableColumn::pack);
            Controls.cell(table).heightHint =
                    table.getHeaderHeight() + Math.min(MOST_ROWS, content.rows().size()) * table.getItemHeight();
        }
    }
}
