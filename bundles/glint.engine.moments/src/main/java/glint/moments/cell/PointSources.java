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
import java.util.stream.Stream;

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

    /** The impedances between some currents on these sources, by row, and the same in a cell that is mirrored in y or not, and shifted. */
    public Dense impedances(Dense currents, SpatialGreen green, double shiftX, double shiftY, boolean mirrored) {
        return currents.transposed().times(fields(currents, green, shiftX, shiftY, mirrored));
    }

    /** Minus the fields on these sources, from some currents in a cell that is mirrored in y or not, and shifted. */
    public Dense fields(Dense currents, SpatialGreen green, double shiftX, double shiftY, boolean mirrored) {
        Dense fields = new Dense(size(), currents.columns);
        for (int b = 0; b < grids.size(); b++) {
            SheetGrid source = grids.get(b);
            Dense[] strengths = new Dense[SheetGrid.CHANNELS];
            for (int channel = 0; channel < strengths.length; channel++) {
                strengths[channel] = channel(currents, b, channel)
                        .transposed()
                        .times(mirrored ? mirrorSign(source.sheet(), channel) : 1, 0);
            }
            double[] xs = Arrays.stream(source.xs()).map(x -> x + shiftX).toArray();
            double[] ys = Arrays.stream(source.ys())
                    .map(y -> (mirrored ? -y : y) + shiftY)
                    .toArray();
            for (int a = 0; a < grids.size(); a++) {
                if (medium.couples(grids.get(a).sheet(), source.sheet())) {
                    Dense[] made = fields(
                            grids.get(a), green.between(grids.get(a).sheet(), source.sheet()), xs, ys, strengths);
                    for (int channel = 0; channel < made.length; channel++) {
                        channel(fields, a, channel).add(1, 0, made[channel].transposed());
                    }
                }
            }
        }
        return fields;
    }

    /** The rows of one grid and channel, not copied. */
    public Dense channel(Dense onSources, int grid, int channel) {
        int points = grids.get(grid).points();
        return onSources.rows(start(grid) + channel * points, points);
    }

    /** By channel, with a row for each current. The sources come one x at a time, so that their kernels stay in the cache. */
    private static Dense[] fields(SheetGrid tested, RadialKernel kernel, double[] xs, double[] ys, Dense[] strengths) {
        int count = strengths[0].rows;
        Dense[] fields = Stream.generate(() -> new Dense(count, tested.points()))
                .limit(SheetGrid.CHANNELS)
                .toArray(Dense[]::new);
        // A and Q between sheets of one kind, and else the dyad's xx, yy and xy.
        Dense[] terms = Stream.generate(() -> new Dense(ys.length, tested.points()))
                .limit(3)
                .toArray(Dense[]::new);
        double[][] places = {tested.xs(), tested.ys()};
        for (int i = 0; i < xs.length; i++) {
            Dense[] line = new Dense[strengths.length];
            for (int channel = 0; channel < line.length; channel++) {
                line[channel] = strengths[channel].block(0, i * ys.length, count, ys.length);
            }
            for (int j = 0; j < ys.length; j++) {
                sample(kernel, places, xs[i], ys[j], terms, j);
            }
            fields[0].addProduct(line[0], terms[0]);
            if (kernel.alike()) {
                fields[1].addProduct(line[1], terms[0]);
                fields[2].addProduct(line[2], terms[1]);
            } else {
                fields[0].addProduct(line[1], terms[2]);
                fields[1].addProduct(line[0], terms[2]).addProduct(line[1], terms[1]);
            }
        }
        return fields;
    }

    private static void sample(RadialKernel kernel, double[][] places, double x, double y, Dense[] terms, int row) {
        double[] value = new double[4];
        int point = 0;
        for (double atX : places[0]) {
            for (double atY : places[1]) {
                double dx = atX - x;
                double dy = atY - y;
                kernel.at(dx * dx + dy * dy, 1, value);
                if (kernel.alike()) {
                    terms[0].set(row, point, value[0], value[1]);
                    terms[1].set(row, point, value[2], value[3]);
                } else {
                    terms[0].set(row, point, value[0] + value[2] * dx * dx, value[1] + value[3] * dx * dx);
                    terms[1].set(row, point, value[0] + value[2] * dy * dy, value[1] + value[3] * dy * dy);
                    terms[2].set(row, point, value[2] * dx * dy, value[3] * dx * dy);
                }
                point++;
            }
        }
    }

    /** Fields on these sources, mirrored in the line x = y. Each grid must be its own image. */
    public Dense turnedOver(Dense fields) {
        Dense image = new Dense(fields.rows, fields.columns);
        for (int g = 0; g < grids.size(); g++) {
            SheetGrid grid = grids.get(g);
            for (int n = 0; n < SheetGrid.CHANNELS * grid.points(); n++) {
                int channel = n / grid.points();
                int from = grid.index(
                        channel == 2 ? 2 : 1 - channel, n % grid.countY(), n % grid.points() / grid.countY());
                image.rows(start(g) + n, 1)
                        .add(channel == 2 ? mirrorSign(grid.sheet(), 2) : 1, 0, fields.rows(start(g) + from, 1));
            }
        }
        return image;
    }
}
