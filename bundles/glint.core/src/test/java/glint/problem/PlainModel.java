package glint.problem;

import glint.api.element.Reflection;
import glint.model.Design;
import glint.model.Direction;
import glint.model.Panel;
import glint.model.Region;

/** The model as it is written down, sum by sum: the plain twin of the engine. */
final class PlainModel {
    private final Design design;
    private final double frequency;
    private final int[] cells;
    private final double[] amplitudes;
    private final double[] phases;

    PlainModel(Design design, Panel panel, double frequency) {
        this.design = design;
        this.frequency = frequency;
        cells = design.surface().elements();
        amplitudes = new double[cells.length];
        phases = new double[cells.length];
        Direction from = design.source().direction();
        double r0 = design.source().isNear() ? design.source().distance() : 1e5;
        for (int i = 0; i < cells.length; i++) {
            double r = Math.sqrt(
                    Math.pow(r0 * from.u() - x(i), 2) + Math.pow(r0 * from.v() - y(i), 2) + Math.pow(r0 * from.w(), 2));
            double further = design.source().isNear() ? r - r0 : -from.u() * x(i) - from.v() * y(i);
            Reflection reflection = panel.reflection(cells[i], frequency);
            amplitudes[i] = r0
                    / r
                    * Math.pow(r0 * from.w() / r, design.elementFactor() / 2)
                    * reflection.magnitude()
                    / cells.length;
            phases[i] = reflection.phase() - 2 * Math.PI * frequency / 299_792_458 * further;
        }
    }

    double levelDb(Direction to) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < cells.length; i++) {
            double phase = phases[i] + 2 * Math.PI * frequency / 299_792_458 * (to.u() * x(i) + to.v() * y(i));
            re += amplitudes[i] * Math.cos(phase);
            im += amplitudes[i] * Math.sin(phase);
        }
        return 10 * Math.log10((re * re + im * im) * Math.pow(to.w(), design.elementFactor()));
    }

    /** The slack of one region's upper or lower limit; infinite where it has none. */
    double slack(Region region, boolean upper, double azimuth, double elevation) {
        if (!region.contains(azimuth, elevation)) {
            return Double.POSITIVE_INFINITY;
        }
        double area =
                cells.length * design.surface().periodX() * design.surface().periodY();
        double level = levelDb(Direction.ofDegrees(azimuth, elevation))
                + (design.mask().inDbsm()
                        ? 10 * Math.log10(4 * Math.PI * Math.pow(area * frequency / 299_792_458, 2))
                        : 0);
        return upper ? region.upperDb(azimuth, elevation) - level : level - region.lowerDb(azimuth, elevation);
    }

    private double x(int i) {
        return design.surface().x(cells[i] % design.surface().columns());
    }

    private double y(int i) {
        return design.surface().y(cells[i] / design.surface().columns());
    }
}
