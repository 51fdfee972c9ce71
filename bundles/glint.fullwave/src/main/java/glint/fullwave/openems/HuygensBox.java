package glint.fullwave.openems;

import glint.model.Direction;
import glint.model.Jones;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/** The pattern of the scattered field on a closed box, from its equivalent currents J = n × H and M = −n × E (Balanis, Antenna Theory, 12.3). */
final class HuygensBox {
    static final double IMPEDANCE = 376.730313668;

    /** One of the six: its axis, the sign of its outward normal, and the fields on it. */
    record Face(int axis, int outward, FieldDump electric, FieldDump magnetic) {}

    private final List<Face> faces;
    private final double wavenumber;
    private final double scale;

    /** Takes the incident field's magnitude, and the area of the plate whose head-on echo is 0 dB. */
    HuygensBox(List<Face> faces, double wavenumber, double incident, double area) {
        this.faces = faces;
        this.wavenumber = wavenumber;
        scale = 1 / (2 * incident * area);
    }

    /** The level in dB of the field along Ludwig's vector p: |∮ (η·p·J − (p × r̂)·M)·e^(jk·r̂·r) dS| / (2·E0·area). */
    double levelDb(Direction to, double polarisation) {
        double[] along = {to.u(), to.v(), to.w()};
        double[] p = Stream.of(Jones.linear(polarisation).field(to))
                .mapToDouble(Complex::getReal)
                .toArray();
        Complex sum = Complex.ZERO;
        for (Face face : faces) {
            double[] normal = new double[3];
            normal[face.axis()] = face.outward();
            Complex[][] weights = IntStream.range(0, 3)
                    .mapToObj(axis -> weights(face.electric().lines()[axis], wavenumber * along[axis]))
                    .toArray(Complex[][]::new);
            sum = sum.add(integral(face.magnetic(), cross(p, normal), weights).multiply(IMPEDANCE))
                    .add(integral(face.electric(), cross(cross(p, along), normal), weights));
        }
        return 20 * Math.log10(Math.max(1e-9, scale * sum.abs()));
    }

    /** The trapezoidal rule's, each with its phase. An axis of one point is the normal. */
    private static Complex[] weights(double[] lines, double wavenumber) {
        int last = lines.length - 1;
        return IntStream.rangeClosed(0, last)
                .mapToObj(i -> ComplexUtils.polar2Complex(
                        last == 0 ? 1 : (lines[Math.min(last, i + 1)] - lines[Math.max(0, i - 1)]) / 2,
                        wavenumber * lines[i]))
                .toArray(Complex[]::new);
    }

    private static Complex integral(FieldDump field, double[] vector, Complex[][] weights) {
        Complex sum = Complex.ZERO;
        int at = 0;
        for (Complex z : weights[2]) {
            for (Complex y : weights[1]) {
                double sumRe = 0;
                double sumIm = 0;
                for (Complex x : weights[0]) {
                    double re = vector[0] * field.re()[at]
                            + vector[1] * field.re()[at + 1]
                            + vector[2] * field.re()[at + 2];
                    double im = vector[0] * field.im()[at]
                            + vector[1] * field.im()[at + 1]
                            + vector[2] * field.im()[at + 2];
                    sumRe += re * x.getReal() - im * x.getImaginary();
                    sumIm += re * x.getImaginary() + im * x.getReal();
                    at += 3;
                }
                sum = sum.add(new Complex(sumRe, sumIm).multiply(y).multiply(z));
            }
        }
        return sum;
    }

    private static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }
}
