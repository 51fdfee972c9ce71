package glint.fullwave.mesh;

import java.util.Comparator;

/**
 * Where copper ends along one axis.
 *
 * @param at in metres, rounded to the nanometre
 * @param copperBelow whether the copper lies on the side of the lower coordinates
 */
record Edge(String layer, double at, boolean copperBelow) {
    static final Comparator<Edge> RISING =
            Comparator.comparingDouble(Edge::at).thenComparing(Edge::layer).thenComparing(Edge::copperBelow);

    /** How far through its mesh cell it belongs: a third of the cell is copper. */
    double share() {
        return copperBelow ? 1 / 3.0 : 2 / 3.0;
    }

    Edge moved(double by) {
        return new Edge(layer, YeeGrid.rounded(at + by), copperBelow);
    }
}
