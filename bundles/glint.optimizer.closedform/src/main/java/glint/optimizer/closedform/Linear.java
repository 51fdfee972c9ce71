package glint.optimizer.closedform;

import glint.api.BadInput;
import glint.api.Setting;
import glint.api.Settings;
import glint.api.optimizer.Optimizer;
import glint.api.optimizer.Problem;
import glint.api.optimizer.Search;
import glint.numerics.CommonPhase;
import glint.numerics.LawFit;
import glint.numerics.PhaseLaw;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Equation 2 of the paper. */
@Component
public final class Linear implements Optimizer {
    @Override
    public String name() {
        return "linear";
    }

    @Override
    public String description() {
        return "A linear phase, which makes a pencil beam";
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.of("azimuth", Setting.Kind.DEGREES, "where it points; left out, it is fitted to the mask")
                        .within(-90, 90)
                        .optional(),
                Setting.of("elevation", Setting.Kind.DEGREES, "goes with azimuth on a planar mask; left out, 0")
                        .within(-90, 90)
                        .optional());
    }

    @Override
    public boolean takesSeveralDimensions() {
        return true;
    }

    @Override
    public double[] optimise(Problem problem, Settings settings, Search search) {
        if (!settings.has("azimuth")) {
            if (settings.has("elevation")) {
                throw BadInput.at("elevation", "an elevation alone gives no direction; add an azimuth");
            }
            return CommonPhase.variables(problem, new LawFit(problem.phases(), search).linear(), search);
        }
        double azimuth = Math.toRadians(settings.number("azimuth"));
        double elevation = settings.has("elevation") ? Math.toRadians(settings.number("elevation")) : 0;
        double[] phases = PhaseLaw.pencil(problem, Math.cos(elevation) * Math.sin(azimuth), Math.sin(elevation));
        return CommonPhase.variables(problem, phases, search);
    }
}
