package glint.moments.cell;

import glint.moments.algebra.Dense;
import glint.moments.green.RadialKernel;
import glint.moments.mesh.CellBasis;
import glint.moments.mesh.Quad;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;

/**
 * Galerkin's impedance matrix of a cell with itself or with a shifted copy. It remembers the latest pairs of
 * quadrilaterals, so that copper which does not change with the setting is integrated once. Threads may share it.
 */
public final class CellImpedance {
    private static final long MOST_REMEMBERED = 4_000_000;

    private record QuadPair(Quad tested, Quad source, double shiftX, double shiftY) {}

    private final LatticeGreen green;
    private final Map<QuadPair, double[][]> remembered = new LinkedHashMap<>(64, 0.75f, true);
    private long numbers;

    public CellImpedance(LatticeGreen green) {
        this.green = green;
    }

    /** The cell alone on the endless stack. */
    public Dense own(CellBasis basis) {
        Dense half = fill(basis, 0, 0);
        return half.add(1, 0, half.transposed());
    }

    /** What a copy of the cell at this shift does to it. The opposite shift gives the transpose. */
    public Dense mutual(CellBasis basis, double shiftX, double shiftY) {
        return fill(basis, shiftX, shiftY);
    }

    /** With no shift, this gives only a half, which its transpose completes. */
    private Dense fill(CellBasis basis, double shiftX, double shiftY) {
        boolean own = shiftX == 0 && shiftY == 0;
        Dense z = new Dense(basis.size(), basis.size());
        List<Quad> quads = basis.quads();
        for (int a = 0; a < quads.size(); a++) {
            for (int b = own ? a : 0; b < quads.size(); b++) {
                if (green.medium().couples(quads.get(a).sheet, quads.get(b).sheet)) {
                    // The smaller one tests, as the other's potential is the smoother across it.
                    boolean swap = extent(quads.get(a)) > extent(quads.get(b));
                    QuadPair pair = swap
                            ? new QuadPair(quads.get(b), quads.get(a), 0 - shiftX, 0 - shiftY)
                            : new QuadPair(quads.get(a), quads.get(b), shiftX, shiftY);
                    scatter(z, basis, swap ? b : a, swap ? a : b, block(pair), own && a == b ? 0.5 : 1, swap);
                }
            }
        }
        return z;
    }

    private static double extent(Quad quad) {
        return quad.shape.length(0) + quad.shape.length(1);
    }

    private static void scatter(
            Dense z, CellBasis basis, int tested, int source, double[][] block, double weight, boolean transposed) {
        int width = block[0].length / 2;
        for (int i = 0; i < block.length; i++) {
            int m = basis.index(tested, i);
            for (int j = 0; j < width && m >= 0; j++) {
                int n = basis.index(source, j);
                if (n >= 0) {
                    double sign = weight * basis.sign(tested, i) * basis.sign(source, j);
                    z.re[transposed ? n : m][transposed ? m : n] += sign * block[i][j];
                    z.im[transposed ? n : m][transposed ? m : n] += sign * block[i][width + j];
                }
            }
        }
    }

    private double[][] block(QuadPair pair) {
        synchronized (remembered) {
            double[][] known = remembered.get(pair);
            if (known != null) {
                return known;
            }
        }
        double[][] block = integrate(pair);
        synchronized (remembered) {
            if (remembered.put(pair, block) == null) {
                numbers += (long) block.length * block[0].length;
            }
            for (var oldest = remembered.values().iterator(); numbers > MOST_REMEMBERED; oldest.remove()) {
                double[][] dropped = oldest.next();
                numbers -= (long) dropped.length * dropped[0].length;
            }
        }
        return block;
    }

    private double[][] integrate(QuadPair pair) {
        Quad tested = pair.tested();
        Quad source = pair.source();
        RadialKernel kernel = green.whole().between(tested.sheet, source.sheet);
        double wavenumber = green.medium().wavenumberAt(source.sheet);
        Envelope box = source.shape.box();
        box.translate(pair.shiftX(), pair.shiftY());
        double distance = Math.hypot(box.distance(tested.shape.box()), kernel.height());
        int[] points = new int[2];
        for (int d = 0; d < 2; d++) {
            double near = 1.5 * tested.shape.length(d) / (distance + 1e-30);
            // On one sheet the grading follows the potential's own singularities, which lie at the edges.
            int most = tested.order(d) + (kernel.height() > 0 ? 12 : 4);
            points[d] = (int) Math.min(most, QuadPotentials.smoothPoints(tested, d, wavenumber) + 2 + near);
        }
        QuadPotentials potentials = new QuadPotentials(source, kernel, pair.shiftX(), pair.shiftY(), wavenumber);
        return QuadTesting.test(tested, points[0], points[1], 2 * source.size(), potentials);
    }
}
