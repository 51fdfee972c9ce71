package example.ring;

import glint.api.Settings;
import glint.api.element.*;
import glint.api.layout.*;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The cell of Li, Jiao and Zhao (2009). It gives only its copper and its layers, and Glint solves them. */
@Component
public final class RingPatch implements ElementModel {
    private static final StackUp LAYERS = new StackUp(List.of(
            new StackUp.Copper("ring", false),
            new StackUp.Dielectric("PTFE laminate", 1e-3, 2.65, 0, false),
            new StackUp.Dielectric("foam", 6e-3, 1.07, 0, true),
            new StackUp.BackPlate()));

    @Override
    public String name() {
        return "ring-patch";
    }

    @Override
    public String description() {
        return "A square ring round a square patch, on a laminate over foam";
    }

    @Override
    public Element create(Settings settings, UnitCell cell) {
        double period = Math.min(cell.periodX(), cell.periodY());
        return new Cell(List.of(Tuning.length("side", 0.12 * period, 0.94 * period)), Optional.of(LAYERS));
    }

    private record Cell(List<Tuning> dimensions, Optional<StackUp> stackUp) implements GeneralElement {
        @Override
        public List<Figure> copper(double[] side) {
            return List.of(square(side[0], false), square(side[0] * 3 / 4, true), square(side[0] / 2, false));
        }
    }

    private static Figure square(double side, boolean clear) {
        return new Figure("ring", Shape.rectangle(-side / 2, -side / 2, side / 2, side / 2), clear);
    }
}
