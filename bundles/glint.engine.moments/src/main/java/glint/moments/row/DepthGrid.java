package glint.moments.row;

import glint.api.layout.StackUp;
import glint.moments.algebra.Dense;
import glint.moments.green.LayeredMedium;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * Thin cells along z, from behind the stack to in front of it, where z is 0 on the front face. They shrink toward metal,
 * whose edges are singular, and end in perfectly matched layers, where their heights are complex. Face i lies between
 * cells i − 1 and i.
 */
final class DepthGrid {
    /** Heights in wavelengths. */
    private static final double AT_METAL = 1 / 800.0;

    private static final double AT_DIELECTRIC = 1 / 200.0;
    private static final double LARGEST = 1 / 50.0;

    /** Deep enough to absorb a wave 85° from the normal. */
    private static final double ABSORBER = 10;

    final List<Complex> heights = new ArrayList<>();

    /** The dielectric of each cell, counted from the front, or −1 for air. */
    final List<Integer> slabs = new ArrayList<>();

    /** The face at each node of the stack. */
    final int[] faces;

    /** Two faces in plain air, between which the panel lies. */
    final int bottom;

    final int top;

    private final Complex[] levels;

    DepthGrid(LayeredMedium medium) {
        double wavelength = 2 * Math.PI / medium.wavenumber();
        List<StackUp.Dielectric> layers = medium.slabs();
        double[] first = new double[layers.size() + 1];
        for (int node = 0; node < first.length; node++) {
            first[node] = wavelength * (medium.isMetal(node) ? AT_METAL : AT_DIELECTRIC);
        }
        faces = new int[first.length];
        List<Complex> behind = air(first[layers.size()], wavelength);
        Collections.reverse(behind);
        append(behind, -1);
        for (int slab = layers.size() - 1; slab >= 0; slab--) {
            faces[slab + 1] = heights.size();
            double largest = LARGEST * wavelength / Math.sqrt(layers.get(slab).permittivity());
            append(graded(layers.get(slab).thickness(), first[slab + 1], first[slab], largest), slab);
        }
        faces[0] = heights.size();
        append(air(first[0], wavelength), -1);
        int absorbing = (int) behind.stream().filter(h -> h.getImaginary() != 0).count();
        bottom = absorbing + 1;
        top = size() - bottom;
        levels = new Complex[size() + 1];
        levels[0] = heights.subList(0, faces[0]).stream().reduce(Complex.ZERO, Complex::subtract);
        for (int i = 0; i < size(); i++) {
            levels[i + 1] = levels[i].add(heights.get(i));
        }
    }

    int size() {
        return heights.size();
    }

    /** The z of a face in plain air. */
    double level(int face) {
        return levels[face].getReal();
    }

    Complex centre(int cell) {
        return levels[cell].add(levels[cell + 1]).divide(2);
    }

    private void append(List<Complex> more, int slab) {
        heights.addAll(more);
        slabs.addAll(Collections.nCopies(more.size(), slab));
    }

    /** From the panel outward. */
    private static List<Complex> air(double first, double wavelength) {
        List<Complex> steps = new ArrayList<>();
        double largest = LARGEST * wavelength;
        for (double step = first; step < largest; step *= 1.4) {
            steps.add(new Complex(step));
        }
        steps.addAll(Collections.nCopies(2, new Complex(largest)));
        double depth = 0;
        for (int n = 1; depth < ABSORBER * wavelength; n++) {
            double step = largest * Math.pow(1.22, n);
            steps.add(Dense.cis(-Math.PI / 4 * Math.min(1, n / 4.0)).multiply(step));
            depth += step;
        }
        return steps;
    }

    private static List<Complex> graded(double thickness, double low, double high, double largest) {
        List<Double> rising = new ArrayList<>();
        List<Double> falling = new ArrayList<>();
        double[] next = {Math.min(low, thickness / 3), Math.min(high, thickness / 3)};
        double sum = 0;
        while (sum < 0.999 * thickness) {
            int side = next[0] <= next[1] ? 0 : 1;
            double step = Math.min(largest, next[side]);
            (side == 0 ? rising : falling).add(step);
            sum += step;
            next[side] *= 1.4;
        }
        Collections.reverse(falling);
        rising.addAll(falling);
        double scale = thickness / sum;
        return rising.stream().map(step -> new Complex(step * scale)).toList();
    }
}
