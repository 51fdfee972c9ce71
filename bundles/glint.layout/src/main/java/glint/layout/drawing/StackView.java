package glint.layout.drawing;

import static glint.layout.boards.Manufacture.millimetres;

import glint.api.layout.StackUp;
import glint.layout.boards.Plan;
import glint.layout.boards.Sheet;
import glint.text.Numbers;
import java.util.List;

/** A section through the stack to scale, with the front at the top, and each layer named. */
final class StackView {
    private static final double WIDTH = 38;
    private static final double HIGHEST = 36;
    private static final double LINE = 4.2;

    /** A back plate, or a laminate that is not given, is drawn this thick. */
    private static final double PLATE = 1e-3;

    private StackView() {}

    /** Draws from a corner on the paper, and gives the y at which it ends. */
    static double draw(Paper paper, Plan plan, double left, double top) {
        double copper = plan.manufacture().etching().thickness();
        List<StackUp.Layer> all =
                plan.sheets().stream().flatMap(sheet -> sheet.layers().stream()).toList();
        double total = thickness(plan);
        double fit = Math.min(20, HIGHEST / (total * 1e3));
        double scale = fit >= 1 ? Math.floor(fit) : fit;
        double height = Math.max(total * 1e3 * scale, all.size() * LINE);
        paper.heading(left, top, 3.6, "Stack-up, " + Numbers.brief(scale, 2) + ":1 at the sheet's true size");
        paper.centred(left + WIDTH / 2, top + 6, 2.8, "FRONT (+z), toward the signal");
        double y = top + 8;
        double label = y + height / all.size() / 2;
        for (Sheet sheet : plan.sheets()) {
            for (StackUp.Layer layer : sheet.layers()) {
                double thick = thickness(layer, copper) * 1e3 * scale;
                paper.box(left, y, WIDTH, thick, colour(layer), 0);
                paper.line(
                        Paper.FAINT,
                        0.12,
                        left + WIDTH,
                        y + thick / 2,
                        left + WIDTH + 3,
                        y + thick / 2,
                        left + WIDTH + 12,
                        label,
                        left + WIDTH + 14,
                        label);
                paper.heading(
                        left + WIDTH + 15,
                        label + 1,
                        Math.min(2.9, 48.0 / sheet.name().length()),
                        sheet.name());
                String words = describe(layer, sheet, copper);
                paper.text(left + WIDTH + 45, label + 1, Math.min(2.9, 195.0 / words.length()), words);
                y += thick;
                label += height / all.size();
            }
        }
        paper.centred(left + WIDTH / 2, y + 4, 2.8, "BACK");
        return Math.max(y + 5, top + 8 + height);
    }

    /** Of the whole stack, with a plate of the usual thickness. */
    static double thickness(Plan plan) {
        return plan.sheets().stream()
                .flatMap(sheet -> sheet.layers().stream())
                .mapToDouble(
                        layer -> thickness(layer, plan.manufacture().etching().thickness()))
                .sum();
    }

    private static String describe(StackUp.Layer layer, Sheet sheet, double copper) {
        if (layer.equals(StackUp.Dielectric.UNKNOWN)) {
            return "laminate not given, so not to scale: use the one simulated";
        }
        if (layer instanceof StackUp.Dielectric dielectric) {
            return dielectric.material() + ", " + millimetres(dielectric.thickness()) + ", εr "
                    + Numbers.brief(dielectric.permittivity(), 4) + ", tan δ "
                    + Numbers.brief(dielectric.lossTangent(), 6);
        }
        if (layer instanceof StackUp.Copper metal && sheet.etched()) {
            int place = sheet.layers().indexOf(layer);
            return "copper \"" + metal.name() + "\", " + millimetres(copper) + ", "
                    + (place == 0
                            ? "faces the front"
                            : place == sheet.layers().size() - 1 ? "faces the back" : "inside the board");
        }
        return "flat metal sheet, such as 1 mm aluminium";
    }

    private static double thickness(StackUp.Layer layer, double copper) {
        return layer instanceof StackUp.Dielectric dielectric && dielectric.isKnown()
                ? dielectric.thickness()
                : layer instanceof StackUp.Copper ? copper : PLATE;
    }

    private static String colour(StackUp.Layer layer) {
        if (layer instanceof StackUp.Dielectric dielectric) {
            return dielectric.spacer() ? "#dcebf5" : "#c9cf8f";
        }
        return layer instanceof StackUp.Copper ? Paper.COPPER : "#8d949c";
    }
}
