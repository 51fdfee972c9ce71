package glint.model;

import glint.api.element.GeneralElement;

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
    }
}
