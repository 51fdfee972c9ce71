package pinned.view;

import glint.api.element.Element;
import glint.api.element.Reflection;
import glint.desktop.view.Solution;
import glint.desktop.view.View;
import glint.desktop.view.Workbench;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osgi.service.component.annotations.Component;

/** Selects an element once there is a panel, and then shows what it sees, on standard output too. */
@Component
public final class Readout implements View {
    @Override
    public String title() {
        return "Readout";
    }

    @Override
    public Place place() {
        return Place.MIDDLE;
    }

    @Override
    public int rank() {
        return View.super.rank() + 1;
    }

    @Override
    public void create(Composite parent, Workbench workbench) {
        Label label = new Label(
                parent,
                switch (place()) {
                    case MIDDLE -> SWT.CENTER;
                    case SIDE -> SWT.LEFT;
                });
        workbench.watch(
                label,
                () -> workbench
                        .solution()
                        .ifPresent(solution -> workbench
                                .selection()
                                .ifPresentOrElse(
                                        cell -> show(label, solution, cell),
                                        () -> label.getDisplay()
                                                .asyncExec(() -> workbench.select(new Workbench.Cell(3, 2))))));
    }

    private static void show(Label label, Solution solution, Workbench.Cell cell) {
        double frequency = solution.unitCell().frequency();
        double setting = solution.setting(cell).orElseThrow();
        Element element = solution.element();
        Reflection reflection = element.reflection(setting, frequency);
        label.setText(String.join(
                "\n",
                "size=" + solution.columns() + " by " + solution.rows(),
                "cell=" + cell.column() + ", " + cell.row(),
                "outside="
                        + solution.setting(new Workbench.Cell(solution.columns() + 1, 1))
                                .isPresent(),
                "frequency=" + frequency,
                "setting=" + setting,
                "magnitude=" + reflection.magnitude(),
                "phase=" + reflection.phase(),
                "figures=" + element.copper(setting).size(),
                "layers=" + element.stackUp().orElseThrow().layers().size(),
                "basis=" + element.basis(),
                "margin=" + solution.marginDb(),
                "level=" + solution.levelDb(frequency, Math.toRadians(35), 0)));
        System.out.println(label.getText() + "\nend of readout");
    }
}
