package glint.moments.panel;

import glint.model.BandNodes;
import glint.model.Basis;
import glint.model.Design;
import glint.model.Deviation;
import glint.model.Polarisation;
import glint.model.Rim;
import glint.model.Scenario;
import glint.model.Surface;
import glint.model.Waves;
import glint.moments.coupled.Coupling;
import glint.moments.panel.PanelEquations.Residuals;
import glint.moments.panel.TrialPanels.Level;
import glint.moments.reduced.CellFamily;
import glint.moments.reduced.PreparedCells;
import glint.moments.reduced.ReducedCell;
import glint.moments.reduced.TruncatedCell;
import glint.moments.reduced.Workers;
import glint.numerics.Parallel;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A whole panel, with each cell's own setting and incident wave. Its currents flow on an endless stack, and its outline and rim reflect by physical optics. */
public final class WholePanel implements Coupling {
    /**
     * How far the field may be from the board's, as an amplitude on the scale of levels, on a panel one wavelength across. It comes from the
     * edges, and so falls with the side. docs/accuracy.md has the comparisons.
     */
    private static final double ERROR = 0.12;

    /** In cells, counted once for each node of the band. */
    private static final int LARGE = 200;

    /** From this size, a search gives up some hundredths of a dB for fewer functions still. */
    private static final int VERY_LARGE = 1000;

    private final Design design;
    private final PreparedCells cells;
    private final Rim rim;
    private final SourceGrid grid;

    private final BandNodes nodes;
    private final Map<List<Object>, LitPanel> panels = new ConcurrentHashMap<>();

    private final Map<Double, StencilFit> fits = new ConcurrentHashMap<>();

    /** Refuses a stack whose edges it would leave out at great cost. */
    public WholePanel(Design design, PreparedCells cells, Rim rim) {
        this.design = design;
        this.cells = cells;
        this.rim = rim;
        grid = new SourceGrid(design.surface(), rim, design.band());
        nodes = new BandNodes(design);
        PanelLimits.checkStack(design, cells.family());
        PanelLimits.checkMemory(
                design, grid.lattice, Collections.nCopies(nodes.frequencies().length, PanelLimits.FEWEST_FUNCTIONS));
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
        return grid.lattice;
    }

    @Override
    public int[] cells() {
        return design.surface().elements();
    }

    /** A large panel is solved on all its functions as drawn, and what a board's errors change is solved on fewer. */
    @Override
    public List<Term> terms(Scenario scenario, boolean searching, Workers workers) {
        boolean byColumn = searching && design.goal().isCut();
        Polarisation polarisation = scenario.polarisation();
        Residuals residuals = isLarge() ? Residuals.CORRECTING : Residuals.FINE;
        LitPanel made = panel(scenario.frequency(), scenario.deviation(), workers);
        Term own = made.term(polarisation, byColumn, made.size(), residuals, 1);
        if (level(scenario.deviation()) == Level.FINE) {
            return List.of(own);
        }
        LitPanel drawn = panel(scenario.frequency(), Deviation.NONE, workers);
        return List.of(
                own,
                drawn.term(polarisation, byColumn, drawn.size(), residuals, 1),
                drawn.term(polarisation, byColumn, made.size(), residuals, -1));
    }

    private Level level(Deviation deviation) {
        return isLarge() && !deviation.equals(Deviation.NONE) ? Level.COARSE : Level.FINE;
    }

    @Override
    public List<Term> coarse(Scenario scenario) {
        if (!isLarge()) {
            return List.of();
        }
        int few = functions(scenario.frequency(), Parallel::forEach)
                .count(size() < VERY_LARGE ? Level.COARSE : Level.ROUGH);
        return List.of(panel(scenario.frequency(), scenario.deviation(), Parallel::forEach)
                .term(scenario.polarisation(), design.goal().isCut(), few, Residuals.COARSE, 1));
    }

    /** Whether a search gains by a coarse model. That of a small panel ends a little higher on the fine one. */
    private boolean isLarge() {
        return size() >= LARGE;
    }

    private int size() {
        return design.surface().cells() * nodes.frequencies().length;
    }

    private LitPanel panel(double frequency, Deviation deviation, Workers workers) {
        List<Object> key = List.of(frequency, deviation);
        LitPanel known = panels.get(key);
        // It is built outside the map, which would keep other threads from building theirs.
        LitPanel panel = known != null ? known : built(frequency, deviation, workers);
        return panels.computeIfAbsent(key, absent -> panel);
    }

    private TrialPanels.Functions functions(double frequency, Workers workers) {
        double hub = nodes.hub(frequency);
        return cells.kept(List.of(hub), TrialPanels.Functions.class, () -> {
            ReducedCell family = cells.at(hub, workers);
            return TrialPanels.Functions.from(
                    cells.stored(
                            List.of(hub, "panel"),
                            () -> TrialPanels.truncated(family, workers).stored()),
                    family);
        });
    }

    private LitPanel built(double frequency, Deviation deviation, Workers workers) {
        double hub = nodes.hub(frequency);
        TrialPanels.Functions all = functions(frequency, workers);
        int count = all.count(level(deviation));
        PanelLimits.checkMemory(
                design,
                grid.lattice,
                Stream.concat(panels.values().stream().map(LitPanel::size), Stream.of(count))
                        .toList());
        TruncatedCell designed = cells.kept(
                List.of(hub, count), TruncatedCell.class, () -> all.cell().leading(count));
        Spreads spreads = cells.kept(List.of(hub, count), Spreads.class, () -> new Spreads(designed));
        TruncatedCell cell = designed.changed(cells.change(hub, frequency, deviation, workers));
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
                fits.computeIfAbsent(
                        frequency,
                        own -> new StencilFit(
                                grid, cell.wavenumber(), design.source().direction())));
    }
}
