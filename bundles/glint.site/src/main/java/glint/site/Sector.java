package glint.site;

import glint.model.Phasors;
import glint.model.Surface;
import glint.model.Waves;
import glint.numerics.Phases;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A part of the area that a few cells can light exactly as the whole panel does. Once the phase toward one of its spots
 * is taken out, each receiver's terms vary slowly over the panel, and follow from those at a small grid of nodes. This
 * holds at any range, with no Fresnel approximation. Thread-safe.
 */
final class Sector {
    private final int columns;
    private final int rows;
    private final Nodes across;
    private final Nodes up;
    private final Link.Cells nodes;
    private final Phasors[] carrier;

    Sector(Link link, Spread spread) {
        Surface surface = link.surface();
        columns = surface.columns();
        rows = surface.rows();
        across = new Nodes(columns, spread.bandwidth(0));
        up = new Nodes(rows, spread.bandwidth(1));
        int wide = across.index.length;
        nodes = link.cells(IntStream.range(0, wide * up.index.length)
                .map(i -> up.index[i / wide] * columns + across.index[i % wide])
                .toArray());
        Vector3D from = link.site().transmitter();
        Vector3D to = link.site().local(spread.middle().spot());
        double k = Waves.number(spread.middle().frequency());
        carrier = new Phasors[rows];
        for (int row = 0; row < rows; row++) {
            carrier[row] = Phasors.zeros(columns);
            for (int column = 0; column < columns; column++) {
                double x = surface.x(column);
                double y = surface.y(row);
                double path = Link.distance(from, x, y) + Link.distance(to, x, y);
                carrier[row].setPolar(
                        column, 1, Phases.wrapped(spread.offset(0) * column + spread.offset(1) * row - k * path));
            }
        }
    }

    /** The cells that stand for the panel. */
    Link.Cells nodes() {
        return nodes;
    }

    int size() {
        return nodes.index.length;
    }

    /** Roughly the nanoseconds of gathering and scattering. */
    double work() {
        return work(columns, rows, across.index.length, up.index.length);
    }

    /** A short loop costs more to start than to run. */
    static double work(int columns, int rows, double across, double up) {
        return rows * (up + 4) * (50 + 0.6 * columns) + up * columns * (50 + 0.6 * across);
    }

    /** Working arrays for one thread: the panel's rows, their mixes for each row of nodes, and the nodes. */
    final class Work {
        private final float[][] fullRe;
        private final float[][] fullIm;
        private final float[][] linesRe = new float[up.index.length][columns];
        private final float[][] linesIm = new float[up.index.length][columns];
        private final float[][] smallRe = new float[up.index.length][across.index.length];
        private final float[][] smallIm = new float[up.index.length][across.index.length];

        /** Takes two arrays of the panel's size, which the sectors of one thread may share. */
        Work(float[][] fullRe, float[][] fullIm) {
            this.fullRe = fullRe;
            this.fullIm = fullIm;
        }

        /** Writes the reflections at the nodes that stand for these, which are given by row. */
        void gather(Phasors[] reflections, Phasors atNodes) {
            for (int row = 0; row < rows; row++) {
                Phasors line = new Phasors(fullRe[row], fullIm[row]);
                clear(line);
                addProduct(carrier[row], 1, reflections[row], line);
            }
            multiply(up.byNode, fullRe, linesRe);
            multiply(up.byNode, fullIm, linesIm);
            multiply(linesRe, across.byPoint, smallRe);
            multiply(linesIm, across.byPoint, smallIm);
            for (int node = 0, at = 0; node < smallRe.length; node++) {
                Phasors own = carrier[up.index[node]];
                for (int i = 0; i < across.index.length; i++, at++) {
                    float re = own.re()[across.index[i]];
                    float im = own.im()[across.index[i]];
                    atNodes.re()[at] = re * smallRe[node][i] + im * smallIm[node][i];
                    atNodes.im()[at] = re * smallIm[node][i] - im * smallRe[node][i];
                }
            }
        }

        /** Adds the conjugate transpose of {@link #gather}. */
        void scatter(Phasors byNode, Phasors[] byReflection) {
            for (int node = 0, at = 0; node < smallRe.length; node++) {
                Phasors own = carrier[up.index[node]];
                for (int i = 0; i < across.index.length; i++, at++) {
                    float re = own.re()[across.index[i]];
                    float im = own.im()[across.index[i]];
                    smallRe[node][i] = re * byNode.re()[at] - im * byNode.im()[at];
                    smallIm[node][i] = re * byNode.im()[at] + im * byNode.re()[at];
                }
            }
            multiply(smallRe, across.byNode, linesRe);
            multiply(smallIm, across.byNode, linesIm);
            multiply(up.byPoint, linesRe, fullRe);
            multiply(up.byPoint, linesIm, fullIm);
            for (int row = 0; row < rows; row++) {
                addProduct(carrier[row], -1, new Phasors(fullRe[row], fullIm[row]), byReflection[row]);
            }
        }
    }

    /** product = a · b, four rows of b at a time. */
    private static void multiply(float[][] a, float[][] b, float[][] product) {
        for (int row = 0; row < a.length; row++) {
            float[] by = a[row];
            Arrays.fill(product[row], 0);
            int i = 0;
            for (; i + 3 < b.length; i += 4) {
                addFour(by[i], b[i], by[i + 1], b[i + 1], by[i + 2], b[i + 2], by[i + 3], b[i + 3], product[row]);
            }
            for (; i < b.length; i++) {
                addScaled(by[i], b[i], product[row]);
            }
        }
    }

    private static void addFour(
            float p, float[] a, float q, float[] b, float r, float[] c, float s, float[] d, float[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += (p * a[i] + q * b[i]) + (r * c[i] + s * d[i]);
        }
    }

    /** Adds a · b, or the conjugate of a times b if the sign is −1. The loops are apart so that each vectorises. */
    private static void addProduct(Phasors a, float sign, Phasors b, Phasors sum) {
        addProducts(a.re(), b.re(), -sign, a.im(), b.im(), sum.re());
        addProducts(a.re(), b.im(), sign, a.im(), b.re(), sum.im());
    }

    private static void addProducts(float[] a, float[] b, float sign, float[] c, float[] d, float[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a[i] * b[i] + sign * c[i] * d[i];
        }
    }

    static void addScaled(float scale, float[] values, float[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += scale * values[i];
        }
    }

    static void clear(Phasors values) {
        Arrays.fill(values.re(), 0);
        Arrays.fill(values.im(), 0);
    }
}
