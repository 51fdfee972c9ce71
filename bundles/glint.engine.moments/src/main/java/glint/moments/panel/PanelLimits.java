package glint.moments.panel;

import glint.api.BadInput;
import glint.model.Design;
import glint.model.Surface;
import glint.moments.algebra.LatticeFft;
import glint.text.Heap;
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
