package glint.fullwave.cell;

import glint.api.element.Tuning;
import glint.api.element.UnitCell;
import glint.fullwave.jobs.Job;
import glint.fullwave.jobs.Solver;
import glint.fullwave.jobs.SolverFailure;
import glint.fullwave.mesh.Mesher;
import glint.fullwave.openems.CellModel;
import glint.model.Interval;
import glint.model.Progress;
import glint.numerics.Phases;
import glint.sweep.Sample;
import glint.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** An element's reflection against its setting, simulated where the phase moves fastest. */
public final class CellSweep {
    /** The mesh of the check is this many times finer. */
    public static final double FINER = 1.5;

    /** Periods for which a cell may ring: at first, and at most. */
    private static final int RINGING = 20;

    private static final int MOST_RINGING = 640;

    /** A cell has rung down when the last fifth of its record moves Γ by less than this. */
    private static final double SETTLED = 0.05;

    private final Mesher mesher;
    private final Tuning tuning;
    private final Solver solver;
    private final Progress progress;
    private final double[] frequencies;
    private final int centre;
    private final TreeMap<Double, Complex[]> points = new TreeMap<>();

    public CellSweep(Mesher mesher, Solver solver, Progress progress) {
        this.mesher = mesher;
        this.tuning = mesher.element().tuning();
        this.solver = solver;
        this.progress = progress;
        UnitCell cell = mesher.cell();
        frequencies = DoubleStream.concat(
                        DoubleStream.of(cell.lowest(), cell.frequency(), cell.highest()),
                        IntStream.range(0, 300)
                                .mapToDouble(percent -> Math.rint(cell.frequency() * percent / 100))
                                .filter(f -> f > cell.lowest() * 1.001
                                        && f < cell.highest() / 1.001
                                        && Math.abs(f - cell.frequency()) > 1))
                .distinct()
                .sorted()
                .toArray();
        centre = Arrays.binarySearch(frequencies, cell.frequency());
    }

    /** A run like those of the sweep. */
    public Job typical() {
        return model(mesher, tuning.max(), RINGING).job();
    }

    /** Simulates every state, or this many settings: half evenly spaced, and the rest between those that differ most. */
    public void run(int count) {
        List<Double> next = tuning.states().isEmpty()
                ? Arrays.stream(new Interval(tuning.min(), tuning.max()).points(Math.max(2, (count + 1) / 2)))
                        .mapToObj(this::rounded)
                        .distinct()
                        .toList()
                : tuning.states();
        while (!next.isEmpty()) {
            points.putAll(simulate(mesher, next, frequencies, "Sweeping, " + points.size() + " settings done"));
            int left = tuning.states().isEmpty() ? count - points.size() : 0;
            next = fastest().stream()
                    .map(gap -> rounded(gap.middle()))
                    .filter(setting -> !points.containsKey(setting))
                    .limit(Math.min(left, Math.max(1, count / 8)))
                    .toList();
        }
    }

    /** How far the phase at the design frequency moves on a finer mesh, in radians, at the steepest setting and the ends. */
    public Map<Double, Double> meshErrors() {
        List<Double> settings = Stream.concat(
                        Stream.of(points.firstKey(), points.lastKey()),
                        gaps()
                                .max(Comparator.comparingDouble(gap -> turn(gap, centre) / gap.width()))
                                .map(Interval::from)
                                .stream())
                .distinct()
                .toList();
        Map<Double, Double> errors = new TreeMap<>();
        simulate(
                        new Mesher(mesher.element(), mesher.cell(), mesher.step() / FINER),
                        settings,
                        new double[] {frequencies[centre]},
                        "Checking the mesh")
                .forEach((setting, finer) ->
                        errors.put(setting, finer[0].divide(at(setting)[centre]).getArgument()));
        return errors;
    }

    /** The largest step of phase between neighbouring settings, at the design frequency. */
    public double largestStep() {
        return gaps().mapToDouble(gap -> turn(gap, centre)).max().orElse(0);
    }

    /** With phases unwrapped along the setting at the design frequency, and from there along frequency. */
    public List<Sample> samples() {
        List<Sample> samples = new ArrayList<>();
        double before = 0;
        for (Map.Entry<Double, Complex[]> point : points.entrySet()) {
            Complex[] gamma = point.getValue();
            double[] phases = new double[gamma.length];
            before = near(gamma[centre], before);
            phases[centre] = before;
            for (int f = centre + 1; f < phases.length; f++) {
                phases[f] = near(gamma[f], phases[f - 1]);
            }
            for (int f = centre - 1; f >= 0; f--) {
                phases[f] = near(gamma[f], phases[f + 1]);
            }
            for (int f = 0; f < phases.length; f++) {
                double phase = Math.toRadians(Math.rint(Math.toDegrees(phases[f]) * 100) / 100);
                samples.add(new Sample(
                        point.getKey(), frequencies[f], phase, Math.rint(Math.min(1, gamma[f].abs()) * 1e4) / 1e4));
            }
        }
        return samples;
    }

    private static double near(Complex gamma, double phase) {
        return phase + Phases.nearest(gamma.getArgument() - phase);
    }

    private Stream<Interval> gaps() {
        return points.tailMap(points.firstKey(), false).keySet().stream()
                .map(to -> new Interval(points.lowerKey(to), to));
    }

    /** The gaps between settings, by how far the phase turns across them at any frequency, and by their width. */
    private List<Interval> fastest() {
        ToDoubleFunction<Interval> need = gap -> IntStream.range(0, frequencies.length)
                        .mapToDouble(f -> turn(gap, f))
                        .max()
                        .orElse(0)
                + 2 * turn(gap, centre)
                + 2 * Math.PI * gap.width() / (tuning.max() - tuning.min());
        return gaps().sorted(Comparator.comparingDouble(need).reversed()).toList();
    }

    private double turn(Interval gap, int frequency) {
        return Math.abs(
                at(gap.to())[frequency].divide(at(gap.from())[frequency]).getArgument());
    }

    private Complex[] at(double setting) {
        return Objects.requireNonNull(points.get(setting));
    }

    /** To the micrometre, so that the table holds the very setting that was simulated. */
    private double rounded(double setting) {
        boolean end = setting == tuning.min() || setting == tuning.max();
        return tuning.isLength() && !end ? Math.rint(setting * 1e6) / 1e6 : setting;
    }

    /** Cells that still ring at the end of their run are run again for twice as long. */
    private Map<Double, Complex[]> simulate(Mesher on, List<Double> settings, double[] wanted, String task) {
        Map<Double, Complex[]> found = new HashMap<>();
        List<Double> left = settings;
        for (int ringing = RINGING; !left.isEmpty(); ringing *= 2) {
            int periods = ringing;
            List<CellModel> models =
                    left.stream().map(setting -> model(on, setting, periods)).toList();
            List<Path> folders = solver.run(models.stream().map(CellModel::job).toList(), task, progress);
            for (int i = 0; i < models.size(); i++) {
                Complex[] whole = models.get(i).reflections(folders.get(i), wanted, 1);
                Complex[] part = models.get(i).reflections(folders.get(i), wanted, 0.8);
                boolean settled = IntStream.range(0, whole.length)
                        .allMatch(f -> whole[f].subtract(part[f]).abs() < SETTLED && whole[f].abs() <= CellModel.MOST);
                boolean unstable = Arrays.stream(whole).anyMatch(gamma -> !(gamma.abs() < 1.5));
                if (settled || unstable || ringing >= MOST_RINGING) {
                    found.put(left.get(i), models.get(i).passive(folders.get(i), wanted));
                    if (!settled) {
                        throw new SolverFailure(models.get(i).job().title() + " still rings after " + ringing
                                + " periods, so its reflection is not known; the run is in " + folders.get(i));
                    }
                }
            }
            left = left.stream().filter(setting -> !found.containsKey(setting)).toList();
        }
        return found;
    }

    private CellModel model(Mesher on, double setting, int ringing) {
        return new CellModel(on, setting, "the cell at " + text(tuning, setting), ringing);
    }

    /** A setting with its unit. */
    public static String text(Tuning tuning, double setting) {
        return tuning.isLength()
                ? Numbers.brief(setting * 1e3, 3) + " mm"
                : Numbers.brief(setting, 4) + " " + tuning.unit();
    }
}
