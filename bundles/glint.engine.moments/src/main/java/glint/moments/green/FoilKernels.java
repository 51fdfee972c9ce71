package glint.moments.green;

import glint.api.layout.StackUp;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * What real copper adds to the terms a and q of {@link SpectralKernels} on a sheet of its own. These effects lie within
 * a few thicknesses of the laminate, so the fields are taken as static.
 *
 * <p>The two faces of thick copper are at one potential, so the layer between them keeps only its shunt susceptance B.
 * That gives the edges their greater capacitance and lower inductance, and is exact to first order in the thickness t.
 * Where k·t is not small, the form is chosen so that a strip of width w in air widens as conformal mapping says, by
 * (t/π)·(1 + ln(4πw/t)).
 */
final class FoilKernels {
    /** The loss of a square edge is a thin sheet's, up to this share of the thickness from it (Lewin, 1984). */
    private static final double STOPPING_DISTANCE = 1 / 290.0;

    /** B levels off at this many times what two bare sheets would give, which makes that width come out. */
    private static final double SIDEWALL = 1.08;

    private static final int FRONT = -1;
    private static final int BACK = 1;

    private final LayeredMedium medium;
    private final List<StackUp.Dielectric> slabs;
    private final int sheet;
    private final double thickness;
    private final double blur;

    /** The loss is spread over a length that a table out to this reach can follow. */
    FoilKernels(LayeredMedium medium, int sheet, double reach) {
        this.medium = medium;
        this.sheet = sheet;
        slabs = medium.slabs();
        thickness = medium.foil().thickness();
        blur = Math.max(thickness, reach / 500);
    }

    /** What is added to a. */
    Complex vector(Complex k) {
        return continued(this::vector, k);
    }

    /** What is added to q. */
    Complex scalar(Complex k) {
        return continued(this::scalar, k);
    }

    /** A smooth function a little off the real axis, by its Taylor series to the second order. */
    private static Complex continued(DoubleFunction<Complex> function, Complex k) {
        double step = k.getReal() / 100;
        Complex middle = function.apply(k.getReal());
        Complex up = function.apply(k.getReal() + step).subtract(middle);
        Complex down = function.apply(k.getReal() - step).subtract(middle);
        double steps = k.getImaginary() / step;
        return middle.add(up.subtract(down).multiply(new Complex(0, steps / 2)))
                .subtract(up.add(down).multiply(steps * steps / 2));
    }

    private Complex vector(double k) {
        if (medium.isPlane(sheet)) {
            return new Complex(0, susceptance(k, LayeredMedium.TM));
        }
        double front = admittance(k, FRONT, false);
        double back = admittance(k, BACK, false);
        // Each face carries its share of the current. Toward an edge J² goes as 1/d, and its spectrum as 1/k: this
        // factor ends that at 1/blur, and adds what lies between there and the stopping distance.
        double edge = Math.exp(-k * blur) * (1 + k * blur * Math.log(blur / (4 * STOPPING_DISTANCE * thickness)));
        return medium.surfaceImpedance(slab(FRONT))
                .multiply(front * front)
                .add(medium.surfaceImpedance(slab(BACK)).multiply(back * back))
                .multiply(edge / Math.pow(front + back, 2))
                .add(new Complex(0, addedReactance(k, LayeredMedium.TE)));
    }

    private Complex scalar(double k) {
        double difference = medium.isPlane(sheet)
                ? susceptance(k, LayeredMedium.TE) - susceptance(k, LayeredMedium.TM)
                : addedReactance(k, LayeredMedium.TM) - addedReactance(k, LayeredMedium.TE);
        return new Complex(0, difference / (k * k));
    }

    /** The reactance X that a sheet current sees becomes X·e^(X·B). */
    private double addedReactance(double k, int mode) {
        double ratio = k / medium.wavenumber();
        double reactance = 1 / (ratio * (admittance(k, FRONT, false) + admittance(k, BACK, false)));
        if (mode == LayeredMedium.TM) {
            reactance -= ratio / (admittance(k, FRONT, true) + admittance(k, BACK, true));
        }
        return reactance * Math.expm1(reactance * susceptance(k, mode));
    }

    /** B. The copper stands on the laminate, in the air or foam on its other side. */
    private double susceptance(double k, int mode) {
        double k0 = medium.wavenumber();
        double around = Math.min(permittivity(slab(FRONT)), permittivity(slab(BACK)));
        double length = 2 * SIDEWALL * Math.tanh(k * thickness / (2 * SIDEWALL)) / k;
        return length * (around * k0 - (mode == LayeredMedium.TE ? k * k / k0 : 0));
    }

    private int slab(int side) {
        return medium.node(sheet) + Math.min(0, side);
    }

    private double permittivity(int slab) {
        return slab >= 0 && slab < slabs.size() ? slabs.get(slab).permittivity() : 1;
    }

    /** The static admittance toward one side, electric or magnetic, over that of free space. */
    private double admittance(double k, int side, boolean electric) {
        double impedance = 1;
        for (int node = side == FRONT ? 0 : slabs.size(); node != medium.node(sheet); node -= side) {
            int slab = side == FRONT ? node : node - 1;
            double own = electric ? 1 / permittivity(slab) : 1;
            double load = medium.isMetal(node) ? 0 : impedance;
            double tanh = Math.tanh(k * slabs.get(slab).thickness());
            impedance = own * (load + own * tanh) / (own + load * tanh);
        }
        return 1 / impedance;
    }
}
