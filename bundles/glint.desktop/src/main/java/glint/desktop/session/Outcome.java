package glint.desktop.session;

import glint.model.Result;

/** A result, and how much of a search stands behind it. */
public record Outcome(Result result, Grade grade) {
    /** How a result came about. */
    public enum Grade {
        /** A short search, to follow an edit. */
        QUICK,
        /** The same by the array factor, for a panel that its own engine takes long to solve. */
        LEADING,
        /** The best so far of a search that goes on. */
        SO_FAR,
        /** A whole search, as the command line makes it. */
        FULL,
        /** A search that the user stopped. */
        STOPPED,
        /** Elements that were read from a result folder. */
        GIVEN
    }

    /** Whether it is fit to be written to a result folder. */
    public boolean isFinal() {
        return grade != Grade.QUICK && grade != Grade.LEADING && grade != Grade.SO_FAR;
    }
}
