package glint.moments.panel;

import glint.model.BandNodes;
import glint.model.Basis;
import glint.model.Design;
import glint.model.Deviation;
import glint.model.Rim;
import glint.model.Scenario;
import glint.model.Surface;
import glint.model.Waves;
import glint.moments.coupled.Coupling;
import glint.moments.reduced.CellFamily;
import glint.moments.reduced.PreparedCells;
import glint.moments.reduced.TruncatedCell;
import glint.moments.reduced.Workers;
import glint.numerics.Parallel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A whole panel, with each cell's own setting and incident wave. Its currents flow on an endless stack, and its outline and rim reflect by physical optics. */
public final class WholePanel implements Coupling {
    /**
     * How far the field may be from the board's, as an amplitude on the scale of levels, on a panel one wavelength across. It comes from the
     * edges, and so falls with the side. docs/accuracy.md has the comparisons.
     */
    private static final double ERROR = 0.12;

    /** In cells, counted once for each node of the band. */
    private static final int LARGE = 200;

    private final Design design;
    private final PreparedCells cells;
    private final Rim rim;
    private final SourceGrid grid;
    private final Surface lattice;
    private final int nodes;
    private final Map<List<Object>, LitPanel> panels = new ConcurrentHashMap<>();

    private final Map<Double, StencilFit> fits = new HashMap<>();

    /** Refuses a stack whose edges it would leave out at great cost. */
    public WholePanel(Design design, PreparedCells cells, Rim rim) {
        this.design = design;
        this.cells = cells;
        this.rim = rim;
        PanelLimits.checkStack(design, cells.family());
        grid = new SourceGrid(design.surface(), rim, design.band());
        lattice = grid.lattice;
        nodes = new BandNodes(design).frequencies().length;
        PanelLimits.checkMemory(design, lattice, nodes, PanelLimits.FEWEST_FUNCTIONS);
    }

    /** Whether it has a model of such cells. */
    public static boolean takes(CellFamily family) {
        return !PanelLimits.hasGuide(family);
    }

    @Override
    public Basis basis() {
        double side = Math.sqrt(design.surface().area()) / Waves.length(design.frequency());
        return new Basis("moment method", true, ERROR / side, Basis.WHOLE_PANEL);
    }

    @Override
    public Surface lattice() {
        return lattice;
    }

    @Override
    public int[] cells() {
        return design.surface().elements();
    }

    @Override
    public List<Term> terms(Scenario scenario, boolean searching, Workers workers) {
        return List.of(panel(scenario, workers)
                .term(scenario.polarisation(), searching && design.goal().isCut()));
    }

    @Override
    public Optional<Term> coarse(Scenario scenario) {
        if (!isLarge(design)) {
            return Optional.empty();
        }
        int few = functions(scenario.frequency(), Parallel::forEach).few();
        return Optional.of(panel(scenario, Parallel::forEach)
                .coarse(scenario.polarisation(), design.goal().isCut(), few));
    }

    /** Whether a search gains by a coarse model. That of a small panel ends a little higher on the fine one. */
    static boolean isLarge(Design design) {
        return design.surface().cells() * new BandNodes(design).frequencies().length >= LARGE;
    }

    private LitPanel panel(Scenario scenario, Workers workers) {
        LitPanel panel = panels.get(List.of(scenario.frequency(), scenario.deviation()));
        return panel != null ? panel : built(scenario.frequency(), scenario.deviation(), workers);
    }

    private TrialPanels.Functions functions(double frequency, Workers workers) {
        double hub = new BandNodes(design).hub(frequency);
        return cells.kept(
                List.of(hub),
                TrialPanels.Functions.class,
                () -> TrialPanels.truncated(cells.at(hub, workers), workers));
    }

    private synchronized LitPanel built(double frequency, Deviation deviation, Workers workers) {
        return panels.computeIfAbsent(List.of(frequency, deviation), key -> {
            double hub = new BandNodes(design).hub(frequency);
            TruncatedCell designed = functions(frequency, workers).cell();
            PanelLimits.checkMemory(design, lattice, Math.max(nodes, panels.size() + 1), designed.size());
            TruncatedCell cell =  designed.changed(cells.change(hub, frequency, deviation, workers));
            Spreads spreads = cells.kept(List.of(hub), Spreads.class, () -> new Spreads(designed));
            StencilFit fit = fits.computeIfAbsent(
                    frequency,
                    own -> new StencilFit(
                            grid, cell.wavenumber(), design.source().direction()));
            return new LitPanel(
                    design,
                    rim,
                    cells.family().on(deviation),
                    frequency,
                    cell,
                    PanelCoupling.of(
                            cell,
                            spreads,
                            design.surface().columns(),
                            design.surface().rows(),
                            workers),
                    fit);
        });
    }
}
