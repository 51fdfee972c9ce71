package glint.moments.edge;

import static glint.moments.edge.ModeFamily.each;

import glint.moments.algebra.Dense;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * A stretch of a panel's cross-section whose layers do not change, on Yee's grid along z. The axis n runs toward the edge, and t along it.
 *
 * <p>A field on a plane of constant n is two vectors, each over the cells and then the faces: e = (E_z, j·E_t), and h = (−H_t, j·H_z) times
 * each place's height, with η = 1. The factor j makes eᵀ·h the reaction with the field's mirror image in t, for which the modes are
 * orthogonal. The TM modes come first, and a mode with the wavenumber k_n along n has eᵀ·h = k_n/k.
 */
final class Stretch {
    /** That of metal, over that of air. A field then reaches into a plane by a small part of a cell. */
    private static final double METAL = 1e5;

    /** Each mode's wavenumber in the plane. */
    final Complex[] beta;

    private final DepthGrid grid;
    private final double wavenumber;
    private final int cells;
    private final List<Complex> permittivities;

    /** ∫ε dz about each face. */
    private final Complex[] filled;

    /** Of H on the cells, and of E on the faces. */
    private final ModeFamily tm;

    private final ModeFamily te;

    /** A row for each mode: its h is k_n times the first, plus k_t times the second, plus the third. */
    private final Dense byNormal;

    private final Dense byAlong;
    private final Dense fixed;

    /** Takes each cell's permittivity, and the faces that are metal. */
    Stretch(DepthGrid grid, double wavenumber, List<Complex> permittivities, Set<Integer> metal) {
        this.grid = grid;
        this.wavenumber = wavenumber;
        this.permittivities = permittivities;
        cells = grid.size();
        List<Complex> heights = grid.heights;
        filled = each(
                cells - 1,
                face -> grid.width(face)
                        .add(excess(face).add(excess(face + 1)).divide(2))
                        .add(new Complex(0, metal.contains(face) ? -METAL / wavenumber : 0)));
        double squared = wavenumber * wavenumber;
        tm = new ModeFamily(
                each(cells, i -> heights.get(i).divide(permittivities.get(i))),
                each(cells, i -> heights.get(i).multiply(squared)),
                each(cells + 1, i -> i == 0 || i == cells ? Complex.ZERO : filled[i - 1].reciprocal()));
        te = new ModeFamily(
                each(cells - 1, grid::width),
                each(cells - 1, i -> filled[i].multiply(squared)),
                each(cells, i -> heights.get(i).reciprocal()));
        int size = 2 * cells - 1;
        beta = each(size, m -> m < cells ? tm.beta[m] : te.beta[m - cells]);
        byNormal = new Dense(size, size)
                .addBlock(
                        0,
                        0,
                        Dense.of(
                                cells,
                                cells,
                                (m, i) -> tm.shapes
                                        .get(m, i)
                                        .multiply(heights.get(i))
                                        .divide(beta[m])
                                        .negate()));
        byAlong = new Dense(size, size)
                .addBlock(
                        cells,
                        0,
                        Dense.of(
                                cells - 1,
                                cells,
                                (m, i) -> rise(face -> te.shapes.get(m, face), i)
                                        .divide(te.beta[m])
                                        .divide(-wavenumber)));
        fixed = new Dense(size, size)
                .addBlock(
                        cells,
                        cells,
                        Dense.of(
                                cells - 1,
                                cells - 1,
                                (m, i) -> te.shapes
                                        .get(m, i)
                                        .multiply(grid.width(i))
                                        .multiply(te.beta[m])
                                        .divide(-wavenumber)));
    }

    private Complex excess(int cell) {
        return permittivities.get(cell).subtract(1).multiply(grid.heights.get(cell));
    }

    /** Across a cell, of something on the faces that is 0 on the walls. */
    private Complex rise(IntFunction<Complex> onFaces, int cell) {
        return (cell < cells - 1 ? onFaces.apply(cell) : Complex.ZERO)
                .subtract(cell > 0 ? onFaces.apply(cell - 1) : Complex.ZERO);
    }

    boolean isTm(int mode) {
        return mode < cells;
    }

    /** Each mode's k_n, at a wavenumber along the edge. */
    Complex[] normal(Complex along) {
        return each(
                beta.length, m -> ModeFamily.outgoing(beta[m].multiply(beta[m]).subtract(along.multiply(along))));
    }

    /** The h of each mode that runs toward the edge, as a row. */
    Dense fluxes(Complex along) {
        return byNormal.scaledRows(normal(along))
                .add(along.getReal(), along.getImaginary(), byAlong)
                .add(1, 0, fixed);
    }

    /**
     * How a mode drives a sheet at a face: by its electric field, or in a plane by −j times its surface current. That of a TM mode points
     * where the mode runs, and that of a TE mode to its left.
     */
    Complex drive(int mode, int face, boolean plane) {
        Complex admittance = filled[face].multiply(wavenumber);
        Complex field = isTm(mode)
                ? tm.shapes
                        .get(mode, face + 1)
                        .subtract(tm.shapes.get(mode, face))
                        .divide(admittance)
                : te.shapes.get(mode - cells, face);
        return field.multiply(Complex.I).multiply(plane ? admittance : Complex.ONE);
    }

    /**
     * The whole field under a plane wave whose direction has the cosine w, if the stretch were endless. The rows are e and then h of a TM and of a TE wave, without the factors that their direction gives each component. In the absorbers the wave itself is left out.
     */
    Dense lit(double w, Stretch air) {
        double squared = wavenumber * wavenumber * (1 - w * w);
        Complex[] psi = tm.under(
                each(
                        cells,
                        i -> grid.absorbs(i)
                                ? Complex.ZERO
                                : Dense.cis(wavenumber * w * (grid.level(i - 1) + grid.level(i)) / 2)),
                squared,
                air.tm);
        Complex[] phi = te.under(
                each(cells - 1, i -> grid.absorbs(i) ? Complex.ZERO : Dense.cis(wavenumber * w * grid.level(i))),
                squared,
                air.te);
        int size = beta.length;
        Dense parts = new Dense(2, 2 * size);
        for (int i = 0; i < cells; i++) {
            parts.add(0, i, psi[i].divide(permittivities.get(i)).negate());
            parts.add(0, size + i, psi[i].multiply(grid.heights.get(i)).negate());
            parts.add(1, size + i, rise(face -> phi[face], i).multiply(new Complex(0, 1 / wavenumber)));
        }
        for (int i = 0; i < cells - 1; i++) {
            parts.add(
                    0, cells + i, psi[i].subtract(psi[i + 1]).divide(filled[i]).divide(wavenumber));
            parts.add(1, cells + i, phi[i].multiply(Complex.I));
            parts.add(1, size + cells + i, phi[i].multiply(Complex.I).multiply(grid.width(i)));
        }
        return parts;
    }
}
