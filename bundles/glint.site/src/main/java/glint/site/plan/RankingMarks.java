package glint.site.plan;

import glint.report.Ink;
import glint.report.Mark;
import glint.text.Numbers;
import glint.workflow.PanelPlacing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Ranked places as dots on a plan, with the leaders' ranks beside them. */
final class RankingMarks {
    private static final double NEAR_DB = 3;

    /** Most hidden shares are from samples, and may be off by this much. */
    private static final double NEAR_SHARE = 0.01;

    private RankingMarks() {}

    static List<Mark> of(PanelPlacing.Ranking ranking) {
        PanelPlacing.Place best = ranking.leaders().get(0);
        Predicate<PanelPlacing.Place> hides =
                place -> place.hiddenShare() > best.hiddenShare() + (best.hiddenShare() > 0 ? NEAR_SHARE : 0);
        Predicate<PanelPlacing.Place> near = place -> place.estimateDb() > best.estimateDb() - NEAR_DB;
        List<Mark> marks = new ArrayList<>();
        dots("Leaves more hidden", ranking.all().stream().filter(hides).toList(), Ink.MUTED, marks);
        dots(
                "Weaker",
                ranking.all().stream().filter(hides.negate().and(near.negate())).toList(),
                Ink.SIXTH,
                marks);
        dots(
                "Within " + Numbers.brief(NEAR_DB, 0) + " dB of the best",
                ranking.all().stream().filter(hides.negate().and(near)).toList(),
                Ink.THIRD,
                marks);
        for (int rank = ranking.leaders().size(); rank > 0; rank--) {
            List<Double> at = ranking.leaders().get(rank - 1).at();
            marks.add(new Mark.Note(String.valueOf(rank), at.get(0), at.get(1)));
        }
        return marks;
    }

    private static void dots(String label, List<PanelPlacing.Place> places, Ink ink, List<Mark> marks) {
        if (!places.isEmpty()) {
            marks.add(new Mark.Dots(
                    label,
                    places.stream().mapToDouble(place -> place.at().get(0)).toArray(),
                    places.stream().mapToDouble(place -> place.at().get(1)).toArray(),
                    ink));
        }
    }
}
