package glint.tolerance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.BadInput;
import glint.api.element.Element;
import glint.api.optimizer.Cost;
import glint.api.optimizer.Problem;
import glint.model.Direction;
import glint.model.Interval;
import glint.model.Level;
import glint.model.Panel;
import glint.model.Progress;
import glint.model.Region;
import glint.model.Result;
import glint.model.Study;
import glint.model.Surface;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScatterTest {
    private static final TolerancePart PART = new TolerancePart();

    @Test
    void aPencilBeamLosesWhatRuzeSays() {
        // The mean power is e^(−σ²) + (1 − e^(−σ²))/N, and a column is one of the N.
        Study study = broadside(Studies.IDEAL, Map.of("phase", 30, "draws", 600));
        double coherent = Math.exp(-Math.pow(Math.toRadians(30), 2));
        double mean = Arrays.stream(simulate(study, -1).margins())
                .map(margin -> Math.pow(10, margin / 10))
                .average()
                .orElseThrow();
        assertEquals(coherent + (1 - coherent) / 10, mean, 0.01);
    }

    @Test
    void errorsCommonToAUniformBoardLeaveItsBeamAlone() {
        double[] margins = simulate(
                        broadside(Studies.LINE, Map.of("over-etch", 1e-3, "permittivity", 0.05, "draws", 20)), 1e-3)
                .margins();
        assertArrayEquals(new double[20], margins, 1e-3);
    }

    @Test
    void aMirrorTurnedByAnAngleTurnsItsBeamByTwiceThat() {
        Study study = broadside(Studies.IDEAL, Map.of("pointing", 2));
        Errors errors = Errors.of(study).orElseThrow();
        Draw turned = new Draw(new double[10], new double[10], new double[] {0, 0, -1, 0, 0});
        DrawnPanel board = new DrawnPanel(study, uniform(study, 0), errors, errors.deviations(study), turned);
        assertEquals(
                0,
                study.prediction()
                        .sampling()
                        .farField(board)
                        .levels(Studies.FREQUENCY, List.of(Direction.ofDegrees(4, 0)))[0],
                1e-3);
    }

    @Test
    void permittivityLengthensALineByItsRootWhetherOrNotTheElementHasOtherFrequencies() {
        Element narrow = Studies.element(Studies.LINE.tuning(), (length, frequency) -> {
            if (frequency != Studies.FREQUENCY) {
                throw new BadInput("the table has one frequency");
            }
            return Studies.LINE.reflection(length, frequency).phase();
        });
        for (Element element : List.of(Studies.LINE, narrow)) {
            Study study = broadside(element, Map.of("permittivity", 0.06));
            Deviations deviations = Errors.of(study).orElseThrow().deviations(study);
            // 44 mm and more lie past the end of the curve.
            assertEquals(
                    -2 * Math.PI * 44 / 40 * 1.1,
                    deviations
                            .reflection(44e-3, 0, new Deviation(0, 0.21, 0), Studies.FREQUENCY)
                            .phase(),
                    1e-9);
        }
    }

    @Test
    void anElementWithNoDimensionRefusesErrorsOfOne() {
        for (String key : List.of("dimension", "over-etch", "permittivity")) {
            assertEquals(
                    "tolerance." + key,
                    assertThrows(BadInput.class, () -> broadside(Studies.IDEAL, Map.of(key, 1e-4)))
                            .key());
        }
    }

    @Test
    void theReportsBoardsAreNotTheSearchs() {
        Set<Double> seen = new HashSet<>();
        for (Draw.Use use : Draw.Use.values()) {
            for (int index = 0; index < 500; index++) {
                Arrays.stream(Draw.of(1, use, index, 4).phase())
                        .filter(value -> Math.abs(value) < 4)
                        .forEach(value -> assertTrue(seen.add(value)));
            }
        }
    }

    @Test
    void theSteeredCostsGradientIsItsSlope() {
        Study robust = Studies.cut(
                Studies.LINE,
                PART,
                Map.of("phase", 5, "dimension", 4e-4, "over-etch", 2e-4, "permittivity", 0.02, "pointing", 1));
        Study limited = Studies.planar(Studies.LINE, new StepsPart(), Map.of("phase", 100));
        for (Problem problem : List.of(
                Studies.steered(robust),
                Studies.steered(limited),
                Studies.steered(limited).phases())) {
            RandomGenerator random = new SplittableRandom(5);
            Interval inner = new Interval(
                    problem.domain().lower() + 0.1, problem.domain().upper() - 0.1);
            double[] x =
                    Arrays.stream(problem.starts().get(0)).map(inner::clamp).toArray();
            double[] along = random.doubles(x.length, -2e-3, 2e-3).toArray();
            double[] gradient = new double[x.length];
            Cost cost = problem.cost();
            double rise = cost.soft(
                            IntStream.range(0, x.length)
                                    .mapToDouble(i -> x[i] + along[i])
                                    .toArray(),
                            1,
                            gradient)
                    - cost.soft(
                            IntStream.range(0, x.length)
                                    .mapToDouble(i -> x[i] - along[i])
                                    .toArray(),
                            1,
                            gradient);
            cost.soft(x, 1, gradient);
            assertEquals(
                    rise,
                    2
                            * IntStream.range(0, x.length)
                                    .mapToDouble(i -> gradient[i] * along[i])
                                    .sum(),
                    0.03 * Math.abs(rise));
        }
    }

    private static Study broadside(Element element, Map<String, ?> errors) {
        Region peak = new Region(new Interval(0, 0), null, false, false, null, 0, new Level.Flat(0), null, 1);
        return Studies.of(element, Surface.of(10, 6, 0.01), List.of(peak), PART, errors);
    }

    private static Panel uniform(Study study, double setting) {
        return new Panel(
                study.design().surface(),
                study.element(),
                DoubleStream.generate(() -> setting).limit(60).toArray());
    }

    private static MonteCarlo simulate(Study study, double setting) {
        Errors errors = Errors.of(study).orElseThrow();
        Result result = Studies.result(study, uniform(study, setting));
        return new MonteCarlo(result, errors, new SimulatedBoards(result, errors.deviations(study)), Progress.NONE);
    }
}
