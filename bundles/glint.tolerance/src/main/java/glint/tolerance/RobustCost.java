package glint.tolerance;

import glint.api.optimizer.Cost;
import glint.api.optimizer.Domain;
import glint.api.optimizer.Field;
import glint.api.optimizer.Problem;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Erf;

/**
 * A cost with room for errors, and with no random draws to overfit. Phase errors of variance σ² that each variable has
 * to itself scatter a sample's amplitude by σ·√(Σ|term|²/2), and the cost allows for a few times that. It is averaged
 * over a few boards that stand for the common errors.
 */
final class RobustCost implements Cost {
    /** So many variables tell how strongly each sample is lit. */
    private static final int PROBES = 20;

    private final Problem problem;
    private final Cost nominal;
    private final Field field;
    private final Sensitivity sensitivity;
    private final List<Draw> boards;
    private final Violations violations;

    /** The room to leave at each sample, for errors of one radian. */
    private final float[] spread;

    private final double[] moved;
    private final double[] slopes;
    private final double[] part;
    private final double[] byVariance;

    RobustCost(Problem problem, Cost nominal, Sensitivity sensitivity) {
        this.problem = problem;
        this.nominal = nominal;
        this.sensitivity = sensitivity;
        field = nominal.field();
        boards = sensitivity.commonDraws();
        violations = new Violations(field);
        spread = spread(problem, field);
        moved = new double[problem.size()];
        slopes = new double[problem.size()];
        part = new double[problem.size()];
        byVariance = new double[problem.size()];
    }

    private static float[] spread(Problem problem, Field field) {
        double[] ends = problem.fromPhases(new double[] {-0.25 * Math.PI, -1.25 * Math.PI});
        if (ends[0] == ends[1]) {
            ends = new double[] {problem.domain().lower(), problem.domain().upper()};
        }
        double[] phases = problem.toPhases(ends);
        double chord = Math.max(1e-3, Math.abs(2 * Math.sin((phases[1] - phases[0]) / 2)));
        int probes = Math.min(PROBES, problem.size());
        float[] spread = new float[field.size()];
        if (!field.isSeparable()) {
            field.evaluate(problem.starts().get(0), new float[field.size()], new float[field.size()]);
        }
        float[] re = new float[field.size()];
        float[] im = new float[field.size()];
        for (int probe = 0; probe < probes; probe++) {
            // Steps of the golden ratio fall on no one row or column.
            int variable =
                    probes == problem.size() ? probe : (int) ((probe + 0.5) * 0.618_033_988_75 % 1 * problem.size());
            Arrays.fill(re, 0);
            Arrays.fill(im, 0);
            field.change(variable, ends[0], ends[1], re, im);
            for (int i = 0; i < spread.length; i++) {
                spread[i] += re[i] * re[i] + im[i] * im[i];
            }
        }
        double scale = deviations(Math.min(problem.size(), field.size() / 4.0))
                / chord
                * Math.sqrt(problem.size() / (2.0 * probes));
        for (int i = 0; i < spread.length; i++) {
            spread[i] = (float) (scale * Math.sqrt(spread[i]));
        }
        return spread;
    }

    /** The median of the largest of the Gaussian errors in so many lobes, each of which can break about 1.5 limits. */
    private static double deviations(double lobes) {
        return Math.sqrt(2) * Erf.erfInv(2 * Math.pow(0.5, 1 / (1.5 * Math.max(2, lobes))) - 1);
    }

    @Override
    public double worst(double[] variables) {
        float rms = (float) Math.sqrt(sensitivity.variance(variables, byVariance));
        double sum = 0;
        for (int board = 0; board < Math.max(1, boards.size()); board++) {
            evaluate(variables, board);
            sum += violations.worst(spread, rms);
        }
        return sum / Math.max(1, boards.size());
    }

    @Override
    public double soft(double[] variables, double sharpness, double[] gradient) {
        double rms = Math.sqrt(sensitivity.variance(variables, byVariance));
        int count = Math.max(1, boards.size());
        Arrays.fill(gradient, 0);
        double sum = 0;
        for (int board = 0; board < count; board++) {
            evaluate(variables, board);
            sum += violations.soft(spread, (float) rms, sharpness);
            field.pullBack(violations.re, violations.im, part);
            double pull =
                    rms > 0 && problem.domain().kind() != Domain.Kind.STATES ? violations.bySpread() / (2 * rms) : 0;
            for (int i = 0; i < gradient.length; i++) {
                gradient[i] += ((boards.isEmpty() ? part[i] : part[i] * slopes[i]) + pull * byVariance[i]) / count;
            }
        }
        return sum / count;
    }

    private void evaluate(double[] variables, int board) {
        if (!boards.isEmpty()) {
            sensitivity.move(variables, boards.get(board), moved, slopes);
        }
        field.evaluate(boards.isEmpty() ? variables : moved, violations.re, violations.im);
    }

    @Override
    public double work() {
        return Math.max(1, boards.size()) * (nominal.work() + 6.0 * field.size() + 10.0 * moved.length);
    }

    @Override
    public Cost refined(double[] variables) {
        return new RobustCost(problem, nominal.refined(variables), sensitivity);
    }

    /** The nominal field, with each limit drawn in by the room that a field at that limit needs. */
    @Override
    public Field field() {
        double[] across = PiecewiseLinear.knots(problem.domain(), 16);
        double rms = Math.sqrt(sensitivity.variance(across, new double[across.length]));
        return new Field() {
            @Override
            public int size() {
                return field.size();
            }

            @Override
            public Sample sample(int index) {
                Sample sample = field.sample(index);
                double room = rms * spread[index];
                double raised = violations.lower[index] > 0 ? 20 * Math.log10(1 + room / violations.lower[index]) : 0;
                double lowered = 20 * Math.log10(1 + room / violations.upper[index]);
                return new Sample(sample.u(), sample.lowerDb() + raised, sample.upperDb() - lowered, sample.weight());
            }

            @Override
            public void evaluate(double[] variables, float[] re, float[] im) {
                field.evaluate(variables, re, im);
            }

            @Override
            public void pullBack(float[] byRe, float[] byIm, double[] gradient) {
                field.pullBack(byRe, byIm, gradient);
            }

            @Override
            public boolean isSeparable() {
                return field.isSeparable();
            }

            @Override
            public void change(int variable, double from, double to, float[] re, float[] im) {
                field.change(variable, from, to, re, im);
            }
        };
    }
}
