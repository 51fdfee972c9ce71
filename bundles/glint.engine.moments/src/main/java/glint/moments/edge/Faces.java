package glint.moments.edge;

import glint.api.layout.StackUp;
import glint.model.Direction;
import glint.model.Jones;
import glint.model.Waves;
import glint.moments.algebra.Dense;
import glint.moments.cell.EndlessArray;
import glint.moments.cell.SourceSpectra;
import glint.moments.green.LayeredMedium;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * What the front and the back of a stack radiate while the field on them is that of an endless one, by Huygens's principle. It is the sum of
 * a few products, each of a strength that depends on the source and a pattern that depends on the observer, and is in areas of a plate that
 * reflects as much, for each unit of area.
 */
public final class Faces {
    /** On either face, the two components of E and of H. */
    public static final int TERMS = 8;

    private Faces() {}

    /** As a row. */
    public static Dense patterns(LayeredMedium medium, Direction to, Jones received) {
        Complex[] field = received.field(to);

        Complex back = Dense.cis(-medium.wavenumber() * to.w() * depth(medium));
        // Y·E, the wave's H turned by a right angle, is the orthogonal polarisation's E turned back.
        Complex[] magnetic = new Jones(received.y().negate(), received.x()).field(to);
        Complex[] front = {field[0], field[1], magnetic[1], magnetic[0].negate()};
        return Dense.of(1, TERMS, (i, n) -> n < 4 ? front[n] : front[n - 4].multiply(back));
    }

    /** The rim of a panel: its layers without their copper. */
    public static LayeredMedium rim(LayeredMedium stack) {
        List<StackUp.Layer> layers = new ArrayList<>(stack.slabs());
        if (stack.hasBackPlate()) {
            layers.add(new StackUp.BackPlate());
        }
        return new LayeredMedium(new StackUp(layers), stack.wavenumber() * Waves.SPEED / (2 * Math.PI), stack.foil());
    }

    /** As a row. */
    public static Dense strengths(LayeredMedium medium, Direction from, Jones sent) {
        double k = medium.wavenumber();
        double w = from.w();
        Complex[] field = sent.field(from);
        Dense incident = Dense.of(2, 1, (i, j) -> field[i].divide(2));
        Dense admittance = SourceSpectra.dyad(new Complex(1 / w), new Complex(w), from.u(), from.v());
        Dense reflected = EndlessArray.bare(medium, k * from.u(), k * from.v()).times(incident);
        Complex free = Dense.cis(-k * w * depth(medium));
        Dense shadow = SourceSpectra.dyad(
                        passed(medium, w, true).subtract(free),
                        passed(medium, w, false).subtract(free),
                        from.u(),
                        from.v())
                .times(incident);
        return new Dense(TERMS, 1)
                .addBlock(0, 0, admittance.times(reflected))
                .addBlock(2, 0, reflected)
                .addBlock(4, 0, admittance.times(shadow))
                .addBlock(6, 0, shadow.times(-1, 0))
                .transposed();
    }

    private static double depth(LayeredMedium medium) {
        return medium.slabs().stream()
                .mapToDouble(StackUp.Dielectric::thickness)
                .sum();
    }

    /** The field on the back over that of the wave on the front, by following a transmission line from the back. */
    private static Complex passed(LayeredMedium medium, double w, boolean tm) {
        if (IntStream.rangeClosed(0, medium.slabs().size()).anyMatch(medium::isMetal)) {
            return Complex.ZERO;
        }
        double air = tm ? 1 / w : w;
        Complex volts = Complex.ONE;
        Complex amps = new Complex(air);
        for (int slab = medium.slabs().size() - 1; slab >= 0; slab--) {
            Complex permittivity = LayeredMedium.permittivity(medium.slabs().get(slab));
            Complex cosine = permittivity.subtract(1 - w * w).sqrt();
            Complex line = tm ? permittivity.divide(cosine) : cosine;
            Complex angle = cosine.multiply(
                    medium.wavenumber() * medium.slabs().get(slab).thickness());
            Complex across = angle.sin().multiply(Complex.I);
            Complex before =
                    volts.multiply(angle.cos()).add(amps.multiply(across).divide(line));
            amps = amps.multiply(angle.cos()).add(volts.multiply(across).multiply(line));
            volts = before;
        }
        return volts.add(amps.divide(air)).reciprocal().multiply(2);
    }
}
