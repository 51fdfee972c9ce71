package glint.tolerance;

import glint.api.element.GeneralElement;
import glint.api.element.Tuning;
import glint.api.layout.Figure;
import glint.api.layout.StackUp;
import glint.cell.OverEtch;
import glint.model.LitElement;
import glint.model.Surface;
import java.util.List;
import java.util.Optional;

/** An element's copper and layers as a deviating board has them. It has no curve, so that it is solved. */
record DeviatingElement(LitElement designed, Deviation deviation, Surface surface) implements GeneralElement {
    @Override
    public List<Tuning> dimensions() {
        return designed.dimensions();
    }

    @Override
    public Optional<StackUp> stackUp() {
        return designed.stackUp().map(deviation::of);
    }

    @Override
    public List<Figure> copper(double[] setting) {
        return new OverEtch(deviation.overEtch() / 2, surface.periodX(), surface.periodY())
                .of(designed.copper(setting));
    }
}
