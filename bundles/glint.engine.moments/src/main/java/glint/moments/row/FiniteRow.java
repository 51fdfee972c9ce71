package glint.moments.row;

import glint.moments.algebra.Dense;
import glint.moments.reduced.CellChange;
import glint.moments.reduced.ReducedCell;
import glint.moments.reduced.TruncatedCell;
import glint.moments.reduced.Truncation;
import glint.moments.reduced.Workers;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A row of cells with its real ends, repeated without end along y, under a plane wave in its own plane. Immutable.
 *
 * <p>Directions are sines of the azimuth, positive toward +x. Fields are all that the panel scatters, with phases from the middle of the
 * front face. A metal plate as wide as the cells, lit and seen head-on, gives −1.
 */
final class FiniteRow {

    private static final int TRIAL_COLUMNS = 8;

    /** What the two truncations leave out, as a root-mean-square change of one cell's reflection. */
    private static final double ROW_TOLERANCE = 2e-3;

    private static final double VARYING_TOLERANCE = 1e-2;

    /**
     * A wave on a row.
     *
     * @param source the sine of the source's azimuth
     */
    record Lighting(RowShape shape, double source, FieldAxis polarisation) {}

    private final Lighting lighting;
    private final TruncatedCell cell;
    private final Truncation varying;
    private final RowSystem system;

    /** On the cell's own functions. */
    final RowEquations whole;

    /** With the part of the cells that never changes solved once and for all, which leaves a few times fewer unknowns. */
    final RowEquations folded;

    /** The row's currents while the folded unknowns are 0, and then what each of those adds. */
    private final Dense currents;

    /** With T = T₀ + U·t·Uᵀ and f = Uᵀ·e, the currents solve (1 + T₀·M)·a = T₀·v + U·y, where y = t·f. */
    private FiniteRow(Lighting lighting, TruncatedCell cell, Truncation varying, RowSystem system) {
        this.lighting = lighting;
        this.cell = cell;
        this.varying = varying;
        this.system = system;
        Dense drive = system.waves().drive(lighting.source(), lighting.polarisation());
        whole = new RowEquations(system.coupling(), drive.transposed(), cell.table());
        Dense functions = varying.functions();
        int columns = lighting.shape().columns();
        int unknowns = columns * functions.columns;
        Dense mean = varying.mean(cell.table());
        List<Dense> fixed = Collections.nCopies(columns, mean);
        Dense right = new Dense(drive.rows, 1 + unknowns).addBlock(0, 0, RowSystem.each(fixed, drive));
        for (int n = 0; n < columns; n++) {
            right.addBlock(n * functions.rows, 1 + n * functions.columns, functions);
        }
        currents = system.factors(fixed).solve(right);
        List<Dense> tests = Collections.nCopies(columns, functions.transposed());
        Dense fields = RowSystem.each(tests, system.coupling()).times(currents);
        folded = new RowEquations(
                fields.block(0, 1, unknowns, unknowns),
                RowSystem.each(tests, drive)
                        .minus(fields.block(0, 0, unknowns, 1))
                        .transposed(),
                cell.table().mapped(sample -> sample.minus(mean).projected(varying.tests())));
    }

    /** Finds the few functions that matter in short rows of random cells, and builds the row on those. */
    static FiniteRow of(ReducedCell family, Lighting lighting, Workers workers) {
        TruncatedCell all = TruncatedCell.whole(family);
        RowSystem.Parts parts = RowSystem.Parts.of(all, lighting, workers);
        int columns = lighting.shape().columns();
        List<Truncation.TrialCell> trials =
                parts.system(all, Math.min(TRIAL_COLUMNS, columns)).trials(all.table(), lighting, workers);
        // The cells' errors average out over a row, and less so over a short one.
        double scale = 2 * family.green().area() * Math.min(1, columns / 16.0);
        Truncation few =
                Truncation.of(all.table(), trials, false, ROW_TOLERANCE * scale).get(0);
        TruncatedCell cell = all.on(few);
        List<Truncation.TrialCell> coPolar =
                trials.stream().map(one -> one.on(few.functions())).toList();
        Truncation varying = Truncation.of(cell.table(), coPolar, true, VARYING_TOLERANCE * scale)
                .get(0);
        return new FiniteRow(lighting, cell, varying, parts.on(few.functions()).system(cell, columns));
    }

    /** The same row on a deviating board. It keeps this one's functions, so that the two differ by the deviation alone. */
    FiniteRow changed(CellChange change, Workers workers) {
        TruncatedCell made = cell.changed(change);
        RowSystem.Parts parts = RowSystem.Parts.of(made, lighting, workers);
        return new FiniteRow(
                lighting, made, varying, parts.system(made, lighting.shape().columns()));
    }

    /** The co-polar field toward each direction, as a row: that of the bare panel, and then what each unknown of {@link #folded} adds. */
    Dense coPolar(double[] directions) {
        return farField(lighting.polarisation(), currents, directions);
    }

    /** The cross-polar field in the same form, for the unknowns of {@link #whole}. */
    Dense crossPolar(double[] directions) {
        int unknowns = currents.rows;
        return farField(
                lighting.polarisation().other(),
                new Dense(unknowns, 1 + unknowns).addBlock(0, 1, Dense.identity(unknowns)),
                directions);
    }

    private Dense farField(FieldAxis seen, Dense cases, double[] directions) {
        DoubleFunction<Dense> field = system.waves().farField(cases, lighting.source(), lighting.polarisation(), seen);
        Dense fields = new Dense(directions.length, cases.columns);
        for (int n = 0; n < directions.length; n++) {
            fields.addBlock(n, 0, field.apply(directions[n]));
        }
        return fields;
    }
}
