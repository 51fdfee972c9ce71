package glint.coupling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.BadInput;
import glint.api.Settings;
import glint.api.element.Element;
import glint.api.element.Reflection;
import glint.api.optimizer.Cost;
import glint.api.optimizer.Field;
import glint.api.optimizer.Problem;
import glint.element.stubpatch.StubPatchModel;
import glint.mask.MaskGoal;
import glint.model.Design;
import glint.model.Direction;
import glint.model.Interval;
import glint.model.Level;
import glint.model.LitElement;
import glint.model.Mask;
import glint.model.Panel;
import glint.model.Phasors;
import glint.model.Region;
import glint.model.Source;
import glint.model.Study;
import glint.model.Surface;
import glint.model.Waves;
import glint.problem.ArrayFactor;
import glint.problem.Synthesis;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CouplingTest {
    private static final double FREQUENCY = 10e9;
    private static final double DELAY = Waves.number(FREQUENCY) * 0.01;

    private static Design design(int columns, boolean inDbsm) {
        Mask mask = new Mask(false, List.of(Region.beam(25, 55, new Level.Flat(-8), 1), Region.ceiling(-90, 5, -18)));
        Surface surface = Surface.of(columns, 3, 0.01);
        double offset = inDbsm ? surface.rcsOffsetDb(FREQUENCY) : 0;
        return Design.of(
                FREQUENCY,
                new Interval(FREQUENCY, FREQUENCY),
                surface,
                new MaskGoal(
                        Source.NORMAL,
                        new Mask(
                                inDbsm,
                                mask.regions().stream()
                                        .map(region -> region.raised(offset))
                                        .toList())),
                1);
    }

    private static Element element(Design design) {
        return new StubPatchModel().create(Settings.of(new StubPatchModel().settings(), Map.of()), design.unitCell());
    }

    private static Complex[] loads(int columns, RandomGenerator random) {
        return Stream.generate(() -> ComplexUtils.polar2Complex(0.97, random.nextDouble(2 * Math.PI)))
                .limit(columns)
                .toArray(Complex[]::new);
    }

    /** A row whose nearest neighbours couple, summed bounce by bounce: no code in common with the model. */
    private static Observation bounced(Complex[] gamma) {
        Complex mutual = new Complex(-0.12, 0.1);
        Complex[] leaving = gamma.clone();
        for (int bounce = 0; bounce < 200; bounce++) {
            Complex[] last = leaving.clone();
            Arrays.setAll(
                    leaving,
                    n -> gamma[n].multiply((n > 0 ? last[n - 1] : Complex.ZERO)
                            .add(n + 1 < last.length ? last[n + 1] : Complex.ZERO)
                            .subtract(last[n].multiply(2))
                            .multiply(mutual)
                            .add(1)));
        }
        Complex[] pattern = new Complex[181];
        Arrays.setAll(
                pattern,
                a -> IntStream.range(0, gamma.length)
                        .mapToObj(n -> leaving[n].multiply(ComplexUtils.polar2Complex(
                                1.0 / gamma.length,
                                DELAY * (n - (gamma.length - 1) / 2.0) * Math.sin(Math.toRadians(a - 90)))))
                        .reduce(Complex.ZERO, Complex::add));
        return new Observation(FREQUENCY, gamma, pattern);
    }

    private static List<Observation> runs(int count) {
        RandomGenerator random = new SplittableRandom(1);
        return Stream.generate(() -> bounced(loads(12, random))).limit(count).toList();
    }

    private static Coupling fitted(List<Observation> runs) {
        Design design = design(12, false);
        return Coupling.fit(
                design,
                element(design),
                IntStream.range(0, runs.size())
                        .boxed()
                        .collect(Collectors.toMap(String::valueOf, i -> List.of(runs.get(i)))),
                Optional.empty());
    }

    /** A panel of three like rows with these reflections. */
    private static Panel panel(Complex[] gamma) {
        LitElement byIndex = LitElement.of(element(design(gamma.length, false)))
                .with((setting, frequency, from, polarisation) ->
                        new Reflection(gamma[(int) setting[0]].abs(), gamma[(int) setting[0]].getArgument()));
        return new Panel(
                Surface.of(gamma.length, 3, 0.01),
                byIndex,
                IntStream.range(0, 3 * gamma.length)
                        .mapToDouble(cell -> cell % gamma.length)
                        .toArray());
    }

    private static Study study(Coupling coupling, Design design, List<Observation> through) {
        return ArrayFactor.study(design, element(design)).withScatterer(coupling.scatterer(design, through));
    }

    /** The largest error of the field's magnitude. */
    private static double error(Study study, Observation truth) {
        double[] levels = study.prediction()
                .farField(panel(truth.reflections()))
                .levels(
                        FREQUENCY,
                        IntStream.rangeClosed(-80, 80)
                                .mapToObj(azimuth -> Direction.ofDegrees(azimuth, 0))
                                .toList());
        return IntStream.range(0, levels.length)
                .mapToDouble(a -> Math.abs(Math.pow(10, levels[a] / 20) - truth.pattern()[a + 10].abs()))
                .max()
                .orElseThrow();
    }

    @Test
    void aFitToShortRowsPredictsALongerOneThatItNeverSaw() {
        Observation unseen = bounced(loads(31, new SplittableRandom(2)));
        Design design = design(31, false);
        Coupling saved = Coupling.read(JsonObject.parse(
                Path.of("saved"), Coupling.KIND, fitted(runs(12)).text()));
        assertTrue(error(ArrayFactor.study(design.withElementFactor(0), element(design)), unseen) > 0.05);
        assertEquals(0, error(study(saved, design, List.of()), unseen), 0.015);
    }

    @Test
    void thePredictionGoesThroughTheRunsThatItIsGiven() {
        List<Observation> runs = runs(3);
        Study study = study(fitted(runs.subList(0, 1)), design(12, false), runs);
        runs.forEach(run -> assertEquals(0, error(study, run), 0.002));
    }

    @Test
    void aMaskInDbsmHasTheSameMarginAsInDb() {
        List<Observation> runs = runs(2);
        Panel panel = panel(runs.get(0).reflections());
        assertEquals(
                study(fitted(runs), design(12, false), List.of()).judge(panel).marginDb(),
                study(fitted(runs), design(12, true), List.of()).judge(panel).marginDb(),
                0.01);
    }

    @Test
    void theGradientAgreesWithFiniteDifferences() {
        List<Observation> runs = runs(3);
        Problem problem = new Synthesis(study(fitted(runs.subList(0, 1)), design(12, false), runs)).problem();
        double[] x = new SplittableRandom(3).doubles(12, 0.5, 5.5).toArray();
        Cost cost = problem.cost();
        double[] gradient = new double[12];
        cost.soft(x, 0.3, gradient);
        for (int n = 0; n < 12; n++) {
            x[n] += 2e-3;
            double above = cost.soft(x, 0.3, new double[12]);
            x[n] -= 4e-3;
            double below = cost.soft(x, 0.3, new double[12]);
            x[n] += 2e-3;
            assertEquals((above - below) / 4e-3, gradient[n], 0.005 + 0.01 * Math.abs(gradient[n]));
        }
    }

    @Test
    void aThousandChangesGiveTheFieldOfANewSolution() {
        Problem problem = new Synthesis(study(fitted(runs(2)), design(12, false), List.of())).problem();
        RandomGenerator random = new SplittableRandom(4);
        double[] x = problem.starts().get(0);
        Field field = problem.cost().field();
        Phasors kept = Phasors.zeros(field.size());
        field.evaluate(x, kept.re(), kept.im());
        for (int move = 0; move < 1000; move++) {
            int column = random.nextInt(x.length);
            double to = random.nextDouble(problem.domain().upper());
            Phasors trial = new Phasors(kept.re().clone(), kept.im().clone());
            field.change(column, x[column], to, trial.re(), trial.im());
            if (random.nextBoolean()) {
                x[column] = to;
                kept = trial;
            }
        }

        Phasors fresh = Phasors.zeros(field.size());
        problem.cost().field().evaluate(x, fresh.re(), fresh.im());
        assertArrayEquals(fresh.re(), kept.re(), 1e-5f);
        assertArrayEquals(fresh.im(), kept.im(), 1e-5f);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"format\": 1|\"format\": 2|later Glint",
                "\"kind\": \"coupling\"|\"kind\": \"summary\"|not a coupling file",
                "\"gain\"|\"gone\"|\"gain\" is missing",
                "\"guide_index\":|\"guide_index\"|which is JSON"
            })
    void aDamagedFileIsRefusedWithItsCause(String from, String to, String cause) {
        String text = fitted(runs(1)).text().replace(from, to);
        BadInput fault = assertThrows(
                BadInput.class, () -> Coupling.read(JsonObject.parse(Path.of("c.json"), Coupling.KIND, text)));
        assertTrue(fault.getMessage().contains(cause), fault.getMessage());
    }
}
