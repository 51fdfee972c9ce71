package glint.moments.engine;

import glint.model.Phasors;
import glint.model.Response;
import glint.moments.row.RowEvaluator;
import java.util.List;

/** From a cut's variables through the solved row to its equivalent sources, and back. */
final class RowResponse implements Response {
    private final CellSettings settings;
    private final List<Part> parts;
    private final int unknowns;
    private final Phasors sources;
    private final double[] re;
    private final double[] im;
    private double[] bySetting = new double[0];

    /** The row for a field along one axis, and its share of the polarisation. */
    record Part(RowEvaluator evaluator, double weight) {}

    RowResponse(CellSettings settings, List<Part> parts, int count, int unknowns) {
        this.settings = settings;
        this.parts = parts;
        this.unknowns = unknowns;
        sources = Phasors.zeros(count);
        re = new double[count];
        im = new double[count];
    }

    /** An LU factorisation, and the products before and after it. */
    @Override
    public double work() {
        return parts.size() * (0.12 * unknowns + 10) * unknowns * unknowns;
    }

    @Override
    public Phasors forward(double[] variables) {
        double[] dimensions = settings.at(variables);
        bySetting = bySetting.length == dimensions.length ? bySetting : new double[dimensions.length];
        sources.clear();
        for (Part part : parts) {
            part.evaluator().field(dimensions, re, im);
            for (int i = 0; i < re.length; i++) {
                sources.re()[i] += (float) (part.weight() * re[i]);
                sources.im()[i] += (float) (part.weight() * im[i]);
            }
        }
        return sources;
    }

    @Override
    public void adjoint(Phasors bySource, double[] gradient) {
        for (Part part : parts) {
            for (int i = 0; i < re.length; i++) {
                re[i] = part.weight() * bySource.re()[i];
                im[i] = part.weight() * bySource.im()[i];
            }
            part.evaluator().gradient(re, im, bySetting);
            settings.pullBack(bySetting, gradient);
        }
    }
}
