package glint.numerics;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Entropic optimal transport by matrix scaling (Sinkhorn 1967; Cuturi, NeurIPS 2013, algorithm 1). */
public final class Sinkhorn {
    private static final int ROUNDS = 80;

    private Sinkhorn() {}

    /**
     * The factors b of a kernel's columns with which each source gives its supply and each target gets its demand:
     * b = demand / Kᵀ·(supply / K·b). Supply and demand have the same sum.
     */
    public static double[] scaling(
            double[] supply, double[] demand, UnaryOperator<double[]> kernel, UnaryOperator<double[]> transposed) {
        double[] scaling = demand;
        for (int round = 0; round < ROUNDS; round++) {
            scaling = divided(demand, transposed.apply(divided(supply, kernel.apply(scaling))));
        }
        return scaling;
    }

    private static double[] divided(double[] values, double[] by) {
        Arrays.setAll(by, i -> values[i] / by[i]);
        return by;
    }
}
