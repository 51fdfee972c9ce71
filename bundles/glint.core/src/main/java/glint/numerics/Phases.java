package glint.numerics;

/** Phases in radians, moved by whole turns. */
public final class Phases {
    private static final double TURN = 2 * Math.PI;

    private Phases() {}

    /** Into (−2π, 0], where the paper keeps its phases. */
    public static double wrapped(double phase) {
        return phase - TURN * Math.ceil(phase / TURN - 1e-12);
    }

    /** Nearest to zero: the short way round. */
    public static double nearest(double phase) {
        return phase - TURN * Math.rint(phase / TURN);
    }

    /** Each nearest to the one before it. NaN is passed over. */
    public static double[] unwrapped(double[] wrapped) {
        double[] smooth = wrapped.clone();
        double last = Double.NaN;
        for (int i = 0; i < smooth.length; i++) {
            if (!Double.isNaN(smooth[i])) {
                last = Double.isNaN(last) ? smooth[i] : last + nearest(smooth[i] - last);
                smooth[i] = last;
            }
        }
        return smooth;
    }
}
