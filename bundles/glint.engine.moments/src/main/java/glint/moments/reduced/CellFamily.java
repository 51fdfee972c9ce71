package glint.moments.reduced;

import glint.api.BadInput;
import glint.api.element.Tuning;
import glint.api.layout.Figure;
import glint.api.layout.StackUp;
import glint.cell.CopperAreas;
import glint.cell.Foil;
import glint.cell.OverEtch;
import glint.model.Deviation;
import glint.model.Interval;
import glint.moments.cell.EndlessArray;
import glint.moments.cell.LatticeGreen;
import glint.moments.green.LayeredMedium;
import glint.moments.mesh.CellBasis;
import glint.moments.mesh.SheetAreas;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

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
        List<Tuning> ranges,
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
            List<Tuning> ranges,
            Function<double[], List<Figure>> drawing) {
        this(stack, periodX, periodY, ranges, drawing, Foil.SHEET);
    }

    /** All that its solution depends on, with the drawing at a few settings. */
    public List<Object> content() {
        return List.of(
                stack,
                foil,
                periodX,
                periodY,
                ranges,
                SettingTable.product(steps(1)).stream().map(drawing).toList());
    }

    /** The cells as a deviating board has them. */
    public CellFamily on(Deviation deviation) {
        OverEtch etch = new OverEtch(deviation.overEtch() / 2, periodX, periodY);
        return new CellFamily(deviation.of(stack), periodX, periodY, ranges, drawing.andThen(etch::of), foil);
    }

    LatticeGreen green(double frequency) {
        return LatticeGreen.of(stack, periodX, periodY, frequency, foil);
    }

    /** Whether it draws anything to solve. Refuses a stack, a period or a drawing that is past the solver's limits. */
    public boolean canBeMeshed(double frequency) {
        LayeredMedium medium = new LayeredMedium(stack, frequency, foil);
        LatticeGreen.check(medium, periodX, periodY);
        return SettingTable.product(steps(0.1)).stream()
                        .map(setting -> SheetAreas.of(medium.sheets(), drawing.apply(setting), periodX, periodY))
                        .mapToInt(areas -> new CellBasis(medium, areas, EndlessArray.LOWEST_ORDER)
                                .checked()
                                .size())
                        .sum()
                > 0;
    }

    /** About the seconds that one core takes to solve the family, from its settings and the unknowns of its largest cell. */
    double work(double frequency) {
        LayeredMedium medium = new LayeredMedium(stack, frequency, foil);
        List<double[]> settings = SettingTable.product(steps(ranges.size() == 1 ? 2 : 3.5));
        List<Figure> largest = drawing.apply(settings.get(settings.size() - 1));
        double unknowns = new CellBasis(
                        medium, SheetAreas.of(medium.sheets(), largest, periodX, periodY), EndlessArray.LOWEST_ORDER)
                .size();
        return 1.5 + settings.size() * (0.012 + 2.5e-7 * unknowns * unknowns);
    }

    /** The states, or even steps over the ranges: as many as a table starts with, times a factor. */
    double[][] steps(double factor) {
        int steps = (int) Math.ceil(factor * (ranges.size() == 1 ? 16 : ranges.size() == 2 ? 6 : 3));
        return ranges.stream()
                .map(range -> range.states().isEmpty()
                        ? new Interval(range.min(), range.max()).points(range.min() < range.max() ? steps + 1 : 1)
                        : range.states().stream().mapToDouble(state -> state).toArray())
                .toArray(double[][]::new);
    }

    /** The settings at which the drawing is looked over. */
    List<double[]> survey() {
        return SettingTable.product(steps(ranges.size() == 1 ? 8 : 3));
    }

    /** Whether swapping its two dimensions mirrors a cell in the line x = y, as it does a rectangle on a square lattice. */
    boolean hasTwins(LatticeGreen green) {
        return ranges.size() == 2
                && periodX == periodY
                && Arrays.equals(steps(1)[0], steps(1)[1])
                && SettingTable.product(steps(1)).stream()
                        .allMatch(setting -> areMirrored(
                                green.areas(drawing.apply(setting)),
                                green.areas(drawing.apply(new double[] {setting[1], setting[0]}))));
    }

    private boolean areMirrored(List<List<Polygon>> one, List<List<Polygon>> other) {
        AffineTransformation mirror = new AffineTransformation(0, 1, 0, 1, 0, 0);
        return IntStream.range(0, one.size())
                .allMatch(sheet -> mirror.transform(CopperAreas.GEOMETRY.buildGeometry(one.get(sheet)))
                        .norm()
                        .equalsExact(
                                CopperAreas.GEOMETRY
                                        .buildGeometry(other.get(sheet))
                                        .norm(),
                                1e-7 * periodX));
    }
}
