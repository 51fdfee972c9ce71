package glint.moments.cell;

import glint.moments.algebra.Dense;
import glint.moments.algebra.GaussRule;
import glint.moments.mesh.Quad;
import java.util.Arrays;

/** Tests many smooth fields at once with every local function of a quadrilateral, one direction after the other. */
final class QuadTesting {
    /** Several fields, each a vector that the current tests and a potential that the charge tests. */
    interface Fields {
        void at(double x, double y, double[] alongX, double[] alongY, double[] potential);
    }

    private QuadTesting() {}

    /** ∫(f·E + φ·div f) dS by local function and by field, with Gauss rules of these sizes. */
    static double[][] test(Quad quad, int pointsS, int pointsT, int width, Fields fields) {
        GaussRule ruleS = GaussRule.of(pointsS);
        GaussRule ruleT = GaussRule.of(pointsT);
        double[][] out = new double[quad.size()][width];
        double[][] field = new double[5][width];
        // Sums along s: of all that the functions along s test, and of the others' currents and charges.
        double[][][] sums = new double[3][quad.orderS + 1][width];
        double[] frame = new double[6];
        double[] ps = new double[quad.orderS + 1];
        double[] pt = new double[quad.orderT + 1];
        for (int b = 0; b < pointsT; b++) {
            double t = ruleT.points[b];
            double[] line = quad.shape.line(quad.gradingT.at(t));
            for (double[][] rows : sums) {
                for (double[] row : rows) {
                    Arrays.fill(row, 0);
                }
            }
            for (int a = 0; a < pointsS; a++) {
                quad.frame(line, ruleS.points[a], quad.gradingT.slope(t), frame);
                fields.at(frame[0], frame[1], field[0], field[1], field[2]);
                Arrays.fill(field[3], 0);
                Arrays.fill(field[4], 0);
                add(frame[2], field[0], frame[3], field[1], field[3]);
                add(frame[4], field[0], frame[5], field[1], field[4]);
                GaussRule.legendre(ruleS.points[a], ps);
                double w = ruleS.weights[a];
                for (int i = 0; i <= quad.orderS; i++) {
                    add(w * current(ps, i), field[3], w * charge(ps, i), field[2], sums[0][i]);
                    if (i < quad.orderS) {
                        Dense.axpy(w * ps[i], field[4], sums[1][i]);
                        Dense.axpy(w * ps[i], field[2], sums[2][i]);
                    }
                }
            }
            GaussRule.legendre(t, pt);
            double w = ruleT.weights[b];
            for (int i = 0; i <= quad.orderS; i++) {
                for (int j = 0; j <= quad.orderT; j++) {
                    if (j < quad.orderT) {
                        Dense.axpy(w * pt[j], sums[0][i], out[quad.local(0, i, j)]);
                    }
                    if (i < quad.orderS) {
                        add(w * current(pt, j), sums[1][i], w * charge(pt, j), sums[2][i], out[quad.local(1, j, i)]);
                    }
                }
            }
        }
        return out;
    }

    private static double current(double[] legendre, int i) {
        return Quad.high(i) * legendre[Math.max(i, 1)] + Quad.low(i) * legendre[Math.max(i - 2, 0)];
    }

    private static double charge(double[] legendre, int i) {
        return Quad.charge(i) * legendre[Math.max(i - 1, 0)];
    }

    private static void add(double a, double[] x, double b, double[] y, double[] sum) {
        for (int n = 0; n < sum.length; n++) {
            sum[n] += a * x[n] + b * y[n];
        }
    }
}
