package glint.mask;

import glint.api.BadInput;
import glint.model.ColumnGrouping;
import glint.model.Design;
import glint.model.Grouping;
import glint.model.Illumination;
import glint.model.Mask;
import glint.model.Phasors;
import glint.model.Products;
import glint.model.Reflections;
import glint.model.SourceLattice;
import glint.model.Waves;
import glint.text.Numbers;
import java.util.List;

/** What the parts of a mask goal share: the lattice, the zones, and how the variables are lit. Immutable. */
final class MaskGeometry {
    /** Apertures past these have more lobes than memory can sample. */
    private static final double MOST_WAVELENGTHS = 8192;

    private static final double MOST_SQUARE_WAVELENGTHS = 400_000;

    /** With the lattice of sources as its surface. */
    final Design design;

    final Illumination illumination;
    final Mask mask;
    final Lattice lattice;
    final List<Zone> zones;
    final Grouping grouping;

    /** The lattice point of each variable. */
    final int[] points;

    /** The grid on which patterns are judged. */
    final PhaseGrid exactGrid;

    private final double rcsOffsetDb;

    MaskGeometry(Design given, SourceLattice sources) {
        design = sources.inPlaceOf(given);
        illumination = new Illumination(sources, design.source());
        mask = design.mask();
        lattice = Lattice.of(design.surface(), mask.isPlanar());
        refuseIfHuge();
        zones = mask.regions().stream().map(Zone::new).toList();
        grouping = mask.isPlanar()
                ? Grouping.free(design.surface())
                : new ColumnGrouping(illumination, design.frequency());
        points = grouping instanceof ColumnGrouping columns
                ? columns.columns()
                : design.surface().elements();
        exactGrid = PhaseGrid.exact(lattice, design.unitCell().highest());
        rcsOffsetDb = given.surface().rcsOffsetDb(design.frequency());
    }

    Gain gain(double frequency) {
        return new Gain(
                design.elementFactor(),
                mask.inDbsm() ? rcsOffsetDb + 20 * Math.log10(frequency / design.frequency()) : 0);
    }

    /** What each lattice point radiates when its variable's Γ is 1. */
    Phasors lit(double frequency) {
        return grouping instanceof ColumnGrouping columns ? columns.lit(frequency) : illumination.at(frequency);
    }

    /** What each lattice point radiates, given Γ by cell. */
    Phasors weights(Reflections reflections, double frequency) {
        Phasors cells = Products.times(illumination.at(frequency), reflections.at(frequency));
        return mask.isPlanar() ? cells : ColumnGrouping.summed(cells, lattice.columns());
    }

    /** This many frequencies across the band, or the one if there is no band. */
    double[] frequencies(int count) {
        return design.band().points(design.band().width() == 0 ? 1 : count);
    }

    /** How many beamwidths a lobe can move across the band. */
    double squint() {
        return design.band().width()
                / design.band().middle()
                / lattice.beamwidth(design.band().to());
    }

    private void refuseIfHuge() {
        double wavelength = Waves.length(design.band().to());
        double wide = design.surface().width() / wavelength;
        double high = design.surface().height() / wavelength;
        if (wide > MOST_WAVELENGTHS
                || (mask.isPlanar() && (high > MOST_WAVELENGTHS || wide * high > MOST_SQUARE_WAVELENGTHS))) {
            throw BadInput.at(
                    "surface.period",
                    "the surface is " + Numbers.fixed(wide, 0) + " by " + Numbers.fixed(high, 0)
                            + " wavelengths, past the limit of 8192 a side and, for a planar mask, 400000 square wavelengths; check the units of period and frequency");
        }
    }
}
