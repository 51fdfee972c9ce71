package glint.moments.reduced;

import glint.model.Direction;
import glint.model.Jones;
import glint.moments.algebra.Dense;
import glint.moments.cell.LatticeGreen;
import glint.moments.cell.PointSources;
import glint.moments.cell.SourceSpectra;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * A family of cells on the few functions that matter in a row or in a panel. Immutable.
 *
 * @param currents the functions, as columns on the point sources
 * @param tests what takes a matrix on the family's common functions to one on these
 * @param table T under the family's load
 * @param load that load, on these functions
 */
public record TruncatedCell(
        LatticeGreen green, PointSources sources, Dense currents, Dense tests, SettingTable table, Dense load) {
    /** On all of the family's functions. */
    public static TruncatedCell whole(ReducedCell family) {
        Dense identity = Dense.identity(family.table().size());
        return new TruncatedCell(
                family.green(),
                family.sources(),
                family.currents(),
                identity,
                family.table(),
                identity.times(family.load(), 0));
    }

    public TruncatedCell on(Truncation fewer) {
        return new TruncatedCell(
                green,
                sources,
                currents.times(fewer.functions()),
                tests.times(fewer.tests()),
                table.projected(fewer.tests()),
                load.projected(fewer.functions()));
    }

    /** On its first few functions, which matter most. */
    public TruncatedCell leading(int count) {
        return count == size()
                ? this
                : new TruncatedCell(
                        green,
                        sources,
                        currents.block(0, 0, currents.rows, count),
                        tests.block(0, 0, tests.rows, count),
                        table.leading(count),
                        load.block(0, 0, count, count));
    }

    /** The same functions on a deviating board. */
    public TruncatedCell changed(CellChange change) {
        SettingTable made = table;
        for (Map.Entry<SettingTable, Double> term : change.differences().entrySet()) {
            made = made.plus(term.getValue(), term.getKey().projected(tests));
        }
        return new TruncatedCell(change.green(), change.sources(), currents, tests, made, load);
    }

    public int size() {
        return table.size();
    }

    public double wavenumber() {
        return green.medium().wavenumber();
    }

    /**
     * By the direction's cosine u, how a unit wave of a polarisation drives each function, as a row. By reciprocity, −1/2 of it is also what
     * each sends that way, as the area of a plate that reflects as much.
     */
    public DoubleFunction<Dense> reception(double v, Jones polarisation) {
        SourceSpectra spectra = new SourceSpectra(sources, currents, wavenumber() * v);
        return u -> {
            Complex[] field = polarisation.field(Direction.ofCosines(u, v));
            return Dense.of(1, 2, (i, axis) -> field[axis]).times(spectra.drive(wavenumber() * u));
        };
    }
}
