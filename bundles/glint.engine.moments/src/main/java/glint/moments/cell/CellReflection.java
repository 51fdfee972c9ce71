package glint.moments.cell;

import org.apache.commons.math3.complex.Complex;

/**
 * What an endless array reflects: the reflected over the incident tangential field at the front face, with time as
 * e^(+jωt). A metal plate gives −1 on the diagonal. {@code xy} is the x field reflected from a y field.
 *
 * @param u the x cosine of the direction toward the source
 * @param v the y cosine
 * @param error the estimated error of the mesh in any entry of {@link #modal()}, as an amplitude; near full reflection
 *     it is also the error of the phase in radians
 * @param unknowns how many the mesh had
 */
public record CellReflection(
        Complex xx, Complex xy, Complex yx, Complex yy, double u, double v, double error, int unknowns) {
    /** The matrix by reflected and incident wave, TE first and then TM, scaled so that its squares are powers. */
    public Complex[][] modal() {
        return modal(Math.atan2(v, u));
    }

    /** The same for a plane of incidence at this angle from x, which a head-on wave leaves open. */
    public Complex[][] modal(double plane) {
        double[][] axes = {{-Math.sin(plane), Math.cos(plane)}, {Math.cos(plane), Math.sin(plane)}};
        double cosine = Math.sqrt(1 - u * u - v * v);
        Complex[][] out = new Complex[2][2];
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 2; j++) {
                out[i][j] = xx.multiply(axes[i][0] * axes[j][0])
                        .add(xy.multiply(axes[i][0] * axes[j][1]))
                        .add(yx.multiply(axes[i][1] * axes[j][0]))
                        .add(yy.multiply(axes[i][1] * axes[j][1]))
                        .multiply(Math.pow(cosine, j - i));
            }
        }
        return out;
    }
}
