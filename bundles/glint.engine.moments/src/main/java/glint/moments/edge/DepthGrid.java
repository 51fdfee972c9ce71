package glint.moments.edge;

import glint.api.layout.StackUp;
import glint.moments.algebra.Dense;
import glint.moments.green.LayeredMedium;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * Thin cells along z, from behind the stack to in front of it, where z is 0 on the front face. They shrink toward metal,
 * whose edges are singular, and end in perfectly matched layers, where their heights are complex. Face i lies between
 * cells i and i + 1.
 */
final class DepthGrid {
    /** Heights in wavelengths. */
    private static final double AT_METAL = 1 / 300.0;

    private static final double AT_DIELECTRIC = 1 / 100.0;
    private static final double LARGEST = 1 / 25.0;

    /** Cells to a wavelength in a layer, for each wavelength of its thickness times √(εr − 1). */
    private static final double BOUND = 400;

    private static final double GROWTH = 1.8;

    /** Deep enough to absorb a wave 80° from the normal. */
    private static final double ABSORBER = 3;

    final List<Complex> heights = new ArrayList<>();

    /** The relative permittivity of each cell. */
    final List<Complex> permittivities = new ArrayList<>();

    /** The face at each node of the stack, from the front. */
    final int[] faces;

    /** How many cells at either end absorb. */
    private final int absorbing;

    private final double absorberGrowth;

    /** Takes the ratio of each absorbing cell to the one before it. */
    DepthGrid(LayeredMedium medium, double absorberGrowth) {
        this.absorberGrowth = absorberGrowth;
        double wavelength = 2 * Math.PI / medium.wavenumber();
        List<StackUp.Dielectric> layers = medium.slabs();
        double[] first = new double[layers.size() + 1];
        Arrays.setAll(first, node -> wavelength * (medium.isMetal(node) ? AT_METAL : AT_DIELECTRIC));
        faces = new int[first.length];
        List<Complex> behind = air(first[layers.size()], wavelength, LARGEST * wavelength);
        Collections.reverse(behind);
        append(behind, Complex.ONE);
        for (int slab = layers.size() - 1; slab >= 0; slab--) {
            faces[slab + 1] = size() - 1;
            StackUp.Dielectric layer = layers.get(slab);
            double largest = largest(layer, wavelength) / Math.sqrt(layer.permittivity());
            append(graded(layer.thickness(), first[slab + 1], first[slab], largest), LayeredMedium.permittivity(layer));
        }
        faces[0] = size() - 1;
        append(
                air(first[0], wavelength, layers.isEmpty() ? LARGEST * wavelength : largest(layers.get(0), wavelength)),
                Complex.ONE);
        absorbing = (int)
                behind.stream().filter(height -> height.getImaginary() != 0).count();
    }

    int size() {
        return heights.size();
    }

    boolean absorbs(int cell) {
        return cell < absorbing || cell >= size() - absorbing;
    }

    /** The z of a face outside the absorbers. */
    double level(int face) {
        double sum = 0;
        for (int cell = Math.min(face, faces[0]) + 1; cell <= Math.max(face, faces[0]); cell++) {
            sum += heights.get(cell).getReal();
        }
        return face < faces[0] ? -sum : sum;
    }

    /** The distance between the centres on either side of a face. Where cells grow geometrically, their geometric mean does not reflect. */
    Complex width(int face) {
        return absorbs(face) || absorbs(face + 1)
                ? heights.get(face).multiply(heights.get(face + 1)).sqrt()
                : heights.get(face).add(heights.get(face + 1)).divide(2);
    }

    /** Whether a cell lies within the stack. */
    boolean isInside(int cell) {
        return cell > faces[faces.length - 1] && cell <= faces[0];
    }

    private void append(List<Complex> more, Complex permittivity) {
        heights.addAll(more);
        permittivities.addAll(Collections.nCopies(more.size(), permittivity));
    }

    /** The more tightly a layer binds a wave, the faster that varies along z, and the more its phase at the edges matters. */
    private static double largest(StackUp.Dielectric layer, double wavelength) {
        return wavelength
                / Math.max(1 / LARGEST, BOUND * layer.thickness() * Math.sqrt(layer.permittivity() - 1) / wavelength);
    }

    /** From the panel outward. Cells grow more slowly over a layer that needs small ones. */
    private List<Complex> air(double first, double wavelength, double inLayer) {
        List<Complex> steps = new ArrayList<>();
        double largest = LARGEST * wavelength;
        for (double step = first; step < largest; step *= Math.pow(GROWTH, inLayer / largest)) {
            steps.add(new Complex(step));
        }
        steps.add(new Complex(largest));
        double depth = 0;
        for (int n = 1; depth < ABSORBER * wavelength; n++) {
            double step = largest * Math.pow(absorberGrowth, n);
            steps.add(Dense.cis(-Math.PI / 4 * Math.min(1, Math.log(step / largest) / Math.log(4)))
                    .multiply(step));
            depth += step;
        }
        return steps;
    }

    private static List<Complex> graded(double thickness, double low, double high, double largest) {
        List<Double> rising = new ArrayList<>();
        List<Double> falling = new ArrayList<>();
        double[] next = {Math.min(low, thickness / 2), Math.min(high, thickness / 2)};
        double sum = 0;
        while (sum < 0.999 * thickness) {
            int side = next[0] <= next[1] ? 0 : 1;
            double step = Math.min(largest, next[side]);
            (side == 0 ? rising : falling).add(step);
            sum += step;
            next[side] *= GROWTH;
        }
        Collections.reverse(falling);
        rising.addAll(falling);
        double scale = thickness / sum;
        return rising.stream().map(step -> new Complex(step * scale)).toList();
    }
}
