package glint.fullwave.row;

import glint.api.element.UnitCell;
import glint.fullwave.jobs.Solver;
import glint.fullwave.jobs.SolverFailure;
import glint.fullwave.mesh.Mesher;
import glint.fullwave.openems.RowModel;
import glint.fullwave.openems.Settling;
import glint.model.Design;
import glint.model.Interval;
import glint.model.Panel;
import glint.model.Progress;
import glint.model.Rim;
import glint.model.Waves;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Simulates the panels of one design, each as one row with the rim of its boards. */
public final class RowSimulation {
    /** The share of what falls on the boards that a row may seem to scatter forward; their edges add a little. */
    private static final double MOST_POWER = 1.15;

    private final Design design;
    private final Mesher mesher;
    private final Solver solver;
    private final Rim rim;

    public RowSimulation(Design design, Rim rim, Mesher mesher, Solver solver) {
        this.design = design;
        this.mesher = mesher;
        this.solver = solver;
        this.rim = rim;
    }

    /** What the run will take, in words. */
    public String estimate(Panel panel) {
        return solver.estimate(model(panel, Settling.SHORTEST).job(), 1, 1);
    }

    public RowRun run(Panel panel, Progress progress) {
        return Settling.until(ringing -> run(model(panel, ringing), panel, progress), RowRun::change, progress);
    }

    private RowRun run(RowModel model, Panel panel, Progress progress) {
        Path folder =
                solver.run(List.of(model.job()), "Simulating the row", progress).get(0);
        double width = design.surface().width();
        // Eight samples to a lobe, at least.
        int steps = 180 * (int) Math.ceil(width / Waves.length(mesher.cell().highest()) / 8);
        double[] frequencies = frequencies();
        double[] azimuths = new Interval(-Math.PI / 2, Math.PI / 2).points(steps + 1);
        Complex[][] patterns = model.pattern(folder, frequencies, azimuths);
        for (int f = 0; f < frequencies.length; f++) {
            // In the plane of a cut, the power is (W²/λ)·∫|F|² dθ. A board narrower than a wavelength gathers more than
            // its width.
            double wavelength = Waves.length(frequencies[f]);
            double power = Arrays.stream(patterns[f])
                            .mapToDouble(field -> field.abs() * field.abs())
                            .sum()
                    * Math.PI
                    / steps
                    * width
                    * width
                    / wavelength;
            if (!(power <= MOST_POWER * (width + 2 * rim.width()) + wavelength / 2)) {
                throw new SolverFailure(
                        "in openEMS the row gave back more power than fell on it, so the run was unstable; it is in "
                                + folder);
            }
        }
        return new RowRun(
                Signature.of(design, panel.element()),
                RowRun.settings(panel),
                rim.width(),
                mesher.step(),
                model.change(folder, design.band().points(3), azimuths),
                frequencies,
                patterns);
    }

    /** The design frequency, 2.5 % and 5 % to either side of it as in the paper's figures, and nine across a band. */
    private double[] frequencies() {
        UnitCell covered = mesher.cell();
        return Stream.of(
                        IntStream.rangeClosed(-2, 2).mapToDouble(i -> design.frequency() * (1 + 0.025 * i)),
                        Arrays.stream(design.band().points(9)))
                .flatMapToDouble(some -> some)
                .map(Math::rint)
                .filter(frequency -> frequency <= covered.highest() + 1)
                .distinct()
                .sorted()
                .toArray();
    }

    private RowModel model(Panel panel, int ringing) {
        // As elements.csv gives them back, so that a result that is reopened finds its run.
        double[] settings = Arrays.stream(RowRun.settings(panel))
                .map(setting -> panel.element().tuning().isLength() ? Math.rint(setting * 1e9) / 1e9 : setting)
                .toArray();
        return new RowModel(
                mesher, settings, rim.width(), rim.plane(), ringing, "the row of " + settings.length + " cells");
    }
}
