package glint.moments.cell;

import glint.api.BadInput;
import glint.moments.algebra.Dense;
import glint.moments.green.LayeredMedium;
import glint.moments.green.RadialKernel;
import glint.moments.green.SpatialGreen;
import glint.moments.mesh.CellBasis;
import glint.moments.mesh.Quad;
import java.util.Arrays;
import java.util.List;

/**
 * The point sources of a cell, on one grid for each sheet that has unknowns. A matrix with a row for each source holds
 * one distribution of current in each column, or one field.
 */
public record PointSources(LayeredMedium medium, List<SheetGrid> grids) {
    public PointSources {
        grids = List.copyOf(grids);
    }

    public int size() {
        return start(grids.size());
    }

    /** The row of a grid's first source. */
    public int start(int grid) {
        int sum = 0;
        for (int g = 0; g < grid; g++) {
            sum += SheetGrid.CHANNELS * grids.get(g).points();
        }
        return sum;
    }

    /** The strengths that stand for each basis function: a real matrix with a row for each function. */
    public Dense strengths(CellBasis basis) {
        // Nothing writes to the imaginary parts, so the rows share one array of zeros.
        double[][] zeros = new double[basis.size()][];
        Arrays.fill(zeros, new double[size()]);
        Dense out = new Dense(size(), new double[basis.size()][size()], zeros);
        List<Quad> quads = basis.quads();
        for (int q = 0; q < quads.size(); q++) {
            int g = gridOf(quads.get(q).sheet);
            int start = start(g);
            double[][] moments = moments(quads.get(q), grids.get(g));
            for (int local = 0; local < moments.length; local++) {
                int row = basis.index(q, local);
                for (int n = 0; n < moments[local].length && row >= 0; n++) {
                    out.re[row][start + n] += basis.sign(q, local) * moments[local][n];
                }
            }
        }
        return out;
    }

    private int gridOf(int sheet) {
        for (int g = 0; g < grids.size(); g++) {
            if (grids.get(g).sheet() == sheet) {
                return g;
            }
        }
        throw new BadInput("the layer \"" + medium.sheets().get(sheet).name()
                + "\" has a shape for only a sliver of the element's range; narrow the range or give it states");
    }

    private static double[][] moments(Quad quad, SheetGrid grid) {
        double[] xs = grid.xs();
        double[] ys = grid.ys();
        double[] weightsX = SheetGrid.barycentricWeights(xs.length);
        double[] weightsY = SheetGrid.barycentricWeights(ys.length);
        double[] atX = new double[xs.length];
        double[] atY = new double[ys.length];
        double density = Math.max(xs.length / (grid.right() - grid.left()), ys.length / (grid.top() - grid.bottom()));
        int[] points = new int[2];
        for (int d = 0; d < 2; d++) {
            double spanned = Math.min(Math.max(xs.length, ys.length), density * quad.shape.length(d));
            points[d] = (int) (quad.order(d) / 2.0 + 4 + 0.8 * spanned);
        }
        int count = grid.points();
        return QuadTesting.test(quad, points[0], points[1], SheetGrid.CHANNELS * count, (x, y, ex, ey, potential) -> {
            SheetGrid.lagrange(xs, weightsX, x, atX);
            SheetGrid.lagrange(ys, weightsY, y, atY);
            for (int i = 0; i < xs.length; i++) {
                for (int j = 0; j < ys.length; j++) {
                    ex[i * ys.length + j] = atX[i] * atY[j];
                }
            }
            System.arraycopy(ex, 0, ey, count, count);
            System.arraycopy(ex, 0, potential, 2 * count, count);
        });
    }

    /** The sign that a source takes when its cell is mirrored in y. A plane's charge is magnetic, and so axial. */
    public int mirrorSign(int sheet, int channel) {
        return channel == 1 || (channel == 2 && medium.isPlane(sheet)) ? -1 : 1;
    }

    /** The impedances between these sources, by row, and those of a cell that is mirrored in y or not, and shifted. */
    public Dense impedances(SpatialGreen green, double shiftX, double shiftY, boolean mirrored) {
        Dense out = new Dense(size(), size());
        for (int a = 0; a < grids.size(); a++) {
            for (int b = 0; b < grids.size(); b++) {
                if (medium.couples(grids.get(a).sheet(), grids.get(b).sheet())) {
                    fill(out, a, b, green, new double[] {shiftX, shiftY}, mirrored);
                }
            }
        }
        return out;
    }

    private void fill(Dense out, int a, int b, SpatialGreen green, double[] shift, boolean mirrored) {
        SheetGrid tested = grids.get(a);
        SheetGrid source = grids.get(b);
        RadialKernel kernel = green.between(tested.sheet(), source.sheet());
        double[][] places = {tested.xs(), tested.ys(), source.xs(), source.ys()};
        int signY = mirrored ? -1 : 1;
        int signCharge = mirrored ? mirrorSign(source.sheet(), 2) : 1;
        int rows = tested.points();
        int columns = source.points();
        int firstRow = start(a);
        int firstColumn = start(b);
        double[] value = new double[4];
        for (int m = 0; m < rows; m++) {
            for (int n = 0; n < columns; n++) {
                double dx = places[0][m / tested.countY()] - places[2][n / source.countY()] - shift[0];
                double dy = places[1][m % tested.countY()] - signY * places[3][n % source.countY()] - shift[1];
                kernel.at(dx * dx + dy * dy, 1, value);
                int i = firstRow + m;
                int j = firstColumn + n;
                for (int part = 0; part < 2; part++) {
                    double[][] to = part == 0 ? out.re : out.im;
                    double dyad = kernel.alike() ? 0 : value[2 + part];
                    to[i][j] = value[part] + dyad * dx * dx;
                    to[i + rows][j + columns] = signY * (value[part] + dyad * dy * dy);
                    to[i + rows][j] = dyad * dx * dy;
                    to[i][j + columns] = signY * dyad * dx * dy;
                    to[i + 2 * rows][j + 2 * columns] = kernel.alike() ? signCharge * value[2 + part] : 0;
                }
            }
        }
    }
}
