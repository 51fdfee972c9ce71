package glint.desktop.shell;

import glint.desktop.editing.TableImport;
import glint.desktop.session.Lane;
import glint.desktop.session.Session;
import glint.desktop.widgets.Controls;
import glint.desktop.widgets.Desk;
import glint.desktop.widgets.ModalDialog;
import glint.desktop.widgets.PlotCanvas;
import glint.plots.Words;
import glint.report.Ink;
import glint.sweep.Option;
import glint.sweep.Preview;
import glint.sweep.Sample;
import glint.sweep.Sweep;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Shows what is read from a solver's sweep, asks what the files leave open, and makes the sweep the design's element. */
final class ImportDialog {
    private final Desk desk;
    private final ModalDialog question;
    private final Lane lane;
    private final Composite options;
    private final Map<Option, Combo> boxes = new EnumMap<>(Option.class);
    private final StyledText words;
    private final PlotCanvas plot;
    private final Table rows;
    private TableImport table;
    private List<Sample> samples = List.of();
    private Function<Sample, String> setting = sample -> "";

    ImportDialog(Shell shell, Desk desk, List<Path> files) {
        this.desk = desk;
        table = new TableImport(files, Map.of());
        lane = desk.session().lane();
        question = new ModalDialog(
                shell,
                "Import " + files.get(0).getFileName()
                        + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : ""),
                "Use as the Element",
                "Cancel");
        words = Controls.wide(new StyledText(question.body(), SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER));
        Controls.cell(words).heightHint = desk.theme().lines(5);
        words.setBackground(desk.theme().paper());
        words.setMargins(8, 6, 8, 6);
        words.setCaret(null);
        SashForm split = Controls.whole(new SashForm(question.body(), SWT.HORIZONTAL));
        plot = new PlotCanvas(split, desk).zoomable();
        rows = Controls.table(split, SWT.VIRTUAL | SWT.BORDER, "Setting", "GHz", "Phase", "|Γ|");
        rows.addListener(SWT.SetData, event -> fill((TableItem) event.item, samples.get(event.index)));
        split.setWeights(3, 2);
        options = Controls.box(question.body(), 8, 0, 6);
        for (Option option : Option.values()) {
            Controls.label(options, Controls.sentence(option.key().replace('-', ' ')))
                    .setToolTipText(option.help());
            Combo box = Controls.wide(new Combo(options, SWT.DROP_DOWN));
            box.setToolTipText(option.help());
            box.addListener(SWT.Modify, event -> {
                table = table.with(option, box.getText());
                read();
            });
            boxes.put(option, box);
        }
    }

    void open() {
        plot.say("Reading…");
        read();
        Session session = desk.session();
        if (question.open(desk.theme().lines(54), desk.theme().lines(28)) == 0) {
            session.edit("", text -> table.into(text, session.document()::pathTo));
            session.notice("The table is now the element. Choose its shape in the form, so that it has copper.");
        }
    }

    private void read() {
        TableImport asked = table;
        question.defaultButton().setEnabled(false);
        desk.compute(words, lane, asked::preview, preview -> {
            if (asked.equals(table)) {
                show(preview);
            }
        });
    }

    private void show(Preview preview) {
        Sweep sweep = preview.sweep().orElse(null);
        question.defaultButton().setEnabled(sweep != null);
        words.setForeground(
                sweep == null ? desk.theme().ink(Ink.VIOLATION) : desk.theme().text());
        samples = sweep == null ? List.of() : sweep.samples();
        if (sweep == null) {
            words.setText(preview.fault());
            plot.say(preview.question()
                    .map(open ->
                            "Fill in \"" + Controls.sentence(open.option().key().replace('-', ' ')) + "\" below.")
                    .orElse("Nothing could be read."));
            preview.question().ifPresent(open -> ask(Objects.requireNonNull(boxes.get(open.option())), open.answers()));
        } else {
            words.setText(Stream.of(List.of(preview.family().orElseThrow().summary()), sweep.notes(), sweep.warnings())
                    .flatMap(List::stream)
                    .collect(Collectors.joining("\n")));
            plot.show(TableImport.plot(
                    sweep,
                    desk.runner()
                            .study()
                            .map(study -> study.design().frequency())
                            .orElse(0.0)));
            setting = sample -> sweep.text(sample.setting());
        }
        rows.setItemCount(samples.size());
        rows.clearAll();
    }

    private static void ask(Combo box, List<String> answers) {
        if (box.getItemCount() == 0 || box.getText().isEmpty()) {
            answers.stream().filter(answer -> box.indexOf(answer) < 0).forEach(box::add);
        }
    }

    private void fill(TableItem row, Sample sample) {
        row.setText(new String[] {
            setting.apply(sample),
            Words.brief(sample.frequency() / 1e9, 4),
            Words.degrees(Math.toDegrees(sample.phase())),
            Words.fixed(sample.magnitude(), 3)
        });
    }
}
