package glint.desktop.views;

import glint.desktop.session.Change;
import glint.desktop.view.View;
import glint.desktop.widgets.BlockPage;
import glint.desktop.widgets.Controls;
import glint.desktop.widgets.Desk;
import glint.report.Block;
import glint.report.Section;
import glint.report.Topic;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osgi.service.component.annotations.Component;

/** All that the chapters say of the result, a section at a time, as the exported report has it. */
@Component(service = View.class)
public final class ReportView extends BuiltInView {
    public ReportView() {
        super("Report", Place.MIDDLE, 40, Pane::new);
    }

    private static final class Pane {

        private final Desk desk;
        private final Combo chapter;
        private final Label stale;
        private final BlockPage page;
        private List<Section> sections = List.of();

        Pane(Composite parent, Desk desk) {
            this.desk = desk;
            Composite bar = Controls.bar(parent);
            chapter = Controls.choice(bar, this::fill, "No sections yet");
            stale = Controls.label(bar, "This is not yet of the present design.");
            stale.setForeground(desk.theme().quiet());
            page = new BlockPage(parent, desk);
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
            page.show(
                    sections.isEmpty()
                            ? List.of()
                            : sections.get(chapter.getSelectionIndex()).blocks());
        }
    }
}
