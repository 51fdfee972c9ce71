package glint.layout.drawing;

import glint.api.layout.Hole;
import glint.text.Numbers;
import java.util.List;

/** Every hole of the panel by its number, in columns side by side. */
final class HoleTable {
    private static final int COLUMNS = 4;
    private static final double LINE = 3.2;
    private static final double SIZE = 2.4;

    /** Where each figure ends, as a share of a column. */
    private static final double[] ENDS = {0.1, 0.3, 0.52, 0.74, 0.88};

    private HoleTable() {}

    /** Draws from a corner on the paper, and gives the y at which it ends. */
    static double draw(Paper paper, List<Hole> holes, double left, double top, double width) {
        int lines = (holes.size() + COLUMNS - 1) / COLUMNS;
        double column = width / COLUMNS;
        for (int i = 0; i < holes.size(); i++) {
            Hole hole = holes.get(i);
            int across = i / lines;
            double x = left + across * column;
            if (i % lines == 0) {
                row(paper, x, top, column, "no.", "for", "x", "y", "ø");
                paper.line(Paper.FAINT, 0.12, x, top + 0.9, x + 0.9 * column, top + 0.9);
            }
            row(
                    paper,
                    x,
                    top + (1 + i % lines) * LINE + 0.3,
                    column,
                    String.valueOf(i + 1),
                    hole.pin() ? "pin" : "screw",
                    Numbers.fixed(hole.centre().x() * 1e3, 2),
                    Numbers.fixed(hole.centre().y() * 1e3, 2),
                    Numbers.brief(hole.diameter() * 1e3, 2));
        }
        return top + lines * LINE + 1;
    }

    private static void row(Paper paper, double x, double y, double width, String... figures) {
        for (int i = 0; i < figures.length; i++) {
            paper.right(x + ENDS[i] * width, y, SIZE, figures[i]);
        }
    }
}
