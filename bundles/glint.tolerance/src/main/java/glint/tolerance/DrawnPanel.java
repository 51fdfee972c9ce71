package glint.tolerance;

import glint.model.Grouping;
import glint.model.Panel;
import glint.model.Phasors;
import glint.model.Products;
import glint.model.Reflections;
import glint.model.Study;
import glint.model.Surface;
import glint.model.Waves;
import glint.numerics.Tabulated;

/** The sources of a panel as it comes out of one draw. Thread-safe. */
final class DrawnPanel implements Reflections {
    private final Study study;
    private final Errors errors;
    private final double cosines;
    private final Draw draw;
    private final Reflections sources;

    /** Takes {@link Errors#cosines}. */
    DrawnPanel(Study study, Panel panel, Errors errors, double cosines, Draw draw) {
        this.study = study;
        this.errors = errors;
        this.cosines = cosines;
        this.draw = draw;
        Grouping grouping = study.grouping();
        double higher = errors.permittivity() * draw.common()[Draw.PERMITTIVITY];
        double[][] settings = new double[panel.element().dimensions().size()][];
        for (int dimension = 0; dimension < settings.length; dimension++) {
            settings[dimension] = panel.settings(dimension);
            for (int cell : panel.surface().elements()) {
                double longer =
                        errors.dimension() * draw.dimension()[dimension * grouping.size() + grouping.variable(cell)]
                                - errors.overEtch() * draw.common()[Draw.OVER_ETCH];
                settings[dimension][cell] = errors.made(settings[dimension][cell], longer, higher);
            }
        }
        sources = study.prediction()
                .scatterer()
                .sources(new Panel(
                        panel.surface(),
                        errors.elementOn(higher).under(panel.element().polarisation()),
                        settings));
    }

    /** Errors of phase and of aim turn the sources themselves. */
    @Override
    public Phasors at(double frequency) {
        Phasors made = sources.at(frequency);
        Surface lattice = study.prediction().scatterer().lattice().surface();
        Surface surface = study.design().surface();
        double tilt = Waves.number(frequency) * cosines * errors.pointing();
        Phasors turns = Phasors.zeros(made.size());
        for (int place : lattice.elements()) {
            double x = lattice.x(place % lattice.columns());
            double y = lattice.y(place / lattice.columns());
            int cell = surface.nearest(x, y);
            double own = surface.holds(cell)
                    ? errors.phase() * draw.phase()[study.grouping().variable(cell)]
                    : 0;
            Tabulated.polar(
                    1,
                    own + tilt * (draw.common()[Draw.AZIMUTH] * x + draw.common()[Draw.ELEVATION] * y),
                    turns.re(),
                    turns.im(),
                    place);
        }
        return Products.times(turns, made);
    }
}
