package glint.desktop.session;

import glint.model.Design;
import glint.model.Result;
import glint.model.Study;

/** A result, and how much of a search stands behind it. */
public record Outcome(Result result, Grade grade) {
    /** How a result came about. */
    public enum Grade {
        /** A short search of ideal elements, while the design's own cell is solved. */
        SKETCH,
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
        return grade == Grade.FULL || grade == Grade.STOPPED || grade == Grade.GIVEN;
    }

    /** Whether this design calls for the search that gave it. */
    boolean answers(Design design) {
        return KnownOutcomes.sameSearch(result.design(), design);
    }

    /** The same panel under a study's name and report settings, if the study differs in nothing else. */
    Outcome under(Study study) {
        return answers(study.design()) ? new Outcome(result.withDesign(study.design()), grade) : this;
    }

    /** Whether it is provisional, of the same design by either engine, and has more margin than the other. */
    boolean beats(Result other) {
        return !isFinal()
                && KnownOutcomes.sameSearch(
                        result.design().withEngine(other.design().engine()), other.design())
                && result.verdict().marginDb() > other.verdict().marginDb();
    }
}
