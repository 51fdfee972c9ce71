package glint.moments.engine;

import static glint.moments.Drawings.CORES;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import glint.api.Settings;
import glint.api.element.Element;
import glint.api.optimizer.Cost;
import glint.api.optimizer.Field;
import glint.api.optimizer.Problem;
import glint.element.patch.PatchModel;
import glint.mask.MaskGoal;
import glint.model.CellDrawing;
import glint.model.Choice;
import glint.model.Design;
import glint.model.Errors;
import glint.model.FeasibleSettings;
import glint.model.Interval;
import glint.model.Level;
import glint.model.LitElement;
import glint.model.Mask;
import glint.model.Panel;
import glint.model.Phasors;
import glint.model.PluginElement;
import glint.model.Polarisation;
import glint.model.Progress;
import glint.model.Region;
import glint.model.Rim;
import glint.model.Source;
import glint.model.Study;
import glint.model.Surface;
import glint.moments.cell.CellReflection;
import glint.moments.cell.EndlessArray;
import glint.moments.reduced.ReducedCell;
import glint.moments.row.FieldAxis;
import glint.moments.row.PlainRow;
import glint.moments.row.RowShape;
import glint.numerics.Phases;
import glint.problem.Synthesis;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The way from the solved row to a goal, on a short row of rectangles. */
class MomentEngineTest {
    private static final double FREQUENCY = 28e9;
    private static final Rim RIM = new Rim(8e-3, 0.5e-3);
    private static final double[] AZIMUTHS = new Interval(-85, 85).points(101);
    private static final MomentEngine ENGINE = new MomentEngine();
    private static final RecentCells CELLS = new RecentCells();
    private static final Polarisation SLANT = Polarisation.of("45", Math.PI / 4);

    private static Study study(double halfBand, Polarisation... polarisations) {
        Mask mask = new Mask(false, List.of(Region.beam(-10, 15, new Level.Flat(-6), 3), Region.ceiling(40, 90, -15)));
        Design design = Design.of(
                        FREQUENCY,
                        new Interval(FREQUENCY - halfBand, FREQUENCY + halfBand),
                        Surface.of(8, 6, 5e-3),
                        new MaskGoal(new Source(-35, 0, Double.POSITIVE_INFINITY), mask),
                        1)
                .withPolarisations(List.of(polarisations))
                .withEngine(new Choice("moments", Settings.of(ENGINE.settings(), Map.of("copper", "sheet"))));
        PatchModel model = new PatchModel();
        Element own = model.create(
                Settings.of(
                        model.settings(),
                        Map.of("shape", "rectangle", "width", 3e-3, "material", "RO4003C", "thickness", 0.813e-3)),
                design.unitCell());
        CellDrawing drawing = PluginElement.adapted(own).drawing();
        LitElement element = new LitElement(drawing, ENGINE.curve(design, drawing)).litBy(design);
        return Study.of(
                design,
                element,
                new FeasibleSettings(element.dimensions(), 0),
                Errors.NONE,
                RIM,
                ENGINE.scatterer(design, element, RIM));
    }

    private static Panel panel(Study study) {
        double[] row = new SplittableRandom(3).doubles(8, 1.5e-3, 4e-3).toArray();
        return new Panel(
                study.design().surface(),
                study.element(),
                IntStream.range(0, 48).mapToDouble(cell -> row[cell % 8]).toArray());
    }

    /** The field of the plain row toward each of the azimuths. */
    private static Complex[] direct(Study study, double frequency, FieldAxis axis) {
        ReducedCell cell = CELLS.of(study.design(), study.element().drawing()).at(frequency, CORES);
        return new PlainRow(
                        cell,
                        new RowShape(8, RIM.width(), RIM.plane()),
                        study.design().source().direction().u(),
                        axis)
                .coPolar(
                        Arrays.copyOf(panel(study).settings(), 8),
                        Arrays.stream(AZIMUTHS)
                                .map(Math::toRadians)
                                .map(Math::sin)
                                .toArray());
    }

    private static void assertPattern(IntFunction<Complex> expected, DoubleUnaryOperator levelDb, double tolerance) {
        for (int n = 0; n < AZIMUTHS.length; n++) {
            assertEquals(
                    expected.apply(n).abs(),
                    Math.pow(10, levelDb.applyAsDouble(AZIMUTHS[n]) / 20),
                    tolerance,
                    "at " + AZIMUTHS[n]);
        }
    }

    @Test
    void aCutIsJudgedWholeAndSearchedAsARowUnlessThePanelIsLow() {
        Study study = study(0, Polarisation.X);
        assertEquals("whole panel", study.basis().extent());
        assertEquals("one row with its ends", study.searched().basis().extent());
        Design low = study.design().withSurface(Surface.of(8, 2, 5e-3));
        assertEquals(
                "whole panel",
                ENGINE.scatterer(low, study.element(), RIM).searched().basis().extent());
    }

    @Test
    void theEquivalentSourcesRadiateTheRowsOwnPatternInASlantedPolarisationAndAcrossIt() {
        Study study = study(0, SLANT).searched();
        Complex[] tm = direct(study, FREQUENCY, FieldAxis.X);
        Complex[] te = direct(study, FREQUENCY, FieldAxis.Y);

        assertPattern(
                n -> tm[n].add(te[n]).divide(2),
                study.prediction().farField(panel(study)).cut(FREQUENCY),
                0.004);
        assertPattern(
                n -> te[n].subtract(tm[n]).divide(2),
                study.prediction().farField(panel(study).under(SLANT.cross())).cut(FREQUENCY),
                0.004);
    }

    @Test
    @Tag("slow")
    void betweenTheNodesOfABandThePatternIsThatOfASolutionThere() {
        Study study = study(0.35e9, Polarisation.X).searched();

        Complex[] there = direct(study, 28.2e9, FieldAxis.X);
        assertPattern(n -> there[n], study.prediction().farField(panel(study)).cut(28.2e9), 0.006);
    }

    @Test
    void theCurveIsThatOfTheCellSolvedWhole() {
        Study study = study(0, Polarisation.X);
        LitElement element = study.element();
        EndlessArray array = new EndlessArray(element.stackUp().orElseThrow(), 5e-3, 5e-3, FREQUENCY);
        for (double side : new double[] {1.3e-3, 2.31e-3, 2.57e-3, 4.2e-3}) {
            CellReflection whole = array.reflection(
                    element.copper(side), study.design().source().direction().u(), 0);

            assertEquals(
                    0,
                    Phases.nearest(whole.xx().getArgument()
                            - element.reflection(side, FREQUENCY).phase()),
                    Math.toRadians(1));
            assertEquals(
                    0,
                    Phases.nearest(whole.yy().getArgument()
                            - element.under(Polarisation.Y)
                                    .reflection(side, FREQUENCY)
                                    .phase()),
                    Math.toRadians(1));
        }
    }

    @Test
    @Tag("slow")
    void theGradientOverABandAndBothPolarisationsIsThatOfFiniteDifferences() {
        Problem problem =
                new Synthesis(study(0.35e9, Polarisation.X, Polarisation.Y)).problem(Optional.empty(), Progress.NONE);
        double[] x = new SplittableRandom(5)
                .doubles(8, 0.3, problem.domain().upper() - 0.3)
                .toArray();
        Cost cost = problem.cost();
        double[] gradient = new double[8];
        cost.soft(x, 0.3, gradient);
        for (int n = 0; n < 8; n++) {
            x[n] += 4e-3;
            double above = cost.soft(x, 0.3, new double[8]);
            x[n] -= 8e-3;
            double below = cost.soft(x, 0.3, new double[8]);
            x[n] += 4e-3;
            assertEquals((above - below) / 8e-3, gradient[n], 0.005 + 0.02 * Math.abs(gradient[n]));
        }
    }

    @Test
    void aThousandChangesGiveTheFieldOfANewSolution() {
        Problem problem =
                new Synthesis(study(0, Polarisation.X, Polarisation.Y)).problem(Optional.empty(), Progress.NONE);
        RandomGenerator random = new SplittableRandom(4);
        double[] x = problem.starts().get(0);
        Field field = problem.cost().field();
        Phasors kept = Phasors.zeros(field.size());
        field.evaluate(x, kept.re(), kept.im());
        for (int move = 0; move < 1000; move++) {
            int column = random.nextInt(x.length);
            double to = random.nextDouble(problem.domain().upper());
            field.change(column, x[column], to, kept.re(), kept.im());
            x[column] = to;
        }

        Phasors fresh = Phasors.zeros(field.size());
        problem.cost().field().evaluate(x, fresh.re(), fresh.im());
        assertArrayEquals(fresh.re(), kept.re(), 1e-5f);
        assertArrayEquals(fresh.im(), kept.im(), 1e-5f);
    }
}
