package glint.tolerance;

import glint.api.element.Element;
import glint.model.Progress;
import glint.model.Result;
import glint.report.Chapter;
import glint.report.Findings;
import glint.report.SummaryKey;
import glint.report.Topic;
import java.util.LinkedHashMap;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** The largest step between neighbours, and whether it is within the design's limit. */
@Component
public final class StepsChapter implements Chapter {
    @Override
    public Topic topic() {
        return Topic.PHASES;
    }

    @Override
    public void describe(Result result, Findings findings, Progress progress) {
        Element element = result.study().element();
        double frequency = result.design().frequency();
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("largest_deg", Math.toDegrees(new StepScale(element, frequency, false).largest(result.panel())));
        if (element.tuning().isLength()) {
            figures.put("largest_mm", 1e3 * new StepScale(element, frequency, true).largest(result.panel()));
        }
        findings.figure(SummaryKey.STEPS, figures);
        StepLimit.of(result.design(), element).ifPresent(limit -> {
            double largest = limit.scale().largest(result.panel());
            String text =
                    "The largest step between neighbours is " + limit.scale().text(largest) + ", and the limit is "
                            + limit.scale().text(limit.largest()) + ".";
            if (largest > limit.largest() * (1 + 1e-4)) {
                findings.warning(text);
            } else {
                findings.line(text);
            }
        });
    }
}
