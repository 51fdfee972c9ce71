package glint.moments.row;

import glint.moments.algebra.Dense;
import glint.moments.algebra.Lu;
import java.util.List;

/**
 * The equations of a row on some common functions: the fields on the cells are e = v − M·a, and their currents a = T·e.
 *
 * @param coupling M
 * @param waves the co-polar ones, and the cross-polar unless mirror walls cancel them
 */
record RowSystem(Dense coupling, List<RowWaves> waves) {
    /** Takes the impedances between columns from {@link RowCoupling}, and adds the ends' echoes. */
    static RowSystem of(List<Dense> blocks, List<RowWaves> waves) {
        int size = blocks.get(0).rows;
        Dense coupling = new Dense(blocks.size() * size, blocks.size() * size);
        for (int apart = 0; apart < blocks.size(); apart++) {
            Dense back = blocks.get(apart).transposed();
            for (int i = 0; i + apart < blocks.size(); i++) {
                coupling.addBlock(i * size, (i + apart) * size, blocks.get(apart));
                if (apart > 0) {
                    coupling.addBlock((i + apart) * size, i * size, back);
                }
            }
        }
        waves.forEach(wave -> wave.addEchoes(coupling));
        return new RowSystem(coupling, waves);
    }

    /** The factors of 1 + T·M. */
    Lu factors(List<Dense> cells) {
        return new Lu(each(cells, coupling).addDiagonal(1));
    }

    /** The currents that some drives make. */
    Dense currents(List<Dense> cells, Dense drives) {
        return factors(cells).solve(each(cells, drives));
    }

    /** The product of a block diagonal matrix and another. */
    static Dense each(List<Dense> blocks, Dense right) {
        int height = blocks.get(0).rows;
        int width = blocks.get(0).columns;
        Dense out = new Dense(blocks.size() * height, right.columns);
        for (int n = 0; n < blocks.size(); n++) {
            out.rows(n * height, height).addProduct(blocks.get(n), right.rows(n * width, width));
        }
        return out;
    }
}
