package glint.moments.reduced;

import glint.moments.algebra.Dense;
import glint.moments.cell.LatticeGreen;
import glint.moments.cell.PointSources;
import glint.moments.cell.SheetGrid;
import java.util.List;
import java.util.stream.Stream;

/**
 * A family of cells at one frequency, each as a small matrix on the same few currents. It holds for any arrangement of
 * the cells on their lattice, any incidence and both polarisations.
 *
 * <p>A field e drives the currents a = T·e. T resonates, so the table holds the cell under a resistive load,
 * T·(1 + γT)⁻¹, which is far smoother. The load is taken off again by subtracting γ from the coupling's diagonal.
 *
 * @param currents the common functions, as columns on the point sources
 * @param fields those that test a current for its share of each function
 * @param order of the polynomials in the mesh
 * @param meshError the estimated error of a cell's reflection that its mesh leaves, where it is most sensitive
 * @param tableError the estimated error of a cell's reflection that the interpolation and the common functions leave
 */
public record ReducedCell(
        LatticeGreen green,
        PointSources sources,
        Dense currents,
        Dense fields,
        SettingTable table,
        int order,
        double meshError,
        double tableError) {

    static ReducedCell from(Stored stored, LatticeGreen green) {
        List<Dense> matrices = stored.matrices();
        List<SheetGrid> grids = Stream.of(matrices.get(2).re)
                .map(g -> new SheetGrid((int) g[0], g[1], g[2], (int) g[3], g[4], g[5], (int) g[6]))
                .toList();
        double[] figures = matrices.get(3).re[0];
        return new ReducedCell(
                green,
                new PointSources(green.medium(), grids),
                matrices.get(0),
                matrices.get(1),
                stored.table(),
                (int) figures[0],
                figures[1],
                figures[2]);
    }

    Stored stored() {
        double[][] grids = sources.grids().stream()
                .map(g -> new double[] {g.sheet(), g.left(), g.right(), g.countX(), g.bottom(), g.top(), g.countY()})
                .toArray(double[][]::new);
        return new Stored(
                table,
                List.of(currents, fields, Dense.real(grids), Dense.real(new double[] {order, meshError, tableError})));
    }

    /** γ. */
    public double load() {
        return load(green);
    }

    /** A cell that resonates has a T of a few times its area, so this load outweighs its radiation many times. */
    static double load(LatticeGreen green) {
        return 20 / green.area();
    }
}
