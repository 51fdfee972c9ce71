package glint.moments.reduced;

import glint.moments.algebra.Dense;
import glint.moments.cell.CellReflection;
import glint.moments.cell.EndlessArray;
import glint.moments.cell.LatticeGreen;
import glint.moments.cell.PointSources;
import java.util.Map;
import java.util.function.Function;

/**
 * What a deviating board, or a frequency nearby, does to a family of cells, on the designed family's own functions. The change of T is far smoother than T, so a
 * few solved cells give it.
 *
 * @param green that of the board's own layers
 * @param differences of T under the load from the designed family's, each with its multiple
 */
public record CellChange(LatticeGreen green, PointSources sources, Map<SettingTable, Double> differences) {
    /** The reflection of an endless array at any setting, for a source in the direction with these cosines. Threads may share it. */
    public Function<double[], CellReflection> endless(ReducedCell designed, double u, double v) {
        Function<Dense, CellReflection> array =
                new EndlessArray(green).reduced(sources, designed.currents(), designed.load(), u, v);
        return setting -> {
            Dense cell = designed.table().at(setting, 0);
            differences.forEach((difference, multiple) -> cell.add(multiple, 0, difference.at(setting, 0)));
            return array.apply(cell);
        };
    }
}
