package glint.moments.green;

/**
 * The Green's function between two sheets against the distance ρ along them. Sheets of one kind react by
 * A·f·f′ + Q·(div f)(div f′), and a current and a plane's opening by A·f·f′ + Q·(ρ·f)(ρ·f′).
 */
public final class RadialKernel {
    static final int STEPS = 4096;

    private final double height;
    private final double scale;
    private final boolean alike;
    private final double[] table;

    /** The table holds A·R and Q·R, with R = √(ρ² + height²), at equal steps of √(R − height). */
    RadialKernel(double height, double scale, boolean alike, double[] table) {
        this.height = height;
        this.scale = scale;
        this.alike = alike;
        this.table = table;
    }

    /** How far off the real axis of ρ the kernel is singular. */
    public double height() {
        return height;
    }

    /** Whether the sheets are of one kind, so that Q acts on the charges. */
    public boolean alike() {
        return alike;
    }

    /** Gives the real and imaginary parts of A and then of Q, times a weight, at a squared distance. */
    public void at(double squared, double weight, double[] out) {
        double r = Math.sqrt(squared + height * height) + 1e-30;
        double u = Math.sqrt(Math.abs(r - height)) * scale;
        int i = (int) u;
        double upper = (u - i) * weight / r;
        double lower = weight / r - upper;
        for (int c = 0; c < 4; c++) {
            out[c] = lower * table[4 * i + c] + upper * table[4 * i + 4 + c];
        }
    }
}
