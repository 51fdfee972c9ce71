package glint.mask;

import glint.model.Phasors;
import glint.numerics.FloatMatrix;
import glint.numerics.Tabulated;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A transform as a matrix, for small lattices. Points opposite each other about the centre have conjugate terms, so
 * a·e^(jθ) + b·e^(−jθ) = (a + b)·cos θ + j(a − b)·sin θ makes the matrix real, and halves the work. The cosines of a
 * pair stand in the column of its first point, and the sines in that of its second.
 */
final class DenseTransform implements Transform {
    private final FloatMatrix matrix;
    private final Phasors own;
    private final Phasors paired;

    DenseTransform(SubBand band, List<MaskSamples> others) {
        this(matrix(band, others), band.grid.lattice.size());
    }

    private DenseTransform(FloatMatrix matrix, int points) {
        this.matrix = matrix;
        own = Phasors.zeros(matrix.column(0).length);
        paired = Phasors.zeros(points);
    }

    private static FloatMatrix matrix(SubBand band, List<MaskSamples> others) {
        Lattice lattice = band.grid.lattice;
        List<float[]> rows = new ArrayList<>();
        Phasors term = Phasors.zeros(1);
        for (MaskSamples samples :
                Stream.concat(Stream.of(band.onGrid), others.stream()).toList()) {
            for (int i = 0; i < samples.size(); i++) {
                float[] row = new float[lattice.size()];
                for (int first = 0, second = row.length - 1; first <= second; first++, second--) {
                    int line = first / lattice.columns();
                    double phase = samples.psiX(i) * (first % lattice.columns() - (lattice.columns() - 1) / 2.0)
                            + samples.psiY(i) * (line - (lattice.rows() - 1) / 2.0);
                    Tabulated.polar(1, phase, term.re(), term.im(), 0);
                    row[second] = term.im()[0];
                    row[first] = term.re()[0];
                }
                rows.add(row);
            }
        }
        return new FloatMatrix(rows.toArray(float[][]::new));
    }

    @Override
    public Transform copy() {
        return new DenseTransform(matrix, paired.size());
    }

    @Override
    public double work() {
        return own.size() * (10 + 0.2 * paired.size());
    }

    @Override
    public void forward(Phasors weights, Phasors field, int offset) {
        float[] re = weights.re();
        float[] im = weights.im();
        for (int first = 0, second = re.length - 1; first <= second; first++, second--) {
            paired.re()[second] = im[second] - im[first];
            paired.im()[second] = re[first] - re[second];
            paired.re()[first] = first == second ? re[first] : re[first] + re[second];
            paired.im()[first] = first == second ? im[first] : im[first] + im[second];
        }
        matrix.multiply(paired.re(), paired.im(), own.re(), own.im());
        copy(own, 0, field, offset);
    }

    @Override
    public void adjoint(Phasors field, int offset, Phasors weights) {
        copy(field, offset, own, 0);
        float[] re = paired.re();
        float[] im = paired.im();
        matrix.multiplyTransposed(own.re(), own.im(), re, im);
        for (int first = 0, second = re.length - 1; first <= second; first++, second--) {
            float sineRe = first == second ? 0 : re[second];
            float sineIm = first == second ? 0 : im[second];
            weights.re()[second] = re[first] - sineIm;
            weights.im()[second] = im[first] + sineRe;
            weights.re()[first] = re[first] + sineIm;
            weights.im()[first] = im[first] - sineRe;
        }
    }

    @Override
    public void add(int point, float re, float im, Phasors field, int offset) {
        int opposite = paired.size() - 1 - point;
        float[] cosines = matrix.column(Math.min(point, opposite));
        float[] sines = matrix.column(Math.max(point, opposite));
        int side = Integer.signum(opposite - point);
        Phasors into = offset == 0 ? field : own;
        if (offset > 0) {
            copy(field, offset, own, 0);
        }
        FloatMatrix.addTwo(cosines, re, sines, -side * im, into.re());
        FloatMatrix.addTwo(cosines, im, sines, side * re, into.im());
        if (offset > 0) {
            copy(own, 0, field, offset);
        }
    }

    /** The kernels vectorise only on arrays that start together. */
    private void copy(Phasors from, int fromOffset, Phasors to, int toOffset) {
        System.arraycopy(from.re(), fromOffset, to.re(), toOffset, own.size());
        System.arraycopy(from.im(), fromOffset, to.im(), toOffset, own.size());
    }
}
