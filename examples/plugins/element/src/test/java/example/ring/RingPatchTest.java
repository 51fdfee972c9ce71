package example.ring;

import glint.api.element.UnitCell;
import glint.testkit.Contract;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class RingPatchTest {
    @TestFactory
    List<DynamicTest> keepsTheContract() {
        return Contract.of(new RingPatch(), Map.of(), new UnitCell(10e9, 9e9, 11e9, 17e-3, 17e-3));
    }
}
