package glint.moments.engine;

import glint.api.Setting;
import glint.model.Design;
import glint.model.Engine;
import glint.model.LitElement;
import glint.model.Rim;
import glint.model.Scatterer;
import glint.model.Source;
import glint.model.Surface;
import glint.moments.panel.PanelScatterer;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** What a panel's copper and laminates scatter, with nothing fitted. */
@Component
public final class MomentEngine implements Engine {
    @Override
    public String name() {
        return "moments";
    }

    @Override
    public String description() {
        return "The moment method on the element's copper and stack-up, with mutual coupling, the edges and the rim";
    }

    @Override
    public List<Setting> settings() {
        return List.of(Setting.choice(
                "copper", "the copper that \"manufacture\" orders, or a thin and perfect sheet", "ordered", "sheet"));
    }

    @Override
    public boolean solvesCopper() {
        return true;
    }

    @Override
    public Scatterer scatterer(Design design, LitElement element, Rim rim) {
        if (!(element.own() instanceof SolvedElement solved)) {
            throw new IllegalStateException("the element's cell was not solved by the moment method");
        }
        Source source = design.source();
        Surface surface = design.surface();
        boolean rowsAlike = design.mask().isCut()
                && !source.isNear()
                && source.elevationDeg() == 0
                && surface.elements().length == surface.cells();
        return rowsAlike ? new RowScatterer(design, solved, rim) : new PanelScatterer(design, solved, rim);
    }
}
