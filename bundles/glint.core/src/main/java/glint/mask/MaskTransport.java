package glint.mask;

import glint.model.Surface;
import glint.model.Waves;
import glint.numerics.Sinkhorn;
import glint.numerics.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A planar start by optimal transport, for beams and outlines that are no product of two sweeps. The cheapest map from
 * the aperture's power onto the beams' is the gradient of a convex potential, and that potential is the phase
 * (Brenier's theorem).
 * Sinkhorn's iteration finds it on a coarse grid.
 */
final class MaskTransport {
    private static final int BINS = 32;

    /** The blur, in units of the squared size. Less would overflow a double. */
    private static final double BLUR = 0.002;

    private final MaskGeometry geometry;
    private final BeamDemand demand;
    private final double reach;
    private final double[] us;
    private final double[] vs;
    private final double[] scaling;

    MaskTransport(MaskGeometry geometry, double[][] litPower, BeamDemand demand) {
        this.geometry = geometry;
        this.demand = demand;
        Surface surface = geometry.design.surface();
        double size = Math.max(surface.width(), surface.height());
        reach = Math.max(demand.us.width(), demand.vs.width());
        int wide = Math.min(BINS, surface.columns());
        int high = Math.min(BINS, surface.rows());
        double[][] supply = new double[high][wide];
        for (int row = 0; row < surface.rows(); row++) {
            for (int column = 0; column < surface.columns(); column++) {
                supply[row * high / surface.rows()][column * wide / surface.columns()] += litPower[row][column];
            }
        }
        us = centres(demand.power[0].length, demand.us.width() / reach);
        vs = centres(demand.power.length, demand.vs.width() / reach);
        double[] xs = centres(wide, surface.width() / size);
        double[] ys = centres(high, surface.height() / size);
        double[][][] kernels = {kernel(xs, us), kernel(ys, vs), kernel(us, xs), kernel(vs, ys)};
        scaling = Sinkhorn.scaling(
                normalised(supply),
                normalised(demand.power),
                values -> blurred(values, kernels[0], kernels[1]),
                values -> blurred(values, kernels[2], kernels[3]));
    }

    /**
     * The leaving phase by variable; none if the beams are a point. The map is upright (1), or turned over (−1) as if
     * the aperture were lit symmetrically.
     */
    Optional<double[]> phases(int orientation, double spread) {
        Surface surface = geometry.design.surface();
        double size = Math.max(surface.width(), surface.height()) * orientation;
        double[] x = centres(surface.columns(), spread * surface.width() / size);
        double[] y = centres(surface.rows(), spread * surface.height() / size);
        double[] sums = blurred(scaling, kernel(x, us), kernel(y, vs));
        double wavenumber = Waves.number(geometry.design.band().middle());
        double[] phases = Arrays.stream(geometry.points)
                .mapToDouble(point -> {
                    int column = point % surface.columns();
                    int row = point / surface.columns();
                    double potential = BLUR * Math.log(sums[point]) + (x[column] * x[column] + y[row] * y[row]) / 2;
                    return -wavenumber
                            * (potential * size * reach / spread
                                    + demand.us.middle() * surface.x(column)
                                    + demand.vs.middle() * surface.y(row));
                })
                .toArray();
        return Arrays.stream(phases).allMatch(Double::isFinite) ? Optional.of(phases) : Optional.empty();
    }

    private static double[] centres(int count, double width) {
        return IntStream.range(0, count)
                .mapToDouble(i -> ((i + 0.5) / count - 0.5) * width)
                .toArray();
    }

    private static double[][] kernel(double[] to, double[] from) {
        return Arrays.stream(to)
                .mapToObj(a -> Arrays.stream(from)
                        .map(b -> Math.exp(-(a - b) * (a - b) / (2 * BLUR)))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** alongY · values · alongXᵀ, for values that stand row by row. */
    private static double[] blurred(double[] values, double[][] alongX, double[][] alongY) {
        int wide = alongX[0].length;
        double[][] rows = new double[values.length / wide][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(values, row * wide, (row + 1) * wide));
        return flat(product(alongY, product(alongX, rows)));
    }

    /** a · bᵀ. */
    private static double[][] product(double[][] a, double[][] b) {
        double[][] result = new double[a.length][b.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                result[i][j] = Vectors.dot(a[i], b[j]);
            }
        }
        return result;
    }

    private static double[] normalised(double[][] values) {
        double total = Arrays.stream(flat(values)).sum();
        return Arrays.stream(flat(values)).map(value -> value / total).toArray();
    }

    private static double[] flat(double[][] rows) {
        double[] all = new double[rows.length * rows[0].length];
        for (int row = 0; row < rows.length; row++) {
            System.arraycopy(rows[row], 0, all, row * rows[0].length, rows[0].length);
        }
        return all;
    }
}
