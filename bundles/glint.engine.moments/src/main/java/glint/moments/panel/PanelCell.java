package glint.moments.panel;

import glint.api.element.Incidence;
import glint.model.Direction;
import glint.model.Polarisation;
import glint.model.Source;
import glint.model.Surface;
import glint.moments.algebra.Dense;
import glint.moments.cell.SourceSpectra;
import glint.moments.reduced.ReducedCell;
import glint.moments.reduced.SettingTable;
import glint.moments.reduced.Workers;
import glint.moments.row.RowReduction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * A family of cells on the few functions that matter in a panel, from any direction and in any polarisation. Immutable.
 *
 * @param currents the functions, as columns on the point sources
 * @param table T under the family's load
 * @param load that load, on these functions
 */
record PanelCell(ReducedCell family, Dense currents, SettingTable table, Dense load) {
    /** What the reduction leaves out, as a root-mean-square change of one cell's reflection. */
    private static final double TOLERANCE = 2e-3;

    private static final int WAVES = 8;
    private static final int TRIAL_SIDE = 4;

    /** On all of the family's functions. */
    static PanelCell whole(ReducedCell family) {
        return new PanelCell(
                family,
                family.currents(),
                family.table(),
                new Dense(family.table().size(), family.table().size()).addDiagonal(family.load()));
    }

    /** By balanced truncation, with the fields that cells meet in small random panels. */
    static PanelCell of(ReducedCell family, Workers workers) {
        PanelCell whole = whole(family);
        PanelCoupling coupling = whole.coupling(TRIAL_SIDE, TRIAL_SIDE, workers);
        List<Integer> samples = RowReduction.trialSamples(family.table().samples());
        int cells = TRIAL_SIDE * TRIAL_SIDE;
        List<RowReduction.TrialCell> trials = workers
                .map(samples.size() / cells, n -> whole.trial(coupling, samples.subList(n * cells, (n + 1) * cells), n))
                .stream()
                .flatMap(List::stream)
                .toList();
        RowReduction reduction = RowReduction.of(
                family.table(), trials, false, TOLERANCE * 2 * family.green().area());
        Dense functions = reduction.functions();
        return new PanelCell(
                family, family.currents().times(functions), reduction.table(), whole.load.projected(functions));
    }

    /** The fields in a panel of these samples of the table, lit in any polarisation from directions on a sunflower's spiral. */
    private List<RowReduction.TrialCell> trial(PanelCoupling coupling, List<Integer> samples, int trial) {
        Random random = new Random(104_729L * (trial + 1));
        Surface surface = new Surface(
                TRIAL_SIDE, TRIAL_SIDE, family.green().periodX(), family.green().periodY(), false, List.of());
        PanelSolver solver = new PanelSolver(this, coupling, surface.elements());
        solver.set(samples.stream().map(table::sample).toList());
        List<Amplitudes> fields = new ArrayList<>();
        for (int wave = 0; wave < WAVES; wave++) {
            double sine = 0.95 * Math.sqrt((wave + random.nextDouble()) / WAVES);
            double turn = 2.39996 * (wave + WAVES * trial);
            Direction from = Direction.ofCosines(sine * Math.cos(turn), sine * Math.sin(turn));
            Source source = new Source(from.azimuthDeg(), from.elevationDeg(), Double.POSITIVE_INFINITY);
            PanelSolver.Solution solution = solver.solution();
            solution.solve(drive(surface, source, random.nextDouble(Math.PI)), 1e-2);
            fields.add(solution.fields());
        }
        return IntStream.range(0, samples.size())
                .mapToObj(cell -> new RowReduction.TrialCell(
                        samples.get(cell),
                        Dense.of(
                                size(),
                                WAVES,
                                (f, wave) -> new Complex(fields.get(wave).re[f][cell], fields.get(wave).im[f][cell])
                                        .divide(Math.sqrt(WAVES))),
                        WAVES))
                .toList();
    }

    int size() {
        return table.size();
    }

    double wavenumber() {
        return family.green().medium().wavenumber();
    }

    PanelCoupling coupling(int columns, int rows, Workers workers) {
        double reach = Math.hypot(
                columns * family.green().periodX(), rows * family.green().periodY());
        return new PanelCoupling(new MutualImpedances(this, reach), columns, rows, workers);
    }

    /**
     * By the direction's cosine u, how a unit wave of a polarisation drives each function, as a row. By reciprocity, −1/2 of it is also what
     * each sends that way, as the area of a plate that reflects as much.
     */
    DoubleFunction<Dense> reception(double v, double polarisation) {
        SourceSpectra spectra = new SourceSpectra(family.sources(), currents, wavenumber() * v);
        return u -> {
            Dense field = new Dense(1, 2);
            System.arraycopy(Polarisation.vector(polarisation, Direction.ofCosines(u, v)), 0, field.re[0], 0, 2);
            return field.times(spectra.drive(wavenumber() * u));
        };
    }

    /** v: each cell under a plane wave with the direction, the strength and the phase that the source has at its centre. */
    Amplitudes drive(Surface surface, Source source, double polarisation) {
        Amplitudes drive = new Amplitudes(size(), surface.cells());
        Map<Incidence, Dense> known = new HashMap<>();
        for (int cell : surface.elements()) {
            double x = surface.x(cell % surface.columns());
            double y = surface.y(cell / surface.columns());
            drive.set(
                    cell,
                    incident(source, wavenumber(), x, y),
                    known.computeIfAbsent(
                            source.incidence(x, y),
                            from -> reception(from.v(), polarisation).apply(from.u())));
        }
        return drive;
    }

    /** The source's wave at a point of the front face; it is 1 at the centre. */
    static Complex incident(Source source, double wavenumber, double x, double y) {
        Direction from = source.direction();
        double ahead = from.pathDifference(source.distance(), x, y);
        return Dense.cis(wavenumber * ahead).multiply(from.amplitude(source.distance(), ahead, 0));
    }
}
