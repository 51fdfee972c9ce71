package glint.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.BadInput;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"12.7 mm", "1.27 cm", "0.0127 m", "12700µm", "500 mil", "0.5 in", "12,7 MM", "1.27e1\u00A0mm"})
    void aLengthIsTheSameDoubleInEveryUnit(String typed) {
        assertEquals(0.0127, Quantities.length("period", typed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"8.2GHz", "8.2 ghz", "8200 MHz", "8.2e9 Hz", "8,2 GHz"})
    void aFrequencyIsTheSameDoubleInEveryUnit(String typed) {
        assertEquals(8.2e9, Quantities.frequency("frequency", typed));
    }

    @Test
    void signsAndUnitsAreReadAsWordProcessorsWriteThem() {
        assertEquals(-20, Quantities.degrees("azimuth", "−20°"));
        assertEquals(-20, Quantities.decibels("max", "–20 dB"));
        assertEquals(30, Quantities.dbm("eirp", "1 W"));
        assertEquals(55, Quantities.dbm("eirp", "25 dBW"));
        assertEquals(Duration.ofSeconds(90), Quantities.duration("--time", "1.5min"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,000 mm|ambiguous",
                "1.000,5 mm|ambiguous",
                "1 000 mm|ambiguous",
                "10|write it as \"10 mm\"",
                "10 GHz|unit that does not fit",
                "NaN|not a number",
                "1e999 m|too large"
            })
    void aDoubtfulLengthIsRefusedWithItsCause(String typed, String cause) {
        String reason = assertThrows(BadInput.class, () -> Quantities.length("period", typed))
                .reason();
        assertTrue(reason.contains(cause), reason);
    }

    @Test
    void whatIsWrittenIsReadBackExactly() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 2000; i++) {
            double value = Math.pow(10, random.nextDouble(-9, 13));
            assertEquals(value, Quantities.length("", Quantities.lengthText(value)));
            assertEquals(value, Quantities.frequency("", Quantities.frequencyText(value)));
        }
    }

    @Test
    void aSlipOfTheHandFindsItsWordAndAStrangerGetsTheChoices() {
        List<String> keys = List.of("columns", "rows", "period");
        assertEquals("did you mean \"period\"?", Spelling.suggest("peroid", keys));
        assertEquals("did you mean \"columns\"?", Spelling.suggest("Colums", keys));
        assertEquals("the choices are columns, rows, period", Spelling.suggest("thickness", keys));
    }
}
