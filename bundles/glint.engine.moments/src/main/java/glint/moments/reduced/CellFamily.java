package glint.moments.reduced;

import glint.api.BadInput;
import glint.api.layout.Figure;
import glint.api.layout.StackUp;
import glint.moments.cell.LatticeGreen;
import glint.moments.green.Foil;
import java.util.List;
import java.util.function.Function;

/**
 * All the cells that one element can be. Lengths are in metres.
 *
 * @param ranges one for each dimension
 * @param drawing a cell's figures from its dimensions, about its centre; it is called from several threads
 */
public record CellFamily(
        StackUp stack,
        double periodX,
        double periodY,
        List<SettingRange> ranges,
        Function<double[], List<Figure>> drawing,
        Foil foil) {
    public CellFamily {
        ranges = List.copyOf(ranges);
        if (ranges.isEmpty() || ranges.size() > 3) {
            throw new BadInput("the moment method takes cells of one to three dimensions, not " + ranges.size());
        }
    }

    /** A family of thin, perfect copper. */
    public CellFamily(
            StackUp stack,
            double periodX,
            double periodY,
            List<SettingRange> ranges,
            Function<double[], List<Figure>> drawing) {
        this(stack, periodX, periodY, ranges, drawing, Foil.SHEET);
    }

    LatticeGreen green(double frequency) {
        return LatticeGreen.of(stack, periodX, periodY, frequency, foil);
    }

    /** Even steps over the ranges, as many as a table starts with times a factor. */
    double[][] steps(int factor) {
        int steps = factor * (ranges.size() == 1 ? 16 : ranges.size() == 2 ? 6 : 3);
        return ranges.stream().map(range -> range.values(steps)).toArray(double[][]::new);
    }

    /** The settings at which the drawing is looked over. */
    List<double[]> survey() {
        return SettingTable.product(steps(ranges.size() == 1 ? 8 : 3));
    }
}
