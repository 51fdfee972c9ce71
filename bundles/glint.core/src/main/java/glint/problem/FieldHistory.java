package glint.problem;

import glint.model.Phasors;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Changes of one variable where cells act on each other. Such a change depends on all variables, and an optimizer says
 * neither what those are nor which changes it keeps. So the field that it hands in is recognised among the recent ones.
 */
final class FieldHistory {
    private static final int REMEMBERED = 512;

    private final int samples;
    private final BiConsumer<double[], Phasors> evaluation;

    /** The variables of each recent field by its hash, the one longest unused first. */
    private final Map<Long, double[]> recent = new LinkedHashMap<>(16, 0.75f, true);

    private double @Nullable [] evaluated;
    private boolean movedOn;

    FieldHistory(int samples, BiConsumer<double[], Phasors> evaluation) {
        this.samples = samples;
        this.evaluation = evaluation;
    }

    void evaluated(double[] variables, Phasors field) {
        evaluated = variables.clone();
        movedOn = false;
        remember(evaluated, field);
    }

    /** Brings the engine back to the last evaluation, if changes have moved it on. */
    void restore(Consumer<double[]> respond) {
        if (movedOn && evaluated != null) {
            respond.accept(evaluated);
            movedOn = false;
        }
    }

    void change(int variable, double from, double to, Phasors field) {
        movedOn = true;
        double[] known = recent.get(hash(field));
        if (known != null && known[variable] == from) {
            double[] next = with(known, variable, to);
            evaluation.accept(next, field);
            remember(next, field);
            return;
        }
        if (evaluated == null) {
            throw new IllegalStateException("under coupling, a field must be evaluated before it is changed");
        }
        Phasors before = Phasors.zeros(samples);
        Phasors after = Phasors.zeros(samples);
        evaluation.accept(with(evaluated, variable, from), before);
        evaluation.accept(with(evaluated, variable, to), after);
        for (int i = 0; i < samples; i++) {
            field.re()[i] += after.re()[i] - before.re()[i];
            field.im()[i] += after.im()[i] - before.im()[i];
        }
    }

    private static double[] with(double[] variables, int variable, double value) {
        double[] changed = variables.clone();
        changed[variable] = value;
        return changed;
    }

    private void remember(double[] variables, Phasors field) {
        recent.put(hash(field), variables);
        if (recent.size() > REMEMBERED) {
            recent.remove(recent.keySet().iterator().next());
        }
    }

    private long hash(Phasors field) {
        long hash = 0;
        for (int i = 0; i < samples; i += 1 + samples / 64) {
            hash = 0x9E3779B97F4A7C15L * (hash + Float.floatToRawIntBits(field.re()[i]));
            hash = 0x9E3779B97F4A7C15L * (Long.rotateLeft(hash, 29) + Float.floatToRawIntBits(field.im()[i]));
        }
        return hash;
    }
}
