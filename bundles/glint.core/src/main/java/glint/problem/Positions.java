package glint.problem;

import glint.api.element.Incidence;
import glint.api.element.Reflection;
import glint.api.optimizer.Domain;
import glint.model.Interval;
import glint.model.LitElement;
import glint.model.Phasors;
import glint.model.Study;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Variables that are positions along the element's curve, or its states: loss and dispersion are in the gradient. */
final class Positions extends ElementCoding {
    private static final int KNOTS_PER_RADIAN = 32;

    Positions(Study study, ElementCurve curve) {
        super(study, curve);
    }

    @Override
    public Domain domain() {
        return new Domain(curve.hasStates() ? Domain.Kind.STATES : Domain.Kind.RANGE, 0, curve.end());
    }

    @Override
    public double fromPhase(int dimension, double phase) {
        return curve.position(curve.lookUp(phase));
    }

    @Override
    public double toPhase(int dimension, double value) {
        return curve.phase(curve.setting(value));
    }

    @Override
    public double setting(int cell, int dimension, double value) {
        return curve.setting(value);
    }

    @Override
    public double value(int cell, int dimension, double setting) {
        return curve.position(setting);
    }

    @Override
    ReflectionTable tabulate(LitElement element, double frequency) {
        double[] positions = new Interval(0, curve.end())
                .points(1 + (int) (curve.hasStates() ? curve.end() : curve.end() * KNOTS_PER_RADIAN));
        // Cells that are lit alike share a table.
        Map<Incidence, Phasors> tables = new HashMap<>();
        List<Phasors> byVariable = IntStream.range(0, size())
                .map(grouping()::cell)
                .mapToObj(cell -> tables.computeIfAbsent(element.incidences().apply(cell), from -> {
                    Phasors table = Phasors.zeros(positions.length);
                    for (int i = 0; i < positions.length; i++) {
                        Reflection reflection =
                                element.reflection(cell, new double[] {curve.setting(positions[i])}, frequency);
                        table.setPolar(i, reflection.magnitude(), reflection.phase());
                    }
                    return table;
                }))
                .toList();
        return new ReflectionTable.OfKnots(domain(), tables.size() == 1 ? List.of(byVariable.get(0)) : byVariable);
    }
}
