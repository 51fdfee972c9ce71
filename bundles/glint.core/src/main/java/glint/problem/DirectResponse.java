package glint.problem;

import glint.api.element.Reflection;
import glint.model.Grouping;
import glint.model.LitElement;
import glint.model.Phasors;
import glint.model.Response;
import glint.model.Surface;
import glint.model.Variables;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Γ of each group straight from the element, with slopes by differences, where a table would have too many axes. */
final class DirectResponse implements Response {
    /** In units of a variable, each of which moves Γ by about a radian. */
    private static final double STEP = 1e-4;

    private final Variables coding;
    private final LitElement element;
    private final double frequency;
    private final Grouping grouping;
    private final int[] cells;
    private final @Nullable Phasors shares;
    private final Phasors reflections;
    private double[] last = new double[0];

    DirectResponse(Variables coding, Surface surface, LitElement element, double frequency) {
        this.coding = coding;
        this.element = element;
        this.frequency = frequency;
        Grouping groups = coding.grouping();
        grouping = groups;
        // Where no cell is corrected, one stands for its whole group.
        boolean corrected = Arrays.stream(surface.elements()).anyMatch(cell -> groups.correction(cell) != 0);
        cells = corrected
                ? surface.elements()
                : IntStream.range(0, groups.size()).map(groups::cell).toArray();
        shares = corrected ? groups.shares(frequency) : null;
        reflections = Phasors.zeros(groups.size());
    }

    @Override
    public double work() {
        return 400.0 * cells.length * (2 + coding.dimensions());
    }

    @Override
    public Phasors forward(double[] variables) {
        last = variables.clone();
        Arrays.fill(reflections.re(), 0);
        Arrays.fill(reflections.im(), 0);
        for (int cell : cells) {
            double[] term = term(cell, setting(cell));
            reflections.re()[grouping.variable(cell)] += (float) term[0];
            reflections.im()[grouping.variable(cell)] += (float) term[1];
        }
        return reflections;
    }

    @Override
    public void adjoint(Phasors bySource, double[] gradient) {
        for (int cell : cells) {
            int group = grouping.variable(cell);
            double[] setting = setting(cell);
            double[] here = term(cell, setting);
            for (int dimension = 0; dimension < setting.length; dimension++) {
                int variable = dimension * grouping.size() + group;
                double step = last[variable] + STEP > coding.domain().upper() ? -STEP : STEP;
                double[] moved = setting.clone();
                moved[dimension] = coding.setting(cell, dimension, last[variable] + step);
                double[] there = term(cell, moved);
                // A corrected cell that wraps has no slope to follow.
                if (Math.hypot(there[0] - here[0], there[1] - here[1]) < 100 * STEP * Math.hypot(here[0], here[1])) {
                    gradient[variable] +=
                            (bySource.re()[group] * (there[0] - here[0]) + bySource.im()[group] * (there[1] - here[1]))
                                    / step;
                }
            }
        }
    }

    private double[] setting(int cell) {
        double[] setting = new double[coding.dimensions()];
        Arrays.setAll(setting, i -> coding.setting(cell, i, last[i * grouping.size() + grouping.variable(cell)]));
        return setting;
    }

    /** The real and the imaginary part of what a cell adds to its group's Γ. */
    private double[] term(int cell, double[] setting) {
        Reflection reflection = element.reflection(cell, setting, frequency);
        double phase = reflection.phase() - grouping.correction(cell);
        double re = reflection.magnitude() * Math.cos(phase);
        double im = reflection.magnitude() * Math.sin(phase);
        return shares == null
                ? new double[] {re, im}
                : new double[] {
                    shares.re()[cell] * re - shares.im()[cell] * im, shares.re()[cell] * im + shares.im()[cell] * re
                };
    }
}
