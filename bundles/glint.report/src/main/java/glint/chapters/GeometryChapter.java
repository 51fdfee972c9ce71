package glint.chapters;

import glint.model.Progress;
import glint.model.Result;
import glint.plots.GeometrySketch;
import glint.report.Block;
import glint.report.Chapter;
import glint.report.Findings;
import glint.report.Section;
import glint.report.Topic;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The sketch that heads a report, in which a wrong sign shows at a glance. */
@Component
public final class GeometryChapter implements Chapter {
    @Override
    public Topic topic() {
        return Topic.SUMMARY;
    }

    @Override
    public void describe(Result result, Findings findings, Progress progress) {
        findings.section(
                new Section(
                        Topic.SUMMARY,
                        "Geometry",
                        List.of(
                                new Block.Chart(
                                        GeometrySketch.of(result.study()).plot(),
                                        "From the front and above. Azimuth turns from the normal toward +x, and elevation toward +y."))));
    }
}
