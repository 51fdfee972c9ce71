package glint.problem;

import glint.api.element.Reflection;
import glint.api.optimizer.Domain;
import glint.model.Interval;
import glint.model.LitElement;
import glint.model.Phasors;
import glint.model.Study;
import glint.numerics.Phases;
import glint.numerics.Tabulated;
import java.util.List;
import java.util.stream.Stream;

/**
 * Variables that are the phases asked of columns whose cells each add a correction and look up their own setting. A
 * column's Γ is the sum of its cells', so its loss, gaps and rounding are still designed around.
 */
final class ColumnPhases extends ElementCoding {
    private static final int STEPS = 64;

    ColumnPhases(Study study, ElementCurve curve) {
        super(study, curve);
    }

    /** With states, a column's Γ moves in jumps, so its phase gets states too. */
    @Override
    public Domain domain() {
        return curve.hasStates() ? new Domain(Domain.Kind.STATES, 0, STEPS - 1) : Domain.PHASE;
    }

    @Override
    public double fromPhase(int dimension, double phase) {
        return curve.hasStates()
                ? Math.floorMod(Math.round(phase * STEPS / (2 * Math.PI)), STEPS)
                : Phases.wrapped(phase);
    }

    @Override
    public double toPhase(int dimension, double value) {
        return curve.hasStates() ? Math.max(0, Math.min(STEPS - 1, Math.rint(value))) * 2 * Math.PI / STEPS : value;
    }

    @Override
    public double setting(int cell, int dimension, double value) {
        return curve.lookUp(toPhase(0, value) + grouping().correction(cell));
    }

    @Override
    public double value(int cell, int dimension, double setting) {
        return fromPhase(0, curve.phase(setting) - grouping().correction(cell));
    }

    @Override
    ReflectionTable tabulate(LitElement element, double frequency) {
        double[] values =
                new Interval(domain().lower(), domain().upper()).points(curve.hasStates() ? STEPS : STEPS + 1);
        List<Phasors> tables = Stream.generate(() -> Phasors.zeros(values.length))
                .limit(grouping().size())
                .toList();
        Phasors shares = grouping().shares(frequency);
        Phasors term = Phasors.zeros(1);
        for (int cell : elements) {
            Phasors table = tables.get(grouping().variable(cell));
            double correction = grouping().correction(cell);
            for (int i = 0; i < values.length; i++) {
                Reflection reflection = element.reflection(
                        cell, new double[] {curve.lookUp(toPhase(0, values[i]) + correction)}, frequency);
                Tabulated.polar(reflection.magnitude(), reflection.phase() - correction, term.re(), term.im(), 0);
                table.re()[i] += shares.re()[cell] * term.re()[0] - shares.im()[cell] * term.im()[0];
                table.im()[i] += shares.re()[cell] * term.im()[0] + shares.im()[cell] * term.re()[0];
            }
        }
        return new ReflectionTable.OfKnots(domain(), tables);
    }
}
