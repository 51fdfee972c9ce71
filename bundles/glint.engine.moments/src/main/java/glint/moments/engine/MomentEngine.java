package glint.moments.engine;

import glint.api.BadInput;
import glint.api.Setting;
import glint.model.CellDrawing;
import glint.model.CellSolver;
import glint.model.Curve;
import glint.model.Design;
import glint.model.Deviation;
import glint.model.Engine;
import glint.model.LitElement;
import glint.model.Rim;
import glint.model.Scatterer;
import glint.moments.coupled.CoupledScatterer;
import glint.moments.panel.WholePanel;
import glint.moments.reduced.PreparedCells;
import glint.moments.row.RowLimits;
import glint.moments.row.RowOfCells;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** What a panel's copper and laminates scatter, with nothing fitted. */
@Component
public final class MomentEngine implements Engine, CellSolver {
    private final RecentCells recent = new RecentCells();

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
        PreparedCells cells = recent.of(design, element.drawing());
        return new CoupledScatterer(
                design,
                new WholePanel(
                        design,
                        cells,
                        rim,
                        lattice -> RowLimits.standsFor(design, cells.family())
                                ? Optional.of(new RowOfCells(design, cells, rim, lattice))
                                : Optional.empty()));
    }

    @Override
    public Curve curve(Design design, CellDrawing drawing) {
        return new SolvedCurve(design, recent.of(design, drawing), Deviation.NONE);
    }

    @Override
    public boolean canSolve(Design design, CellDrawing drawing) {
        try {
            return RecentCells.family(design, drawing).canBeMeshed(design.band().to());
        } catch (BadInput refusal) {
            return false;
        }
    }
}
