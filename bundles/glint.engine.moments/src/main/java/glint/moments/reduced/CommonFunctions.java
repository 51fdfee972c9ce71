package glint.moments.reduced;

import glint.moments.algebra.Dense;
import glint.moments.algebra.Lu;
import glint.moments.algebra.PrincipalAxes;
import glint.moments.cell.LatticeGreen;
import glint.moments.cell.PointSources;
import glint.moments.cell.SheetGrid;
import glint.moments.cell.SourceSpectra;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * A few real currents that stand for those of every cell of a family, as far as anything outside the cell can tell.
 *
 * <p>The cells are probed with fields such as they meet in a panel: a plane wave from anywhere, and what eight random
 * neighbours send. By reciprocity the same fields say how much a current matters. A singular value decomposition of
 * the responses, tested with the probes, then orders the currents by their effect on the pattern.
 *
 * @param currents Φ, on the point sources
 * @param fields W, such that a current J acts as Φ·Wᵀ·J; a typical field has coefficients of about 1 on them
 */
record CommonFunctions(Dense currents, Dense fields) {
    private static final int PROBES = 64;
    private static final int MOST = 72;
    private static final int WAVES = 4;
    private static final int MOST_POINTS = 20;

    /** What is left out, as a change of a cell's reflection. */
    private static final double TOLERANCE = 1e-4;

    /** Each neighbour's column and row, and whether it is mirrored. */
    private static final int[][] NEIGHBOURS = {
        {1, 0, 0},
        {-1, 0, 0},
        {0, 1, 0},
        {0, -1, 0},
        {1, 1, 0},
        {-1, 1, 1},
        {1, -1, 1},
        {-1, -1, 0},
        {0, 1, 1},
        {0, -1, 1}
    };

    /** Grids over all that the family draws. They are the finer, the nearer the copper comes to its neighbours'. */
    static PointSources sources(LatticeGreen green, List<List<List<Polygon>>> drawings) {
        List<SheetGrid> grids = new ArrayList<>();
        for (int sheet = 0; sheet < green.medium().sheets().size(); sheet++) {
            Envelope box = new Envelope();
            for (List<List<Polygon>> areas : drawings) {
                areas.get(sheet).forEach(area -> box.expandToInclude(area.getEnvelopeInternal()));
            }
            if (!box.isNull()) {
                double gap = Math.min(
                        green.periodX() - box.getWidth(),
                        green.periodY() - 2 * Math.max(box.getMaxY(), -box.getMinY()));
                double k = green.medium().largestWavenumber();
                grids.add(new SheetGrid(
                        sheet,
                        box.getMinX(),
                        box.getMaxX(),
                        points(box.getWidth(), gap, k),
                        box.getMinY(),
                        box.getMaxY(),
                        points(box.getHeight(), gap, k)));
            }
        }
        return new PointSources(green.medium(), grids);
    }

    private static int points(double length, double gap, double wavenumber) {
        return (int) Math.min(MOST_POINTS, 4 + Math.max(0.7 * wavenumber * length, 1.5 * length / gap));
    }

    /** Finds the functions from some cells that span the family. */
    static CommonFunctions of(
            LatticeGreen green, PointSources sources, int count, IntFunction<SolvedCell> cells, Workers workers) {
        Dense probes = probes(green, sources, count, cells, workers);
        Dense tests = probes.transposed();
        int width = probes.columns;
        Dense gram = new Dense(width, width);
        Dense correlation = new Dense(sources.size(), width);
        // In batches, so that few cells' currents are held at once.
        for (int done = 0; done < count; done += 8) {
            int first = done;
            for (Dense part : workers.map(Math.min(8, count - done), n -> {
                Dense currents = cells.apply(first + n).currents(probes);
                Dense seen = tests.times(currents).transposed();
                return currents.realPart()
                        .times(seen.realPart())
                        .addProduct(
                                currents.times(0, -1).realPart(),
                                seen.times(0, -1).realPart());
            })) {
                correlation.add(1.0 / count, 0, part);
            }
        }
        gram.addProduct(tests, correlation);
        Dense axes = PrincipalAxes.of(gram, TOLERANCE * 2 * green.area(), MOST).vectors();
        // Φ is the least-squares fit of the currents to their own coefficients.
        Lu squares = new Lu(gram.projected(axes).addDiagonal(1e-20 * green.area() * green.area()));
        Dense currents = squares.solve(correlation.times(axes).transposed()).transposed();
        return new CommonFunctions(currents, probes.times(axes));
    }

    /** The real and imaginary parts of the probing fields, scaled so that their squares sum to one field's. */
    private static Dense probes(
            LatticeGreen green, PointSources sources, int count, IntFunction<SolvedCell> cells, Workers workers) {
        Dense waves = planeWaves(sources, workers);
        List<Dense> driven =
                workers.map(count, n -> cells.apply(n).currents(waves.block(0, n * WAVES % PROBES, waves.rows, WAVES)));
        Dense sum = waves.copy();
        for (Dense field : workers.map(NEIGHBOURS.length, n -> {
            Random random = new Random(7919L * (n + 1));
            Dense currents = new Dense(sources.size(), PROBES);
            for (int probe = 0; probe < PROBES; probe++) {
                Dense one = driven.get(random.nextInt(count)).block(0, random.nextInt(WAVES), sources.size(), 1);
                Complex phase = Dense.cis(2 * Math.PI * random.nextDouble());
                currents.addBlock(0, probe, one.times(phase.getReal(), phase.getImaginary()));
            }
            int[] at = NEIGHBOURS[n];
            return sources.fields(
                    currents, green.whole(), at[0] * green.periodX(), at[1] * green.periodY(), at[2] == 1);
        })) {
            sum.add(1, 0, field);
        }
        return new Dense(sources.size(), 2 * PROBES)
                .addBlock(0, 0, sum.realPart())
                .addBlock(0, PROBES, sum.times(0, -1).realPart())
                .times(1 / Math.sqrt(PROBES), 0);
    }

    /** Waves of any polarisation from directions on a sunflower's spiral. */
    private static Dense planeWaves(PointSources sources, Workers workers) {
        Dense unit = Dense.identity(sources.size());
        double k = sources.medium().wavenumber();
        double[] angles = new Random(1).doubles(2 * PROBES, 0, 2 * Math.PI).toArray();
        List<Dense> waves = workers.map(PROBES, n -> {
            double sine = 0.98 * Math.sqrt((n * 27 % PROBES + 0.5) / PROBES);
            double turn = 2.39996 * n;
            Dense field = Dense.of(
                    1, 2, (i, j) -> Dense.cis(angles[2 * n + j]).multiply(Math.sqrt((1 - sine * sine / 2) / 2)));
            return field.times(
                    new SourceSpectra(sources, unit, k * sine * Math.sin(turn)).drive(k * sine * Math.cos(turn)));
        });
        Dense out = new Dense(PROBES, sources.size());
        IntStream.range(0, PROBES).forEach(n -> out.addBlock(n, 0, waves.get(n)));
        return out.transposed();
    }
}
