package glint.moments.row;

import glint.moments.algebra.Dense;
import glint.moments.cell.EndlessArray;
import glint.moments.cell.LatticeGreen;
import glint.moments.cell.SourceSpectra;
import glint.moments.green.SommerfeldPath;
import glint.moments.green.SommerfeldPath.Step;
import glint.moments.green.SpectralKernels;
import glint.moments.reduced.TruncatedCell;
import glint.moments.reduced.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * The impedances between the common functions of two columns on an endless stack, each column being endless along y.
 * The long-range part is an integral over k_x of a sum over Floquet's k_y, and the rest reaches the nearest cells.
 */
final class RowCoupling {
    private static final int CHUNKS = 8;

    /** Columns this far apart need the whole of the long-range spectrum. */
    private static final int NEAR = 3;

    private record Harmonic(double ky, SourceSpectra tested, SourceSpectra source) {}

    private final TruncatedCell cell;
    private final LatticeGreen green;
    private final int columns;
    private final int imageSign;
    private final double period;
    private final List<Harmonic> harmonics = new ArrayList<>();

    private RowCoupling(TruncatedCell cell, int columns, int imageSign) {
        this.cell = cell;
        this.columns = columns;
        this.imageSign = imageSign;
        green = cell.green();
        period = (imageSign == 0 ? 1 : 2) * green.periodY();
        for (double ky : EndlessArray.harmonics(0, period, green.split().reach())) {
            harmonics.add(new Harmonic(
                    ky,
                    new SourceSpectra(cell.sources(), cell.currents(), -ky),
                    new SourceSpectra(cell.sources(), cell.currents(), ky, imageSign, green.periodY())));
        }
    }

    /**
     * What a column 0, 1, 2 and more periods further along x does to a cell. The first leaves out the cell itself and
     * its load. The other way round is the transpose.
     *
     * @param imageSign 0 for plain rows, 1 for rows between magnetic walls, and −1 between electric ones
     */
    static List<Dense> of(TruncatedCell cell, int columns, int imageSign, Workers workers) {
        return new RowCoupling(cell, columns, imageSign).blocks(workers);
    }

    private List<Dense> blocks(Workers workers) {
        double length = Math.max(NEAR + 1, columns) * green.periodX();
        double widest = Math.min(green.split().width(), SommerfeldPath.PANEL_PHASE / ((NEAR + 1) * green.periodX()));
        List<Step> path = SommerfeldPath.of(
                green.medium(),
                length,
                green.split().reach(),
                k -> Math.min(
                        widest, SommerfeldPath.PANEL_PHASE * Math.max(1 / length, 0.6 * k / SommerfeldPath.FADE)));
        List<List<Dense>> parts = workers.map(CHUNKS, chunk -> longRange(path, chunk));
        List<Dense> blocks = parts.get(0);
        for (List<Dense> part : parts.subList(1, CHUNKS)) {
            for (int d = 0; d < columns; d++) {
                blocks.get(d).add(1, 0, part.get(d));
            }
        }
        List<Dense> near = workers.map(3 * Math.min(2, columns), n -> shortRange(n / 3, n % 3 - 1));
        for (int n = 0; n < near.size(); n++) {
            blocks.get(n / 3).add(1, 0, near.get(n));
        }
        blocks.get(0).add(-1, 0, cell.load());
        return blocks;
    }

    private List<Dense> longRange(List<Step> path, int chunk) {
        int size = cell.currents().columns;
        List<Dense> blocks =
                Stream.generate(() -> new Dense(size, size)).limit(columns).toList();
        double turn = SommerfeldPath.pastPoles(green.medium());
        for (int n = chunk; n < path.size(); n += CHUNKS) {
            Complex kx = path.get(n).k();
            Dense forward = reaction(path.get(n));
            Dense backward = forward.transposed();
            for (int d = 0; d < columns; d++) {
                double fade = d <= NEAR ? 1 : SommerfeldPath.fade(kx.getReal() - turn, (d - 1) * green.periodX());
                Complex ahead = Dense.cis(kx.multiply(d * green.periodX()));
                Complex behind = ahead.reciprocal();
                blocks.get(d)
                        .add(fade * ahead.getReal(), fade * ahead.getImaginary(), forward)
                        .add(fade * behind.getReal(), fade * behind.getImaginary(), backward);
            }
        }
        return blocks;
    }

    private Dense reaction(Step step) {
        Dense sum = new Dense(cell.currents().columns, cell.currents().columns);
        Complex kx = step.k();
        for (Harmonic harmonic : harmonics) {
            Complex squared = kx.multiply(kx).add(harmonic.ky() * harmonic.ky());
            Complex k = squared.sqrt();
            if (k.getReal() < green.split().reach()) {
                Complex weight = green.split().weight(k).multiply(step.weight()).divide(2 * Math.PI * period);
                sum.addProduct(
                        harmonic.tested().at(kx.negate()).transposed(),
                        harmonic.source().potentials(kx, new SpectralKernels(green.medium(), squared), weight));
            }
        }
        return sum;
    }

    private Dense shortRange(int column, int row) {
        double x = column * green.periodX();
        double y = row * green.periodY();
        boolean mirrored = imageSign != 0 && row != 0;
        Dense part = cell.sources().impedances(cell.currents(), green.smooth(), x, y, mirrored);
        if (column != 0 || row != 0) {
            part.add(-1, 0, cell.sources().impedances(cell.currents(), green.whole(), x, y, mirrored));
        }
        return part.times(mirrored ? -imageSign : -1, 0);
    }
}
