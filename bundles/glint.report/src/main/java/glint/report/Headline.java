package glint.report;

import glint.model.Result;

/**
 * The line that heads a page.
 *
 * @param verdict a few words, such as "Mask met, margin +0.20 dB."
 * @param caveat what could overturn it; may be empty
 */
public record Headline(Standing standing, String verdict, String caveat) {
    /** What kind of news it is. */
    public enum Standing {
        MET,
        /** Met by a model that is known not to hold for the board. */
        DOUBTFUL,
        MISSED
    }

    public static Headline of(boolean good, String verdict) {
        return new Headline(good ? Standing.MET : Standing.MISSED, verdict, "");
    }

    public static Headline of(Result result) {
        Standing standing = !result.verdict().met()
                ? Standing.MISSED
                : Wording.isOnlyArrayFactor(result.study()) ? Standing.DOUBTFUL : Standing.MET;
        return new Headline(standing, Wording.verdict(result) + ".", Wording.caveat(result));
    }
}
