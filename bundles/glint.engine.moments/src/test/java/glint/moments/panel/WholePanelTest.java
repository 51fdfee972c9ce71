package glint.moments.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.optimizer.Problem;
import glint.model.Deviation;
import glint.model.Direction;
import glint.model.Panel;
import glint.model.Phasors;
import glint.model.Polarisation;
import glint.model.Progress;
import glint.model.Study;
import glint.model.Surface;
import glint.problem.Synthesis;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class WholePanelTest {
    private static final String PANEL = """
            frequency: 28 GHz
            surface: {columns: 5, rows: 4, period: 5 mm}
            source: {azimuth: %s, elevation: %s}
            element: {type: patch, shape: rectangle, width: 3 mm, thickness: 0.813 mm}
            engine: {type: moments, copper: sheet}
            polarisation: both
            mask: {regions: [{azimuth: [-10, 10], elevation: [-20, 0], level: -5, ripple: 3}]}
            """;

    /** The field of one panel less that of another. The outline's own reflection, which is by physical optics, then drops out. */
    private static double change(Study study, Polarisation polarisation, double azimuth, double elevation) {
        Phasors one = sources(study, polarisation, 3);
        Phasors other = sources(study, polarisation, 4);
        Phasors change = Phasors.zeros(one.size());
        for (int i = 0; i < one.size(); i++) {
            change.re()[i] = one.re()[i] - other.re()[i];
            change.im()[i] = one.im()[i] - other.im()[i];
        }
        return Math.pow(
                10,
                study.prediction()
                                .sampling()
                                .farField(frequency -> change)
                                .levels(28e9, List.of(Direction.ofDegrees(azimuth, elevation)))[0]
                        / 20);
    }

    private static Phasors sources(Study study, Polarisation polarisation, long seed) {
        Panel panel = new Panel(
                study.design().surface(),
                study.element(),
                new SplittableRandom(seed).doubles(20, 1.5e-3, 3.4e-3).toArray());
        return study.prediction().scatterer().sources(panel.under(polarisation)).at(28e9);
    }

    @Test
    void sourceAndObserverCanChangePlaces() {
        double there = change(Panels.study(PANEL.formatted(-30, 10)), Polarisation.X, 12, -20);

        assertEquals(there, change(Panels.study(PANEL.formatted(12, -20)), Polarisation.X, -30, 10), 0.002);
        assertTrue(there > 0.05, "it is no null");
    }

    @Test
    void theGradientIsThatOfFiniteDifferences() {
        Problem problem =
                new Synthesis(Panels.study(PANEL.formatted(-30, 10))).problem(Optional.empty(), Progress.NONE);
        double[] x = new SplittableRandom(5)
                .doubles(20, 0.3, problem.domain().upper() - 0.3)
                .toArray();
        double[] gradient = new double[x.length];
        problem.cost().soft(x, 0.3, gradient);
        // Each value is by a new cost. One that starts from its last solution stops short of so small a change.
        for (int n = 0; n < x.length; n += 3) {
            x[n] += 0.03;
            double above = problem.cost().soft(x, 0.3, new double[x.length]);
            x[n] -= 0.06;
            double below = problem.cost().soft(x, 0.3, new double[x.length]);
            x[n] += 0.03;
            assertEquals((above - below) / 0.06, gradient[n], 0.05 + 0.05 * Math.abs(gradient[n]));
        }
    }

    @Test
    void aLargePanelsCoarseCostIsTheTrueMarginOnceItIsRefined() {
        Study study = Panels.study(PANEL.formatted(-30, 10)
                .replaceFirst("columns: \\d+, rows: \\d+", "columns: 15, rows: 14")
                .replace("level: -5, ripple: 3", "max: -20"));
        Synthesis synthesis = new Synthesis(study);
        Problem problem = synthesis.problem(Optional.empty(), Progress.NONE);
        double[] x = new SplittableRandom(6)
                .doubles(problem.size(), 0.3, problem.domain().upper() - 0.3)
                .toArray();
        double margin = study.judge(synthesis.realise(x)).marginDb();

        assertNotEquals(problem.cost().worst(x), problem.cost().refined(x).worst(x));
        assertEquals(-margin, problem.cost().refined(x).worst(x), 0.1);
    }

    @Test
    @Tag("slow")
    void withoutItsEdgesAPanelOnAThickerBoardScattersAsOneThatIsDrawnSo() {
        String text = PANEL.formatted(-30, 10).replace("columns: 5, rows: 4", "columns: 13, rows: 14");
        Study drawn = Panels.study(text).searched();
        double[] made = field(drawn, new Deviation(0, Map.of(), Map.of(1, 0.05)));
        double[] thicker =
                field(Panels.study(text.replace("0.813 mm", "0.85365 mm")).searched(), Deviation.NONE);
        assertTrue(
                MathArrays.distance(made, thicker) < 0.05 * MathArrays.distance(field(drawn, Deviation.NONE), thicker));
    }

    /** Amplitudes along a cut, of a panel of random cells. */
    private static double[] field(Study study, Deviation deviation) {
        Surface surface = study.design().surface();
        Panel panel = new Panel(
                surface,
                study.element().on(deviation, study.design().unitCell()),
                new SplittableRandom(3).doubles(surface.cells(), 1.5e-3, 3.4e-3).toArray());
        List<Direction> cut = IntStream.rangeClosed(-60, 60)
                .mapToObj(degrees -> Direction.ofDegrees(degrees, -10))
                .toList();
        return Panels.amplitudes(study, panel, cut);
    }
}
