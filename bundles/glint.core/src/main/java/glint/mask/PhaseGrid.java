package glint.mask;

import glint.model.Interval;
import glint.numerics.PaddedFft;
import java.util.stream.IntStream;

/** The phase steps at which a {@link Spectrum} is held: all of ψx, which repeats, and a range of ψy. Immutable. */
final class PhaseGrid {
    final Lattice lattice;
    final PaddedFft fftX;
    final PaddedFft fftY;
    final Interpolator alongX;
    final Interpolator alongY;
    final int firstY;
    final int[] slotsY;
    private final int[] slotsX;

    PhaseGrid(Lattice lattice, double oversampling, int taps, Interval psiY) {
        this.lattice = lattice;
        fftX = new PaddedFft(lattice.columns(), oversampling);
        fftY = new PaddedFft(lattice.rows(), oversampling);
        alongX = Interpolator.of(taps, lattice.columns(), fftX.size());
        alongY = Interpolator.of(taps, lattice.rows(), fftY.size());
        int pad = alongY.taps() / 2;
        firstY = (int) Math.floor(psiY.from() / stepY()) - pad;
        slotsY = IntStream.rangeClosed(firstY, (int) Math.ceil(psiY.to() / stepY()) + pad)
                .map(fftY::slot)
                .toArray();
        slotsX = IntStream.range(0, fftX.size()).map(fftX::slot).toArray();
    }

    /** A grid on which interpolation is as exact as a float, for all visible directions up to a frequency. */
    static PhaseGrid exact(Lattice lattice, double frequency) {
        double reach = lattice.rows() == 1 ? 0 : lattice.stepY(frequency);
        return new PhaseGrid(lattice, 4, 12, new Interval(-reach, reach));
    }

    double stepX() {
        return 2 * Math.PI / fftX.size();
    }

    double stepY() {
        return 2 * Math.PI / fftY.size();
    }

    int slotX(int x) {
        return slotsX[Math.floorMod(x, slotsX.length)];
    }

    /** The slot after that of {@code x}, which must be inside one period. It saves a division. */
    int slotInPeriod(int x) {
        return slotsX[x];
    }

    boolean isLarge() {
        return slotsX.length * slotsY.length >= 1 << 16;
    }
}
