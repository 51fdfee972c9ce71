package glint.site;

import glint.model.Surface;
import glint.numerics.Sinkhorn;
import glint.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Sends the power that falls on each part of the panel to the directions that need it, by Sinkhorn's optimal transport. */
final class SiteTransport {
    private static final int TILES = 16;

    /** The transport is blurred over this share of its costs' range, so that the rounds are enough. */
    private static final double BLUR = 1 / 60.0;

    private final AreaDemand demand;
    private final List<Tile> tiles = new ArrayList<>();

    /** A part of the panel, and the power on it. */
    record Tile(double x, double y, double power) {}

    /** The cosines of the direction in which a tile sends its power, seen from that tile. */
    record Ray(Tile tile, double u, double v) {}

    SiteTransport(Link link, AreaDemand demand) {
        this.demand = demand;
        Surface surface = link.surface();
        int across = Math.min(TILES, surface.columns());
        int up = Math.min(TILES, surface.rows());
        double[][] sums = new double[across * up][3];
        for (int cell : surface.elements()) {
            int column = cell % surface.columns();
            int row = cell / surface.columns();
            double[] sum = sums[row * up / surface.rows() * across + column * across / surface.columns()];
            double power = Math.max(1e-100, link.incidentPower(cell));
            sum[0] += power * surface.x(column);
            sum[1] += power * surface.y(row);
            sum[2] += power;
        }
        double total = Arrays.stream(sums).mapToDouble(sum -> sum[2]).sum();
        for (double[] sum : sums) {
            if (sum[2] > 0) {
                tiles.add(new Tile(sum[0] / sum[2], sum[1] / sum[2], sum[2] / total));
            }
        }
    }

    /** The rays of a beam that spreads (+1) or crosses over (−1) along each axis. */
    List<Ray> rays(int signX, int signY) {
        List<AreaDemand.Target> targets = demand.targets;
        double meanU = Vectors.dot(
                demand.shares,
                targets.stream().mapToDouble(AreaDemand.Target::u).toArray());
        double meanV = Vectors.dot(
                demand.shares,
                targets.stream().mapToDouble(AreaDemand.Target::v).toArray());
        double[][] kernel = new double[tiles.size()][targets.size()];
        double range = 1e-12;
        for (int i = 0; i < kernel.length; i++) {
            for (int j = 0; j < targets.size(); j++) {
                kernel[i][j] = signX * tiles.get(i).x() * (targets.get(j).u() - meanU)
                        + signY * tiles.get(i).y() * (targets.get(j).v() - meanV);
                range = Math.max(range, Math.abs(kernel[i][j]));
            }
        }
        for (double[] row : kernel) {
            for (int j = 0; j < row.length; j++) {
                row[j] = Math.exp(row[j] / (BLUR * range));
            }
        }
        double[] scale = balance(kernel);
        List<Ray> rays = new ArrayList<>();
        for (int i = 0; i < kernel.length; i++) {
            Tile tile = tiles.get(i);
            double total = Vectors.dot(kernel[i], scale);
            double u = 0;
            double v = 0;
            for (int j = 0; j < scale.length; j++) {
                var at = targets.get(j).at();
                double share = kernel[i][j] * scale[j] / total / Link.distance(at, tile.x(), tile.y());
                u += share * (at.getX() - tile.x());
                v += share * (at.getY() - tile.y());
            }
            rays.add(new Ray(tile, u, v));
        }
        return rays;
    }

    /** The factors of the kernel's columns with which each tile gives its power and each target gets its share. */
    private double[] balance(double[][] kernel) {
        return Sinkhorn.scaling(
                tiles.stream().mapToDouble(Tile::power).toArray(),
                demand.shares,
                scale -> Arrays.stream(kernel)
                        .mapToDouble(row -> Vectors.dot(row, scale))
                        .toArray(),
                given -> {
                    double[] arriving = new double[demand.shares.length];
                    for (int i = 0; i < kernel.length; i++) {
                        Vectors.addScaled(kernel[i], given[i], arriving);
                    }
                    return arriving;
                });
    }
}
