package glint.moments.reduced;

import glint.api.BadInput;
import glint.moments.algebra.Dense;
import glint.moments.algebra.Lu;
import glint.moments.cell.CellReflection;
import glint.moments.cell.EndlessArray;
import glint.moments.cell.LatticeGreen;
import glint.moments.cell.PointSources;
import glint.moments.mesh.CellBasis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Solves a family of cells: finds the common functions, chooses the mesh, and adds settings to the table until its interpolation error
 * is under the tolerance.
 */
final class CellReduction {
    /** An interval is halved while the table misses its middle by more than this, as a change of reflection. */
    private static final double TOLERANCE = 0.01;

    /** The middle then becomes a knot, which for a cubic cuts the error 16 times, and at a kink twice. */
    private static final double GAIN = 4;

    private static final int MOST_SAMPLES = 2500;
    private static final int MOST_HALVINGS = 6;

    /** The factors of larger cells are not kept between the passes. */
    private static final long KEPT_NUMBERS = 8_000_000;

    private final CellFamily family;
    private final Workers workers;
    private final LatticeGreen green;
    private final EndlessArray array;
    private final PointSources sources;
    private final Map<List<Double>, Dense> solved = new HashMap<>();

    /** The table holds the difference from this one, if there is one. */
    private final Optional<SettingTable> designed;

    /** Whether a cell with its two dimensions swapped is its own mirror image, so that one solution serves both. */
    private final boolean twins;

    private int order;
    private double tableError;

    private CellReduction(
            CellFamily family,
            LatticeGreen green,
            PointSources sources,
            Optional<ReducedCell> designed,
            Workers workers) {
        this.family = family;
        this.green = green;
        this.sources = sources;
        this.designed = designed.map(ReducedCell::table);
        this.workers = workers;
        order = designed.map(ReducedCell::order).orElse(EndlessArray.LOWEST_ORDER);
        array = new EndlessArray(green);
        twins = sources.grids().stream().allMatch(grid -> grid.countX() == grid.countY()) && family.hasTwins(green);
    }

    static ReducedCell reduce(CellFamily family, LatticeGreen green, Workers workers) {
        workers.progress(0);
        List<double[]> survey = family.survey();
        if (SettingTable.product(family.steps(1)).size() > MOST_SAMPLES) {
            throw new BadInput("the element has more than " + MOST_SAMPLES
                    + " states, which is too many for the moment method; give it a range");
        }
        PointSources sources = CommonFunctions.sources(
                green,
                workers.map(survey.size(), n -> green.areas(family.drawing().apply(survey.get(n)))));
        if (sources.size() == 0) {
            throw new BadInput("the element draws no copper and no opening, so the moment method has nothing to solve;"
                    + " use an element with a drawing, or the array factor");
        }
        return new CellReduction(family, green, sources, Optional.empty(), workers).reduce();
    }

    /**
     * The table of a family on another board or at another frequency, less that of the designed one, on whose functions and mesh it is solved. */
    static SettingTable difference(ReducedCell designed, CellFamily made, LatticeGreen green, Workers workers) {
        PointSources sources =
                new PointSources(green.medium(), designed.sources().grids());
        return new CellReduction(made, green, sources, Optional.of(designed), workers)
                .refined(
                        made.steps(made.ranges().size() == 1 ? 0.25 : 0.5),
                        new CommonFunctions(designed.currents(), designed.fields()));
    }

    private ReducedCell reduce() {
        workers.progress(0.1);
        double[][] knots = family.steps(1);
        CommonFunctions common = common(SettingTable.product(knots));
        workers.progress(0.4);
        List<CellReflection> trials = chooseOrder(table(knots, common));
        workers.progress(0.5);
        SettingTable table = refined(knots, common);
        // The point sources are least true for the largest cell, whose copper comes nearest to its neighbours'.
        Dense reduced = array.reduced(sources, common.currents(), ReducedCell.load(green), 0, 0)
                .reflection(table.sample(table.samples() - 1));
        double sourceError = Math.max(
                reduced.get(0, 0).subtract(trials.get(1).xx()).abs(),
                reduced.get(1, 1).subtract(trials.get(1).yy()).abs());
        workers.progress(1);
        return new ReducedCell(
                green,
                sources,
                common.currents(),
                common.fields(),
                table,
                order,
                worst(trials),
                Math.max(tableError, sourceError));
    }

    private static double worst(List<CellReflection> trials) {
        return trials.stream().mapToDouble(CellReflection::error).max().orElseThrow();
    }

    private CellBasis basis(double[] setting, int polynomials) {
        return new CellBasis(green.medium(), green.areas(family.drawing().apply(setting.clone())), polynomials);
    }

    private SolvedCell cell(double[] setting) {
        return SolvedCell.of(basis(setting, order).checked(), array.impedance(), sources);
    }

    private CommonFunctions common(List<double[]> settings) {
        List<Optional<SolvedCell>> kept = workers.map(settings.size(), n -> {
            long size = basis(settings.get(n), order).checked().size();
            boolean fits = size * (size + sources.size()) * settings.size() < 2 * KEPT_NUMBERS;
            return fits ? Optional.of(cell(settings.get(n))) : Optional.empty();
        });
        workers.progress(0.25);
        IntFunction<SolvedCell> cells = n -> kept.get(n).orElseGet(() -> cell(settings.get(n)));
        CommonFunctions common = CommonFunctions.of(green, sources, settings.size(), cells, workers);
        keep(settings, cells, common);
        return common;
    }

    private void keep(List<double[]> settings, IntFunction<SolvedCell> cells, CommonFunctions common) {
        List<Dense> fields =
                twins ? List.of(common.fields(), sources.turnedOver(common.fields())) : List.of(common.fields());
        workers
                .map(settings.size(), n -> {
                    SolvedCell cell = cells.apply(n);
                    List<double[]> served = withTwin(settings.get(n));
                    return IntStream.range(0, served.size())
                            .mapToObj(i -> Map.entry(
                                    key(served.get(i)),
                                    withDesigned(
                                            -1,
                                            loaded(cell.response(fields.get(i)), ReducedCell.load(green)),
                                            served.get(i))))
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .forEach(value -> solved.put(value.getKey(), value.getValue()));
    }

    private List<double[]> withTwin(double[] setting) {
        return twins && setting[0] != setting[1]
                ? List.of(setting, new double[] {setting[1], setting[0]})
                : List.of(setting);
    }

    private static List<Double> key(double[] setting) {
        return DoubleStream.of(setting).boxed().toList();
    }

    private static Dense loaded(Dense response, double load) {
        return new Lu(response.times(load, 0).addDiagonal(1)).solve(response);
    }

    private Dense unloaded(SettingTable table, double[] setting) {
        return loaded(withDesigned(1, table.at(setting, 0), setting), -ReducedCell.load(green));
    }

    private Dense withDesigned(int sign, Dense matrix, double[] setting) {
        return designed.map(table -> matrix.add(sign, 0, table.at(setting, 0))).orElse(matrix);
    }

    private SettingTable table(double[][] knots, CommonFunctions common) {
        List<double[]> settings = SettingTable.product(knots);
        Set<List<Double>> served = new HashSet<>(solved.keySet());
        List<double[]> missing = new ArrayList<>();
        for (double[] setting : settings) {
            if (!served.contains(key(setting))) {
                missing.add(setting);
                withTwin(setting).forEach(each -> served.add(key(each)));
            }
        }
        keep(missing, n -> cell(missing.get(n)), common);
        return new SettingTable(
                knots, settings.stream().map(s -> solved.get(key(s))).toList());
    }

    /** Raises the order until the endless array is true where the cell changes fastest and where it is largest. */
    private List<CellReflection> chooseOrder(SettingTable table) {
        List<double[]> survey = family.survey();
        List<Double> changes = workers.map(
                survey.size(),
                n -> unloaded(table, survey.get(n))
                        .minus(unloaded(table, survey.get(Math.max(0, n - 1))))
                        .norm());
        int fastest = 0;
        for (int n = 1; n < survey.size(); n++) {
            boolean adjacent = survey.get(n)[table.dimensions() - 1] > survey.get(n - 1)[table.dimensions() - 1];
            fastest = adjacent && changes.get(n) > changes.get(fastest) ? n : fastest;
        }
        List<double[]> trials = List.of(survey.get(fastest), survey.get(survey.size() - 1));
        while (true) {
            List<CellReflection> results =
                    workers.map(trials.size(), n -> array.reflection(basis(trials.get(n), order), 0, 0));
            if (worst(results) <= EndlessArray.TOLERANCE
                    || order + 2 > EndlessArray.HIGHEST_ORDER
                    || trials.stream().anyMatch(s -> basis(s, order + 2).size() > CellBasis.MOST_UNKNOWNS / 2)) {
                return results;
            }
            order += 2;
            solved.clear();
        }
    }

    /** Halves the intervals of each dimension in turn, where the table misses their middles. */
    private SettingTable refined(double[][] knots, CommonFunctions common) {
        SettingTable table = table(knots, common);
        List<List<double[]>> open = new ArrayList<>();
        for (int d = 0; d < knots.length; d++) {
            open.add(new ArrayList<>());
            for (int i = 1;
                    i < knots[d].length && family.ranges().get(d).states().isEmpty();
                    i++) {
                open.get(d).add(new double[] {knots[d][i - 1], knots[d][i], 0});
            }
        }
        for (int round = 0; round < MOST_HALVINGS; round++) {
            for (int d = 0; d < knots.length; d++) {
                int more = table.samples() / knots[d].length * open.get(d).size();
                if (more > 0 && (round == 0 || table.samples() + more <= MOST_SAMPLES)) {
                    TreeSet<Double> finer = new TreeSet<>(key(knots[d]));
                    open.get(d).forEach(interval -> finer.add((interval[0] + interval[1]) / 2));
                    knots[d] = finer.stream().mapToDouble(Double::doubleValue).toArray();
                    SettingTable before = table;
                    table = table(knots, common);
                    open.set(d, missed(before, table, d, open.get(d)));
                }
            }
            workers.progress(1 - 0.5 * Math.pow(0.5, round + 1));
        }
        open.forEach(intervals -> intervals.forEach(left -> tableError = Math.max(tableError, left[2] / GAIN)));
        return table;
    }

    /** The halves of the intervals whose middles were missed, each as its ends and the miss. */
    private List<double[]> missed(SettingTable before, SettingTable after, int dimension, List<double[]> intervals) {
        List<Double> misses = workers.map(intervals.size(), n -> {
            double[][] line = Arrays.copyOf(after.knots(), after.dimensions());
            line[dimension] = new double[] {(intervals.get(n)[0] + intervals.get(n)[1]) / 2};
            return SettingTable.product(line).stream()
                    .mapToDouble(
                            s -> unloaded(before, s).minus(unloaded(after, s)).norm() / (2 * green.area()))
                    .max()
                    .orElseThrow();
        });
        List<double[]> halves = new ArrayList<>();
        for (int n = 0; n < intervals.size(); n++) {
            double[] ends = intervals.get(n);
            if (misses.get(n) > TOLERANCE) {
                halves.add(new double[] {ends[0], (ends[0] + ends[1]) / 2, misses.get(n)});
                halves.add(new double[] {(ends[0] + ends[1]) / 2, ends[1], misses.get(n)});
            } else {
                tableError = Math.max(tableError, misses.get(n) / GAIN);
            }
        }
        return halves;
    }
}
