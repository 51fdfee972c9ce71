package glint.moments.coupled;

import glint.api.BadInput;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** What coupled cells scatter. It is solved at the nodes of the band, and interpolated between them. */
public final class CoupledScatterer implements Scatterer {

    private final Design design;
    private final Coupling coupling;
    private final BandNodes nodes;

    /** The last currents of each set of equations, since a result asks for those of one panel many times. */
    private final Map<Equations, Solved> solved = new ConcurrentHashMap<>();

    private record Solved(DoubleBuffer settings, Amplitudes currents) {}

    public CoupledScatterer(Design design, Coupling coupling) {
        this.design = design;
        this.coupling = coupling;
        nodes = new BandNodes(design);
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

    /** The first coupling builds what all share, with every thread. The others are built side by side. */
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
                        false,
                        workers);
            }
        };
        build.accept(0);
        Parallel.forEach(count - 1, n -> build.accept(n + 1));
    }

    @Override
    public Reflections sources(Panel panel) {
        int[] cells = coupling.cells();
        if (cells.length < design.surface().elements().length && !panel.hasRowsAlike()) {
            throw BadInput.at(
                    "mask",
                    "a cut is solved as one row, and the rows of this panel differ; give a region an \"elevation\" to solve the whole panel");
        }
        double[] settings = Arrays.stream(cells)
                .mapToObj(panel::dimensions)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        LitElement element = panel.element();
        return nodes.across(
                frequency -> sources(new Scenario(frequency, element.polarisation(), element.deviation()), settings));
    }

    private Phasors sources(Scenario scenario, double[] settings) {
        Phasors sources = Coupling.sources(
                coupling.terms(scenario, false, Parallel::forEach), equations -> currents(equations, settings));
        Phasors all = Phasors.zeros(coupling.lattice().cells());
        // A row's sources stand in every row of the lattice.
        for (int point = 0; point < all.size(); point += sources.size()) {
            System.arraycopy(sources.re(), 0, all.re(), point, sources.size());
            System.arraycopy(sources.im(), 0, all.im(), point, sources.size());
        }
        return all;
    }

    private Amplitudes currents(Equations equations, double[] settings) {
        Solved last = solved.get(equations);
        if (last == null || !last.settings().equals(DoubleBuffer.wrap(settings))) {
            last = new Solved(
                    DoubleBuffer.wrap(settings),
                    new SolvedCells(equations, coupling.cells(), false).currents(settings));
            solved.put(equations, last);
        }
        return last.currents();
    }

    /** Equations that several scenarios share are solved once. */
    @Override
    public List<Phasors> sources(Variables variables, double[] values, List<Scenario> scenarios) {
        double[] settings = new CellSettings(variables, coupling.cells()).at(values);
        Workers workers = Parallel::forEach;
        List<List<Coupling.Term>> terms = scenarios.stream()
                .map(scenario -> coupling.terms(scenario, true, workers))
                .toList();
        List<Equations> distinct = terms.stream()
                .flatMap(List::stream)
                .map(Coupling.Term::equations)
                .distinct()
                .toList();
        List<Amplitudes> currents = workers.map(
                distinct.size(), n -> new SolvedCells(distinct.get(n), coupling.cells(), true).currents(settings));
        return workers.map(
                terms.size(),
                n -> Coupling.sources(terms.get(n), equations -> currents.get(distinct.indexOf(equations))));
    }

    @Override
    public Response response(Variables variables, Scenario scenario) {
        return new CoupledResponse(variables, coupling.cells(), coupling.terms(scenario, true, Parallel::forEach));
    }

    @Override
    public Optional<Response> coarse(Variables variables, Scenario scenario) {
        return Optional.of(coupling.coarse(scenario))
                .filter(terms -> !terms.isEmpty())
                .map(terms -> new CoupledResponse(variables, coupling.cells(), terms));
    }
}
