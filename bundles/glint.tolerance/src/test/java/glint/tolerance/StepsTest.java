package glint.tolerance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.element.Element;
import glint.api.element.Reflection;
import glint.api.element.Tuning;
import glint.api.optimizer.Problem;
import glint.model.Level;
import glint.model.Panel;
import glint.model.Region;
import glint.model.Study;
import glint.model.Surface;
import glint.problem.Synthesis;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StepsTest {
    private static final StepsPart PART = new StepsPart();

    @Test
    void theLimitHoldsWhateverTheOptimizerReturns() {
        RandomGenerator random = new SplittableRandom(4);
        for (Element element : List.of(Studies.IDEAL, Studies.LINE, Studies.THREE_BITS)) {
            // 100° of the line are 11.1 mm.
            double limit = element.tuning().isLength() ? 40e-3 * 100 / 360 : Math.toRadians(100);
            for (Study study : List.of(
                    Studies.cut(element, PART, Map.of("phase", 100)),
                    Studies.planar(element, PART, Map.of("phase", 100)))) {
                Problem problem = Studies.steered(study);
                Panel panel = Studies.finished(
                        study,
                        problem.fromPhases(random.doubles(problem.size(), -7, 0).toArray()));
                double largest = steps(panel).max().orElseThrow();
                assertTrue(largest <= limit && largest > 0.8 * limit, largest + " against " + limit);
            }
        }
    }

    @Test
    void aRampThatFitsInOneTurnLosesItsWrapAndKeepsItsMargin() {
        List<Region> beam = List.of(Region.beam(7, 12, new Level.Flat(0), 1));
        Study study = Studies.of(Studies.IDEAL, Surface.of(16, 4, 0.01), beam, PART, Map.of());
        double[] ramp = IntStream.range(0, 16).mapToDouble(i -> -3 - 0.35 * i).toArray();
        Panel wrapped = Studies.synthesis(study).realise(ramp);
        Panel gentle = Studies.finished(study, ramp);
        assertEquals(2 * Math.PI - 0.35, steps(wrapped).max().orElseThrow(), 1e-9);
        assertEquals(0.35, steps(gentle).max().orElseThrow(), 1e-9);
        assertEquals(study.judge(wrapped).marginDb(), study.judge(gentle).marginDb(), 1e-4);
    }

    @Test
    void gentlerStepsNeverCostMargin() {
        Element lossy = new Element() {
            @Override
            public Tuning tuning() {
                return Studies.LINE.tuning();
            }

            @Override
            public Reflection reflection(double length, double frequency) {
                return new Reflection(
                        1 - 8 * length,
                        Studies.LINE.reflection(length, frequency).phase());
            }

            @Override
            public String basis() {
                return "a lossy line";
            }
        };
        Study study = Studies.cut(lossy, PART, Map.of());
        Synthesis synthesis = Studies.synthesis(study);
        RandomGenerator random = new SplittableRandom(6);
        for (int i = 0; i < 10; i++) {
            double[] x = synthesis.problem().start(random);
            assertTrue(study.judge(Studies.finished(study, x)).marginDb()
                    >= study.judge(synthesis.realise(x)).marginDb() - 1e-4);
        }
    }

    private static DoubleStream steps(Panel panel) {
        Surface surface = panel.surface();
        return Arrays.stream(surface.elements())
                .boxed()
                .flatMapToDouble(cell -> IntStream.of(
                                cell - surface.columns(), cell % surface.columns() == 0 ? -1 : cell - 1)
                        .filter(other -> other >= 0 && surface.holds(other))
                        .mapToDouble(other -> Math.abs(panel.setting(cell) - panel.setting(other))));
    }
}
