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
import glint.moments.panel.PanelEquations.Residuals;
import glint.moments.reduced.TruncatedCell;
import glint.moments.reduced.Workers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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
    private final Rim rim;
    private @Nullable PanelEdges edges;
    private final Map<Jones, Amplitudes> drives = new ConcurrentHashMap<>();
    private final Function<Jones, Dense> stencils;
    private final Map<Polarisation, Phasors> bare = new ConcurrentHashMap<>();
    private final Map<List<Object>, PanelEquations> equations = new ConcurrentHashMap<>();
    private final Map<List<Object>, PanelRadiation> radiations = new ConcurrentHashMap<>();

    LitPanel(Design design, Rim rim, double frequency, TruncatedCell cell, PanelCoupling coupling, StencilFit fit) {
        this.design = design;
        this.frequency = frequency;
        this.cell = cell;
        Surface surface = design.surface();
        grid = fit.grid;
        illumination = new Illumination(new SourceLattice(grid.lattice, 0, surface.area()), design.source());
        this.coupling = coupling;
        this.fit = fit;
        this.rim = rim;
        stencils = fit.byPolarisation(received -> v -> cell.reception(v, received));
        board = new BareBoard(design, rim, cell.green().medium(), fit);
    }

    /** How many functions it can solve. */
    int size() {
        return cell.size();
    }

    /** On the first few functions, and with no edges. */
    Coupling.Term term(Polarisation polarisation, boolean byColumn, int functions, Residuals residuals) {
        return new Coupling.Term(
                equations.computeIfAbsent(
                        List.of(polarisation.sent(), functions, residuals),
                        key -> new PanelEquations(
                                design.surface(),
                                cell.leading(functions),
                                coupling.leading(functions),
                                drive(polarisation.sent()).leading(functions),
                                residuals,
                                Optional.empty())),
                radiations.computeIfAbsent(
                        List.of(polarisation, byColumn, functions),
                        key -> radiation(polarisation, byColumn, functions, currents -> bare(polarisation))));
    }

    /** On all functions, and with the edges. */
    Coupling.Term whole(Polarisation polarisation, boolean byColumn, Workers workers) {
        PanelEdges sides = edges(workers);
        Jones sent = polarisation.sent();
        return new Coupling.Term(
                equations.computeIfAbsent(
                        List.of(sent),
                        key -> new PanelEquations(
                                design.surface(),
                                cell,
                                coupling,
                                drive(sent),
                                Residuals.CORRECTING,
                                Optional.of(sides.under(sent)))),
                radiations.computeIfAbsent(
                        List.of(polarisation, byColumn),
                        key -> radiation(polarisation, byColumn, size(), currents -> {
                            Phasors rest = sides.sources(currents, polarisation);
                            rest.addScaled(1, bare(polarisation));
                            return rest;
                        })));
    }

    synchronized PanelEdges edges(Workers workers) {
        if (edges == null) {
            edges = new PanelEdges(design, rim, cell, fit, workers);
        }
        return edges;
    }

    private Phasors bare(Polarisation polarisation) {
        return bare.computeIfAbsent(polarisation, board::sources);
    }

    private Amplitudes drive(Jones sent) {
        return drives.computeIfAbsent(sent, key -> drive(cell, design.surface(), design.source(), key));
    }

    private PanelRadiation radiation(
            Polarisation polarisation, boolean byColumn, int functions, Function<Amplitudes, Phasors> rest) {
        Dense all = stencils.apply(polarisation.received()).times(-0.5, 0);
        Phasors lit = byColumn
                ? new ColumnGrouping(illumination, design.frequency()).lit(frequency)
                : illumination.at(frequency);
        return new PanelRadiation(
                grid,
                all.block(0, 0, all.rows, functions),
                rest,
                PanelRadiation.scale(lit, illumination.lattice().panelArea()));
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
