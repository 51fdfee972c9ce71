package glint.chapters;

import glint.api.element.Incidence;
import glint.model.Design;
import glint.model.LitElement;
import glint.model.Polarisation;
import glint.model.Study;
import glint.model.SweptElement;
import glint.plots.Words;
import glint.report.Findings;
import java.util.List;
import java.util.Optional;

/** Warns where an element's curve is used at an angle or in a polarisation that it was not made for. */
final class CurveWarnings {
    private static final double NEAR_NORMAL_DEG = 15;

    private CurveWarnings() {}

    static void add(Study study, Findings findings) {
        LitElement element = study.element();
        if (element.tuning().isPhase()) {
            return;
        }
        Design design = study.design();
        Optional<List<String>> own =
                element.own() instanceof SweptElement swept ? swept.warningsFor(design) : Optional.empty();
        if (own.isPresent()) {
            own.get().forEach(findings::warning);
            return;
        }
        String mend = element.stackUp().isPresent()
                ? "\"engine: moments\" solves its copper as it is lit."
                : "Give a table that was swept so.";
        double off = Math.toDegrees(Math.acos(design.source().direction().w()));
        if (off > NEAR_NORMAL_DEG
                && element.incidences().apply(LitElement.CENTRE).equals(Incidence.NORMAL)) {
            findings.warning("The source is " + Words.degrees(off)
                    + " off the normal, and the element's curve is the head-on one, so its phases may be tens of degrees out. "
                    + (element.isPolarimetric()
                            ? "Take \"format: 1\" out of the design to use each cell's own angle."
                            : mend));
        }
        if (!element.isPolarimetric() && !design.polarisations().equals(List.of(Polarisation.X))) {
            findings.warning(
                    "The element's curve is that of a field along x. It is used for every polarisation, which holds only for a cell that looks the same when turned by 90°. "
                            + mend);
        }
    }
}
