package glint.moments.row;

import glint.cell.Foil;
import glint.model.Design;
import glint.model.Interval;
import glint.model.Waves;
import glint.moments.green.LayeredMedium;
import glint.moments.green.SpectralKernels;
import glint.moments.reduced.CellFamily;
import org.apache.commons.math3.complex.Complex;

/** Where one row that repeats without end is near enough to a panel to search through. */
public final class RowLimits {
    /** A longer row's full matrix is slower than the whole panel. */
    private static final int MOST_COLUMNS = 256;

    /** In wavelengths. The top and bottom edges of a lower panel weigh more than its ends. */
    private static final double LEAST_HEIGHT = 2.5;

    /** How near a harmonic of the rows may come to a surface wave's wavenumber, as a share. The copper moves the wave by some per cent. */
    private static final double NEAR = 0.08;

    private RowLimits() {}

    public static boolean standsFor(Design design, CellFamily family) {
        return design.isRow()
                && design.surface().columns() <= MOST_COLUMNS
                && design.surface().height() >= LEAST_HEIGHT * Waves.length(design.frequency())
                && !meetsSurfaceWave(design, family);
    }

    /**
     * Endless rows resonate sharply where a surface wave along y turns by whole cycles from one to the next, which a finite panel does
     * not (Pozar and Schaubert, IEEE Trans. AP 32(6), 1984). Such a wave is a pole, at which the face's reactance turns positive.
     */
    private static boolean meetsSurfaceWave(Design design, CellFamily family) {
        LayeredMedium medium = new LayeredMedium(family.stack(), design.frequency(), Foil.SHEET);
        double step = 2 * Math.PI / family.periodY();
        double below = (1 - NEAR) * design.frequency() / design.band().to();
        double above = (1 + NEAR) * design.frequency() / design.band().from();
        for (double harmonic = step; below * harmonic < medium.largestWavenumber(); harmonic += step) {
            double least = 1.0001 * medium.wavenumber();
            double[] near =
                    new Interval(Math.max(least, below * harmonic), Math.max(least, above * harmonic)).points(17);
            for (int mode = LayeredMedium.TM; mode <= LayeredMedium.TE; mode++) {
                for (int i = 1; i < near.length; i++) {
                    if (reactance(medium, mode, near[i - 1]) < 0 && reactance(medium, mode, near[i]) > 0) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static double reactance(LayeredMedium medium, int mode, double wavenumber) {
        return new SpectralKernels(medium, new Complex(wavenumber * wavenumber))
                .toFace(mode, medium.sheets().size())
                .getImaginary();
    }
}
