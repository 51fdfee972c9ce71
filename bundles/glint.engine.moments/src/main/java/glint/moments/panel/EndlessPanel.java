package glint.moments.panel;

import glint.model.BandNodes;
import glint.model.Basis;
import glint.model.Design;
import glint.model.Deviation;
import glint.model.Rim;
import glint.model.Scenario;
import glint.model.Surface;
import glint.moments.coupled.Coupling;
import glint.moments.green.LayeredMedium;
import glint.moments.panel.PanelEquations.Residuals;
import glint.moments.panel.TrialPanels.Level;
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

/** Every cell of a panel, with its own setting and incident wave, on a stack that has no edges. */
final class EndlessPanel implements Coupling {
    /** In cells, counted once for each node of the band. */
    private static final int LARGE = 200;

    /** From this size, a search gives up some hundredths of a dB for fewer functions still. */
    private static final int VERY_LARGE = 1000;

    private final Design design;
    private final PreparedCells cells;
    private final Rim rim;

    private final SourceGrid grid;
    private final BandNodes nodes;
    private final int size;
    private final Map<List<Object>, LitPanel> panels = new ConcurrentHashMap<>();
    private final Map<Double, StencilFit> fits = new ConcurrentHashMap<>();

    EndlessPanel(Design design, PreparedCells cells, Rim rim) {
        this.design = design;
        this.cells = cells;
        this.rim = rim;

        grid = new SourceGrid(design.surface(), rim, design.band());
        nodes = new BandNodes(design);
        size = design.surface().cells() * nodes.frequencies().length;
        PanelLimits.checkMemory(
                design, grid.lattice, Collections.nCopies(nodes.frequencies().length, PanelLimits.FEWEST_FUNCTIONS));
    }

    @Override
    public Basis basis() {
        return new Basis(
                "moment method",
                true,
                2 * PanelError.ofCells(design.surface(), design.frequency(), false),
                Basis.WHOLE_PANEL);
    }

    @Override
    public Surface lattice() {
        return grid.lattice;
    }

    /** Whether a search gains by fewer functions. That of a small panel ends a little higher on all of them. */
    boolean isLarge() {
        return size >= LARGE;
    }

    @Override
    public List<Term> terms(Scenario scenario, Purpose purpose, Workers workers) {
        return List.of(term(scenario, purpose, level(), isLarge() ? Residuals.CORRECTING : Residuals.FINE, workers));
    }

    @Override
    public List<Term> coarse(Scenario scenario) {
        return isLarge()
                ? List.of(term(
                        scenario,
                        Purpose.SEARCH,
                        size < VERY_LARGE ? Level.COARSE : Level.ROUGH,
                        Residuals.COARSE,
                        Parallel::forEach))
                : List.of();
    }

    private Level level() {
        return isLarge() ? Level.COARSE : Level.FINE;
    }

    private Term term(Scenario scenario, Purpose purpose, Level level, Residuals residuals, Workers workers) {
        return panel(scenario.frequency(), scenario.deviation(), workers)
                .term(
                        scenario.polarisation(),
                        purpose == Purpose.SEARCH && design.goal().isCut(),
                        functions(scenario.frequency(), workers).count(level),
                        residuals);
    }

    /** That of the drawing has all functions. */
    LitPanel panel(double frequency, Deviation deviation, Workers workers) {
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
        int count = all.count(deviation.equals(Deviation.NONE) ? Level.FINE : level());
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
                                grid,
                                new LayeredMedium(
                                        cells.family().stack(),
                                        own,
                                        cells.family().foil()),
                                design.source().direction())));
    }
}
