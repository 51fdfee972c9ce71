package glint.tolerance;

import glint.api.element.Element;
import glint.api.element.Tuning;
import glint.api.optimizer.Domain;
import glint.model.Panel;
import glint.problem.Neighbours;
import glint.text.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** What steps are measured in: the dimension, or the phase that the element's curve passes through. It rises with the setting. */
final class StepScale {
    private static final int STEPS = 2048;

    private final Tuning tuning;
    private final boolean inLength;
    private final PiecewiseLinear travelled;

    StepScale(Element element, double frequency, boolean inLength) {
        this.inLength = inLength;
        tuning = element.tuning();
        List<Double> states = tuning.states();
        Domain domain = states.isEmpty()
                ? new Domain(Domain.Kind.RANGE, tuning.min(), tuning.max())
                : new Domain(Domain.Kind.STATES, 0, states.size() - 1.0);
        double[] knots = PiecewiseLinear.knots(domain, STEPS);
        double[] sums = new double[knots.length];
        for (int i = 1; i < knots.length && !isSetting(); i++) {
            double from = states.isEmpty() ? knots[i - 1] : states.get((int) knots[i - 1]);
            double to = states.isEmpty() ? knots[i] : states.get((int) knots[i]);
            sums[i] = sums[i - 1]
                    + Math.abs(Deviations.turn(element.reflection(from, frequency), element.reflection(to, frequency)));
        }
        travelled = new PiecewiseLinear(domain, sums);
    }

    private boolean isSetting() {
        return inLength || tuning.isPhase();
    }

    /** In metres or radians. */
    double of(double setting) {
        if (isSetting()) {
            return setting;
        }
        int found = Collections.binarySearch(tuning.states(), setting);
        return travelled.at(tuning.states().isEmpty() ? setting : found >= 0 ? found : -found - 1);
    }

    /** The largest step between neighbours of a panel. */
    double largest(Panel panel) {
        return new Neighbours(panel.surface(), cell -> cell)
                .steps(Arrays.stream(panel.settings()).map(this::of).toArray())
                .max()
                .orElse(0);
    }

    String text(double step) {
        return inLength ? Numbers.brief(step * 1e3, 3) + " mm" : Numbers.brief(Math.toDegrees(step), 1) + "°";
    }
}
