package glint.moments.mesh;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A Coons patch: the polynomial map r(x, y) of the square from −1 to 1 that has four given sides. */
public final class QuadShape {
    private static final int SAMPLES = 4;

    /** By component, power of x and power of y. */
    final double[][][] coefficients;

    private final double[][] samples = new double[(SAMPLES + 1) * (SAMPLES + 1)][];
    private final double[] lengths = new double[2];
    private final Envelope box = new Envelope();

    /** Takes the corners anticlockwise, and each side's {@link BoundarySide#bulge} from that corner to the next. */
    QuadShape(List<Coordinate> corners, List<double[][]> bulges) {
        int alongX = Math.max(2, Math.max(bulges.get(0)[0].length, bulges.get(2)[0].length));
        int alongY = Math.max(2, Math.max(bulges.get(1)[0].length, bulges.get(3)[0].length));
        coefficients = new double[2][alongX][alongY];
        int[] signX = {-1, 1, 1, -1};
        int[] signY = {-1, -1, 1, 1};
        for (int c = 0; c < 2; c++) {
            double[][] to = coefficients[c];
            for (int k = 0; k < 4; k++) {
                double quarter = corners.get(k).getOrdinate(c) / 4;
                to[0][0] += quarter;
                to[1][0] += quarter * signX[k];
                to[0][1] += quarter * signY[k];
                to[1][1] += quarter * signX[k] * signY[k];
                for (int n = 0; n < bulges.get(k)[c].length; n++) {
                    double half = bulges.get(k)[c][n] / (k >= 2 && n % 2 == 1 ? -2 : 2);
                    if (k % 2 == 0) {
                        to[n][0] += half;
                        to[n][1] += half * signY[k];
                    } else {
                        to[0][n] += half;
                        to[1][n] += half * signX[k];
                    }
                }
            }
        }
        measure();
    }

    private void measure() {
        double[] at = new double[6];
        for (int n = 0; n < samples.length; n++) {
            int row = n / (SAMPLES + 1);
            double x = 2.0 * (n % (SAMPLES + 1)) / SAMPLES - 1;
            double y = 2.0 * row / SAMPLES - 1;
            along(line(y), x, at);
            samples[n] = new double[] {at[0], at[1], x, y};
            box.expandToInclude(at[0], at[1]);
            lengths[0] = Math.max(lengths[0], 2 * Math.hypot(at[2], at[3]));
            lengths[1] = Math.max(lengths[1], 2 * Math.hypot(at[4], at[5]));
        }
    }

    /** The greatest length along x (direction 0) or along y (1). */
    public double length(int direction) {
        return lengths[direction];
    }

    /** About the bounding box: a curved side may bulge out of it a little. */
    public Envelope box() {
        return box.copy();
    }

    /** Whether the map nowhere folds over. */
    boolean isOneToOne() {
        double[] at = new double[6];
        for (int j = 0; j < 12; j++) {
            double[] line = line((j - 5.5) / 5.7);
            for (int i = 0; i < 12; i++) {
                along(line, (i - 5.5) / 5.7, at);
                if (!(at[2] * at[5] - at[3] * at[4] > 0)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The line of one y: for each power of x, the two components of r and of ∂r/∂y. */
    public double[] line(double y) {
        double[] line = new double[4 * coefficients[0].length];
        for (int c = 0; c < 2; c++) {
            for (int i = 0; i < coefficients[c].length; i++) {
                double[] powers = coefficients[c][i];
                double value = 0;
                double slope = 0;
                for (int j = powers.length - 1; j >= 0; j--) {
                    slope = slope * y + value;
                    value = value * y + powers[j];
                }
                line[4 * i + c] = value;
                line[4 * i + 2 + c] = slope;
            }
        }
        return line;
    }

    /** Gives r, ∂r/∂x and ∂r/∂y at a point of a line. */
    public static void along(double[] line, double x, double[] out) {
        int top = line.length - 4;
        double sx = line[top];
        double sy = line[top + 1];
        double rx = sx * x + line[top - 4];
        double ry = sy * x + line[top - 3];
        double tx = line[top + 2] * x + line[top - 2];
        double ty = line[top + 3] * x + line[top - 1];
        for (int i = top - 8; i >= 0; i -= 4) {
            sx = sx * x + rx;
            sy = sy * x + ry;
            rx = rx * x + line[i];
            ry = ry * x + line[i + 1];
            tx = tx * x + line[i + 2];
            ty = ty * x + line[i + 3];
        }
        out[0] = rx;
        out[1] = ry;
        out[2] = sx;
        out[3] = sy;
        out[4] = tx;
        out[5] = ty;
    }

    /** The x of a line's point nearest to a place, from a guess. It leaves {@link #along} of that point in out. */
    public static double nearestOn(double[] line, double px, double py, double guess, double[] out) {
        double x = guess;
        for (int step = line.length == 8 ? 1 : 4; step > 0; step--) {
            along(line, x, out);
            double move = (px - out[0]) * out[2] + (py - out[1]) * out[3];
            x = clamped(x + move / (out[2] * out[2] + out[3] * out[3] + 1e-60));
        }
        along(line, x, out);
        return x;
    }

    /** The x and y of the point nearest to a place. It leaves {@link #along} of that point in out. */
    public double[] nearest(double px, double py, double[] out) {
        double least = Double.POSITIVE_INFINITY;
        double x = 0;
        double y = 0;
        for (double[] sample : samples) {
            double squared = (sample[0] - px) * (sample[0] - px) + (sample[1] - py) * (sample[1] - py);
            if (squared < least) {
                least = squared;
                x = sample[2];
                y = sample[3];
            }
        }
        for (int step = 0; ; step++) {
            x = nearestOn(line(y), px, py, x, out);
            // While x is free to follow, only the part of ∂r/∂y across the line brings the point nearer.
            double shared = Math.abs(x) == 1
                    ? 0
                    : (out[2] * out[4] + out[3] * out[5]) / (out[2] * out[2] + out[3] * out[3] + 1e-60);
            double tx = out[4] - shared * out[2];
            double ty = out[5] - shared * out[3];
            double move = ((px - out[0]) * tx + (py - out[1]) * ty) / (tx * tx + ty * ty + 1e-60);
            double limit = step < 4 ? 0.5 : 0.5 / (1 << (step - 3));
            double next = clamped(y + Math.max(-limit, Math.min(limit, move)));
            if (Math.abs(next - y) < 1e-7 || step == 12) {
                return new double[] {x, y};
            }
            y = next;
        }
    }

    private static double clamped(double x) {
        return Math.max(-1, Math.min(1, x));
    }
}
