package glint.moments.coupled;

import glint.model.Phasors;
import glint.model.Response;
import glint.model.Variables;
import java.util.Arrays;
import java.util.List;

/** From a problem's variables through the coupled cells to their equivalent sources, and back. */
final class CoupledResponse implements Response {
    private final CellSettings settings;
    private final List<Coupling.Term> terms;
    private final List<SolvedCells> solved;
    private final double[] bySetting;

    CoupledResponse(Variables variables, List<Coupling.Term> terms) {
        int[] cells = terms.get(0).equations().cells();
        this.terms = terms;
        settings = new CellSettings(variables, cells);
        solved = terms.stream()
                .map(term -> new SolvedCells(term.equations(), true))
                .toList();
        bySetting = new double[cells.length * variables.dimensions()];
    }

    @Override
    public double work() {
        return terms.stream().mapToDouble(term -> term.equations().work()).sum();
    }

    @Override
    public Phasors forward(double[] variables) {
        double[] dimensions = settings.at(variables);
        Phasors sum = terms.get(0).radiation().sources(solved.get(0).currents(dimensions));
        for (int i = 1; i < terms.size(); i++) {
            sum.addScaled(1, terms.get(i).radiation().sources(solved.get(i).currents(dimensions)));
        }
        return sum;
    }

    @Override
    public void adjoint(Phasors bySource, double[] gradient) {
        Arrays.fill(bySetting, 0);
        for (int i = 0; i < terms.size(); i++) {
            solved.get(i).addDerivatives(terms.get(i).radiation(), bySource, bySetting);
        }
        settings.pullBack(bySetting, gradient);
    }
}
