package glint.problem;

import glint.api.element.Element;
import glint.api.element.Reflection;
import glint.api.element.Tuning;
import glint.api.optimizer.Domain;
import glint.model.Grouping;
import glint.model.Panel;
import glint.model.Polarisation;
import glint.model.Response;
import glint.model.Surface;
import glint.numerics.Phases;
import java.util.List;

/** Variables that are the phases of an element with one magnitude and no dispersion. */
record FreePhases(Surface surface, Grouping grouping, double magnitude) implements Coding, Element {
    @Override
    public Domain domain() {
        return Domain.PHASE;
    }

    @Override
    public int dimensions() {
        return 1;
    }

    @Override
    public boolean dispersive() {
        return false;
    }

    @Override
    public double setting(int cell, int dimension, double value) {
        return value + grouping.correction(cell);
    }

    @Override
    public double value(int cell, int dimension, double setting) {
        return setting - grouping.correction(cell);
    }

    @Override
    public Response reflections(double frequency, Polarisation polarisation) {
        return new TabulatedResponse(new ReflectionTable.OfPhase(magnitude), size());
    }

    @Override
    public double fromPhase(int dimension, double phase) {
        return Phases.wrapped(phase);
    }

    @Override
    public double toPhase(int dimension, double value) {
        return value;
    }

    @Override
    public Panel built(double[] variables) {
        double[] phases = new double[surface.cells()];
        for (int cell : surface.elements()) {
            phases[cell] = setting(cell, 0, variables[grouping.variable(cell)]);
        }
        return new Panel(surface, this, phases);
    }

    @Override
    public Tuning tuning() {
        return new Tuning("phase", Tuning.RADIANS, -2 * Math.PI, 0, List.of());
    }

    @Override
    public Reflection reflection(double setting, double frequency) {
        return new Reflection(magnitude, setting);
    }

    @Override
    public String basis() {
        return "free phases";
    }
}
