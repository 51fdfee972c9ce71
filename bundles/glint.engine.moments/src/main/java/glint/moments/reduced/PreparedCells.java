package glint.moments.reduced;

import glint.cell.OverEtch;
import glint.model.BandNodes;
import glint.model.Deviation;
import glint.model.UserCache;
import glint.moments.algebra.Dense;
import glint.moments.cell.EndlessArray;
import glint.moments.cell.LatticeGreen;
import glint.moments.cell.PointSources;
import glint.moments.cell.ReducedArray;
import glint.numerics.Lazy;
import glint.numerics.Parallel;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** An element's family of cells at any frequency and on any board. Each is solved, or read from the cache, when first needed. Thread-safe. */
public final class PreparedCells {
    private static final int MOST_KEPT = 800;

    /** As shares, and about what a usual board has. */
    private static final double PERMITTIVITY_STEP = 0.01;

    private static final double THICKNESS_STEP = 0.02;

    /** So many steps are taken as a straight line. */
    private static final double STRAIGHT = 1.7;

    /** The same for the frequency, whose step reaches most nodes of a hub. */
    private static final double FREQUENCY_STEP = 0.015;

    private static final double STRAIGHT_IN_FREQUENCY = 0.3;

    /** In standard deviations, about the furthest that a solved board lies along one error. */
    private static final double FURTHEST = 1.6;

    /** The work of one step, with that of the boards that it leads to, over that of the family. */
    private static final double SHARE_OF_A_STEP = 0.4;

    private static final int MOST_CORES = 6;

    /** Where a change leads. */
    private record Step(double frequency, Deviation deviation) {}

    private final CellFamily family;
    private final Lazy<UUID> name;

    /** What was built from the cells, the longest unused first. An edit of the mask then builds nothing again. */
    private final Map<List<Object>, Lazy<?>> built = new LinkedHashMap<>(16, 0.75f, true);

    public PreparedCells(CellFamily family) {
        this.family = family;
        name = new Lazy<>(() -> CellFile.name(family));
    }

    public CellFamily family() {
        return family;
    }

    /** A cancel ends the work with a {@link CancellationException}. */
    public ReducedCell at(double frequency, Workers workers) {
        return kept(List.of(frequency), ReducedCell.class, () -> {
            LatticeGreen green = green(frequency, Deviation.NONE);
            return ReducedCell.from(
                    stored(
                            List.of(frequency),
                            () -> CellReduction.reduce(family, green, workers).stored()),
                    green);
        });
    }

    /**
     * From the cells at a hub to those at a frequency near it, on a board that deviates. The Green's function is that of the frequency and
     * of the board's own layers. T under its load is close to linear in the frequency and in each error, as the cell's impedance is, so its
     * change is a sum of multiples of a small step in each.
     */
    public CellChange change(double hub, double frequency, Deviation deviation, Workers workers) {
        return kept(List.of(hub, frequency, deviation), CellChange.class, () -> {
            Map<SettingTable, Double> terms = new LinkedHashMap<>();
            ReducedCell designed = at(hub, workers);
            steps(hub, frequency, deviation)
                    .forEach((step, multiple) -> terms.put(difference(hub, step, workers), multiple));
            LatticeGreen green = green(frequency, deviation);
            return new CellChange(
                    green, new PointSources(green.medium(), designed.sources().grids()), terms);
        });
    }

    /** The 2 × 2 reflection of an endless array of those cells at any setting, for a source in the direction with these cosines. Threads may share it. */
    public Function<double[], Dense> endless(double hub, double frequency, Deviation deviation, double u, double v) {
        ReducedCell designed = at(hub, Parallel::forEach);
        CellChange change = change(hub, frequency, deviation, Parallel::forEach);
        ReducedArray array = ReducedArray.from(stored(
                        List.of(hub, frequency, deviation, u, v),
                        () -> new Stored(
                                List.of(),
                                new EndlessArray(change.green())
                                        .reduced(change.sources(), designed.currents(), designed.load(), u, v)
                                        .matrices()))
                .matrices());
        return setting -> array.reflection(change.at(designed, setting));
    }

    /** About how long some nodes take on this machine, with what deviations of these kinds need. What the cache has takes no time. */
    public double secondsToSolve(BandNodes nodes, double[] frequencies, List<Deviation> ways) {
        Map<CellFile, Double> shares = new HashMap<>();
        for (double frequency : frequencies) {
            double hub = nodes.hub(frequency);
            shares.put(file(List.of(hub)), 1.0);
            steps(hub, frequency, ways.stream().reduce(Deviation.NONE, (sum, way) -> sum.plus(FURTHEST, way)))
                    .keySet()
                    .forEach(step -> shares.put(file(List.of(hub, step)), SHARE_OF_A_STEP));
        }
        shares.keySet().removeIf(CellFile::exists);
        return shares.isEmpty()
                ? 0
                : shares.values().stream().mapToDouble(share -> share).sum()
                        * family.work(frequencies[0])
                        / Math.min(MOST_CORES, Runtime.getRuntime().availableProcessors());
    }

    /** A change as multiples of steps that do not depend on it, so that all bands and tolerances share them. */
    private static Map<Step, Double> steps(double hub, double frequency, Deviation deviation) {
        Map<Step, Double> steps = new LinkedHashMap<>();
        double detuned = (frequency / hub - 1) / FREQUENCY_STEP;
        if (Math.abs(detuned) > STRAIGHT) {
            steps.put(new Step(frequency, Deviation.NONE), 1.0);
        } else {
            add(
                    steps,
                    side -> new Step(hub * (1 + side * FREQUENCY_STEP), Deviation.NONE),
                    detuned,
                    STRAIGHT_IN_FREQUENCY);
        }
        BiConsumer<Deviation, Double> error = (step, multiple) ->
                add(steps, side -> new Step(hub, Deviation.NONE.plus(side, step)), multiple, STRAIGHT);
        error.accept(new Deviation(OverEtch.ORDINARY, Map.of(), Map.of()), deviation.overEtch() / OverEtch.ORDINARY);
        deviation
                .permittivity()
                .forEach((layer, share) -> error.accept(
                        new Deviation(0, Map.of(layer, PERMITTIVITY_STEP), Map.of()), share / PERMITTIVITY_STEP));
        deviation
                .thickness()
                .forEach((layer, share) -> error.accept(
                        new Deviation(0, Map.of(), Map.of(layer, THICKNESS_STEP)), share / THICKNESS_STEP));
        return steps;
    }

    /** Along the line through a step or, from further off, the parabola through it and its opposite. */
    private static void add(Map<Step, Double> steps, IntFunction<Step> step, double multiple, double straight) {
        if (Math.abs(multiple) > straight) {
            steps.put(step.apply(1), multiple * (multiple + 1) / 2);
            steps.put(step.apply(-1), multiple * (multiple - 1) / 2);
        } else if (multiple != 0) {
            steps.put(step.apply(1), multiple);
        }
    }

    private SettingTable difference(double hub, Step step, Workers workers) {
        List<Object> key = List.of(hub, step);
        return kept(
                key,
                SettingTable.class,
                () -> stored(
                                key,
                                () -> new Stored(
                                        CellReduction.difference(
                                                at(hub, workers),
                                                family.on(step.deviation()),
                                                green(step.frequency(), step.deviation()),
                                                workers),
                                        List.of()))
                        .table());
    }

    private LatticeGreen green(double frequency, Deviation deviation) {
        CellFamily made = family.on(deviation);
        return kept(List.of(frequency, made.stack()), LatticeGreen.class, () -> made.green(frequency));
    }

    private CellFile file(List<Object> key) {
        return CellFile.of(UserCache.folder("moments"), family, name.get(), key);
    }

    /** Something that is worked out from these cells once, and is then read from the cache. The key's text holds all else that it depends on. */
    public Stored stored(List<Object> key, Supplier<Stored> maker) {
        CellFile file = file(key);
        return file.read().orElseGet(() -> file.write(maker.get()));
    }

    /** Something that is built from these cells, by its type and by a key that holds all else that it depends on. */
    public <T> T kept(Object key, Class<T> type, Supplier<T> builder) {
        List<Object> typed = List.of(key, type);
        Lazy<?> value;
        synchronized (built) {
            value = built.computeIfAbsent(typed, absent -> new Lazy<>(builder));
            if (built.size() > MOST_KEPT) {
                built.remove(built.keySet().iterator().next());
            }
        }
        try {
            return type.cast(value.get());
        } catch (CancellationException e) {
            // Its builder would hear the same cancel again.
            synchronized (built) {
                built.remove(typed);
            }
            throw e;
        }
    }
}
