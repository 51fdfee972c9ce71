package glint.fullwave.openems;

import glint.api.element.UnitCell;
import glint.fullwave.jobs.Job;
import glint.fullwave.mesh.Axis;
import glint.fullwave.mesh.Mesher;
import glint.fullwave.mesh.YeeGrid;
import glint.model.Interval;
import glint.model.Waves;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/**
 * One row of cells between magnetic walls at ±y, so endless along y, under a plane wave from the front. The pattern
 * comes from a closed contour around the row. That holds out to ±90° with little air, and does not see what the
 * boundaries reflect.
 */
public final class RowModel {
    private static final int ABSORBER = 5;

    private final Job job;
    private final double seconds;
    private final double width;
    private final double origin;
    private final List<Segment> contour = new ArrayList<>();

    /**
     * A piece of the contour, with probes round the mesh cells just outside it, whose loop gives the magnetic field.
     *
     * @param alongX whether it runs along x, and not z
     * @param outward +1 or −1: the sign of its outward normal
     * @param at the coordinate along the normal
     * @param depth how far out the outer probe lies
     * @param probes the inner and outer probe, and those across its lower and upper end
     */
    private record Segment(
            boolean alongX, int outward, double from, double to, double at, double depth, List<String> probes) {}

    /** Takes the setting of each column, and how far the boards and their copper planes reach past the outer cells. It may ring for so many periods after the pulse. */
    public RowModel(Mesher mesher, double[] settings, double rim, double overhang, int ringing, String title) {
        UnitCell cell = mesher.cell();
        width = settings.length * cell.periodX();
        double clear = 0.45 * Math.max(cell.periodX(), cell.periodY());
        double[] board = rim > 0 ? YeeGrid.graded(mesher.step(), mesher.largest() / 1.5, rim) : new double[0];
        Axis x = mesher.x(settings).padded(board).padded(mesher.air(2 * mesher.largest(), 5 + ABSORBER));
        Axis y = mesher.y(settings);
        double[] behind = mesher.isOpaque()
                ? IntStream.rangeClosed(1, 5)
                        .mapToDouble(i -> i * mesher.largest())
                        .toArray()
                : mesher.air(clear, 4);
        double[] z = mesher.z(behind, mesher.air(clear, 3 + ABSORBER));
        YeeGrid grid = new YeeGrid(x.lines(), y.lines(), z);
        OpenEmsXml scene = new OpenEmsXml(grid, cell);
        scene.stack(mesher.stack(), width / 2 + rim);
        mesher.sheets(settings, overhang, x, y, z).forEach(scene::copper);

        int left = ABSORBER + 4;
        int right = grid.x().length - 1 - left;
        int top = YeeGrid.nearest(z, clear) + 1;
        int bottom = 3;
        scene.planeWave(left + 1, bottom + 1, right - 1, top - 1);
        // The wave starts one line above its box, and one step of time late.
        origin = z[top] + Waves.SPEED * grid.timeStep();
        double longest = Waves.length(cell.highest()) / 7;
        side(scene, grid, true, left, right, top, 1, longest);
        side(scene, grid, true, left, right, bottom, -1, longest);
        side(scene, grid, false, bottom, top, right, 1, longest);
        side(scene, grid, false, bottom, top, left, -1, longest);
        seconds = OpenEmsXml.pulseSeconds(cell) + ringing / cell.frequency() + width / Waves.SPEED;
        job = scene.job(title, seconds, "PML_" + ABSORBER, "MUR", "PML_" + ABSORBER);
    }

    public Job job() {
        return job;
    }

    private void side(
            OpenEmsXml scene,
            YeeGrid grid,
            boolean alongX,
            int first,
            int last,
            int line,
            int outward,
            double longest) {
        double[] along = alongX ? grid.x() : grid.z();
        double[] normal = alongX ? grid.z() : grid.x();
        int outer = line + outward;
        int[] nodes = Arrays.stream(new Interval(along[first], along[last])
                        .points(1 + (int) Math.ceil((along[last] - along[first]) / longest)))
                .mapToInt(at -> YeeGrid.nearest(along, at))
                .distinct()
                .toArray();
        List<String> rungs = Arrays.stream(nodes)
                .mapToObj(node -> alongX ? scene.probe(node, line, node, outer) : scene.probe(line, node, outer, node))
                .toList();
        for (int i = 1; i < nodes.length; i++) {
            int from = nodes[i - 1];
            int to = nodes[i];
            IntFunction<String> rail = at -> alongX ? scene.probe(from, at, to, at) : scene.probe(at, from, at, to);
            contour.add(new Segment(
                    alongX,
                    outward,
                    along[from],
                    along[to],
                    normal[line],
                    Math.abs(normal[outer] - normal[line]),
                    List.of(rail.apply(line), rail.apply(outer), rungs.get(i - 1), rungs.get(i))));
        }
    }

    /**
     * The pattern of a finished run, by frequency and then by azimuth, referred to the middle of the front face. A
     * lossless pencil beam along the normal is 1.
     */
    public Complex[][] pattern(Path folder, double[] frequencies, double[] azimuths) {
        return pattern(folder, frequencies, azimuths, seconds);
    }

    /** What the tail of the record adds to that pattern, as an RMS amplitude. */
    public double change(Path folder, double[] frequencies, double[] azimuths) {
        Complex[][] whole = pattern(folder, frequencies, azimuths);
        Complex[][] early = pattern(folder, frequencies, azimuths, (1 - Settling.TAIL) * seconds);
        return Math.sqrt(IntStream.range(0, frequencies.length * azimuths.length)
                .mapToDouble(n -> whole[n / azimuths.length][n % azimuths.length]
                        .subtract(early[n / azimuths.length][n % azimuths.length])
                        .abs())
                .map(each -> each * each)
                .average()
                .orElseThrow());
    }

    private Complex[][] pattern(Path folder, double[] frequencies, double[] azimuths, double end) {
        Map<String, Signal> signals = new HashMap<>();
        job.records().forEach(name -> signals.put(name, Signal.read(folder.resolve(name), seconds)));
        Signal pulse = Signal.read(folder.resolve("et"), 0);
        Complex[][] pattern = new Complex[frequencies.length][azimuths.length];
        for (int f = 0; f < frequencies.length; f++) {
            double frequency = frequencies[f];
            double k = Waves.number(frequency);
            Complex incident =
                    pulse.spectrum(frequency, Double.POSITIVE_INFINITY).multiply(turn(-k * origin));
            Arrays.fill(pattern[f], Complex.ZERO);
            for (Segment segment : contour) {
                List<Complex> volts = segment.probes().stream()
                        .map(name -> Objects.requireNonNull(signals.get(name))
                                .spectrum(frequency, end)
                                .divide(incident))
                        .toList();
                radiate(segment, volts, k, azimuths, pattern[f]);
            }
        }
        return pattern;
    }

    /** Adds a segment's part of F = ∮ [(n × E)·ŷ + η·Hy·(n·r̂)]·e^(jk·r̂·r) dl / (2·E0·width). */
    private void radiate(Segment segment, List<Complex> volts, double k, double[] azimuths, Complex[] pattern) {
        int sense = segment.alongX() ? 1 : -1;
        double half = k * segment.depth() / 2;
        Complex electric = volts.get(0).multiply(sense * segment.outward());
        // Faraday's law round the loop gives η·∫Hy dl half a cell further out.
        Complex loop = volts.get(1)
                .subtract(volts.get(0))
                .multiply(segment.outward())
                .subtract(volts.get(3))
                .add(volts.get(2));
        Complex magnetic = loop.multiply(new Complex(0, sense / (2 * Math.sin(half))));
        double middle = (segment.from() + segment.to()) / 2;
        for (int a = 0; a < azimuths.length; a++) {
            double tangent = segment.alongX() ? Math.sin(azimuths[a]) : Math.cos(azimuths[a]);
            double normal = segment.alongX() ? Math.cos(azimuths[a]) : Math.sin(azimuths[a]);
            double out = normal * segment.outward();
            // A probe averages over its length, and the two fields lie half a cell apart: both are undone.
            double spread = k * tangent * (segment.to() - segment.from()) / 2;
            double scale = (spread == 0 ? 1 : spread / Math.sin(spread)) / Math.cos(half * out) / (2 * width);
            pattern[a] = pattern[a].add(electric.multiply(turn(half * out))
                    .add(magnetic.multiply(out))
                    .multiply(turn(k * (tangent * middle + normal * segment.at())))
                    .multiply(scale));
        }
    }

    private static Complex turn(double phase) {
        return ComplexUtils.polar2Complex(1, phase);
    }
}
