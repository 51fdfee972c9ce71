package glint.moments.panel;

import glint.moments.algebra.Dense;
import glint.moments.cell.PointSources;
import glint.moments.cell.SheetGrid;
import glint.moments.green.LayeredMedium;
import glint.moments.reduced.TruncatedCell;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How the common functions of two cells spread over the distances δ between their points. It holds no Green's function, so all boards
 * and nearby frequencies share it. Immutable.
 */
final class Spreads {
    /** The components of current that the dyad between a current and a plane's opening joins. */
    static final int[][] DYAD = {{0, 0}, {1, 1}, {0, 1}, {1, 0}};

    /** One δ between two sheets. */
    record Term(int tested, int source, double x, double y) {}

    final List<Term> terms = new ArrayList<>();

    /** Each as one row: for each term, what A multiplies and then Q. For sheets of two kinds Q has one for each of {@link #DYAD}. */
    final Dense matrices;

    private final LayeredMedium medium;
    private final PointSources sources;
    private final Dense currents;

    Spreads(TruncatedCell cell) {
        medium = cell.green().medium();
        sources = cell.sources();
        currents = cell.currents();
        List<Dense> parts = new ArrayList<>();
        for (int a = 0; a < sources.grids().size(); a++) {
            for (int b = 0; b < sources.grids().size(); b++) {
                if (medium.couples(
                        sources.grids().get(a).sheet(), sources.grids().get(b).sheet())) {
                    addTerms(a, b, parts);
                }
            }
        }
        int size = cell.size();
        matrices =
                Dense.of(parts.size(), size * size, (part, k) -> parts.get(part).get(k / size, k % size));
    }

    private void addTerms(int a, int b, List<Dense> parts) {
        SheetGrid tested = sources.grids().get(a);
        SheetGrid source = sources.grids().get(b);
        double left = tested.left() - source.right();
        double right = tested.right() - source.left();
        double bottom = tested.bottom() - source.top();
        double top = tested.top() - source.bottom();
        SheetGrid deltas = new SheetGrid(0, left, right, nodes(right - left), bottom, top, nodes(top - bottom));
        Dense[] alongX = weights(deltas.xs(), tested.xs(), source.xs());
        Dense[] alongY = weights(deltas.ys(), tested.ys(), source.ys());
        boolean alike = medium.isPlane(tested.sheet()) == medium.isPlane(source.sheet());

        Dense[] tests = IntStream.range(0, SheetGrid.CHANNELS)
                .mapToObj(channel -> sources.channel(currents, a, channel).transposed())
                .toArray(Dense[]::new);
        for (int i = 0; i < alongX.length; i++) {
            for (int j = 0; j < alongY.length; j++) {
                Dense[] spread = new Dense[SheetGrid.CHANNELS];
                for (int channel = 0; channel < spread.length; channel++) {
                    spread[channel] = separable(alongX[i], alongY[j], sources.channel(currents, b, channel));
                }
                parts.add(tests[0].times(spread[0]).addProduct(tests[1], spread[1]));
                for (int[] pair : alike ? new int[][] {{2, 2}} : DYAD) {
                    parts.add(tests[pair[0]].times(spread[pair[1]]));
                }
                terms.add(new Term(tested.sheet(), source.sheet(), deltas.xs()[i], deltas.ys()[j]));
            }
        }
    }

    private int nodes(double length) {
        return 7 + (int) (length * (medium.wavenumber() + medium.largestWavenumber()) / 4);
    }

    /** For each node, its Lagrange polynomial at each tested point less each source point. */
    private static Dense[] weights(double[] nodes, double[] tested, double[] source) {
        Dense[] weights = Stream.generate(() -> new Dense(tested.length, source.length))
                .limit(nodes.length)
                .toArray(Dense[]::new);
        double[] barycentric = SheetGrid.barycentricWeights(nodes.length);
        double[] values = new double[nodes.length];
        for (int i = 0; i < tested.length; i++) {
            for (int j = 0; j < source.length; j++) {
                SheetGrid.lagrange(nodes, barycentric, tested[i] - source[j], values);
                for (int node = 0; node < nodes.length; node++) {
                    weights[node].re[i][j] = values[node];
                }
            }
        }
        return weights;
    }

    /** (X ⊗ Y)·values, for a real X. */
    private static Dense separable(Dense x, Dense y, Dense values) {
        Dense out = new Dense(x.rows * y.rows, values.columns);
        for (int j = 0; j < x.columns; j++) {
            Dense line = y.times(values.rows(j * y.columns, y.columns));
            for (int i = 0; i < x.rows; i++) {
                out.rows(i * y.rows, y.rows).add(x.re[i][j], 0, line);
            }
        }
        return out;
    }
}
