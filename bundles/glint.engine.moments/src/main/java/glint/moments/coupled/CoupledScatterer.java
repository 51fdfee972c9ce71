package glint.moments.coupled;

import glint.model.BandNodes;
import glint.model.Basis;
import glint.model.Design;
import glint.model.Deviation;
import glint.model.LitElement;
import glint.model.Panel;
import glint.model.Phasors;
import glint.model.Polarisation;
import glint.model.Progress;
import glint.model.Reflections;
import glint.model.Response;
import glint.model.Scatterer;
import glint.model.Scenario;
import glint.model.SourceLattice;
import glint.model.Variables;
import glint.moments.algebra.Amplitudes;
import glint.moments.reduced.Workers;
import glint.numerics.Parallel;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What coupled cells scatter. It is solved at the nodes of the band, and interpolated between them. */
public final class CoupledScatterer implements Scatterer {
    private final Design design;
    private final Coupling coupling;

    /** What the coupling stands in for, or else itself. */
    private final Coupling whole;

    private final BandNodes nodes;
    private final int[] cells;

    /** The last currents of each set of equations, and the last sources of each radiation, since a result asks for those of one panel many times. */
    private final Last<Equations, Amplitudes> currents = new Last<>();

    private final Last<Radiation, Phasors> radiated = new Last<>();
    private final Last<Polarisation, Double> errors;

    /** For each key, a value and the settings that it is of. */
    private static final class Last<K, V> {
        private final Map<K, Map.Entry<DoubleBuffer, V>> values = new ConcurrentHashMap<>();

        V get(K key, double[] settings, Supplier<V> maker) {
            Map.Entry<DoubleBuffer, V> last = values.get(key);
            if (last == null || !last.getKey().equals(DoubleBuffer.wrap(settings))) {
                last = Map.entry(DoubleBuffer.wrap(settings), maker.get());
                values.put(key, last);
            }
            return last.getValue();
        }
    }

    public CoupledScatterer(Design design, Coupling coupling) {
        this(design, coupling, coupling, new Last<>());
    }

    private CoupledScatterer(Design design, Coupling coupling, Coupling whole, Last<Polarisation, Double> errors) {
        this.design = design;
        this.coupling = coupling;
        this.whole = whole;
        this.errors = errors;
        nodes = new BandNodes(design);
        cells = design.surface().elements();
    }

    @Override
    public Basis basis() {
        return coupling.basis();
    }

    @Override
    public SourceLattice lattice() {
        return new SourceLattice(coupling.lattice(), 0, design.surface().area());
    }

    @Override
    public Optional<BandNodes> nodes() {
        return Optional.of(nodes);
    }

    @Override
    public Scatterer searched() {
        return coupling.searched().equals(coupling)
                ? this
                : new CoupledScatterer(design, coupling.searched(), whole, errors);
    }

    /** Each frequency's first coupling builds what its boards share, with every thread. The others are built side by side. */
    @Override
    public void prepare(List<Deviation> boards, Progress progress) {
        double[] frequencies = nodes.frequencies();
        int count = boards.size() * frequencies.length;
        AtomicInteger begun = new AtomicInteger();
        IntConsumer build = n -> {
            Workers workers = Workers.showing(progress, "Coupling the cells", begun.getAndIncrement(), count);
            workers.progress(0);
            for (Polarisation polarisation : design.polarisations()) {
                coupling.terms(
                        new Scenario(
                                frequencies[n % frequencies.length], polarisation, boards.get(n / frequencies.length)),
                        Coupling.Purpose.ROWS_ALIKE,
                        workers);
            }
        };
        IntStream.range(0, frequencies.length).forEach(build);
        Parallel.forEach(count - frequencies.length, n -> build.accept(n + frequencies.length));
    }

    @Override
    public Reflections sources(Panel panel) {
        double[] settings = settings(panel);
        LitElement element = panel.element();
        Coupling.Purpose purpose = panel.hasRowsAlike() ? Coupling.Purpose.ROWS_ALIKE : Coupling.Purpose.ANY_PANEL;
        return nodes.across(frequency -> sum(
                coupling.terms(
                        new Scenario(frequency, element.polarisation(), element.deviation()),
                        purpose,
                        Parallel::forEach),
                term -> radiated.get(
                        term.radiation(),
                        settings,
                        () -> term.radiation().sources(currents(term.equations(), settings))),
                coupling.lattice().cells()));
    }

    private double[] settings(Panel panel) {
        return Arrays.stream(cells)
                .mapToObj(panel::dimensions)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private Amplitudes currents(Equations equations, double[] settings) {
        return currents.get(equations, settings, () -> new SolvedCells(equations, false).currents(settings));
    }

    /** In the worst polarisation, in the middle of the band. */
    @Override
    public double error(Panel panel) {
        double[] settings = settings(panel);
        double frequency = nodes.frequencies()[nodes.frequencies().length / 2];
        Workers workers = Parallel::forEach;
        return 2
                * Collections.max(workers.map(design.polarisations().size(), n -> {
                    Scenario scenario =
                            new Scenario(frequency, design.polarisations().get(n), Deviation.NONE);
                    return errors.get(
                            scenario.polarisation(),
                            settings,
                            () -> whole.error(
                                    scenario, equations -> currents(equations, settings), panel.hasRowsAlike()));
                }));
    }

    /** Terms that several scenarios share are solved once. */
    @Override
    public List<Phasors> sources(Variables variables, double[] values, List<Scenario> scenarios) {
        double[] settings = new CellSettings(variables, cells).at(values);
        Workers workers = Parallel::forEach;
        List<List<Coupling.Term>> terms = scenarios.stream()
                .map(scenario -> coupling.terms(scenario, Coupling.Purpose.SEARCH, workers))
                .toList();
        List<Coupling.Term> distinct =
                terms.stream().flatMap(List::stream).distinct().toList();
        List<Phasors> solved = workers.map(
                distinct.size(),
                n -> distinct.get(n)
                        .radiation()
                        .sources(new SolvedCells(distinct.get(n).equations(), true).currents(settings)));
        return terms.stream()
                .map(own -> sum(
                        own,
                        term -> solved.get(distinct.indexOf(term)),
                        solved.get(0).size()))
                .toList();
    }

    /** A row's sources stand in every row of the lattice. */
    private static Phasors sum(List<Coupling.Term> terms, Function<Coupling.Term, Phasors> sources, int points) {
        Phasors sum = Phasors.zeros(points);
        for (Coupling.Term term : terms) {
            Phasors own = sources.apply(term);
            for (int point = 0; point < points; point++) {
                sum.re()[point] += term.sign() * own.re()[point % own.size()];
                sum.im()[point] += term.sign() * own.im()[point % own.size()];
            }
        }
        return sum;
    }

    @Override
    public Response response(Variables variables, Scenario scenario) {
        List<Coupling.Term> coarse = coupling.coarse(scenario);
        return new CoupledResponse(
                variables,
                coarse.isEmpty() ? coupling.terms(scenario, Coupling.Purpose.SEARCH, Parallel::forEach) : coarse);
    }

    @Override
    public boolean isCoarse(Scenario scenario) {
        return !coupling.coarse(scenario).isEmpty();
    }
}
