package glint.desktop.widgets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** The labelled boxes of a dialog. Their answers outlive it, each under its name. */
public final class Questions {
    /** The name under which a box carries the key that it edits. */
    public static final String KEY = "glint.key";

    private final Composite grid;
    private final Map<String, String> answers = new HashMap<>();
    private final Map<String, Control> boxes = new HashMap<>();
    private Consumer<String> listener = name -> {};

    public Questions(Composite parent) {
        grid = Controls.box(parent, 2, 0, 6);
    }

    public Composite control() {
        return grid;
    }

    /** Hears the name of each answer that changes. */
    public void onChange(Consumer<String> other) {
        listener = other;
    }

    public Questions text(String name, String label, String first) {
        Controls.label(grid, label);
        add(grid, name, first);
        return this;
    }

    /** Several boxes on a line, named by the name, a dot and their places from 0. */
    public Questions texts(String name, String label, String... first) {
        Controls.label(grid, label);
        Composite row = Controls.box(grid, first.length, 0, 6);
        for (int i = 0; i < first.length; i++) {
            add(row, name + "." + i, first[i]);
        }
        return this;
    }

    /** A list whose first item is chosen. One that is open takes other words too. */
    public Questions choice(String name, String label, boolean open, List<String> items) {
        Controls.label(grid, label);
        Combo combo = Controls.wide(new Combo(grid, open ? SWT.DROP_DOWN : SWT.READ_ONLY));
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        answers.put(name, combo.getText());
        combo.addListener(SWT.Modify, event -> answered(name, combo.getText()));
        register(name, combo);
        return this;
    }

    public Questions file(String name, String label, String hint) {
        Controls.label(grid, label);
        Composite row = Controls.box(grid, 2, 0, 6);
        Text box = add(row, name, "");
        box.setMessage(hint);
        Controls.button(
                row,
                "Browse…",
                () -> Optional.ofNullable(new FileDialog(grid.getShell(), SWT.OPEN).open())
                        .ifPresent(box::setText));
        return this;
    }

    public String get(String name) {
        return answers.getOrDefault(name, "").strip();
    }

    public void set(String name, String text) {
        if (boxes.get(name) instanceof Text box) {
            box.setText(text);
        } else if (boxes.get(name) instanceof Combo combo) {
            combo.setText(text);
        }
    }

    private Text add(Composite parent, String name, String first) {
        Text box = Controls.wide(new Text(parent, SWT.BORDER));
        box.setText(first);
        answers.put(name, first);
        box.addListener(SWT.Modify, event -> answered(name, box.getText()));
        register(name, box);
        return box;
    }

    private void register(String name, Control box) {
        box.setData(KEY, "ask." + name);
        boxes.put(name, box);
    }

    private void answered(String name, String text) {
        answers.put(name, text);
        listener.accept(name);
    }
}
