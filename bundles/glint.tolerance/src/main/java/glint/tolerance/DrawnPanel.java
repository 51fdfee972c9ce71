package glint.tolerance;

import glint.model.Basis;
import glint.model.Grouping;
import glint.model.LitElement;
import glint.model.Panel;
import glint.model.Phasors;
import glint.model.Products;
import glint.model.Reflections;
import glint.model.Study;
import glint.model.Surface;
import glint.model.Waves;
import glint.numerics.Tabulated;
import java.util.Arrays;

/** The sources of a panel as it comes out of one draw. Thread-safe. */
final class DrawnPanel implements Reflections {
    private final Study study;
    private final double[] aim;
    private final Reflections sources;

    /** The phase that each cell adds to its source. */
    private final double[] turns;

    DrawnPanel(Study study, Panel panel, Errors errors, Deviations deviations, Draw draw) {
        this.study = study;
        double tilt = errors.pointing() == 0 ? 0 : errors.pointing() * Errors.cosines(study);
        aim = new double[] {tilt * draw.common()[Draw.AZIMUTH], tilt * draw.common()[Draw.ELEVATION]};
        Grouping grouping = study.grouping();
        Deviation board = errors.board(draw);
        LitElement element = deviations.elementOn(board).under(panel.element().polarisation());
        int count = element.dimensions().size();
        double[][] settings = new double[count][panel.surface().cells()];
        turns = new double[panel.surface().cells()];
        double frequency = study.design().frequency();
        for (int cell : panel.surface().elements()) {
            int variable = grouping.variable(cell);
            double[] drawn = panel.dimensions(cell);
            for (int dimension = 0; dimension < count && errors.dimension() > 0; dimension++) {
                drawn[dimension] += errors.dimension() * draw.dimension()[dimension * grouping.size() + variable];
            }
            double[] made = deviations.made(drawn, board, element.polarisation());
            double[] setting = Arrays.copyOf(made, count);
            turns[cell] = made[count] + (errors.phase() > 0 ? errors.phase() * draw.phase()[variable] : 0);
            double[] inside = deviations.inside(setting);
            if (study.basis().kind() == Basis.Kind.COPPER && !Arrays.equals(inside, setting)) {
                // Copper is solved within the ranges only.
                turns[cell] += Deviations.turn(
                        element.reflection(cell, inside, frequency), element.reflection(cell, setting, frequency));
                setting = inside;
            }
            for (int dimension = 0; dimension < count; dimension++) {
                settings[dimension][cell] = setting[dimension];
            }
        }
        sources = study.prediction().scatterer().sources(new Panel(panel.surface(), element, settings));
    }

    /** Errors of phase and of aim turn the sources themselves. */
    @Override
    public Phasors at(double frequency) {
        Phasors made = sources.at(frequency);
        Surface lattice = study.prediction().scatterer().lattice().surface();
        Surface surface = study.design().surface();
        double k = Waves.number(frequency);
        Phasors turned = Phasors.zeros(made.size());
        for (int place : lattice.elements()) {
            double x = lattice.x(place % lattice.columns());
            double y = lattice.y(place / lattice.columns());
            Tabulated.polar(
                    1, turns[surface.nearest(x, y)] + k * (aim[0] * x + aim[1] * y), turned.re(), turned.im(), place);
        }
        return Products.times(turned, made);
    }
}
