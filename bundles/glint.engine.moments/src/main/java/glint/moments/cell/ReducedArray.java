package glint.moments.cell;

import glint.moments.algebra.Dense;
import glint.moments.algebra.Lu;
import java.util.List;

/**
 * An endless array of cells that carry only a few currents, under one plane wave.
 *
 * @param coupling M: what all other cells send back, less the load
 * @param drive v, for a field along x and along y
 * @param radiated the reflection that each current adds
 * @param bare that of the stack alone
 */
public record ReducedArray(Dense coupling, Dense drive, Dense radiated, Dense bare) {
    public static ReducedArray from(List<Dense> matrices) {
        return new ReducedArray(matrices.get(0), matrices.get(1), matrices.get(2), matrices.get(3));
    }

    public List<Dense> matrices() {
        return List.of(coupling, drive, radiated, bare);
    }

    /** The 2 × 2 reflection from a cell's T under the load: a = (1 + T·M)⁻¹·T·v. */
    public Dense reflection(Dense t) {
        return radiated.times(new Lu(t.times(coupling).addDiagonal(1)).solve(t.times(drive)))
                .plus(bare);
    }
}
