package glint.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glint.model.Limits;
import glint.model.Phasors;
import org.junit.jupiter.api.Test;

class ErrorAllowanceTest {
    /** The largest violation of a ceiling at −20 dB, beside a limit at 0 dB, for an error of 0.05. */
    private static double violationDb(double levelDb) {
        float[] none = {0, 0};
        float[] ones = {1, 1};
        Phasors field = new Phasors(new float[] {(float) Math.pow(10, levelDb / 20), 1e-3f}, new float[2]);
        return new SoftMaximum(new Limits(none, none, new float[] {0.01f, 1}, ones, ones), 0.05).worst(field);
    }

    @Test
    void aLowCeilingKeepsTheRoomThatTheErrorTakesWhereThereIsEnough() {
        assertEquals(-6 + 20 * Math.log10(1.5 / 1.05), violationDb(-26), 1e-3);
    }

    @Test
    void aCeilingThatIsMetNeverCountsAsBrokenAndOneThatIsBrokenCountsAsItIs() {
        assertEquals(-0.1, violationDb(-20.8), 1e-3);
        assertEquals(0.7, violationDb(-19.3), 1e-3);
    }
}
