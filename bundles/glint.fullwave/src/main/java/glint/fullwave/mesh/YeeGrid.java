package glint.fullwave.mesh;

import glint.model.Waves;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A rectilinear mesh, in metres. Its arrays are never changed. */
@SuppressWarnings("ArrayRecordComponent") // Lines are indexed throughout.
public record YeeGrid(double[] x, double[] y, double[] z) {
    /** To the nanometre, so that places that should coincide do, also in the solver's file. */
    public static double rounded(double metres) {
        return Math.rint(metres * 1e9) / 1e9 + 0.0;
    }

    /** The index of the line that is nearest to a place. */
    public static int nearest(double[] lines, double at) {
        int best = 0;
        for (int i = 1; i < lines.length; i++) {
            best = Math.abs(lines[i] - at) < Math.abs(lines[best] - at) ? i : best;
        }
        return best;
    }

    /** The distances of the lines of cells that grow from one size to another, and end exactly at a length. */
    public static double[] graded(double first, double largest, double length) {
        return spread(0, length, at -> Math.min(largest, first + 0.45 * at));
    }

    /** The lines after {@code from}, up to {@code to}, whose cells are about as large as wanted at each place. */
    static double[] spread(double from, double to, DoubleUnaryOperator size) {
        int samples = 400;
        double width = (to - from) / samples;
        double[] cells = new double[samples + 1];
        for (int i = 0; i < samples; i++) {
            cells[i + 1] = cells[i] + width / size.applyAsDouble(from + (i + 0.5) * width);
        }
        double[] lines = new double[(int) Math.max(1, Math.ceil(cells[samples] - 0.25))];
        for (int n = 0, i = 0; n < lines.length - 1; n++) {
            double wanted = cells[samples] * (n + 1) / lines.length;
            while (cells[i + 1] < wanted) {
                i++;
            }
            lines[n] = rounded(from + width * (i + (wanted - cells[i]) / (cells[i + 1] - cells[i])));
        }
        lines[lines.length - 1] = rounded(to);
        return lines;
    }

    /** The length that belongs to a line: half of each cell that it bounds. */
    static double dual(double[] lines, int i) {
        return (lines[Math.min(lines.length - 1, i + 1)] - lines[Math.max(0, i - 1)]) / 2;
    }

    /** The box that lies so many lines inside the mesh: its least x, y and z, and then its greatest. */
    public double[] box(int inset) {
        double[][] lines = {x, y, z};
        return IntStream.range(0, 6)
                .mapToDouble(i -> lines[i % 3][Math.floorMod(i < 3 ? inset : -1 - inset, lines[i % 3].length)])
                .toArray();
    }

    public long cells() {
        return (long) x.length * y.length * z.length;
    }

    /** Just under the longest stable time step in vacuum: 2 / (c·√(λx + λy + λz)), λ being each axis's top eigenvalue. */
    public double timeStep() {
        return 0.98 * 2 / (Waves.SPEED * Math.sqrt(stiffest(x) + stiffest(y) + stiffest(z)));
    }

    /** The top eigenvalue of the second difference on these lines, by bisection on the signs of its pivots. */
    private static double stiffest(double[] lines) {
        double low = 0;
        double high = 1e20;
        while (high - low > 1e-5 * high) {
            double trial = (low + high) / 2;
            double pivot = Double.POSITIVE_INFINITY;
            for (int i = 0; i < lines.length && pivot > 0; i++) {
                double before = i == 0 ? 0 : 1 / (lines[i] - lines[i - 1]);
                double after = i == lines.length - 1 ? 0 : 1 / (lines[i + 1] - lines[i]);
                pivot = trial * dual(lines, i) - before - after - before * before / pivot;
            }
            if (pivot > 0) {
                high = trial;
            } else {
                low = trial;
            }
        }
        return high;
    }
}
