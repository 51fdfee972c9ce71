package glint.mask;

import glint.model.ColumnGrouping;
import glint.model.Direction;
import glint.model.FarField;
import glint.model.Illumination;
import glint.model.Interval;
import glint.model.Phasors;
import glint.model.Products;
import glint.model.Reflections;
import glint.model.Surface;
import glint.model.Waves;
import glint.numerics.Phases;
import glint.numerics.Tabulated;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The pattern of sources on a lattice. */
public final class ArrayPattern implements FarField {
    /** Past this many terms, an FFT and interpolation are quicker than the plain sum. */
    private static final long PLAIN_TERMS = 5_000_000;

    private final Illumination illumination;
    private final Reflections reflections;
    private final Gain gain;

    public ArrayPattern(Illumination illumination, Reflections reflections) {
        this.illumination = illumination;
        this.reflections = reflections;
        gain = new Gain(illumination.lattice().elementFactor(), 0);
    }

    @Override
    public double[] levels(double frequency, List<Direction> directions) {
        boolean planar = directions.stream().anyMatch(direction -> direction.v() != 0);
        DoubleBinaryOperator level = level(frequency, planar, directions.size());
        return directions.stream()
                .mapToDouble(direction -> level.applyAsDouble(direction.u(), direction.v()))
                .toArray();
    }

    @Override
    public DoubleUnaryOperator cut(double frequency) {
        DoubleBinaryOperator level = level(frequency, false, 1);
        return azimuthDeg -> level.applyAsDouble(Math.sin(Math.toRadians(azimuthDeg)), 0);
    }

    @Override
    public double[][] map(double frequency, double[] us, double[] vs) {
        DoubleBinaryOperator level = level(frequency, true, (long) us.length * vs.length);
        double[][] map = new double[vs.length][us.length];
        for (int row = 0; row < vs.length; row++) {
            double v = vs[row];
            Arrays.setAll(
                    map[row], i -> us[i] * us[i] + v * v > 1 + 1e-12 ? Double.NaN : level.applyAsDouble(us[i], v));
        }
        return map;
    }

    @Override
    public double[] levelsAt(double distance, double frequency, List<Direction> directions) {
        Surface surface = illumination.lattice().surface();
        Phasors weights = weights(frequency);
        int[] elements = surface.elements();
        Phasors path = Phasors.zeros(1);
        double[] levels = new double[directions.size()];
        for (int i = 0; i < levels.length; i++) {
            double re = 0;
            double im = 0;
            for (int cell : elements) {
                // The way to the receiver is the way from a transmitter that stood there.
                double ahead = directions
                        .get(i)
                        .pathDifference(
                                distance, surface.x(cell % surface.columns()), surface.y(cell / surface.columns()));
                Tabulated.polar(
                        directions
                                .get(i)
                                .amplitude(
                                        distance, ahead, illumination.lattice().elementFactor()),
                        Waves.number(frequency) * ahead,
                        path.re(),
                        path.im(),
                        0);
                re += weights.re()[cell] * path.re()[0] - weights.im()[cell] * path.im()[0];
                im += weights.re()[cell] * path.im()[0] + weights.im()[cell] * path.re()[0];
            }
            levels[i] = 10 * Math.log10(re * re + im * im + 1e-30);
        }
        return levels;
    }

    private Phasors weights(double frequency) {
        return Products.times(illumination.at(frequency), reflections.at(frequency));
    }

    private DoubleBinaryOperator level(double frequency, boolean planar, long count) {
        Lattice lattice = Lattice.of(illumination.lattice().surface(), planar);
        Phasors weights = planar ? weights(frequency) : ColumnGrouping.summed(weights(frequency), lattice.columns());
        double stepX = lattice.stepX(frequency);
        double stepY = lattice.stepY(frequency);
        if (count * lattice.size() <= PLAIN_TERMS || count < 100) {
            return (u, v) -> gain.levelDb(power(lattice, weights, stepX * u, stepY * v), u, v);
        }
        // The array factor repeats, so one period of ψy serves any spacing of the rows.
        double reach = lattice.rows() == 1 ? 0 : Math.min(Math.PI, stepY);
        Spectrum spectrum = new Spectrum(new PhaseGrid(lattice, 4, 12, new Interval(-reach, reach)));
        spectrum.transform(weights);
        return (u, v) -> gain.levelDb(spectrum.power(stepX * u, Phases.nearest(stepY * v)), u, v);
    }

    /** |Σ w·e^(j(ψx·column + ψy·row))|², by Horner's rule. */
    private static double power(Lattice lattice, Phasors weights, double psiX, double psiY) {
        double cosX = Math.cos(psiX);
        double sinX = Math.sin(psiX);
        double cosY = Math.cos(psiY);
        double sinY = Math.sin(psiY);
        double re = 0;
        double im = 0;
        for (int row = lattice.rows() - 1; row >= 0; row--) {
            double rowRe = 0;
            double rowIm = 0;
            for (int at = (row + 1) * lattice.columns() - 1; at >= row * lattice.columns(); at--) {
                double next = rowRe * cosX - rowIm * sinX + weights.re()[at];
                rowIm = rowRe * sinX + rowIm * cosX + weights.im()[at];
                rowRe = next;
            }
            double next = re * cosY - im * sinY + rowRe;
            im = re * sinY + im * cosY + rowIm;
            re = next;
        }
        return re * re + im * im;
    }
}
