package glint.fullwave.openems;

import glint.api.element.UnitCell;
import glint.api.layout.Figure;
import glint.fullwave.jobs.Job;
import glint.fullwave.mesh.Axis;
import glint.fullwave.mesh.Mesher;
import glint.fullwave.mesh.YeeGrid;
import glint.model.Direction;
import glint.model.Panel;
import glint.model.Polarisation;
import glint.model.Rim;
import glint.model.Surface;
import glint.model.Waves;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A whole panel with its rim in open air, under a plane wave of one polarisation from any direction in front. */
public final class PanelModel {
    private static final int ABSORBER = 5;

    /** Periods of the design frequency for which the panel may ring after the pulse. The solver's spectra are not faded out, so a row needs fewer. */
    private static final double RINGING = 35;

    private final Job job;
    private final double area;

    /** For each face of the box round the panel, the names of its E and its H. The lower faces come first. */
    private final List<List<String>> dumps = new ArrayList<>();

    /** Takes the polarisation's angle, and the frequencies at which the pattern will be wanted. */
    public PanelModel(Mesher mesher, Panel panel, Rim rim, Direction from, double polarisation, double[] frequencies) {
        UnitCell cell = mesher.cell();
        Surface surface = panel.surface();
        area = surface.area();
        IntFunction<List<Figure>> figures = n -> panel.element().copper(panel.dimensions(n));
        Axis x = axis(mesher, surface.columns(), n -> n % surface.columns(), surface, figures, rim, 0);
        Axis y = axis(mesher, surface.rows(), n -> n / surface.columns(), surface, figures, rim, 1);
        double[] air = mesher.air(0.3 * Math.max(cell.periodX(), cell.periodY()), 5 + ABSORBER);
        YeeGrid grid = new YeeGrid(x.lines(), y.lines(), mesher.z(air, air));
        OpenEmsXml scene = new OpenEmsXml(grid, cell);
        scene.stack(mesher.stack(), surface.width() / 2 + rim.width(), surface.height() / 2 + rim.width());
        mesher.sheets(surface, figures, rim.plane(), x, y, grid.z()).forEach(scene::copper);
        scene.planeWave(box(grid, ABSORBER + 5), from, Polarisation.vector(polarisation, from));
        for (int face = 0; face < 6; face++) {
            double[] flat = box(grid, ABSORBER + 2);
            flat[(face + 3) % 6] = flat[face];
            double spacing = Waves.length(cell.highest()) / 16;
            dumps.add(List.of(
                    scene.dump(flat, false, spacing, frequencies), scene.dump(flat, true, spacing, frequencies)));
        }
        double across = Math.hypot(surface.width(), surface.height()) + 2 * rim.width();
        double seconds = OpenEmsXml.pulseSeconds(cell) + RINGING / cell.frequency() + across / Waves.SPEED;
        String open = "PML_" + ABSORBER;
        job = scene.job("the panel of " + surface.elements().length + " cells", seconds, open, open, open, open);
    }

    private static Axis axis(
            Mesher mesher,
            int count,
            IntUnaryOperator lineOf,
            Surface surface,
            IntFunction<List<Figure>> figures,
            Rim rim,
            int axis) {
        List<List<List<Figure>>> lines = IntStream.range(0, count)
                .mapToObj(line -> Arrays.stream(surface.elements())
                        .filter(n -> lineOf.applyAsInt(n) == line)
                        .mapToObj(figures)
                        .toList())
                .toList();
        return mesher.panel(lines, axis)
                .padded(
                        rim.width() > 0
                                ? YeeGrid.graded(mesher.step(), mesher.largest() / 1.5, rim.width())
                                : new double[0])
                .padded(mesher.air(2 * mesher.largest(), 5 + ABSORBER));
    }

    /** The box that lies so many lines inside the mesh. */
    private static double[] box(YeeGrid grid, int inset) {
        double[][] lines = {grid.x(), grid.y(), grid.z()};
        return IntStream.range(0, 6)
                .mapToDouble(i -> lines[i % 3][i < 3 ? inset : lines[i % 3].length - 1 - inset])
                .toArray();
    }

    public Job job() {
        return job;
    }

    /** The level in dB of a finished run, by the direction's cosines u and v, as a receiver of this polarisation sees it. */
    public DoubleBinaryOperator levels(Path folder, double frequency, double polarisation) {
        // The solver's spectra are single-sided, and so twice the Fourier integral.
        double incident = 2
                * Signal.read(folder.resolve("et"), 0)
                        .spectrum(frequency, Double.POSITIVE_INFINITY)
                        .abs();
        List<HuygensBox.Face> faces = IntStream.range(0, 6)
                .mapToObj(face -> new HuygensBox.Face(
                        face % 3,
                        face < 3 ? -1 : 1,
                        FieldDump.read(folder, dumps.get(face).get(0), frequency),
                        FieldDump.read(folder, dumps.get(face).get(1), frequency)))
                .toList();
        HuygensBox box = new HuygensBox(faces, Waves.number(frequency), incident, area);
        return (u, v) -> box.levelDb(Direction.ofCosines(u, v), polarisation);
    }
}
