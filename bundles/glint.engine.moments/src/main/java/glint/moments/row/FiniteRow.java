package glint.moments.row;

import glint.api.BadInput;
import glint.moments.algebra.Dense;
import glint.moments.reduced.ReducedCell;
import glint.moments.reduced.SettingTable;
import glint.moments.reduced.Workers;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * A row of cells with its real ends, repeated without end along y, under a plane wave in its own plane. It does not
 * change once made, so threads may share it.
 *
 * <p>Settings run over the columns from −x, and within each over its dimensions. Directions are sines of the azimuth,
 * positive toward +x. Fields are all that the panel scatters, with phases from the middle of the front face. A metal
 * plate as wide as the cells, lit and seen head-on, gives −1.
 *
 * <pre>{@code
 * ReducedCell cell = ReducedCell.prepare(family, 10e9, workers, cacheFolder);
 * FiniteRow row = new FiniteRow(cell, new RowShape(20, 8e-3, 1e-3), 0, FieldAxis.X, workers);
 * RowEvaluator evaluator = row.cut(directions).evaluator();
 * evaluator.field(settings, re, im);
 * }</pre>
 */
public final class FiniteRow {
    /** The sine of 80°. Nearer to grazing, the absorbers round the ends no longer absorb. */
    private static final double STEEPEST = 0.985;

    private static final int TRIAL_COLUMNS = 8;

    /** What the two reductions leave out, as a root-mean-square change of one cell's reflection. */
    private static final double ROW_TOLERANCE = 2e-3;

    private static final double VARYING_TOLERANCE = 1e-2;

    private final ReducedCell cell;
    private final RowShape shape;
    private final double source;
    private final List<FieldAxis> axes;
    private final List<PanelEnd> ends;
    private final List<Dense> blocks;
    private final SettingTable table;
    private final RowSystem system;
    private final FoldedRow folded;

    /**
     * Builds the row.
     *
     * @param source the sine of the source's azimuth
     */
    public FiniteRow(ReducedCell cell, RowShape shape, double source, FieldAxis polarisation, Workers workers) {
        if (!(Math.abs(source) <= STEEPEST)) {
            throw new BadInput("the moment method's row takes a source within 80° of the normal; move the source");
        }
        this.cell = cell;
        this.shape = shape;
        this.source = source;
        axes = shape.mirrored() ? List.of(polarisation) : List.of(polarisation, polarisation.other());
        ends = workers.map(axes.size(), n -> new PanelEnd(cell.green().medium(), shape, axes.get(n)));
        int imageSign = !shape.mirrored() ? 0 : polarisation == FieldAxis.X ? 1 : -1;
        blocks = RowCoupling.of(cell, shape.columns(), imageSign, workers);

        RowSystem trial = system(
                Math.min(TRIAL_COLUMNS, shape.columns()),
                Dense.identity(cell.table().size()));
        List<RowReduction.TrialCell> trials = RowReduction.trials(trial, cell.table(), source, workers);
        // The cells' errors average out over a row, and less so over a short one.
        double scale = 2 * cell.green().area() * Math.min(1, shape.columns() / 16.0);
        RowReduction whole = RowReduction.of(cell.table(), trials, false, ROW_TOLERANCE * scale);
        table = whole.table();
        system = system(shape.columns(), whole.functions());

        List<RowReduction.TrialCell> coPolar =
                trials.stream().map(one -> one.on(whole.functions())).toList();
        RowReduction varying = RowReduction.of(table, coPolar, true, VARYING_TOLERANCE * scale);
        folded = FoldedRow.of(system, varying, system.waves().get(0).drive(source));
    }

    private RowSystem system(int columns, Dense functions) {
        Dense currents = cell.currents().times(functions);
        return RowSystem.of(
                blocks.stream().limit(columns).map(b -> b.projected(functions)).toList(),
                IntStream.range(0, axes.size())
                        .mapToObj(
                                n -> new RowWaves(cell, currents, columns, shape.overhang(), ends.get(n), axes.get(n)))
                        .toList());
    }

    /** How many settings the row has. */
    public int settings() {
        return shape.columns() * table.dimensions();
    }

    /** How many unknowns each column has in an evaluation. */
    public int unknownsPerColumn() {
        return folded.table().size();
    }

    /** Prepares the co-polar field toward some directions, for a search. */
    public RowCut cut(double[] directions) {
        DoubleFunction<Dense> field = system.waves().get(0).farField(folded.currents(), source, true);
        Dense radiation = new Dense(directions.length, folded.currents().columns);
        for (int n = 0; n < directions.length; n++) {
            radiation.addBlock(n, 0, field.apply(directions[n]));
        }
        return new RowCut(folded, radiation);
    }

    /** The co-polar pattern of one design. It is the very one that a cut gives. */
    public RowPattern coPolar(double[] settings) {
        RowEvaluator evaluator = new RowCut(folded, new Dense(0, folded.currents().columns)).evaluator();
        Dense currents = folded.currents().times(evaluator.amplitudes(settings));
        return new RowPattern(system.waves().get(0).farField(currents, source, true));
    }

    /** The cross-polar pattern, from a solve of its own with a few times more unknowns. */
    public RowPattern crossPolar(double[] settings) {
        return shape.mirrored() ? new RowPattern(u -> new Dense(1, 1)) : pattern(system, table, settings, 1);
    }

    /** The co-polar pattern on all of the cell's common functions. It is slow, and shows what the reductions cost. */
    public RowPattern unreduced(double[] settings) {
        return pattern(system(shape.columns(), Dense.identity(cell.table().size())), cell.table(), settings, 0);
    }

    private RowPattern pattern(RowSystem row, SettingTable cells, double[] settings, int wave) {
        List<Dense> matrices = IntStream.range(0, shape.columns())
                .mapToObj(column -> cells.at(settings, column * cells.dimensions()))
                .toList();
        Dense currents = row.currents(matrices, row.waves().get(0).drive(source));
        return new RowPattern(row.waves().get(wave).farField(currents, source, wave == 0));
    }
}
