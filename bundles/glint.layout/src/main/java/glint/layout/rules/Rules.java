package glint.layout.rules;

import glint.api.layout.Layout;
import glint.layout.copper.Contour;
import glint.layout.copper.Print;
import glint.layout.copper.Prints;
import glint.model.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/** The design rules for one element on one lattice. Each test gives the breach that it finds, if any. */
final class Rules {
    /** Half of a cell's neighbours: each of the others has this cell among its own. */
    static final List<Step> NEIGHBOURS = List.of(new Step(1, 0), new Step(0, 1), new Step(1, 1), new Step(-1, 1));

    private final Prints prints;

    private final Surface surface;
    private final Layout.Etching least;

    /** From a cell to a neighbour. */
    record Step(int columns, int rows) {}

    /** A rule by its key, what was found, and what the rule asks for. */
    record Breach(String rule, double found, double least) {}

    Rules(Prints prints, Surface surface, Layout.Etching least) {
        this.prints = prints;

        this.surface = surface;
        this.least = least;
    }

    List<Breach> within(double[] setting, int layer) {
        Print.Widths widths = prints.at(setting, layer).widths(Math.max(least.track(), least.gap()));
        List<Breach> breaches = new ArrayList<>();
        breach("track", widths.track(), least.track()).ifPresent(breaches::add);
        breach("gap", widths.gap(), least.gap()).ifPresent(breaches::add);
        return breaches;
    }

    /** Between cells lies a gap, or on a plane a track. Figures may meet only if they always do, as in a grid. */
    Optional<Breach> between(double[] setting, double[] neighbour, Step step, int layer) {
        double limit = isPlane(layer) ? least.track() : least.gap();
        double found = distance(setting, neighbour, step, layer, limit);
        return breach(isPlane(layer) ? "track" : "gap", found, limit)
                .filter(breach -> found > Contour.HAIR
                        || !prints.ends().stream()
                                .allMatch(end -> distance(end, end, step, layer, limit) <= Contour.HAIR));
    }

    /**
     * An opening in a plane must leave a track before the plane ends.
     *
     * @param board the board's edge, from the cell's centre
     */
    Optional<Breach> toEdge(double[] setting, int layer, Envelope board) {
        Envelope box = prints.at(setting, layer).box();
        if (box.isNull()) {
            return Optional.empty();
        }
        double found = Math.min(
                Math.min(box.getMinX() - board.getMinX(), board.getMaxX() - box.getMaxX()),
                Math.min(box.getMinY() - board.getMinY(), board.getMaxY() - box.getMaxY()));
        return breach("edge", found, least.edge() + (isPlane(layer) ? least.track() : 0));
    }

    /** The cell's centre is at (x, y). */
    Optional<Breach> toHole(double[] setting, int layer, Print hole, double x, double y) {
        return breach("edge", prints.at(setting, layer).distance(hole, -x, -y, least.edge()), least.edge());
    }

    private double distance(double[] setting, double[] neighbour, Step step, int layer, double limit) {
        return prints.at(setting, layer)
                .distance(
                        prints.at(neighbour, layer),
                        step.columns * surface.periodX(),
                        step.rows * surface.periodY(),
                        limit);
    }

    private boolean isPlane(int layer) {
        return prints.layers().get(layer).plane();
    }

    private static Optional<Breach> breach(String rule, double found, double least) {
        return found < least - 2 * Contour.HAIR ? Optional.of(new Breach(rule, found, least)) : Optional.empty();
    }
}
