package glint.mask;

import glint.model.Phasors;
import java.util.List;

/** The array factor of a lattice's weights at a sub-band's samples, which stand in a longer field from an offset on. */
interface Transform {
    /** The same transform for another thread. */
    Transform copy();

    /** Roughly the nanoseconds of both directions. */
    double work();

    void forward(Phasors weights, Phasors field, int offset);

    void adjoint(Phasors field, int offset, Phasors weights);

    /** Adds the field of one lattice point that has this weight. */
    void add(int point, float re, float im, Phasors field, int offset);

    /** For the sub-band's grid samples, followed by other lists of samples. */
    static Transform of(SubBand band, List<MaskSamples> others) {
        long count = band.onGrid.size()
                + others.stream().mapToLong(MaskSamples::size).sum();
        // Below this many terms, a matrix beats an FFT and its interpolation.
        long limit = band.grid.lattice.rows() == 1 ? 600_000 : 60_000;
        return count * band.grid.lattice.size() <= limit
                ? new DenseTransform(band, others)
                : new GridTransform(band, others);
    }
}
