package glint.element.patch;

import glint.api.element.GeneralElement;
import glint.api.element.Incidence;
import glint.api.element.Reflection;
import glint.api.element.ReflectionMatrix;
import glint.api.element.Tuning;
import glint.api.element.UnitCell;
import glint.api.layout.Figure;
import glint.api.layout.StackUp;
import glint.cell.CellShape;
import glint.cell.Periods;
import glint.sweep.Sample;
import glint.sweep.Sweep;
import glint.sweep.SweptReflection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;

/**
 * A square patch on one grounded laminate, head-on from a circuit. That is too slow to solve for each element, so it is
 * tabulated. At any other angle Glint solves the copper.
 */
final class SquarePatch implements GeneralElement {
    private static final Reflection NONE = new Reflection(0, 0);
    private static final int FIRST_SAMPLES = 64;
    private static final int MOST_HALVINGS = 10;
    private static final int MOST_KEPT = 512;

    /** The greatest change of Γ from one sample to the next. */
    private static final double STEP = 0.06;

    private final StackUp.Dielectric slab;
    private final UnitCell cell;
    private final Tuning tuning;
    private final List<String> notes;
    private final List<String> warnings;
    private final Map<Double, SweptReflection> curves = new ConcurrentHashMap<>();

    /** For a field along y. */
    private final Map<Double, SweptReflection> turned = new ConcurrentHashMap<>();

    private record Solved(double side, Complex reflection) {}

    SquarePatch(StackUp.Dielectric slab, UnitCell cell, List<String> notes, List<String> warnings) {
        this.slab = slab;
        this.cell = cell;
        this.notes = List.copyOf(notes);
        this.warnings = List.copyOf(warnings);
        double largest = PrintedPatch.largest(slab, cell, Math.min(cell.periodX(), cell.periodY()));
        tuning = Tuning.length("side", largest / 5, largest);
    }

    @Override
    public List<Tuning> dimensions() {
        return List.of(tuning);
    }

    @Override
    public Optional<ReflectionMatrix> reflection(double[] side, double frequency, Incidence from) {
        if (from.u() != 0 || from.v() != 0) {
            return Optional.empty();
        }
        Reflection alongX = reflection(side[0], frequency);
        Reflection alongY = cell.periodX() == cell.periodY()
                ? alongX
                : curve(turned, frequency, cell.periodY(), cell.periodX()).at(side[0], frequency);
        return Optional.of(new ReflectionMatrix(alongX, NONE, NONE, alongY));
    }

    @Override
    public Reflection reflection(double side, double frequency) {
        return curve(curves, frequency, cell.periodX(), cell.periodY()).at(side, frequency);
    }

    private SweptReflection curve(Map<Double, SweptReflection> kept, double frequency, double along, double across) {
        if (kept.size() > MOST_KEPT) {
            kept.clear();
        }
        SweptReflection curve = kept.get(frequency);
        return curve != null ? curve : kept.computeIfAbsent(frequency, key -> tabulate(key, along, across));
    }

    @Override
    public String basis() {
        return "circuit model";
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public Optional<StackUp> stackUp() {
        return Optional.of(PrintedPatch.grounded(slab));
    }

    @Override
    public List<Figure> copper(double[] side) {
        return CellShape.SQUARE.figures(side[0], 0);
    }

    private SweptReflection tabulate(double frequency, double along, double across) {
        Periods.requireOneBeam(cell, frequency);
        Circuit circuit = new Circuit(slab, along, across, frequency);
        List<Solved> solved = new ArrayList<>(List.of(new Solved(tuning.min(), circuit.reflection(tuning.min()))));
        for (int i = 1; i <= FIRST_SAMPLES; i++) {
            double side = tuning.min() + (tuning.max() - tuning.min()) * i / FIRST_SAMPLES;
            approach(new Solved(side, circuit.reflection(side)), circuit, solved, MOST_HALVINGS);
        }
        List<Sample> samples = solved.stream()
                .map(each -> new Sample(each.side, frequency, each.reflection.getArgument(), each.reflection.abs()))
                .toList();
        return new SweptReflection(Sweep.ofLengths(samples), frequency, frequency, "frequency");
    }

    /** Adds a sample, after as many before it as keep the steps small. */
    private static void approach(Solved next, Circuit circuit, List<Solved> solved, int halvings) {
        Solved last = solved.get(solved.size() - 1);
        if (halvings == 0 || next.reflection.subtract(last.reflection).abs() <= STEP) {
            solved.add(next);
            return;
        }
        double middle = (last.side + next.side) / 2;
        approach(new Solved(middle, circuit.reflection(middle)), circuit, solved, halvings - 1);
        approach(next, circuit, solved, halvings - 1);
    }
}
