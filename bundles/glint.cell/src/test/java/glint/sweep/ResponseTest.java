package glint.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.BadInput;
import glint.api.element.Reflection;
import glint.columns.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class ResponseTest {
    private static Sample sample(double setting, double frequency, double degrees) {
        return new Sample(setting, frequency, Math.toRadians(degrees), 1);
    }

    private static SweptReflection at(double frequency, List<Sample> samples) {
        return new SweptReflection(Sweep.ofLengths(samples), frequency, frequency, "frequency");
    }

    @Test
    void halfwayBetween100AndMinus100DegreesIs180AtFullMagnitude() {
        SweptReflection bySize = at(1e9, List.of(sample(1, 1e9, 100), sample(2, 1e9, -100)));
        SweptReflection byFrequency = at(2e9, List.of(sample(1, 1e9, 100), sample(1, 3e9, -100)));
        for (Reflection half : List.of(bySize.at(1.5, 1e9), byFrequency.at(1, 2e9))) {
            assertEquals(-1, Math.cos(half.phase()), 1e-12);
            assertEquals(1, half.magnitude());
        }
        assertTrue(bySize.notes(true).toString().contains("moves 160°"));
        assertTrue(byFrequency.notes(true).toString().contains("moves 160° between 1 GHz and 3 GHz"));
    }

    @Test
    void theCurveMeetsItsSamplesHasNoKinkAndNeverOvershoots() {
        Random random = new Random(5);
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            samples.add(new Sample(
                    i + 0.8 * random.nextDouble(), 1e9, 3 * random.nextDouble(), 0.5 + 0.6 * random.nextDouble()));
        }
        SweptReflection response = at(1e9, samples);
        DoubleUnaryOperator phase = setting -> response.at(setting, 1e9).phase();
        for (int i = 1; i < samples.size() - 1; i++) {
            Sample here = samples.get(i);
            Sample next = samples.get(i + 1);
            assertEquals(here.phase(), phase.applyAsDouble(here.setting()));
            assertEquals(
                    2 * here.phase(),
                    phase.applyAsDouble(here.setting() - 1e-6) + phase.applyAsDouble(here.setting() + 1e-6),
                    1e-9);
            random.doubles(30, here.setting(), next.setting())
                    .mapToObj(setting -> response.at(setting, 1e9))
                    .forEach(between -> {
                        assertTrue((between.phase() - here.phase()) * (between.phase() - next.phase()) <= 0);
                        assertTrue(between.magnitude() <= 1);
                    });
        }
    }

    @Test
    void aResonanceIsRecoveredFromWrappedSamplesOnUnequalFrequencies() {
        DoubleBinaryOperator exact = (size, frequency) -> 1 - 2 * Math.atan(6 * (size * frequency / 5e10 - 1));
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i <= 40; i++) {
            for (int j = 0; j <= 10 + i; j++) {
                double size = 1 + 0.2 * i;
                double frequency = 9e9 + 2e9 * j / (10 + i);
                samples.add(new Sample(size, frequency, Units.wrapped(exact.applyAsDouble(size, frequency)), 1));
            }
        }
        SweptReflection response = new SweptReflection(Sweep.ofLengths(samples), 9e9, 11e9, "band");
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            double size = random.nextDouble(1, 9);
            double frequency = random.nextDouble(9e9, 11e9);
            assertEquals(
                    0,
                    Units.wrapped(response.at(size, frequency).phase() - exact.applyAsDouble(size, frequency)),
                    Math.toRadians(0.2));
        }
        assertEquals(List.of(), response.notes(true));
    }

    @Test
    void nothingIsExtrapolatedInFrequency() {
        List<Sample> samples =
                List.of(sample(1, 1e9, 0), sample(1, 2e9, 9), sample(2, 1e9, 5), sample(2, 2e9, 7), sample(3, 1e9, 8));
        assertTrue(
                assertThrows(BadInput.class, () -> at(2.1e9, samples)).reason().contains("does not extrapolate"));
        assertThrows(BadInput.class, () -> at(1e9, samples).at(1, 0.9e9));
        assertEquals(List.of(1.0, 2.0), at(2e9, samples).settings());
        assertTrue(at(2e9, samples).notes(true).get(0).startsWith("Left out"));
    }
}
