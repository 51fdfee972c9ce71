package glint.plots;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glint.model.Design;
import glint.model.Region;
import glint.report.Ink;
import glint.report.Mark;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CutPlotTest {
    private final Design design = Designs.of(Designs.BEAM, Region.ceiling(-90, 5, -20));

    @Test
    void violationsAreMarkedExactlyWhereAStraightLineLeavesTheBeam() {
        double[] angles = Cut.HORIZON.angles(design);
        Trace flat = new Trace(
                "",
                angles,
                Arrays.stream(angles).map(angle -> angle > 10 ? -6 : -30).toArray());
        Mark.Line red = CutPlot.of(design).plot("", List.of(flat), List.of(flat)).marks().stream()
                .flatMap(mark -> mark instanceof Mark.Line line && line.ink() == Ink.VIOLATION
                        ? Stream.of(line)
                        : Stream.empty())
                .findAny()
                .orElseThrow();
        double[] marked = IntStream.range(0, red.x().length)
                .filter(i -> !Double.isNaN(red.y()[i]))
                .mapToDouble(i -> red.x()[i])
                .toArray();

        // The line climbs 0.2 dB a degree through -6 dB at 40°, so ±0.5 dB is ±2.5°.
        assertEquals(25, marked[0], 1e-9);
        assertEquals(
                37.5, Arrays.stream(marked).filter(angle -> angle < 40).max().orElseThrow(), 1e-9);
        assertEquals(
                42.5, Arrays.stream(marked).filter(angle -> angle > 40).min().orElseThrow(), 1e-9);
        assertEquals(55, marked[marked.length - 1], 1e-9);
    }

    @Test
    void variationIsTakenAboutTheLineOfTheMask() {
        assertEquals(
                6,
                new Trace("", new double[] {0, 90}, new double[] {3, 3}).variationDb(Designs.BEAM, Cut.HORIZON),
                1e-9);
        assertEquals(
                0,
                new Trace("", new double[] {0, 90}, new double[] {3, 21}).variationDb(Designs.BEAM, Cut.HORIZON),
                1e-9);
        assertEquals(
                Double.NaN,
                new Trace("", new double[] {0, 50}, new double[] {3, 3}).variationDb(Designs.BEAM, Cut.HORIZON));
    }
}
