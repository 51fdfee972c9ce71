package glint.problem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import glint.model.Phasors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class CoarseModelTest {
    private static final int SOURCES = 200;
    private static final double[] SHIFTS = {0.1, -0.3, 0.5, 0, -0.5, 0.3, -0.1};
    private static final List<Integer> ALL =
            IntStream.range(0, SHIFTS.length).boxed().toList();

    /** Cells whose phases each move at a rate of their own, in scenarios that differ by one shift. */
    private static Phasors[] scenarios(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] phases = random.doubles(SOURCES, 0, 2 * Math.PI).toArray();
        double[] rates = random.doubles(SOURCES, 0, 2).toArray();
        return Arrays.stream(SHIFTS)
                .mapToObj(shift -> {
                    Phasors sources = Phasors.zeros(SOURCES);
                    IntStream.range(0, SOURCES).forEach(n -> sources.setPolar(n, 1, phases[n] + shift * rates[n]));
                    return sources;
                })
                .toArray(Phasors[]::new);
    }

    private static Phasors[] zeros(int count) {
        return Stream.generate(() -> Phasors.zeros(SOURCES)).limit(count).toArray(Phasors[]::new);
    }

    private static Phasors[] leads(CoarseModel model, Phasors[] all) {
        return Arrays.stream(model.leads).mapToObj(lead -> all[lead]).toArray(Phasors[]::new);
    }

    @Test
    void mixturesThatWereFittedToOnePanelHoldForAnotherAsAParabolaDoes() {
        CoarseModel model = CoarseModel.of(SHIFTS.length, () -> scenarios(1), List.of(ALL));
        Phasors[] other = scenarios(2);
        Phasors[] mixed = zeros(SHIFTS.length);

        model.mix(leads(model, other), mixed);

        assertEquals(3, model.leads.length);
        // Through −1, 0 and 1, the parabola misses e^(jt) by at most 2/(18·√3) = 0.064.
        for (int scenario = 0; scenario < mixed.length; scenario++) {
            assertArrayEquals(other[scenario].re(), mixed[scenario].re(), 0.064f);
            assertArrayEquals(other[scenario].im(), mixed[scenario].im(), 0.064f);
        }
    }

    @Test
    void itIsExactWhereItWasCorrectedHoweverWrongTheLeadsAre() {
        Phasors[] exact = scenarios(2);
        CoarseModel fitted =
                CoarseModel.of(SHIFTS.length, () -> scenarios(1), List.of(ALL.subList(0, 5), ALL.subList(5, 7)));
        Phasors[] wrong = leads(fitted, scenarios(3));
        Phasors[] mixed = zeros(SHIFTS.length);

        fitted.corrected(wrong, exact).mix(wrong, mixed);

        for (int scenario = 0; scenario < mixed.length; scenario++) {
            assertArrayEquals(exact[scenario].re(), mixed[scenario].re(), 1e-5f);
            assertArrayEquals(exact[scenario].im(), mixed[scenario].im(), 1e-5f);
        }
    }

    @Test
    void unmixingIsTheConjugateTransposeOfMixing() {
        CoarseModel model = CoarseModel.of(SHIFTS.length, () -> scenarios(1), List.of(ALL));
        Phasors[] x = leads(model, scenarios(4));
        Phasors[] y = scenarios(5);
        Phasors[] mixed = zeros(y.length);
        Phasors[] unmixed = zeros(x.length);

        model.mix(x, mixed);
        model.unmix(y, unmixed);

        Complex forward = ALL.stream().map(i -> y[i].dot(mixed[i])).reduce(Complex.ZERO, Complex::add);
        Complex backward =
                IntStream.range(0, x.length).mapToObj(i -> unmixed[i].dot(x[i])).reduce(Complex.ZERO, Complex::add);
        assertEquals(0, forward.subtract(backward).abs(), 1e-3);
    }
}
