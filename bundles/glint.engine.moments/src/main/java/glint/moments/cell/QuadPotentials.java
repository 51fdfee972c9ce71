package glint.moments.cell;

import glint.moments.algebra.Dense;
import glint.moments.algebra.GaussRule;
import glint.moments.green.RadialKernel;
import glint.moments.mesh.Quad;
import glint.moments.mesh.QuadShape;
import java.util.Arrays;

/** The potentials of a quadrilateral's local functions at any point: first all real parts, and then all imaginary. */
final class QuadPotentials implements QuadTesting.Fields {
    /** Real and imaginary parts of: x and y of the current along s, the same along t, and the charge. */
    private static final int CHANNELS = 10;

    private final Quad source;
    private final RadialKernel kernel;
    private final double shiftX;
    private final double shiftY;
    private final NearRule ruleS;
    private final NearRule ruleT;
    private final double[] frame = new double[6];
    private final double[] green = new double[4];
    private final double[] legendreT;
    private final double[] lineSums;
    private final double[][] channels = new double[CHANNELS][];
    private final double[][] legendreS;

    /** The integrals with Pᵢ(s)·Pⱼ(t), by j and then by i and channel. */
    private final double[][] moments;

    /** The source is moved by the shift, and {@code wavenumber} bounds how fast the kernel turns. */
    QuadPotentials(Quad source, RadialKernel kernel, double shiftX, double shiftY, double wavenumber) {
        this.source = source;
        this.kernel = kernel;
        this.shiftX = shiftX;
        this.shiftY = shiftY;
        ruleS = new NearRule(smoothPoints(source, 0, wavenumber), false);
        ruleT = new NearRule(smoothPoints(source, 1, wavenumber), true);
        legendreT = new double[source.orderT + 1];
        legendreS = new double[source.orderS + 1][ruleS.points.length];
        Arrays.setAll(channels, c -> new double[ruleS.points.length]);
        lineSums = new double[CHANNELS * (source.orderS + 1)];
        moments = new double[source.orderT + 1][lineSums.length];
    }

    /** How many Gauss points a direction needs under a kernel with no singularity near. */
    static double smoothPoints(Quad quad, int direction, double wavenumber) {
        return (quad.order(direction) + 2) / 2.0 + 0.35 * wavenumber * quad.shape.length(direction);
    }

    @Override
    public void at(double x, double y, double[] alongX, double[] alongY, double[] potential) {
        double px = x - shiftX;
        double py = y - shiftY;
        double[] nearest = source.shape.nearest(px, py, frame);
        double t0 = source.gradingT.inverse(nearest[1]);
        ruleT.aim(t0, source.gradingT.offset(t0, distance(px, py) / (source.shape.length(1) / 2)));
        for (double[] row : moments) {
            Arrays.fill(row, 0);
        }
        for (int b = 0; b < ruleT.count; b++) {
            double t = ruleT.points[b];
            double[] line = source.shape.line(source.gradingT.at(t));
            double s0 = source.gradingS.inverse(QuadShape.nearestOn(line, px, py, nearest[0], frame));
            double half = Math.sqrt(frame[2] * frame[2] + frame[3] * frame[3]) + 1e-30;
            ruleS.aim(s0, source.gradingS.offset(s0, distance(px, py) / half));
            sample(line, source.gradingT.slope(t), px, py);
            sumAlongLine();
            GaussRule.legendre(t, legendreT);
            for (int j = 0; j < moments.length; j++) {
                Dense.axpy(ruleT.weights[b] * legendreT[j], lineSums, moments[j]);
            }
        }
        collect(alongX, alongY, potential);
    }

    private double distance(double px, double py) {
        double dx = px - frame[0];
        double dy = py - frame[1];
        return Math.sqrt(dx * dx + dy * dy + kernel.height() * kernel.height());
    }

    private void sample(double[] line, double slopeT, double px, double py) {
        for (int a = 0; a < ruleS.count; a++) {
            source.frame(line, ruleS.points[a], slopeT, frame);
            double dx = px - frame[0];
            double dy = py - frame[1];
            kernel.at(dx * dx + dy * dy, ruleS.weights[a], green);
            for (int c = 0; c < 4; c++) {
                channels[2 * c][a] = green[0] * frame[2 + c];
                channels[2 * c + 1][a] = green[1] * frame[2 + c];
            }
            if (kernel.alike()) {
                channels[8][a] = green[2];
                channels[9][a] = green[3];
            } else {
                for (int c = 0; c < 4; c++) {
                    double radial = (dx * frame[2 + (c & 2)] + dy * frame[3 + (c & 2)]) * (c % 2 == 0 ? dx : dy);
                    channels[2 * c][a] += green[2] * radial;
                    channels[2 * c + 1][a] += green[3] * radial;
                }
            }
        }
    }

    /** The hottest loop of the fill. Its ten sums are written out so that they stay in registers. */
    private void sumAlongLine() {
        double[][] c = channels;
        for (int i = 0; i < legendreS.length; i++) {
            double[] p = legendre(i);
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            double s4 = 0;
            double s5 = 0;
            double s6 = 0;
            double s7 = 0;
            double s8 = 0;
            double s9 = 0;
            for (int a = 0; a < ruleS.count; a++) {
                double w = p[a];
                s0 += w * c[0][a];
                s1 += w * c[1][a];
                s2 += w * c[2][a];
                s3 += w * c[3][a];
                s4 += w * c[4][a];
                s5 += w * c[5][a];
                s6 += w * c[6][a];
                s7 += w * c[7][a];
                s8 += w * c[8][a];
                s9 += w * c[9][a];
            }
            int at = CHANNELS * i;
            lineSums[at] = s0;
            lineSums[at + 1] = s1;
            lineSums[at + 2] = s2;
            lineSums[at + 3] = s3;
            lineSums[at + 4] = s4;
            lineSums[at + 5] = s5;
            lineSums[at + 6] = s6;
            lineSums[at + 7] = s7;
            lineSums[at + 8] = s8;
            lineSums[at + 9] = s9;
        }
    }

    /** Pᵢ at the line's points, from the two before it. */
    private double[] legendre(int i) {
        double[] p = legendreS[i];
        if (i == 0) {
            Arrays.fill(p, 0, ruleS.count, 1);
            return p;
        }
        double[] last = legendreS[i - 1];
        double[] before = legendreS[Math.max(0, i - 2)];
        double back = (i - 1.0) / i;
        for (int a = 0; a < ruleS.count; a++) {
            p[a] = (1 + back) * ruleS.points[a] * last[a] - back * before[a];
        }
        return p;
    }

    private void collect(double[] alongX, double[] alongY, double[] potential) {
        for (int direction = 0; direction < 2; direction++) {
            for (int i = 0; i <= source.order(direction); i++) {
                double high = Quad.high(i);
                double low = Quad.low(i);
                for (int j = 0; j < source.order(1 - direction); j++) {
                    for (int part = 0; part < 2; part++) {
                        int to = source.local(direction, i, j) + part * source.size();
                        int x = 4 * direction + part;
                        alongX[to] = high * moment(direction, Math.max(i, 1), j, x)
                                + low * moment(direction, Math.max(i - 2, 0), j, x);
                        alongY[to] = high * moment(direction, Math.max(i, 1), j, x + 2)
                                + low * moment(direction, Math.max(i - 2, 0), j, x + 2);
                        potential[to] = Quad.charge(i) * moment(direction, Math.max(i - 1, 0), j, 8 + part);
                    }
                }
            }
        }
    }

    private double moment(int direction, int along, int across, int channel) {
        return direction == 0
                ? moments[across][CHANNELS * along + channel]
                : moments[along][CHANNELS * across + channel];
    }
}
