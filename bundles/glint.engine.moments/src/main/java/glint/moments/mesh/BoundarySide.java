package glint.moments.mesh;

import glint.moments.algebra.GaussRule;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;

/**
 * A straight or smoothly curved piece of an area's boundary, with the area on its left.
 *
 * @param path its vertices
 * @param turn the angle by which the boundary turns left at its start, or 0 if that is no corner
 */
record BoundarySide(List<Coordinate> path, double turn) {
    static final double[][] STRAIGHT = {{}, {}};

    /** A polygon that turns by less than this at each vertex stands for a smooth curve. */
    private static final double CORNER = Math.toRadians(12);

    private static final int BULGE_TERMS = 5;

    Coordinate from() {
        return path.get(0);
    }

    Coordinate to() {
        return path.get(path.size() - 1);
    }

    /** Cuts a closed ring at its corners, and its curves into equal pieces that turn by no more than a limit. */
    static List<BoundarySide> of(Coordinate[] closed, double limit) {
        List<Coordinate> ring = new ArrayList<>(List.of(closed).subList(0, closed.length - 1));
        for (int i = ring.size() - 1; i >= 0 && ring.size() > 3; i--) {
            if (Math.abs(turn(ring, i)) < 1e-5) {
                ring.remove(i);
            }
        }
        List<Integer> breaks = new ArrayList<>(breaks(ring));
        breaks.add(breaks.get(0) + ring.size());
        List<BoundarySide> sides = new ArrayList<>();
        for (int b = 1; b < breaks.size(); b++) {
            int start = breaks.get(b - 1);
            int end = breaks.get(b);
            double total = 0;
            for (int i = start + 1; i < end; i++) {
                total += Math.abs(turn(ring, i));
            }
            // So few vertices are bends, and no curve.
            int pieces = end - start <= 4 ? end - start : Math.min(end - start, (int) Math.ceil(total / limit));
            for (int piece = 0; piece < pieces; piece++) {
                int first = start + (end - start) * piece / pieces;
                List<Coordinate> path = new ArrayList<>();
                for (int i = first; i <= start + (end - start) * (piece + 1) / pieces; i++) {
                    path.add(ring.get(i % ring.size()));
                }
                double turn = turn(ring, first);
                sides.add(new BoundarySide(path, Math.abs(turn) > CORNER ? turn : 0));
            }
        }
        return sides;
    }

    /** The corners, and the ends of straight runs between curves. */
    private static TreeSet<Integer> breaks(List<Coordinate> ring) {
        int n = ring.size();
        TreeSet<Integer> breaks = new TreeSet<>();
        for (int i = 0; i < n; i++) {
            if (Math.abs(turn(ring, i)) > CORNER) {
                breaks.add(i);
            }
            double[] lengths = new double[5];
            for (int k = 0; k < 5; k++) {
                lengths[k] = ring.get((i + k + n - 2) % n).distance(ring.get((i + k + n - 1) % n));
            }
            // Two segments are looked at, since a cut through a curve leaves a short one.
            if (lengths[2] > 3 * Math.min(Math.max(lengths[0], lengths[1]), Math.max(lengths[3], lengths[4]))) {
                breaks.add(i);
                breaks.add((i + 1) % n);
            }
        }
        if (breaks.isEmpty()) {
            breaks.add(0);
        }
        return breaks;
    }

    private static double turn(List<Coordinate> ring, int i) {
        int n = ring.size();
        Coordinate at = ring.get(i % n);
        return Angle.normalize(Angle.angle(at, ring.get((i + 1) % n)) - Angle.angle(ring.get((i + n - 1) % n), at));
    }

    /** How the side departs from its chord, by component and by power of a parameter from −1 to 1: a least-squares fit. */
    double[][] bulge() {
        if (path.size() == 2) {
            return STRAIGHT;
        }
        double length = 0;
        for (int i = 1; i < path.size(); i++) {
            length += path.get(i).distance(path.get(i - 1));
        }
        GaussRule rule = GaussRule.of(3);
        RealMatrix terms = new Array2DRowRealMatrix(3 * (path.size() - 1), BULGE_TERMS);
        RealMatrix wanted = new Array2DRowRealMatrix(terms.getRowDimension(), 2);
        double passed = 0;
        for (int i = 1; i < path.size(); i++) {
            double step = path.get(i).distance(path.get(i - 1)) / length;
            for (int g = 0; g < 3; g++) {
                double part = (rule.points[g] + 1) / 2;
                double along = passed + part * step;
                double x = 2 * along - 1;
                double weight = Math.sqrt(step * rule.weights[g]);
                for (int n = 0; n < BULGE_TERMS; n++) {
                    terms.setEntry(3 * i - 3 + g, n, weight * (1 - x * x) * Math.pow(x, n));
                }
                for (int c = 0; c < 2; c++) {
                    double on = (1 - part) * path.get(i - 1).getOrdinate(c)
                            + part * path.get(i).getOrdinate(c);
                    double chord = (1 - along) * from().getOrdinate(c) + along * to().getOrdinate(c);
                    wanted.setEntry(3 * i - 3 + g, c, weight * (on - chord));
                }
            }
            passed += step;
        }
        RealMatrix fit = new QRDecomposition(terms).getSolver().solve(wanted);
        double[][] powers = new double[2][BULGE_TERMS + 2];
        for (int c = 0; c < 2; c++) {
            for (int n = 0; n < BULGE_TERMS; n++) {
                powers[c][n] += fit.getEntry(n, c);
                powers[c][n + 2] -= fit.getEntry(n, c);
            }
        }
        return powers;
    }
}
