package glint.workflow;

import glint.model.Design;
import glint.model.Progress;
import glint.model.Result;

/** The use case of finding the smallest panel for a site, as a service. */
public interface PanelSizing {
    /** Which of the panel's sides may change. */
    enum Vary {
        /** Both, in the design's proportions. */
        BOTH,
        COLUMNS,
        ROWS,
        /** Both, in whichever proportions take the fewest cells. */
        SHAPE
    }

    /** The smallest panel that has a margin; if the work is cancelled, the smallest so far. One that has no place gets the best. */
    Result smallest(Design design, double marginDb, Vary vary, Progress progress);
}
