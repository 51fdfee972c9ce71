package glint.chapters;

import glint.api.optimizer.Aperture;
import glint.model.Interval;
import glint.model.Progress;
import glint.model.Result;
import glint.model.Surface;
import glint.model.Waves;
import glint.report.Chapter;
import glint.report.Findings;
import glint.report.Topic;
import glint.text.Numbers;
import org.osgi.service.component.annotations.Component;

/** Warns when the period lets a copy of the beam into view. */
@Component
public final class GratingLobes implements Chapter {
    @Override
    public Topic topic() {
        return Topic.BASIS;
    }

    @Override
    public void describe(Result result, Findings findings, Progress progress) {
        if (result.design().mask().onlyLimits()) {
            return;
        }
        Aperture.Beam beam = result.study().starts().beam();
        Surface surface = result.design().surface();
        double wavelength = Waves.length(result.design().band().to());
        Interval us = new Interval(beam.uMin(), beam.uMax());
        Interval vs = new Interval(beam.vMin(), beam.vMax());
        if (surface.columns() > 1) {
            warn(findings, "columns", surface.periodX(), wavelength * longestPeriod(us, vs));
        }
        if (surface.rows() > 1) {
            warn(findings, "rows", surface.periodY(), wavelength * longestPeriod(vs, us));
        }
    }

    /** In wavelengths: the copy λ/d away from the beam's furthest edge must lie beyond the horizon. */
    static double longestPeriod(Interval along, Interval across) {
        double nearest = across.clamp(0);
        return 1 / (Math.max(-along.from(), along.to()) + Math.sqrt(1 - nearest * nearest));
    }

    private static void warn(Findings findings, String between, double period, double longest) {
        if (period > longest) {
            findings.warning("A period of " + Numbers.brief(period * 1e3, 3) + " mm between " + between
                    + " lets a grating lobe in, which takes power from the beam; at most "
                    + Numbers.brief(Math.floor(longest * 1e5) / 100, 2) + " mm keeps it out.");
        }
    }
}
