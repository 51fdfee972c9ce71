package glint.workflow.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.Settings;
import glint.api.element.Element;
import glint.api.element.ElementModel;
import glint.api.element.Reflection;
import glint.api.element.Tuning;
import glint.api.element.UnitCell;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckedModelTest {
    @Test
    void noMethodOfAnElementIsLostInTheCheckingWrapper() throws NoSuchMethodException {
        for (Method method : Element.class.getMethods()) {
            Method own = CheckedElement.class.getMethod(method.getName(), method.getParameterTypes());
            assertEquals(CheckedElement.class, own.getDeclaringClass(), method::toString);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.01, -0.1, Double.NaN})
    void anElementThatIsNotPassiveIsNamedWithItsJar(double magnitude) {
        ElementModel model = new CheckedModel(new Fixed(new Reflection(magnitude, 0)), "maker.jar");
        String message = assertThrows(
                        PluginFault.class,
                        () -> model.create(
                                Settings.of(List.of(), Map.of()), new UnitCell(1e10, 1e10, 1e10, 0.01, 0.01)))
                .getMessage();
        assertTrue(message.startsWith("the element \"fixed\" of maker.jar returned magnitude " + magnitude), message);
    }

    private record Fixed(Reflection always) implements ElementModel, Element {
        @Override
        public String name() {
            return "Fixed";
        }

        @Override
        public String description() {
            return "The same reflection at every setting";
        }

        @Override
        public Element create(Settings settings, UnitCell cell) {
            return this;
        }

        @Override
        public Tuning tuning() {
            return Tuning.length("side", 0, 0.01);
        }

        @Override
        public Reflection reflection(double setting, double frequency) {
            return always;
        }

        @Override
        public String basis() {
            return "none";
        }
    }
}
