package glint.site;

import glint.model.Design;
import glint.model.Interval;
import glint.model.Reflections;
import glint.model.Result;
import glint.report.Ink;
import glint.report.Mark;
import glint.report.Plot;
import glint.site.ground.Area;
import glint.site.ground.Spot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The received power on an even grid over the area, each spot at its worst frequency. */
public final class PowerMap {
    private static final int SPOTS = 10_000;
    private static final int MOST_ALONG = 600;

    private final Atlas atlas;
    private final Troughs troughs;
    private final Interval xs;
    private final Interval ys;
    private final int columns;
    private final int rows;
    private final List<Pixel> pixels = new ArrayList<>();

    /** A cell of the grid. Where its centre lies just outside the area, a spot on the edge stands for it. */
    public record Pixel(int column, int row, Spot spot) {}

    /** What a receiver gets and needs. */
    public record Reading(Pixel pixel, double frequency, double receivedDbm, double needDbm) {
        public double marginDb() {
            return receivedDbm - needDbm;
        }
    }

    /** The grid for the sources of a result. */
    public static PowerMap of(Result result) {
        return new PowerMap(result.study().prediction().scatterer().lattice().inPlaceOf(result.design()));
    }

    /** The grid of a design that has a site, for the reflections of its cells. */
    public PowerMap(Design design) {
        atlas = new Atlas(new Link(design));
        troughs = new Troughs(atlas);
        Area area = atlas.link().site().area();
        xs = area.xs();
        ys = area.ys();
        double step = Math.max(Math.sqrt(area.squareMetres() / SPOTS), Math.max(xs.width(), ys.width()) / MOST_ALONG);
        columns = (int) Math.ceil(xs.width() / step - 1e-6);
        rows = (int) Math.ceil(ys.width() / step - 1e-6);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Spot centre = new Spot(xs.at((column + 0.5) / columns), ys.at((row + 0.5) / rows));
                if (area.contains(centre)) {
                    pixels.add(new Pixel(column, row, centre));
                }
            }
        }
        if (pixels.size() < SPOTS / 10) {
            traceEdges(area, step);
        }
    }

    /** An area that is thinner than the grid would otherwise slip through it. */
    private void traceEdges(Area area, double step) {
        Set<Integer> taken = new HashSet<>();
        pixels.forEach(pixel -> taken.add(pixel.row() * columns + pixel.column()));
        for (List<Spot> ring : area.rings()) {
            for (int i = 1; i < ring.size(); i++) {
                for (double share :
                        new Interval(0, 1).points(2 + (int) (2 * ring.get(i).distance(ring.get(i - 1)) / step))) {
                    Spot spot = ring.get(i - 1).toward(ring.get(i), share);
                    int column = Math.min(columns - 1, (int) ((spot.x() - xs.from()) / xs.width() * columns));
                    int row = Math.min(rows - 1, (int) ((spot.y() - ys.from()) / ys.width() * rows));
                    if (taken.add(row * columns + column)) {
                        pixels.add(new Pixel(column, row, spot));
                    }
                }
            }
        }
    }

    public Link link() {
        return atlas.link();
    }

    public List<Reading> read(Reflections reflections) {
        Reading[] worst = new Reading[pixels.size()];
        for (double frequency : atlas.survey().frequencies(3)) {
            Coverage coverage = new Coverage(atlas, reflections, frequency);
            for (int i = 0; i < worst.length; i++) {
                Spot spot = pixels.get(i).spot();
                double need = link().needDbm(new Probe(spot, frequency));
                Reading reading =
                        new Reading(pixels.get(i), frequency, need + 10 * Math.log10(coverage.ratio(spot)), need);
                worst[i] = worst[i] == null || reading.marginDb() < worst[i].marginDb() ? reading : worst[i];
            }
        }
        return List.of(worst);
    }

    public Probe worst(Reflections reflections) {
        return troughs.worst(reflections);
    }

    /** The map of received power, and a mark on the worst spot. */
    public List<Mark> marks(Reflections reflections) {
        List<Reading> readings = read(reflections);
        return marks(readings, worst(reflections).spot(), scale(readings, 2));
    }

    /** A colour scale for these readings, at least this many dB long. */
    public static Interval scale(List<Reading> readings, double leastSpanDb) {
        var powers = readings.stream().mapToDouble(Reading::receivedDbm).summaryStatistics();
        double top = Math.ceil(powers.getMax());
        return new Interval(Math.min(top - leastSpanDb, Math.max(top - 40, Math.floor(powers.getMin()))), top);
    }

    public List<Mark> marks(List<Reading> readings, Spot worst, Interval scaleDbm) {
        double[][] values = new double[rows][columns];
        Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
        readings.forEach(
                reading -> values[reading.pixel().row()][reading.pixel().column()] = reading.receivedDbm());
        return List.of(
                new Mark.Heat(
                        values,
                        new Plot.Axis("", xs.from(), xs.to()),
                        new Plot.Axis("", ys.from(), ys.to()),
                        new Plot.Axis("Received power (dBm)", scaleDbm.from(), scaleDbm.to()),
                        false),
                new Mark.Dots("Worst point", new double[] {worst.x()}, new double[] {worst.y()}, Ink.VIOLATION));
    }
}
