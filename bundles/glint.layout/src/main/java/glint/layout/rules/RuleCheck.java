package glint.layout.rules;

import glint.api.layout.Shape;
import glint.layout.Violation;
import glint.layout.boards.Holes;
import glint.layout.boards.Plan;
import glint.layout.boards.Tile;
import glint.layout.copper.Contour;
import glint.layout.copper.Print;
import glint.model.Surface;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Checks every cell of a panel against the design rules. */
public final class RuleCheck {
    private final Plan plan;
    private final Surface surface;
    private final Rules rules;
    private final List<Violation> found = new ArrayList<>();

    private RuleCheck(Plan plan) {
        this.plan = plan;
        surface = plan.panel().surface();
        rules = new Rules(plan.prints(), surface, plan.manufacture().etching());
    }

    public static List<Violation> of(Plan plan) {
        RuleCheck check = new RuleCheck(plan);
        for (int layer = 0; layer < plan.prints().layers().size(); layer++) {
            for (Tile tile : plan.tiles()) {
                check.tile(tile, layer);
            }
        }
        return List.copyOf(check.found);
    }

    private void tile(Tile tile, int layer) {
        Print holes = new Print(
                Holes.of(tile, plan.manufacture()).stream()
                        .map(hole -> Contour.of(new Shape.Circle(hole.centre(), hole.diameter() / 2)))
                        .toList(),
                false);
        for (int cell : tile.elements()) {
            int row = cell / surface.columns();
            int column = cell % surface.columns();
            double[] setting = plan.panel().dimensions(cell);
            rules.within(setting, layer).forEach(breach -> add(cell, layer, breach, "within the cell"));
            for (Rules.Step step : Rules.NEIGHBOURS) {
                neighbour(cell, layer, step);
            }
            if (row == tile.firstRow()
                    || row == tile.endRow() - 1
                    || column == tile.firstColumn()
                    || column == tile.endColumn() - 1) {
                Envelope board = tile.box();
                board.translate(-surface.x(column), -surface.y(row));
                rules.toEdge(setting, layer, board)
                        .ifPresent(breach -> add(cell, layer, breach, "to the board's edge"));
                rules.toHole(setting, layer, holes, surface.x(column), surface.y(row))
                        .ifPresent(breach -> add(cell, layer, breach, "to a hole"));
            }
        }
    }

    private void neighbour(int cell, int layer, Rules.Step step) {
        int row = cell / surface.columns() + step.rows();
        int column = cell % surface.columns() + step.columns();
        int other = row * surface.columns() + column;
        if (row < surface.rows() && column >= 0 && column < surface.columns() && surface.holds(other)) {
            rules.between(plan.panel().dimensions(cell), plan.panel().dimensions(other), step, layer)
                    .ifPresent(breach -> add(cell, layer, breach, "to row " + (row + 1) + ", column " + (column + 1)));
        }
    }

    private void add(int cell, int layer, Rules.Breach breach, String where) {
        found.add(new Violation(
                cell / surface.columns(),
                cell % surface.columns(),
                plan.prints().layers().get(layer).name(),
                breach.rule(),
                where,
                breach.found(),
                breach.least()));
    }
}
