package glint.moments.panel;

import glint.api.BadInput;
import glint.api.layout.Figure;
import glint.api.layout.StackUp;
import glint.model.Design;
import glint.model.Surface;
import glint.moments.algebra.LatticeFft;
import glint.moments.reduced.CellFamily;
import glint.text.Heap;
import glint.text.Spelling;
import java.util.Collections;
import java.util.List;

/** What the whole panel is refused for, before any work is done on it. */
final class PanelLimits {
    /** No element gets by with fewer, so a job that fits is not refused before its cell is solved. */
    static final int FEWEST_FUNCTIONS = 4;

    /** Of a complex number in floats. */
    private static final double BYTES = 8;

    /** What a solver holds besides its matrices, in vectors of currents. */
    private static final int VECTORS = 36;

    /** What the goal and the result take for each equivalent source. */
    private static final double PER_SOURCE = 1000;

    private PanelLimits() {}

    static void checkStack(Design design, CellFamily family) {
        if (hasGuide(family)) {
            throw BadInput.at(
                    "engine",
                    "the element " + Spelling.quoted(design.element().type())
                            + " has openings in its ground and metal behind it, and the wave between the two leaves by the panel's edges; the moment method has"
                            + " those edges only for a cut of a full rectangle under a plane wave at zero elevation; choose an element with a closed ground, such"
                            + " as patch, or the engine array-factor");
        }
    }

    /** Openings in a plane feed a wave between it and the metal behind, which leaves by the edges and comes back from them. */
    static boolean hasGuide(CellFamily family) {
        double[] middle = family.ranges().stream()
                .mapToDouble(range -> range.states().isEmpty() ? (range.min() + range.max()) / 2 : range.max())
                .toArray();
        List<Figure> figures = family.drawing().apply(middle);
        boolean opened = false;
        for (StackUp.Layer layer : family.stack().layers()) {
            boolean plane = layer instanceof StackUp.Copper copper && copper.plane();
            if (opened && (plane || layer instanceof StackUp.BackPlate)) {
                return true;
            }
            opened |= plane
                    && layer instanceof StackUp.Copper copper
                    && figures.stream().anyMatch(figure -> figure.layer().equals(copper.name()));
        }
        return false;
    }

    /** Takes the functions of a cell in each coupling that is held: one for each node of the band and each board. */
    static void checkMemory(Design design, Surface lattice, List<Integer> held) {
        int functions = Collections.max(held);
        Surface surface = design.surface();
        double matrix = BYTES * functions * functions;
        double couplings = BYTES
                * held.stream().mapToDouble(each -> each * each).sum()
                * LatticeFft.size(surface.columns(), surface.rows());
        double solver = surface.cells() * (4 * matrix + BYTES * functions * VECTORS);
        double needed = couplings + solver + PER_SOURCE * lattice.cells();
        if (needed > Runtime.getRuntime().maxMemory()) {
            throw BadInput.at(
                    "surface",
                    "solving " + surface.cells() + " cells"
                            + (held.size() == 1 ? "" : " on " + held.size() + " boards or frequencies")
                            + " by the moment method "
                            + Heap.shortfall((long) (1.3 * needed)));
        }
    }
}
