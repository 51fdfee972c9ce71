package glint.moments.reduced;

import glint.moments.algebra.Dense;
import glint.moments.cell.LatticeGreen;
import glint.moments.cell.PointSources;
import java.util.Map;

/**
 * What a deviating board, or a frequency nearby, does to a family of cells, on the designed family's own functions. The change of T is far smoother than T, so a
 * few solved cells give it.
 *
 * @param green that of the board's own layers
 * @param differences of T under the load from the designed family's, each with its multiple
 */
public record CellChange(LatticeGreen green, PointSources sources, Map<SettingTable, Double> differences) {

    /** T under the load at a setting. */
    Dense at(ReducedCell designed, double[] setting) {
        Dense cell = designed.table().at(setting, 0);
        differences.forEach((difference, multiple) -> cell.add(multiple, 0, difference.at(setting, 0)));
        return cell;
    }
}
