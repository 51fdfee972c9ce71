package glint.fullwave.openems;

import glint.api.BadInput;
import glint.api.element.UnitCell;
import glint.fullwave.jobs.Job;
import glint.fullwave.jobs.SolverFailure;
import glint.fullwave.mesh.Axis;
import glint.fullwave.mesh.Mesher;
import glint.fullwave.mesh.YeeGrid;
import glint.model.Waves;
import glint.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/**
 * One cell between electric walls at ±x and magnetic walls at ±y: an endless array of it and its mirror images, lit
 * from the front. Two probes from wall to wall part the wave that comes from the one that leaves.
 */
public final class CellModel {
    /** How far over 1 the error of the probes may take a lossless cell. */
    public static final double MOST = 1.01;

    private final Job job;
    private final double seconds;
    private final double[] z;
    private final int[] levels;
    private final List<String> probes = new ArrayList<>();

    /** Takes how many periods of the design frequency the cell is given to ring down. */
    public CellModel(Mesher mesher, double setting, String title, double periods) {
        UnitCell cell = mesher.cell();
        double period = Math.max(cell.periodX(), cell.periodY());
        double shortest = Waves.length(cell.highest());
        if (period > 0.95 * shortest) {
            throw new BadInput("a period of " + Numbers.brief(period * 1e3, 3) + " mm lets a grating lobe in near "
                    + Numbers.brief(cell.highest() / 1e9, 3)
                    + " GHz, so the cell has no single reflection there; use a period under "
                    + Numbers.brief(0.95 * shortest * 1e3, 2) + " mm");
        }
        // The first lattice harmonic that the probes see must have died away before the nearer one.
        double clear = 4.5 / (2 * Math.PI * Math.sqrt(1 / (period * period) - 1 / (shortest * shortest)));
        int apart = (int) Math.round(shortest / 4 / mesher.largest());
        double[] settings = {setting};
        Axis x = mesher.x(settings);
        Axis y = mesher.y(settings);
        z = mesher.z(mesher.isOpaque() ? new double[0] : mesher.air(clear, 4), mesher.air(clear, apart + 4));
        int near = YeeGrid.nearest(z, clear);
        levels = new int[] {near, near + apart};
        YeeGrid grid = new YeeGrid(x.lines(), y.lines(), z);
        OpenEmsXml scene = new OpenEmsXml(grid, cell);
        scene.stack(mesher.stack(), cell.periodX());
        mesher.sheets(settings, 0, x, y, z).forEach(scene::copper);
        scene.sheetSource(near + apart + 2);
        for (int level : levels) {
            probes.add(scene.probe(0, level, grid.x().length - 1, level));
        }
        seconds = OpenEmsXml.pulseSeconds(cell) + periods / cell.frequency();
        job = scene.job(title, seconds, "PEC", mesher.isOpaque() ? "PEC" : "MUR", "MUR");
    }

    public Job job() {
        return job;
    }

    /** Γ at the front face by frequency, from this share of the record of a finished run. */
    public Complex[] reflections(Path folder, double[] frequencies, double share) {
        Signal near = Signal.read(folder.resolve(probes.get(0)), seconds);
        Signal far = Signal.read(folder.resolve(probes.get(1)), seconds);
        Complex[] reflections = new Complex[frequencies.length];
        for (int f = 0; f < frequencies.length; f++) {
            Complex v1 = near.spectrum(frequencies[f], share * seconds);
            Complex v2 = far.spectrum(frequencies[f], share * seconds);
            Complex e1 = delay(levels[0], frequencies[f]);
            Complex e2 = delay(levels[1], frequencies[f]);
            // V = A·(e^(jkd) + Γ·e^(−jkd)) at both probes.
            reflections[f] = v2.multiply(e1)
                    .subtract(v1.multiply(e2))
                    .divide(v1.divide(e2).subtract(v2.divide(e1)));
        }
        return reflections;
    }

    /** As {@link #reflections} of the whole record, which must be those of a passive cell. */
    public Complex[] passive(Path folder, double[] frequencies) {
        Complex[] reflections = reflections(folder, frequencies, 1);
        for (int f = 0; f < frequencies.length; f++) {
            if (!(reflections[f].abs() <= MOST)) {
                throw new SolverFailure("openEMS gave |Γ| = " + Numbers.fixed(reflections[f].abs(), 3) + " for "
                        + job.title() + " at " + Numbers.brief(frequencies[f] / 1e9, 3)
                        + " GHz, which no passive cell can; the run is in " + folder);
            }
        }
        return reflections;
    }

    /** e^(jkd) from the front face to a line, with the wavenumber that each cell of the mesh really has. */
    private Complex delay(int level, double frequency) {
        double phase = 0;
        for (int i = YeeGrid.nearest(z, 0); i < level; i++) {
            phase += 2 * Math.asin(Waves.number(frequency) * (z[i + 1] - z[i]) / 2);
        }
        return ComplexUtils.polar2Complex(1, phase);
    }
}
