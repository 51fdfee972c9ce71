package glint.site;

import glint.model.Surface;
import glint.model.Waves;
import glint.numerics.Phases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Phases that spread the panel's power over the area as it is needed, in each of the beam's four orientations. */
final class SiteStarts {
    private final Link link;
    private final int[] cells;
    private final Vector3D middle;
    private final List<List<SiteTransport.Ray>> orientations;

    SiteStarts(Link link, Survey survey) {
        this.link = link;
        cells = link.surface().elements();
        AreaDemand demand = new AreaDemand(link, survey);
        SiteTransport transport = new SiteTransport(link, demand);
        orientations =
                List.of(transport.rays(1, 1), transport.rays(-1, -1), transport.rays(1, -1), transport.rays(-1, 1));
        Vector3D direction = Vector3D.ZERO;
        double nearness = 0;
        for (int i = 0; i < demand.shares.length; i++) {
            Vector3D at = demand.targets.get(i).at();
            direction = direction.add(demand.shares[i] / at.getNorm(), at);
            nearness += demand.shares[i] / at.getNorm();
        }
        middle = direction.normalize().scalarMultiply(1 / nearness);
    }

    /** Each orientation, first a little too wide: a beam that starts too narrow traps nulls as it grows. */
    List<double[]> best() {
        List<double[]> starts = new ArrayList<>();
        for (double[] spread : new double[][] {{1.15, 1.3}, {1, 1}}) {
            orientations.forEach(rays -> starts.add(phases(rays, spread[0], spread[1], new double[4])));
        }

        return starts;
    }

    double[] draw(RandomGenerator random) {
        double[] warp = new double[4];
        Arrays.setAll(warp, i -> random.nextGaussian(0, 0.5));
        return phases(
                orientations.get(random.nextInt(orientations.size())),
                random.nextDouble(1, 1.3),
                random.nextDouble(1, 1.5),
                warp);
    }

    /**
     * Stationary phase: ∇ψ = −k·(u, v) of the rays.
     *
     * @param warp in beamwidths at the panel's edge: more spread along x and along y, a twist, and a bend
     */
    private double[] phases(List<SiteTransport.Ray> rays, double spreadU, double spreadV, double[] warp) {
        List<SiteTransport.Ray> spread = new ArrayList<>();
        for (SiteTransport.Ray ray : rays) {
            SiteTransport.Tile tile = ray.tile();
            double range = Link.distance(middle, tile.x(), tile.y());
            double u = (middle.getX() - tile.x()) / range;
            double v = (middle.getY() - tile.y()) / range;
            spread.add(new SiteTransport.Ray(tile, u + spreadU * (ray.u() - u), v + spreadV * (ray.v() - v)));
        }
        Surface surface = link.surface();
        double k = Waves.number(link.design().frequency());
        double[] phases = new Wavefront(surface, spread).at(cells);
        for (int i = 0; i < cells.length; i++) {
            double x = 2 * surface.x(cells[i] % surface.columns()) / surface.width();
            double y = 2 * surface.y(cells[i] / surface.columns()) / surface.height();
            double warped =
                    Math.PI * (warp[0] * x * x / 2 + warp[1] * y * y / 2 + warp[2] * x * y + warp[3] * x * x * y / 2);
            phases[i] = Phases.wrapped(warped - k * phases[i] - link.incidentPhase(cells[i]));
        }
        return phases;
    }
}
