package glint.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.optimizer.Cost;
import glint.api.optimizer.Domain;
import glint.api.optimizer.Problem;
import glint.model.Errors;
import glint.model.Limits;
import glint.model.Phasors;
import glint.model.SourceLattice;
import glint.model.Study;
import glint.model.Waves;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RoomTest {
    /** The violation of one sample's limits, which are powers, by an amplitude that may be off by 0.02. */
    private static double violationDb(float amplitude, float lower, float upper) {
        float[] one = {1};
        Limits limits = new Limits(new float[1], new float[] {lower}, new float[] {upper}, one, one);
        return new SoftMaximum(limits, new float[] {2}).worst(new Phasors(new float[] {amplitude}, new float[1]), 0.01);
    }

    @Test
    void anErrorAddsToTheAmplitudeUnderACeilingAndTakesAsManyDecibelsFromOneOverAFloor() {
        assertEquals(20 * Math.log10(0.07 / 0.1), violationDb(0.05f, 0, 0.01f), 1e-3);
        assertEquals(20 * Math.log10(0.52 / 0.5), violationDb(0.5f, 0.25f, 1), 1e-3);
    }

    @Test
    void theScatterIsRuzesWithHalfThePowerOfTheEnginesError() {
        // An error of length turns the wave in a line twice, and the cut has 21 settings.
        Study study = Cases.study(Cases.CUT.design(), Cases.LINE)
                .withErrors(new Errors(List.of(), 0.1, 3e-4, 0, 0.02, 0, true));
        Room room = new Room(study, SourceLattice.of(study.design()), Domain.PHASE, value -> 0.01, 0.02);
        double turn = 2 * Waves.number(Cases.FREQUENCY) * 3e-4;
        assertEquals(
                Math.sqrt((0.1 * 0.1 + turn * turn) / (2 * 21) + 0.02 * 0.02 / 2),
                room.scatter(new double[21], new double[21]),
                1e-9);
    }

    @Test
    void theGradientOfACostWithRoomIsThatOfFiniteDifferences() {
        // A resonance makes each setting's error, and so the room, depend on the setting.
        Study drawn = Cases.study(Cases.CUT.design(), Cases.RESONATOR);
        Problem problem =
                Cases.problem(new Synthesis(drawn.withErrors(new Errors(List.of(), 0.05, 3e-4, 0, 0.01, 0, true))));
        Domain domain = problem.domain();
        // The variances are linear between 97 knots, and these values lie halfway between two.
        double[] x = new SplittableRandom(3)
                .ints(problem.size(), 4, 92)
                .mapToDouble(knot -> domain.lower() + (knot + 0.5) / 96 * (domain.upper() - domain.lower()))
                .toArray();
        Cost cost = problem.cost();
        double[] gradient = new double[x.length];
        assertTrue(cost.soft(x, 0.7, gradient)
                > Cases.problem(new Synthesis(drawn)).cost().soft(x, 0.7, new double[x.length]) + 1);
        for (int n = 0; n < x.length; n++) {
            double slope = 0;
            for (double step : new double[] {-1e-3, 1e-3}) {
                double[] moved = x.clone();
                moved[n] += step;
                slope += cost.soft(moved, 0.7, new double[x.length]) / (2 * step);
            }
            assertEquals(slope, gradient[n], 0.005 + 0.01 * Math.abs(slope));
        }
    }
}
