package glint.tolerance;

import glint.api.layout.StackUp;
import glint.model.Progress;
import glint.model.Result;
import glint.model.Study;
import glint.report.Block;
import glint.report.Chapter;
import glint.report.Findings;
import glint.report.Remedy;
import glint.report.Section;
import glint.report.SummaryKey;
import glint.report.Topic;
import glint.report.Wording;
import glint.text.Numbers;
import glint.workflow.Workflow;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The margin of any result with copper, on a board that is etched and laminated as ordinary ones are. */
@Component
public final class CornersChapter implements Chapter {
    /** A panel of more settings is slow to judge, and gets only both errors together. */
    private static final int MOST_SETTINGS = 2048;

    private final Workflow workflow;

    @Activate
    public CornersChapter(@Reference Workflow workflow) {
        this.workflow = workflow;
    }

    @Override
    public Topic topic() {
        return Topic.SUMMARY;
    }

    @Override
    public void describe(Result result, Findings findings, Progress progress) {
        Study study = result.study();
        Optional<StackUp> layers = study.element().stackUp();
        if (layers.isEmpty()) {
            return;
        }
        if (!study.element().tuning().isLength() && !Deviations.areSolved(study)) {
            findings.line(
                    "The element's curve has no dimension, so Glint cannot say what errors of etch and permittivity do.");
            return;
        }
        progress.show("Trying ordinary errors", 0);
        OrdinaryErrors ordinary = OrdinaryErrors.of(layers.get());
        Deviation corner = ordinary.corner();
        double thickness =
                Errors.of(study).map(errors -> errors.board().thickness()).orElse(0.0);
        Deviations deviations =
                new Deviations(study, new Deviation(ordinary.overEtch(), ordinary.tolerance(), thickness));
        SimulatedBoards made = new SimulatedBoards(result, deviations, workflow, progress);
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("over_etch_mm", ordinary.overEtch() * 1e3);
        figures.put("permittivity_share", ordinary.tolerance());
        double least = marginDb(made, corner);
        String apart = "";
        if (study.grouping().size() <= MOST_SETTINGS) {
            double etch = marginDb(made, corner.only(0));
            double permittivity = marginDb(made, corner.only(1));
            least = Math.min(least, Math.min(etch, permittivity));
            figures.put("etch_margin_db", etch);
            figures.put("permittivity_margin_db", permittivity);
            apart = " (" + decibels(etch) + " with the etch alone, " + decibels(permittivity) + " with εr alone)";
        }
        figures.put("margin_db", least);
        findings.figure(SummaryKey.CORNERS, figures);
        findings.line("With " + ordinary.etchText() + " and " + ordinary.permittivityText() + ", the margin is "
                + (made.isFirstOrder(0) || made.isFirstOrder(1) ? "about " : "") + decibels(least) + apart + ".");
        if (result.verdict().met() && least < 0) {
            findings.warning("An ordinary board can miss the "
                    + Wording.goal(result).toLowerCase(Locale.ROOT) + ": the margin falls to " + decibels(least)
                    + " when etch and permittivity are at their limits. " + remedy(result, ordinary, findings));
        }
        findings.section(new Section(
                Topic.TOLERANCE,
                "Etch and permittivity",
                List.of(
                        new Block.Text(
                                "The margin beside the verdict is the least with these errors, each way, on the whole board."),
                        new Block.Table(
                                List.of("Error", "Modelled as"),
                                List.of(
                                        List.of(
                                                "Etch, ±" + ToleranceChapter.millimetres(ordinary.overEtch())
                                                        + " in size",
                                                made.model(0)),
                                        List.of(ordinary.permittivityText(), made.model(1)))))));
    }

    /** The least of the margins with a deviation and with its opposite. */
    private static double marginDb(SimulatedBoards made, Deviation deviation) {
        Errors errors = new Errors(0, 0, deviation, 0);
        return Math.min(made.marginDb(errors, Draw.ONE), made.marginDb(errors, Draw.ONE.opposite()));
    }

    private static String remedy(Result result, OrdinaryErrors ordinary, Findings findings) {
        if (result.design().part(TolerancePart.KEY).isPresent()) {
            return "The yield says how likely a miss is.";
        }
        String keys = "tolerance: {over-etch: " + ToleranceChapter.millimetres(ordinary.overEtch() / 2)
                + ", permittivity: " + Numbers.brief(ordinary.tolerance() / 2, 4) + "}";
        findings.remedy(new Remedy("Design for the etch and εr", keys, 0, 0));
        return "Design for them with \"" + keys + "\".";
    }

    private static String decibels(double value) {
        return ToleranceChapter.decibels(value);
    }
}
