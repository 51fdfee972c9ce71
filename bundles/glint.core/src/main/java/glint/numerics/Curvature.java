package glint.numerics;

import java.util.Arrays;

/** What a quasi-Newton method has learnt of the inverse Hessian. */
interface Curvature {
    /** Up to this many variables, the whole matrix costs less than the evaluations that it saves. */
    int DENSE_UP_TO = 160;

    static Curvature of(int size) {
        return size <= DENSE_UP_TO ? new Dense(size) : new Limited(size);
    }

    boolean isEmpty();

    void forget();

    /** Learns from a step s that changed the gradient by y, where s·y is positive. */
    void learn(double[] s, double[] y, double sy);

    /** Writes −H·gradient. */
    void downhill(double[] gradient, double[] direction);

    /** BFGS: Nocedal and Wright, Numerical Optimization, equation 6.17. */
    final class Dense implements Curvature {
        private final double[][] inverse;
        private final double[] hy;
        private boolean empty = true;

        Dense(int size) {
            inverse = new double[size][size];
            hy = new double[size];
        }

        @Override
        public boolean isEmpty() {
            return empty;
        }

        @Override
        public void forget() {
            empty = true;
        }

        @Override
        public void learn(double[] s, double[] y, double sy) {
            if (empty) {
                double scale = sy / Vectors.dot(y, y);
                for (int i = 0; i < s.length; i++) {
                    Arrays.fill(inverse[i], 0);
                    inverse[i][i] = scale;
                }
                empty = false;
            }
            // H += s·wᵀ + w·sᵀ, with w = ((1 + yᵀHy/sy)·s/2 − Hy)/sy.
            downhill(y, hy);
            Vectors.addScaled(s, (1 - Vectors.dot(y, hy) / sy) / 2, hy);
            for (int i = 0; i < s.length; i++) {
                addTwo(inverse[i], s, hy[i] / sy, hy, s[i] / sy);
            }
        }

        @Override
        public void downhill(double[] gradient, double[] direction) {
            Arrays.fill(direction, 0);
            for (int i = 0; i < gradient.length; i++) {
                Vectors.addScaled(inverse[i], -gradient[i], direction);
            }
        }

        private static void addTwo(double[] sum, double[] a, double p, double[] b, double q) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += a[i] * p + b[i] * q;
            }
        }
    }

    /** L-BFGS, by the two-loop recursion: Nocedal and Wright, algorithm 7.4. */
    final class Limited implements Curvature {
        private final int memory;
        private final double[][] steps;
        private final double[][] changes;
        private final double[] products;
        private final double[] alphas;
        private int count;
        private double scale;

        Limited(int size) {
            memory = size > 100_000 ? 6 : 10;
            steps = new double[memory][size];
            changes = new double[memory][size];
            products = new double[memory];
            alphas = new double[memory];
        }

        @Override
        public boolean isEmpty() {
            return count == 0;
        }

        @Override
        public void forget() {
            count = 0;
        }

        @Override
        public void learn(double[] s, double[] y, double sy) {
            int slot = count++ % memory;
            System.arraycopy(s, 0, steps[slot], 0, s.length);
            System.arraycopy(y, 0, changes[slot], 0, y.length);
            products[slot] = sy;
            scale = sy / Vectors.dot(y, y);
        }

        @Override
        public void downhill(double[] gradient, double[] direction) {
            int oldest = Math.max(0, count - memory);
            System.arraycopy(gradient, 0, direction, 0, gradient.length);
            for (int k = count - 1; k >= oldest; k--) {
                int slot = k % memory;
                alphas[slot] = Vectors.dot(steps[slot], direction) / products[slot];
                Vectors.addScaled(changes[slot], -alphas[slot], direction);
            }
            Vectors.scale(direction, -scale, direction);
            for (int k = oldest; k < count; k++) {
                int slot = k % memory;
                double beta = Vectors.dot(changes[slot], direction) / products[slot];
                Vectors.addScaled(steps[slot], -alphas[slot] - beta, direction);
            }
        }
    }
}
