package glint.layout.drawing;

import glint.layout.boards.Plan;
import glint.model.Design;
import glint.model.Surface;
import glint.text.Numbers;
import java.util.List;

/** The box at the foot of a drawing that says what it shows. */
final class TitleBlock {
    static final double HEIGHT = 17;
    private static final int COLUMNS = 3;

    private TitleBlock() {}

    static void draw(Paper paper, Plan plan, String name, double left, double top, double width) {
        Design design = plan.design();
        Surface surface = design.surface();
        List<List<String>> fields = List.of(
                List.of("Assembly sheet of", name),
                List.of(
                        "Element",
                        design.element().type() + ", " + surface.columns() + " columns × " + surface.rows() + " rows"),
                List.of("Frequency", Numbers.brief(design.frequency() / 1e9, 4) + " GHz"),
                List.of("Drawn by", "Glint, from design.yaml and elements.csv"),
                List.of("Units", "mm; go by the figures, and do not measure"),
                List.of("Checked by, and date", ""));
        double across = width / COLUMNS;
        for (int i = 0; i < fields.size(); i++) {
            double x = left + i % COLUMNS * across;
            double y = top + (i < COLUMNS ? 0 : HEIGHT / 2);
            String value = fields.get(i).get(1);
            paper.box(x, y, across, HEIGHT / 2, "none", 0.25);
            paper.text(x + 1.2, y + 2.7, 2, fields.get(i).get(0));
            paper.text(x + 1.2, y + 6.8, Math.min(3, 1.8 * across / Math.max(1, value.length())), value);
        }
    }
}
