package glint.moments.cell;

import glint.api.BadInput;
import glint.api.layout.Figure;
import glint.api.layout.StackUp;
import glint.cell.Foil;
import glint.moments.green.EwaldSplit;
import glint.moments.green.LayeredMedium;
import glint.moments.green.SpatialGreen;
import glint.moments.mesh.SheetAreas;
import glint.numerics.Lazy;
import java.util.List;
import org.locationtech.jts.geom.Polygon;

/**
 * The Green's function for a rectangular lattice of cells at one frequency.
 *
 * @param split leaves a short-range part that reaches only the eight nearest cells
 * @param lazyWhole the Green's function in space, out to those cells
 * @param lazySmooth its long-range part alone
 */
public record LatticeGreen(
        LayeredMedium medium,
        double periodX,
        double periodY,
        EwaldSplit split,
        Lazy<SpatialGreen> lazyWhole,
        Lazy<SpatialGreen> lazySmooth) {
    /** In wavelengths in the densest dielectric. */
    private static final double LONGEST_PERIOD = 4;

    private static final double MOST_OBLONG = 10;

    public static LatticeGreen of(StackUp stack, double periodX, double periodY, double frequency) {
        return of(stack, periodX, periodY, frequency, Foil.SHEET);
    }

    public static LatticeGreen of(StackUp stack, double periodX, double periodY, double frequency, Foil foil) {
        LayeredMedium medium = new LayeredMedium(stack, frequency, foil);
        check(medium, periodX, periodY);
        EwaldSplit split = new EwaldSplit(medium, Math.min(periodX, periodY));
        double reach = 2 * Math.hypot(periodX, periodY);
        return new LatticeGreen(
                medium,
                periodX,
                periodY,
                split,
                new Lazy<>(() -> SpatialGreen.whole(medium, reach)),
                new Lazy<>(() -> SpatialGreen.smooth(medium, reach, split)));
    }

    /** Refuses periods that it cannot take. */
    public static void check(LayeredMedium medium, double periodX, double periodY) {
        double shorter = Math.min(periodX, periodY);
        double longer = Math.max(periodX, periodY);
        if (!(shorter > 0 && longer <= MOST_OBLONG * shorter)) {
            throw new BadInput("the moment method needs periods above zero, and within a factor of 10 of each other");
        }
        if (longer * medium.largestWavenumber() > 2 * Math.PI * LONGEST_PERIOD) {
            throw new BadInput("the period is more than 4 wavelengths in the laminate, which is too large for the"
                    + " moment method; check the units of the period and the frequency");
        }
    }

    public SpatialGreen whole() {
        return lazyWhole.get();
    }

    public SpatialGreen smooth() {
        return lazySmooth.get();
    }

    public double area() {
        return periodX * periodY;
    }

    /** The areas of each sheet that carry unknowns. */
    public List<List<Polygon>> areas(List<Figure> figures) {
        return SheetAreas.of(medium.sheets(), figures, periodX, periodY);
    }
}
