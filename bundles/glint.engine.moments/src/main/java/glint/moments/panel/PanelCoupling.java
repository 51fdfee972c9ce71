package glint.moments.panel;

import glint.moments.algebra.Amplitudes;
import glint.moments.algebra.Dense;
import glint.moments.algebra.LatticeFft;
import glint.moments.algebra.PointMatrices;
import glint.moments.reduced.TruncatedCell;
import glint.moments.reduced.Workers;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.commons.math3.complex.Complex;

/**
 * The coupling between all cells of a lattice, M less its diagonal D. It depends only on how far apart two cells
 * are, so its product with the currents is a convolution. Immutable.
 */
final class PanelCoupling {
    final int columns;
    final int rows;
    private final PointMatrices spectrum;

    static PanelCoupling of(TruncatedCell cell, Spreads spreads, int columns, int rows, Workers workers) {
        double reach =
                Math.hypot(columns * cell.green().periodX(), rows * cell.green().periodY());
        return new PanelCoupling(new MutualImpedances(cell, spreads, reach), columns, rows, workers);
    }

    private PanelCoupling(int columns, int rows, PointMatrices spectrum) {
        this.columns = columns;
        this.rows = rows;
        this.spectrum = spectrum;
    }

    private PanelCoupling(MutualImpedances mutual, int columns, int rows, Workers workers) {
        this.columns = columns;
        this.rows = rows;
        int size = mutual.size();
        // By columns apart, then by entry and by rows apart from the most negative.
        List<Amplitudes> blocks = workers.map(columns, column -> {
            Amplitudes line = new Amplitudes(size * size, 2 * rows - 1);
            int first = column == 0 ? 1 : 1 - rows;
            Dense between = mutual.between(column, first, rows - first);
            for (int row = first; row < rows; row++) {
                line.set(row + rows - 1, Complex.ONE, between.rows(row - first, 1));
            }
            return line;
        });
        int points = LatticeFft.size(columns, rows);
        spectrum = new PointMatrices(size, points);
        LatticeFft fft = new LatticeFft(columns, rows, size);
        Amplitudes fields = new Amplitudes(size, columns * rows);
        Amplitudes transform = new Amplitudes(size, points);
        // The fields round one cell, put in each corner in turn, make up the kernel's four quadrants.
        for (int corner = 0; corner < 4; corner++) {
            int originX = corner % 2 * (columns - 1);
            int originY = corner / 2 * (rows - 1);
            Amplitudes shift = shift(originY * columns + originX);
            for (int f = 0; f < size; f++) {
                fields.clear();
                for (int row = 0; row < rows - corner / 2; row++) {
                    for (int column = 0; column < columns - corner % 2; column++) {
                        copy(blocks, f, originX - column, originY - row, fields, row * columns + column);
                    }
                }
                fft.forward(fields, transform);
                for (int g = 0; g < size; g++) {
                    PointMatrices.addProduct(shift, 0, transform, g, spectrum.rows[f], g, 0, points);
                }
            }
        }
    }

    /** That between the first few functions alone. */
    PanelCoupling leading(int functions) {
        return new PanelCoupling(columns, rows, spectrum.leading(functions));
    }

    /** What moves a transform's origin to a cell, with the factor of the inverse transform. */
    private Amplitudes shift(int cell) {
        Amplitudes impulse = new Amplitudes(1, columns * rows);
        Amplitudes shift = new Amplitudes(1, LatticeFft.size(columns, rows));
        impulse.re[0][cell] = 1f / shift.points();
        new LatticeFft(columns, rows, 1).forward(impulse, shift);
        for (int point = 0; point < shift.points(); point++) {
            shift.im[0][point] *= -1;
        }
        return shift;
    }

    /** Copies one row of the block for a source so many columns and rows further on. */
    private void copy(List<Amplitudes> blocks, int f, int across, int up, Amplitudes into, int cell) {
        boolean held = across > 0 || (across == 0 && up >= 0);
        Amplitudes line = blocks.get(Math.abs(across));
        int at = (held ? up : -up) + rows - 1;
        int size = into.functions();
        for (int g = 0; g < size; g++) {
            int entry = held ? f * size + g : g * size + f;
            into.re[g][cell] = line.re[entry][at];
            into.im[g][cell] = line.im[entry][at];
        }
    }

    /** Writes (M − D) times its first argument into its second. For one thread at a time. */
    BiConsumer<Amplitudes, Amplitudes> product() {
        int size = spectrum.rows.length;
        LatticeFft fft = new LatticeFft(columns, rows, size);
        Amplitudes in = new Amplitudes(size, LatticeFft.size(columns, rows));
        Amplitudes out = in.zeros();
        return (currents, fields) -> {
            fft.forward(currents, in);
            spectrum.multiply(in, out);
            fft.adjoint(out, fields);
        };
    }
}
