package glint.problem;

import glint.model.Phasors;
import glint.model.Response;

/** Γ of each variable from a table. */
final class TabulatedResponse implements Response.Separable {
    private final ReflectionTable table;
    private final Phasors reflections;
    private final Phasors slopes;
    private final Phasors unused = Phasors.zeros(2);

    TabulatedResponse(ReflectionTable table, int variables) {
        this.table = table;
        reflections = Phasors.zeros(variables);
        slopes = Phasors.zeros(variables);
    }

    @Override
    public double work() {
        return 12.0 * reflections.size();
    }

    @Override
    public Phasors forward(double[] variables) {
        for (int i = 0; i < variables.length; i++) {
            table.at(i, variables[i], reflections, slopes, i);
        }
        return reflections;
    }

    @Override
    public void adjoint(Phasors bySource, double[] gradient) {
        float[] byRe = bySource.re();
        float[] byIm = bySource.im();
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] += byRe[i] * slopes.re()[i] + byIm[i] * slopes.im()[i];
        }
    }

    @Override
    public void source(int variable, double value, Phasors into, int index) {
        table.at(variable, value, into, unused, index);
    }
}
