package glint.moments.panel;

import glint.model.BandNodes;
import glint.model.Basis;
import glint.model.ColumnGrouping;
import glint.model.Design;
import glint.model.Illumination;
import glint.model.Panel;
import glint.model.Phasors;
import glint.model.Polarisation;
import glint.model.Products;
import glint.model.Progress;
import glint.model.Reflections;
import glint.model.Response;
import glint.model.Rim;
import glint.model.Scatterer;
import glint.model.SourceLattice;
import glint.model.Variables;
import glint.model.Waves;
import glint.moments.engine.PreparedCells;
import glint.moments.engine.SolvedElement;
import glint.moments.reduced.Workers;
import glint.numerics.Parallel;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A whole panel, with each cell's own setting and incident wave. Its currents flow on an endless stack, and its outline and rim reflect by physical optics. */
public final class PanelScatterer implements Scatterer {
    /** The residual that is left in a panel that is judged. */
    private static final double TOLERANCE = 1e-4;

    /**
     * How far the field may be from the board's, as an amplitude on the scale of levels, on a panel one wavelength across. It comes from the
     * edges, and so falls with the side. docs/accuracy.md has the comparisons.
     */
    private static final double ERROR = 0.12;

    private final Design design;
    private final SolvedElement element;
    private final Rim rim;
    private final SourceLattice lattice;
    private final Map<Double, LitPanel> panels = new ConcurrentHashMap<>();

    /** The last currents at each frequency and sent polarisation, since a result asks for those of one panel many times. */
    private final Map<List<Double>, Solved> solved = new ConcurrentHashMap<>();

    private record Solved(DoubleBuffer settings, Amplitudes currents) {}

    private record CellKey(double frequency) {}

    /** Refuses a stack whose edges it would leave out at great cost. */
    public PanelScatterer(Design design, SolvedElement element, Rim rim) {
        this.design = design;
        this.element = element;
        this.rim = rim;
        PanelLimits.checkStack(design, element.cells().family());
        lattice = new SourceLattice(
                new SourceGrid(design.surface(), rim, design.band()).lattice,
                0,
                design.surface().area());
        PanelLimits.checkMemory(
                design, lattice.surface(), element.nodes().frequencies().length, PanelLimits.FEWEST_FUNCTIONS, 1);
    }

    @Override
    public Basis basis() {
        double side = Math.sqrt(design.surface().area()) / Waves.length(design.frequency());
        return new Basis(
                Basis.Kind.COPPER, "moment method", ERROR / side, "the panel's edges reflect, but do not diffract");
    }

    @Override
    public SourceLattice lattice() {
        return lattice;
    }

    @Override
    public Optional<BandNodes> nodes() {
        return Optional.of(element.nodes());
    }

    @Override
    public void prepare(Progress progress) {
        double[] frequencies = element.nodes().frequencies();
        for (int f = 0; f < frequencies.length; f++) {
            Workers workers = PreparedCells.workers(progress, "Coupling the cells", f, frequencies.length);
            workers.progress(0);
            LitPanel panel = panel(frequencies[f], workers);
            workers.map(
                    design.polarisations().size(),
                    n -> panel.radiation(design.polarisations().get(n)));
        }
    }

    private LitPanel panel(double frequency, Workers workers) {
        LitPanel panel = panels.get(frequency);
        return panel != null ? panel : build(frequency, workers);
    }

    private synchronized LitPanel build(double frequency, Workers workers) {
        LitPanel panel = panels.get(frequency);
        if (panel == null) {
            PreparedCells cells = element.cells();
            PanelCell cell = cells.kept(
                    new CellKey(frequency), PanelCell.class, () -> PanelCell.of(cells.at(frequency), workers));
            PanelLimits.checkMemory(design, lattice.surface(), element.nodes().frequencies().length, cell.size(), 1);
            panel = new LitPanel(design, rim, cells.family(), frequency, cell, workers);
            panels.put(frequency, panel);
        }
        return panel;
    }

    @Override
    public Reflections sources(Panel built) {
        double[] settings = Arrays.stream(design.surface().elements())
                .mapToObj(built::dimensions)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        Polarisation polarisation = built.element().polarisation();
        return element.nodes().across(frequency -> {
            LitPanel panel = panel(frequency, Parallel::forEach);
            return Products.times(
                    panel.radiation(polarisation).of(currents(panel, settings, frequency, polarisation)),
                    scale(frequency, false));
        });
    }

    private Amplitudes currents(LitPanel panel, double[] settings, double frequency, Polarisation polarisation) {
        List<Double> key = List.of(frequency, polarisation.sent());
        Solved last = solved.get(key);
        if (last == null || !last.settings().equals(DoubleBuffer.wrap(settings))) {
            PanelSolver solver = panel.solver();
            solver.set(settings);
            PanelSolver.Solution solution = solver.solution();
            solution.solve(panel.drive(polarisation), TOLERANCE);
            last = new Solved(DoubleBuffer.wrap(settings), solution.currents);
            solved.put(key, last);
        }
        return last.currents();
    }

    @Override
    public Response response(Variables variables, double frequency, Polarisation polarisation) {
        LitPanel panel = panel(frequency, Parallel::forEach);
        int nodes = element.nodes().frequencies().length;
        PanelLimits.checkMemory(
                design,
                lattice.surface(),
                nodes,
                panel.cell.size(),
                1 + nodes * design.polarisations().size());
        return new PanelResponse(
                panel, variables, polarisation, scale(frequency, design.mask().isCut()));
    }

    /** What turns the area of a plate into the reflection that a point of the lattice, or a column of it, would need. */
    private Phasors scale(double frequency, boolean byColumn) {
        Illumination illumination = new Illumination(lattice, design.source());
        Phasors lit = byColumn
                ? new ColumnGrouping(illumination, design.frequency()).lit(frequency)
                : illumination.at(frequency);
        Phasors scale = Phasors.zeros(lit.size());
        for (int i = 0; i < lit.size(); i++) {
            double re = lit.re()[i];
            double im = lit.im()[i];
            double divisor = (re * re + im * im) * lattice.panelArea();
            scale.re()[i] = (float) (re / divisor);
            scale.im()[i] = (float) (-im / divisor);
        }
        return scale;
    }
}
