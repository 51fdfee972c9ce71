package pinned.contracts;

import glint.api.element.UnitCell;
import glint.testkit.Contract;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import pinned.elements.Quadrants;
import pinned.elements.Varactor;
import pinned.elements.Washer;
import pinned.optimizer.Coordinates;

/** The test kit, as the author of these plug-ins would use it. */
public final class Contracts {
    private static final UnitCell CELL = new UnitCell(10e9, 9e9, 11e9, 10e-3, 10e-3);

    @TestFactory
    public List<DynamicTest> curve() {
        return Contract.of(new Varactor(), Map.of(), CELL);
    }

    @TestFactory
    public List<DynamicTest> states() {
        return Contract.of(new Quadrants(), Map.of(), CELL);
    }

    @TestFactory
    public List<DynamicTest> copper() {
        return Contract.of(new Washer(), Map.of("thickness", 1e-3), CELL);
    }

    @TestFactory
    public List<DynamicTest> optimizer() {
        return Contract.of(new Coordinates(), Map.of());
    }

    /** One of these must fail, as the element gives back more than it gets. */
    public List<DynamicTest> active() {
        return Contract.of(new Varactor(), Map.of("magnitude", 1.5), CELL);
    }
}
