package glint.moments.cell;

import glint.api.BadInput;
import glint.api.layout.Figure;
import glint.api.layout.StackUp;
import glint.cell.Foil;
import glint.moments.algebra.Dense;
import glint.moments.algebra.Lu;
import glint.moments.green.LayeredMedium;
import glint.moments.green.SpatialGreen;
import glint.moments.green.SpectralKernels;
import glint.moments.mesh.CellBasis;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.locationtech.jts.geom.Polygon;

/**
 * A cell among endless copies of itself, under a plane wave. Keep one for a sweep, since it remembers what settings
 * and angles have in common. Threads may share it.
 *
 * <pre>{@code
 * EndlessArray array = new EndlessArray(stackUp, 10e-3, 10e-3, 10e9);
 * Complex reflection = array.reflection(figures, 0, 0).xx();
 * }</pre>
 */
public final class EndlessArray {
    /** The error that the mesh is refined to unless another is asked for: 1° of phase. */
    public static final double TOLERANCE = Math.toRadians(1);

    public static final int LOWEST_ORDER = 5;
    public static final int HIGHEST_ORDER = 11;

    private static final int MOST_ANGLES = 8;
    private static final int[][] NEIGHBOURS = {{1, 0}, {0, 1}, {1, 1}, {1, -1}};

    private record Lighting(List<SheetGrid> grids, double u, double v) {}

    private final LatticeGreen green;
    private final CellImpedance impedance;
    private final Map<Lighting, Dense> distant = new ConcurrentHashMap<>();

    public EndlessArray(StackUp stack, double periodX, double periodY, double frequency) {
        this(LatticeGreen.of(stack, periodX, periodY, frequency));
    }

    public EndlessArray(StackUp stack, double periodX, double periodY, double frequency, Foil foil) {
        this(LatticeGreen.of(stack, periodX, periodY, frequency, foil));
    }

    public EndlessArray(LatticeGreen green) {
        this.green = green;
        impedance = new CellImpedance(green);
    }

    public CellImpedance impedance() {
        return impedance;
    }

    /** The reflection for a source in the direction with cosines u and v along x and y. */
    public CellReflection reflection(List<Figure> figures, double u, double v) {
        return reflection(figures, u, v, TOLERANCE);
    }

    /** Refines until the estimated error is within a tolerance, or the mesh is the finest; the result says which. */
    public CellReflection reflection(List<Figure> figures, double u, double v, double tolerance) {
        List<List<Polygon>> areas = green.areas(figures);
        CellReflection result = reflection(new CellBasis(green.medium(), areas, LOWEST_ORDER).checked(), u, v);
        for (int order = LOWEST_ORDER + 2; order <= HIGHEST_ORDER && result.error() > tolerance; order += 2) {
            CellBasis finer = new CellBasis(green.medium(), areas, order);
            if (finer.size() > CellBasis.MOST_UNKNOWNS) {
                break;
            }
            result = reflection(finer, u, v);
        }
        return result;
    }

    /** The reflection on one given mesh. */
    public CellReflection reflection(CellBasis basis, double u, double v) {
        if (!(u * u + v * v < 0.9999)) {
            throw new BadInput("the source lies in the panel's plane or behind it; keep it within 89° of the normal");
        }
        double kx = green.medium().wavenumber() * u;
        double ky = green.medium().wavenumber() * v;
        PointSources sources = sources(basis);
        Dense strengths = sources.strengths(basis);
        Dense z = impedance.own(basis).plus(fromNeighbours((x, y) -> impedance.mutual(basis, x, y), kx, ky));
        if (distant.size() > MOST_ANGLES) {
            distant.clear();
        }
        Dense rest = distant.computeIfAbsent(
                new Lighting(sources.grids(), u, v), key -> distant(sources, Dense.identity(sources.size()), kx, ky));
        z.addProduct(strengths, strengths.times(rest).transposed());

        Dense currents = strengths.transposed();
        Dense drive = new SourceSpectra(sources, currents, ky).drive(kx).transposed();
        Dense radiated = new SourceSpectra(sources, currents, -ky).onFace(-kx).times(-1 / green.area(), 0);
        int[] kept = basis.coarse();
        Dense coarse = Dense.of(2, kept.length, (i, j) -> radiated.get(i, kept[j]))
                .times(new Lu(z.selected(kept)).solve(Dense.of(kept.length, 2, (i, j) -> drive.get(kept[i], j))));
        Dense fine = radiated.times(new Lu(z).solve(drive));
        double change = 0;
        for (Complex[] row : result(fine.minus(coarse), u, v, 0, 0).modal()) {
            change = Math.max(change, Math.max(row[0].abs(), row[1].abs()));
        }
        return result(fine.plus(bare(green.medium(), kx, ky)), u, v, remaining(change), basis.size());
    }

    /**
     * The error that is left, from what the last two orders changed. Most of it falls tenfold or more with two orders.
     * The share of the corners falls slowly, but is a few tenths of a degree at most.
     */
    private static double remaining(double change) {
        return 0.1 * change + Math.min(change, Math.toRadians(0.25));
    }

    /** For cells that carry only these currents, and whose T is given under a load. */
    public ReducedArray reduced(PointSources sources, Dense currents, double load, double u, double v) {
        double kx = green.medium().wavenumber() * u;
        double ky = green.medium().wavenumber() * v;
        return new ReducedArray(
                distant(sources, currents, kx, ky)
                        .transposed()
                        .plus(fromNeighbours(sources, currents, green.whole(), kx, ky))
                        .addDiagonal(-load),
                new SourceSpectra(sources, currents, ky).drive(kx).transposed(),
                new SourceSpectra(sources, currents, -ky).onFace(-kx).times(-1 / green.area(), 0),
                bare(green.medium(), kx, ky));
    }

    /** How a stack with no currents on it reflects the tangential field of a wave from the direction k/k₀. */
    public static Dense bare(LayeredMedium medium, double kx, double ky) {
        SpectralKernels kernels = new SpectralKernels(medium, new Complex(kx * kx + ky * ky));
        int face = medium.sheets().size();
        return SourceSpectra.dyad(
                        kernels.toFace(LayeredMedium.TM, face), kernels.toFace(LayeredMedium.TE, face), kx, ky)
                .times(SourceSpectra.twiceAdmittance(medium, kx, ky))
                .addDiagonal(-1);
    }

    private static CellReflection result(Dense r, double u, double v, double error, int unknowns) {
        return new CellReflection(r.get(0, 0), r.get(0, 1), r.get(1, 0), r.get(1, 1), u, v, error, unknowns);
    }

    /** The field of the distant cells is smooth, so a few points over the whole cell hold it. */
    private PointSources sources(CellBasis basis) {
        double x = green.periodX() / 2;
        double y = green.periodY() / 2;
        double k = (green.medium().largestWavenumber() + green.medium().wavenumber()) / 2;
        int countX = (int) (4 + 1.2 * k * x + 1.5 * Math.max(1, x / y));
        int countY = (int) (4 + 1.2 * k * y + 1.5 * Math.max(1, y / x));
        return new PointSources(
                green.medium(),
                basis.quads().stream()
                        .map(quad -> new SheetGrid(quad.sheet, -x, x, countX, -y, y, countY))
                        .distinct()
                        .toList());
    }

    /** The transposed impedances from all but the nine nearest cells: a Floquet sum of the long-range part, less theirs. */
    private Dense distant(PointSources sources, Dense currents, double kx, double ky) {
        Dense sum = new Dense(currents.columns, currents.columns);
        double reach = green.split().reach();
        for (double y : harmonics(-ky, green.periodY(), reach)) {
            SourceSpectra source = new SourceSpectra(sources, currents, y);
            SourceSpectra tested = new SourceSpectra(sources, currents, -y);
            for (double x : harmonics(-kx, green.periodX(), Math.sqrt(reach * reach - y * y))) {
                Complex weight = green.split().weight(new Complex(Math.hypot(x, y)));
                SpectralKernels kernels = new SpectralKernels(green.medium(), new Complex(x * x + y * y));
                sum.addProduct(
                        tested.at(new Complex(-x)).transposed(),
                        source.potentials(new Complex(x), kernels, weight.divide(green.area())));
            }
        }
        return sum.minus(fromNeighbours(sources, currents, green.smooth(), kx, ky))
                .minus(sources.impedances(currents, green.smooth(), 0, 0, false))
                .transposed();
    }

    private Dense fromNeighbours(PointSources sources, Dense currents, SpatialGreen kernel, double kx, double ky) {
        return fromNeighbours((x, y) -> sources.impedances(currents, kernel, x, y, false), kx, ky);
    }

    /** The sum over the eight nearest cells in their phases, from the impedances to a cell at a shift. */
    private Dense fromNeighbours(BiFunction<Double, Double, Dense> mutual, double kx, double ky) {
        return Stream.of(NEIGHBOURS)
                .map(step -> {
                    double x = step[0] * green.periodX();
                    double y = step[1] * green.periodY();
                    Dense ahead = mutual.apply(x, y);
                    double phase = kx * x + ky * y;
                    return ahead.times(Math.cos(phase), Math.sin(phase))
                            .add(Math.cos(phase), -Math.sin(phase), ahead.transposed());
                })
                .reduce(Dense::plus)
                .orElseThrow();
    }

    /** The wavenumbers of Floquet's harmonics that lie within a reach. */
    public static List<Double> harmonics(double offset, double period, double reach) {
        double step = 2 * Math.PI / period;
        List<Double> harmonics = new ArrayList<>();
        for (int n = (int) Math.ceil((-reach - offset) / step); offset + n * step < reach; n++) {
            harmonics.add(offset + n * step);
        }
        return harmonics;
    }
}
