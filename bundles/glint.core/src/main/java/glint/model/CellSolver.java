package glint.model;

import glint.api.element.GeneralElement;
import glint.api.element.ReflectionMatrix;
import glint.api.layout.Figure;
import glint.api.layout.StackUp;
import java.util.List;

/** Finds the curve of an element from its copper and stack-up, as a service. */
public interface CellSolver {
    /**
     * The element, with the reflections of an endless array of its cells under the design's source. Costly work is left
     * until later.
     *
     * @throws BadInput for copper that it cannot solve
     */
    Solved solved(Design design, LitElement element);

    /** An element whose curve takes a while to find. */
    interface Solved extends GeneralElement {
        /** Finds it now, with a progress bar, and not when it is first asked for. */
        void prepare(Progress progress);

        /**
         * The endless arrays of other copper on other layers, lit as the panel's centre is. They are solved on a coarse
         * mesh, so take only differences between them.
         */
        List<ReflectionMatrix> variants(StackUp layers, List<List<Figure>> cells, double frequency);
    }
}
