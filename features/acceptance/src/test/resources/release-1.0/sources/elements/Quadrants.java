package pinned.elements;

import glint.api.Settings;
import glint.api.element.Element;
import glint.api.element.ElementModel;
import glint.api.element.Reflection;
import glint.api.element.Tuning;
import glint.api.element.UnitCell;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Four states, each a quarter turn behind the last. It leaves every default method as it is. */
@Component
public final class Quadrants implements ElementModel {
    @Override
    public String name() {
        return "quadrants";
    }

    @Override
    public String description() {
        return "Four states";
    }

    @Override
    public Element create(Settings settings, UnitCell cell) {
        return new Element() {
            @Override
            public Tuning tuning() {
                return Tuning.states("switch", "state", List.of(4.0, 1.0, 2.0, 3.0));
            }

            @Override
            public Reflection reflection(double state, double frequency) {
                return new Reflection(1, -(state - 0.5) * Math.PI / 2);
            }

            @Override
            public String basis() {
                return "made-up states";
            }
        };
    }
}
