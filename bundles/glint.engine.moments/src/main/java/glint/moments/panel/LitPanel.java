package glint.moments.panel;

import glint.api.element.Incidence;
import glint.model.ColumnGrouping;
import glint.model.Design;
import glint.model.Illumination;
import glint.model.Jones;
import glint.model.Phasors;
import glint.model.Polarisation;
import glint.model.Rim;
import glint.model.Source;
import glint.model.SourceLattice;
import glint.model.Surface;
import glint.moments.algebra.Amplitudes;
import glint.moments.algebra.Dense;
import glint.moments.coupled.Coupling;
import glint.moments.reduced.CellFamily;
import glint.moments.reduced.TruncatedCell;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A panel under its source, at one frequency and on one board: all that does not depend on the settings. Thread-safe. */
final class LitPanel {
    private final TruncatedCell cell;

    private final Design design;
    private final Illumination illumination;
    private final double frequency;
    private final SourceGrid grid;
    private final PanelCoupling coupling;
    private final StencilFit fit;
    private final BareBoard board;
    private final Map<Jones, Amplitudes> drives = new ConcurrentHashMap<>();
    private final Map<List<Object>, PanelEquations> equations = new ConcurrentHashMap<>();
    private final Map<List<Object>, Phasors> scales = new ConcurrentHashMap<>();
    private final Map<Jones, Dense> stencils = new ConcurrentHashMap<>();
    private final Map<Polarisation, Phasors> bare = new ConcurrentHashMap<>();

    LitPanel(
            Design design,
            Rim rim,
            CellFamily family,
            double frequency,
            TruncatedCell cell,
            PanelCoupling coupling,
            StencilFit fit) {
        this.design = design;
        this.frequency = frequency;
        this.cell = cell;
        Surface surface = design.surface();
        grid = fit.grid;
        illumination = new Illumination(new SourceLattice(grid.lattice, 0, surface.area()), design.source());
        this.coupling = coupling;
        this.fit = fit;
        board = new BareBoard(design, rim, family, frequency, grid, fit);
    }

    /** How many functions it can solve. */
    int size() {
        return cell.size();
    }

    /** On the first few functions. A sign of −1 takes the term off a sum. */
    Coupling.Term term(
            Polarisation polarisation, boolean byColumn, int functions, PanelEquations.Residuals residuals, int sign) {
        Amplitudes drive = drives.computeIfAbsent(
                polarisation.sent(), sent -> drive(cell, design.surface(), design.source(), sent));
        Dense all = stencils.computeIfAbsent(
                polarisation.received(),
                received -> fit.stencils(v -> cell.reception(v, received)).times(-0.5, 0));
        return new Coupling.Term(
                equations.computeIfAbsent(
                        List.of(polarisation.sent(), functions, residuals),
                        key -> new PanelEquations(
                                cell.leading(functions),
                                coupling.leading(functions),
                                drive.leading(functions),
                                residuals)),
                new PanelRadiation(
                        grid,
                        all.block(0, 0, all.rows, functions),
                        bare.computeIfAbsent(polarisation, board::sources),
                        scales.computeIfAbsent(List.of(byColumn, sign), key -> scale(byColumn, sign))));
    }

    private Phasors scale(boolean byColumn, int sign) {
        Phasors lit = byColumn
                ? new ColumnGrouping(illumination, design.frequency()).lit(frequency)
                : illumination.at(frequency);
        return PanelRadiation.scale(lit, sign * illumination.lattice().panelArea());
    }

    /** v: each cell under a plane wave with the direction, the strength and the phase that the source has at its centre. */
    static Amplitudes drive(TruncatedCell cell, Surface surface, Source source, Jones polarisation) {
        Amplitudes drive = new Amplitudes(cell.size(), surface.cells());
        Source.IncidentWave wave = source.on(surface, 0);
        Map<Incidence, Dense> known = new HashMap<>();
        for (int n : surface.elements()) {
            Incidence from = source.incidence(surface.x(n % surface.columns()), surface.y(n / surface.columns()));
            drive.set(
                    n,
                    wave.at(n, cell.wavenumber()),
                    known.computeIfAbsent(
                            from, key -> cell.reception(key.v(), polarisation).apply(key.u())));
        }
        return drive;
    }
}
