package pinned.elements;

import glint.api.BadInput;
import glint.api.Setting;
import glint.api.Settings;
import glint.api.element.Element;
import glint.api.element.ElementModel;
import glint.api.element.Reflection;
import glint.api.element.Tuning;
import glint.api.element.UnitCell;
import glint.api.layout.Figure;
import glint.api.layout.Point;
import glint.api.layout.Shape;
import glint.api.layout.StackUp;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** A disc with a round opening and a triangle, over a slotted ground, foam and a back plate. */
@Component
public final class Washer implements ElementModel {
    private static final double MM = 1e-3;

    @Override
    public String name() {
        return "washer";
    }

    @Override
    public String description() {
        return "A disc with a hole";
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.of("thickness", Setting.Kind.LENGTH, "of the laminate").within(0.2 * MM, 5 * MM));
    }

    @Override
    public Element create(Settings settings, UnitCell cell) {
        if (Math.min(cell.periodX(), cell.periodY()) < 10 * MM) {
            throw BadInput.at("surface.period", "washers need a period of 10 mm or more");
        }
        return new Disc(settings.number("thickness"));
    }

    private record Disc(double thickness) implements Element {
        @Override
        public Tuning tuning() {
            return Tuning.length("radius", MM, 4 * MM);
        }

        @Override
        public Reflection reflection(double radius, double frequency) {
            return new Reflection(0.95, -2 * (radius / MM - 0.9) * frequency / 10e9);
        }

        @Override
        public String basis() {
            return "made-up curve";
        }

        @Override
        public Optional<StackUp> stackUp() {
            return Optional.of(new StackUp(List.of(
                    new StackUp.Copper("discs", false),
                    new StackUp.Dielectric("RO4003C", thickness, 3.55, 0.0027, false),
                    new StackUp.Copper("ground", true),
                    new StackUp.Dielectric("foam", 3 * MM, 1.05, 0.0002, true),
                    new StackUp.BackPlate())));
        }

        @Override
        public List<Figure> copper(double radius) {
            Point centre = new Point(0, 0);
            List<Point> corners = List.of(
                    new Point(3.5 * MM, 3.5 * MM), new Point(4.5 * MM, 3.5 * MM), new Point(4.5 * MM, 4.5 * MM));
            return List.of(
                    Figure.copper("discs", new Shape.Circle(centre, radius)),
                    Figure.opening("discs", new Shape.Circle(centre, 0.5 * MM)),
                    new Figure("discs", new Shape.Polygon(corners), false),
                    Figure.opening("ground", Shape.rectangle(-0.5 * MM, -2 * MM, 0.5 * MM, 2 * MM)));
        }
    }
}
