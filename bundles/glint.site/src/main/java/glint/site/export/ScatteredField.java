package glint.site.export;

import glint.model.Direction;
import glint.model.ElementFactor;
import glint.model.Illumination;
import glint.model.Phasors;
import glint.model.Products;
import glint.model.Reflections;
import glint.model.Surface;
import glint.model.Waves;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** The complex far field of sources on a lattice, where 1 is a lossless pencil beam. It is a table in u and v. */
final class ScatteredField {
    /** Samples to a beamwidth, for a cubic between them that is good to −50 dB. */
    private static final int DENSITY = 6;

    private final double elementFactor;
    private final int halfU;
    private final int halfV;
    private final Phasors[] table;

    ScatteredField(Illumination illumination, Reflections sources, double frequency) {
        Surface surface = illumination.lattice().surface();
        elementFactor = illumination.lattice().elementFactor();
        halfU = (int) Math.ceil(DENSITY * surface.width() / Waves.length(frequency));
        halfV = (int) Math.ceil(DENSITY * surface.height() / Waves.length(frequency));
        Phasors weights = Products.times(illumination.at(frequency), sources.at(frequency));
        double k = Waves.number(frequency);
        // F = Σ over rows of e^(jk·v·y) · Σ over columns of weight · e^(jk·u·x).
        Phasors[] byColumn = IntStream.range(0, surface.columns())
                .mapToObj(column -> wave(k * surface.x(column), halfU))
                .toArray(Phasors[]::new);
        table = Stream.generate(() -> Phasors.zeros(byColumn[0].size()))
                .limit(2L * halfV + 5)
                .toArray(Phasors[]::new);
        for (int row = 0; row < surface.rows(); row++) {
            Phasors line = Phasors.zeros(byColumn[0].size());
            for (int column = 0; column < byColumn.length; column++) {
                add(weights, row * byColumn.length + column, byColumn[column], line);
            }
            Phasors byV = wave(k * surface.y(row), halfV);
            for (int v = 0; v < table.length; v++) {
                add(byV, v, line, table[v]);
            }
        }
    }

    /** In front of the panel, with the element factor. */
    Complex at(Direction to) {
        double u = (to.u() + 1) * halfU + 2;
        double v = (to.v() + 1) * halfV + 2;
        double[] byU = cubic(u - (int) u);
        double[] byV = cubic(v - (int) v);
        double re = 0;
        double im = 0;
        for (int row = 0; row < 4; row++) {
            Phasors line = table[(int) v - 1 + row];
            for (int i = 0; i < 4; i++) {
                re += byV[row] * byU[i] * line.re()[(int) u - 1 + i];
                im += byV[row] * byU[i] * line.im()[(int) u - 1 + i];
            }
        }
        return new Complex(re, im).multiply(ElementFactor.amplitude(to.w(), elementFactor));
    }

    /** Lagrange's weights for the samples at −1, 0, 1 and 2. */
    private static double[] cubic(double t) {
        return new double[] {
            -t * (t - 1) * (t - 2) / 6,
            (t + 1) * (t - 1) * (t - 2) / 2,
            -(t + 1) * t * (t - 2) / 2,
            (t + 1) * t * (t - 1) / 6
        };
    }

    /** e^(j·phase·cosine) for cosines from −1 to 1, with two more at each end. */
    private static Phasors wave(double phase, int half) {
        Phasors wave = Phasors.zeros(2 * half + 5);
        for (int i = 0; i < wave.size(); i++) {
            wave.setPolar(i, 1, phase * (i - 2 - half) / half);
        }
        return wave;
    }

    private static void add(Phasors factors, int index, Phasors values, Phasors sum) {
        float re = factors.re()[index];
        float im = factors.im()[index];
        for (int i = 0; i < sum.size(); i++) {
            sum.re()[i] += re * values.re()[i] - im * values.im()[i];
            sum.im()[i] += re * values.im()[i] + im * values.re()[i];
        }
    }
}
