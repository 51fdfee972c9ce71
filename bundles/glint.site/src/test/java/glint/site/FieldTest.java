package glint.site;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.model.Channel;
import glint.model.Design;
import glint.model.Direction;
import glint.model.Grouping;
import glint.model.Phasors;
import glint.model.Sampling;
import glint.model.Surface;
import glint.site.ground.Area;
import glint.site.ground.Spot;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FieldTest {
    private static final String VARIED = "glint.site.Sites#varied";

    @ParameterizedTest
    @MethodSource(VARIED)
    void theSectorsGiveThePowerOfTheFullSumAnywhereInTheArea(Design design) {
        Atlas atlas = new Atlas(new Link(design));
        Phasors reflections = Sites.cells(
                design.surface(), design.goal().starts(design).best().get(0));
        RandomGenerator random = new SplittableRandom(1);
        for (int i = 0; i < 60; i++) {
            Spot spot = anywhere(atlas.link().site().area(), random);
            double frequency = design.band().at(random.nextDouble());
            double expected = Sites.receivedDbm(design, reflections, spot, frequency) + 70;
            assertEquals(expected, 10 * Math.log10(new Coverage(atlas, f -> reflections, frequency).ratio(spot)), 0.01);
        }
    }

    @ParameterizedTest
    @MethodSource(VARIED)
    void noSpotIsWorseThanTheVerdictSays(Design design) {
        Sampling sampling = Sites.sampling(design);
        Atlas atlas = new Atlas(new Link(design));
        RandomGenerator random = new SplittableRandom(2);
        double[] phases = design.goal().starts(design).best().get(0);
        // Noise makes troughs between the samples.
        Phasors reflections = Sites.cells(
                design.surface(),
                Arrays.stream(phases)
                        .map(phase -> phase + random.nextGaussian(0, 0.6))
                        .toArray());
        double least = Double.POSITIVE_INFINITY;
        for (double frequency : design.band().points(design.band().width() > 0 ? 4 : 1)) {
            Coverage coverage = new Coverage(atlas, f -> reflections, frequency);
            for (int i = 0; i < 8000; i++) {
                least = Math.min(
                        least,
                        10
                                * Math.log10(coverage.ratio(
                                        anywhere(atlas.link().site().area(), random))));
            }
        }
        double margin = sampling.judge(f -> reflections).marginDb();
        assertTrue(margin <= least + 0.01, margin + " against " + least);
        Probe worst = new Troughs(atlas).worst(f -> reflections);
        assertEquals(
                Math.pow(10, (Sites.receivedDbm(design, reflections, worst.spot(), worst.frequency()) + 70) / 20),
                Math.pow(10, margin / 20),
                1e-3);
        assertEquals(0, atlas.link().site().area().nearest(worst.spot()).distance(worst.spot()), 1e-9);
    }

    @ParameterizedTest
    @MethodSource(VARIED)
    void theAdjointAndSingleMovesAgreeWithTheForwardField(Design design) {
        RandomGenerator random = new SplittableRandom(3);
        Sampling sampling = Sites.sampling(design);
        int size = Grouping.of(design).size();
        Channel coarse = sampling.channel(true);
        Phasors[] x = Stream.generate(() -> noise(size, random))
                .limit(coarse.frequencies().length)
                .toArray(Phasors[]::new);
        Channel channel = coarse.refined(x);
        assertTrue(channel.limits().size() > coarse.limits().size());
        Phasors field = Phasors.zeros(channel.limits().size());
        channel.forward(x, field);
        Phasors y = noise(field.size(), random);
        double outer = dot(field, y);
        Phasors[] back =
                Stream.generate(() -> noise(size, random)).limit(x.length).toArray(Phasors[]::new);
        channel.adjoint(y, back);
        assertEquals(
                outer,
                IntStream.range(0, x.length)
                        .mapToDouble(f -> dot(x[f], back[f]))
                        .sum(),
                2e-3 * Math.sqrt(dot(field, field)));

        int last = x.length - 1;
        channel.add(last, size / 3, 3, -4, field);
        x[last].re()[size / 3] += 3;
        x[last].im()[size / 3] -= 4;
        Phasors again = Phasors.zeros(field.size());
        channel.forward(x, again);
        assertArrayEquals(again.re(), field.re(), 0.02f / size);
        assertArrayEquals(again.im(), field.im(), 0.02f / size);
    }

    @Test
    void farAwayAMirrorObeysTheRadarEquation() {
        Design design = Sites.yard(
                Surface.of(20, 10, 5e-3),
                "transmitter.at",
                List.of(-300, 400, 3),
                "area.height",
                3,
                "area.corners",
                Sites.points(600, 800, 600.1, 800, 600, 800.1));
        Phasors plate = Sites.cells(design.surface(), new double[200]);
        double wavelength = 299_792_458 / 28e9;
        double rcs = 4 * Math.PI * Math.pow(0.005 / wavelength * 0.8, 2);
        double radar = 55
                + 10 * Math.log10(wavelength * wavelength * rcs / Math.pow(4 * Math.PI, 3) / Math.pow(500 * 1000, 2));
        assertEquals(radar + 70, Sites.sampling(design).judge(f -> plate).marginDb(), 0.01);
        assertEquals(radar + 70, Bounds.of(new Link(design)).focusDb(), 0.01);
    }

    @Test
    void thePatternOfAFocusPointsAtItsSpot() {
        Design design = Sites.yard(Surface.of(32, 32, 5e-3));
        Phasors focus = new Link(design).focus(new Spot(300, 400));
        // Seen from the front of a panel that faces +y, the plan's +x is on the left.
        double azimuth = -Math.toDegrees(Math.atan2(3, 4));
        double[] levels = Sites.sampling(design)
                .farField(f -> focus)
                .levels(28e9, List.of(Direction.ofDegrees(azimuth, -0.17), Direction.ofDegrees(-azimuth, 0)));
        assertEquals(10 * Math.log10(0.8 * 40 / Math.sqrt(20 * 20 + 40 * 40 + 7 * 7)), levels[0], 0.02);
        assertTrue(levels[1] < -25);
    }

    @Test
    void theEnergyBoundIsThePowerOnThePanelOverThePowerThroughTheArea() {
        // A 2 m square, 100 m below a panel that faces it, and a transmitter 50 m below.
        Design design = Sites.yard(
                Surface.of(20, 20, 5e-3),
                "surface.at",
                List.of(0, 0, 101.5),
                "surface.facing",
                List.of(0, 1e-5, -1),
                "transmitter.at",
                List.of(0, 0, 51.5),
                "area.corners",
                Sites.points(-1, -1, 1, -1, 1, 1, -1, 1));
        double caught = Math.pow(10, 5.5) / (4 * Math.PI * 50 * 50) * 0.01;
        double asked = 1e-7 / (Math.pow(299_792_458 / 28e9, 2) / (4 * Math.PI)) * 4;
        assertEquals(
                10 * Math.log10(caught / asked), Bounds.of(new Link(design)).energyDb(), 0.01);
    }

    @Test
    void theNeedCanBeThePowerWithNoObstacle() {
        Link link = new Link(Sites.yard(
                Surface.of(8, 8, 5e-3), "receiver.needs", "", "receiver.unobstructed", -10, "area.height", 10));
        // Friis: 100 m at 28 GHz lose 101.39 dB.
        assertEquals(55 - 101.39 - 10, link.needDbm(new Probe(new Spot(80, 40), 28e9)), 0.01);
    }

    private static Spot anywhere(Area area, RandomGenerator random) {
        Spot spot = new Spot(area.xs().at(random.nextDouble()), area.ys().at(random.nextDouble()));
        return area.contains(spot) ? spot : area.nearest(spot);
    }

    private static Phasors noise(int size, RandomGenerator random) {
        Phasors values = Phasors.zeros(size);
        IntStream.range(0, size).forEach(i -> values.setPolar(i, 1, random.nextDouble(7)));
        return values;
    }

    private static double dot(Phasors a, Phasors b) {
        return IntStream.range(0, a.size())
                .mapToDouble(i -> a.re()[i] * b.re()[i] + a.im()[i] * b.im()[i])
                .sum();
    }
}
