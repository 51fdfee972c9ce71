package glint.site;

import glint.model.Direction;
import glint.model.ElementFactor;
import glint.model.Waves;
import glint.numerics.Vectors;
import glint.site.ground.Site;
import glint.site.ground.Spot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The share of the panel's power that each direction of the area must get, seen at the panel's resolution. */
final class AreaDemand {
    private static final int MOST_TARGETS = 400;

    /** A receiver in the panel's axes, with its direction's cosines and the intensity that it needs. */
    record Target(Vector3D at, double u, double v, double need) {}

    final List<Target> targets;

    /** By target; they sum to 1. */
    final double[] shares;

    AreaDemand(Link link, Survey survey) {
        double frequency = link.design().frequency();
        List<Target> all = new ArrayList<>();
        for (Spot spot : survey.spots()) {
            Vector3D at = link.site().local(spot);
            Direction to = Site.direction(at);
            double factor =
                    Math.max(1e-12, ElementFactor.power(to.w(), link.design().elementFactor()));
            all.add(new Target(at, to.u(), to.v(), link.need(new Probe(spot, frequency)) / factor));
        }
        double beamU = Waves.length(frequency) / link.surface().width();
        double beamV = Waves.length(frequency) / link.surface().height();
        double cell = 0.25;
        List<Target> few = neediest(all, cell * beamU, cell * beamV);
        while (few.size() > MOST_TARGETS) {
            cell *= 1.2;
            few = neediest(all, cell * beamU, cell * beamV);
        }
        targets = few;
        double blur = Math.max(0.45, 0.8 * cell);
        shares = shares(few, blur * beamU, blur * beamV);
    }

    /** Of the receivers in one direction only the neediest counts, as its beam passes the others. */
    private static List<Target> neediest(List<Target> all, double cellU, double cellV) {
        Map<List<Long>, Target> cells = new LinkedHashMap<>();
        for (Target target : all) {
            cells.merge(
                    List.of(Math.round(target.u() / cellU), Math.round(target.v() / cellV)),
                    target,
                    (a, b) -> a.need() >= b.need() ? a : b);
        }
        return List.copyOf(cells.values());
    }

    /** Powers whose blurred beams add up to each need, by Richardson and Lucy's iteration. */
    private static double[] shares(List<Target> targets, double blurU, double blurV) {
        int count = targets.size();
        double[][] overlap = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                double du = (targets.get(i).u() - targets.get(j).u()) / blurU;
                double dv = (targets.get(i).v() - targets.get(j).v()) / blurV;
                overlap[i][j] = Math.exp(-Math.min(60, (du * du + dv * dv) / 2));
            }
        }
        double[] shares = targets.stream().mapToDouble(Target::need).toArray();
        for (int round = 0; round < 4; round++) {
            double[] before = shares.clone();
            Arrays.setAll(shares, i -> before[i] * targets.get(i).need() / Vectors.dot(overlap[i], before));
        }
        double total = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> share / total).toArray();
    }
}
