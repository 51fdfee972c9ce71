package glint.moments.green;

import glint.api.BadInput;
import org.apache.commons.math3.complex.Complex;

/**
 * The copper of every layer.
 *
 * @param thickness in metres
 * @param conductivity in S/m, which may be infinite
 * @param roughness the root mean square on the laminate's side, in metres; it adds loss only
 */
public record Foil(double thickness, double conductivity, double roughness) {
    /** Thin and perfect. */
    public static final Foil SHEET = new Foil(0, Double.POSITIVE_INFINITY, 0);

    private static final double FREE_SPACE = 376.730313;

    public Foil {
        if (!(thickness >= 0 && conductivity > 0 && roughness >= 0 && Double.isFinite(thickness + roughness))) {
            throw new BadInput("copper needs a conductivity above zero, and a thickness and roughness of zero or more");
        }
    }

    /** δ = √(2/(ωμσ)), at a wavenumber of free space. */
    double skinDepth(double wavenumber) {
        return Math.sqrt(2 / (wavenumber * FREE_SPACE * conductivity));
    }

    /** (K + j)/(σδ) over the impedance of free space, where K = 1 + (2/π)·atan(1.4·(Δ/δ)²) (Hammerstad, 1975). */
    Complex surfaceImpedance(double wavenumber, boolean rough) {
        double depth = skinDepth(wavenumber);
        double factor = rough && depth > 0 ? 1 + 2 / Math.PI * Math.atan(1.4 * Math.pow(roughness / depth, 2)) : 1;
        return new Complex(factor, 1).multiply(wavenumber * depth / 2);
    }
}
