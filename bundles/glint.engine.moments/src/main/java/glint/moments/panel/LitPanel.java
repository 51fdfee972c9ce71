package glint.moments.panel;

import glint.model.Design;
import glint.model.Phasors;
import glint.model.Polarisation;
import glint.model.Rim;
import glint.model.Surface;
import glint.moments.algebra.Dense;
import glint.moments.reduced.CellFamily;
import glint.moments.reduced.Workers;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A panel under its source at one frequency: all that does not depend on the settings. Thread-safe. */
final class LitPanel {
    final PanelCell cell;
    final int[] elements;

    private final Design design;
    private final SourceGrid grid;
    private final PanelCoupling coupling;
    private final StencilFit fit;
    private final BareBoard board;
    private final Map<Double, Amplitudes> drives = new ConcurrentHashMap<>();
    private final Map<Polarisation, Radiation> radiations = new ConcurrentHashMap<>();

    /** From the currents to the sources on the lattice in one polarisation, each as the area of a plate that reflects as much. */
    record Radiation(SourceGrid grid, Dense stencils, Phasors bare) {
        Phasors of(Amplitudes currents) {
            Phasors points = new Phasors(bare.re().clone(), bare.im().clone());
            grid.spread(stencils, currents, points);
            return points;
        }
    }

    LitPanel(Design design, Rim rim, CellFamily family, double frequency, PanelCell cell, Workers workers) {
        this.design = design;
        this.cell = cell;
        Surface surface = design.surface();
        elements = surface.elements();
        grid = new SourceGrid(surface, rim, design.band());
        coupling = cell.coupling(surface.columns(), surface.rows(), workers);
        fit = new StencilFit(grid, cell.wavenumber(), design.source().direction());
        board = new BareBoard(design, rim, family, frequency, grid, fit);
    }

    PanelSolver solver() {
        return new PanelSolver(cell, coupling, elements);
    }

    /** Not to be changed. */
    Amplitudes drive(Polarisation polarisation) {
        return drives.computeIfAbsent(polarisation.sent(), sent -> cell.drive(design.surface(), design.source(), sent));
    }

    Radiation radiation(Polarisation polarisation) {
        return radiations.computeIfAbsent(
                polarisation,
                key -> new Radiation(
                        grid,
                        fit.stencils(v -> cell.reception(v, key.received())).times(-0.5, 0),
                        board.sources(key)));
    }
}
