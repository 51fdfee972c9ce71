package glint.moments.row;

import static glint.moments.Drawings.CORES;

import glint.moments.algebra.Dense;
import glint.moments.algebra.Lu;
import glint.moments.coupled.Coupling;
import glint.moments.reduced.ReducedCell;
import glint.moments.reduced.SettingTable;
import glint.moments.reduced.TruncatedCell;
import glint.moments.reduced.Workers;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** A row's equations as they are written down, in double precision. Patterns are by the sine of the azimuth. */
public final class PlainRow {
    private final ReducedCell cell;
    private final FiniteRow.Lighting lighting;
    private final FiniteRow row;

    public PlainRow(ReducedCell cell, RowShape shape, double source, FieldAxis axis) {
        this(cell, shape, source, axis, CORES);
    }

    public PlainRow(ReducedCell cell, RowShape shape, double source, FieldAxis axis, Workers workers) {
        this.cell = cell;
        lighting = new FiniteRow.Lighting(shape, source, axis);
        row = FiniteRow.of(cell, lighting, workers);
    }

    /** The field toward each direction. */
    public Complex[] coPolar(double[] settings, double... directions) {
        return radiated(row.coPolar(directions), row.folded, settings);
    }

    Complex[] crossPolar(double[] settings, double... directions) {
        return radiated(row.crossPolar(directions), row.whole, settings);
    }

    /** The co-polar field on all of the cell's functions, with none left out and none solved beforehand. */
    Function<double[], DoubleFunction<Complex>> unreduced() {
        TruncatedCell all = TruncatedCell.whole(cell);
        RowSystem system = RowSystem.Parts.of(all, lighting, CORES)
                .system(all, lighting.shape().columns());
        RowWaves waves = system.waves();
        return settings -> {
            Dense currents = currents(
                    system.coupling(), waves.drive(lighting.source(), lighting.polarisation()), all.table(), settings);
            DoubleFunction<Dense> field =
                    waves.farField(currents, lighting.source(), lighting.polarisation(), lighting.polarisation());
            return u -> field.apply(u).get(0, 0);
        };
    }

    /** The co-polar field as the engine takes it, with a source for each direction. */
    public Coupling.Term term(double[] directions) {
        return new Coupling.Term(row.folded, RowRadiation.of(row.coPolar(directions)));
    }

    private Complex[] radiated(Dense fields, RowEquations equations, double[] settings) {
        Dense currents = currents(equations.coupling(), equations.drive().transposed(), equations.table(), settings);
        Dense scattered = fields.block(0, 1, fields.rows, currents.rows).times(currents);
        return IntStream.range(0, fields.rows)
                .mapToObj(n -> fields.get(n, 0).add(scattered.get(n, 0)))
                .toArray(Complex[]::new);
    }

    /** Solves (1 + T·M)·a = T·v. */
    private Dense currents(Dense coupling, Dense drive, SettingTable table, double[] settings) {
        List<Dense> cells = IntStream.range(0, lighting.shape().columns())
                .mapToObj(column -> table.at(settings, column * table.dimensions()))
                .toList();
        return new Lu(RowSystem.each(cells, coupling).addDiagonal(1)).solve(RowSystem.each(cells, drive));
    }
}
