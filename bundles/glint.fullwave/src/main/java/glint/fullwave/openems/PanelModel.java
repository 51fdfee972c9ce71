package glint.fullwave.openems;

import glint.api.element.UnitCell;
import glint.api.layout.Figure;
import glint.fullwave.jobs.Job;
import glint.fullwave.mesh.Axis;
import glint.fullwave.mesh.Mesher;
import glint.fullwave.mesh.YeeGrid;
import glint.model.Direction;
import glint.model.Jones;
import glint.model.Panel;
import glint.model.Rim;
import glint.model.Source;
import glint.model.Surface;
import glint.model.Waves;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * A panel with its rim in open air, under its source in one polarisation. It is either the whole panel, or
 * one row between walls that repeat it along y.
 */
public final class PanelModel {
    private static final int ABSORBER = 5;

    private final Job job;
    private final double area;

    private final Panel meshed;

    /** By the face of the box round the panel, the names of its E and its H, and of their tails. The lower faces are 0 to 2. */
    private final Map<Integer, List<String>> dumps = new TreeMap<>();

    /**
     * Takes the polarisation's angle, and the frequencies at which the pattern will be wanted: only one for a near source.
     *
     * @param ringing the periods of the design frequency for which it runs after the pulse
     * @param oneRow whether the first row stands for all, which needs a source at zero elevation and a field along x or y
     */
    public PanelModel(
            Mesher mesher,
            Panel panel,
            Rim rim,
            Source source,
            double polarisation,
            double[] frequencies,
            int ringing,
            boolean oneRow) {
        UnitCell cell = mesher.cell();
        Surface whole = panel.surface();
        Surface surface =
                oneRow ? new Surface(whole.columns(), 1, whole.periodX(), whole.periodY(), false, List.of()) : whole;
        // A row's fields are recorded on one line, so they count for a unit of length along y.
        area = oneRow ? surface.width() : surface.area();
        boolean magnetic = Math.abs(Math.sin(polarisation)) < 0.5;
        IntFunction<List<Figure>> figures = n -> panel.element().copper(panel.dimensions(n));
        Axis x = axis(mesher, surface.columns(), n -> n % surface.columns(), surface, figures, rim, 0);
        Axis y = oneRow
                ? mesher.y(
                        IntStream.range(0, surface.columns()).mapToObj(figures).toList(), magnetic)
                : axis(mesher, surface.rows(), n -> n / surface.columns(), surface, figures, rim, 1);
        // That line must lie where the field no longer varies along y.
        double[] air = mesher.air((oneRow ? 0.7 : 0.3) * Math.max(cell.periodX(), cell.periodY()), 5 + ABSORBER);
        YeeGrid grid = new YeeGrid(x.lines(), y.lines(), mesher.z(air, air));

        OpenEmsXml scene = new OpenEmsXml(grid, cell);
        scene.stack(
                mesher.stack(),
                surface.width() / 2 + rim.width(),
                oneRow ? surface.height() : surface.height() / 2 + rim.width());
        mesher.sheets(
                        surface,
                        figures,
                        rim.plane(),
                        oneRow ? surface.height() / 2 : Double.POSITIVE_INFINITY,
                        x,
                        y,
                        grid.z())
                .forEach(scene::copper);
        double[][] settings = new double[panel.element().dimensions().size()][whole.cells()];
        for (int n : whole.elements()) {
            int own = n % surface.cells();
            double[] centre = {surface.x(own % surface.columns()), surface.y(own / surface.columns())};
            double[] dimensions = mesher.meshed(panel.dimensions(n), List.of(x, y), centre, polarisation);
            IntStream.range(0, settings.length).forEach(d -> settings[d][n] = dimensions[d]);
        }
        meshed = new Panel(whole, panel.element(), settings);

        double[] lit = grid.box(ABSORBER + 5);
        double[] recorded = grid.box(ABSORBER + 2);
        if (oneRow) {
            lit[1] = -surface.height();
            lit[4] = surface.height();
            recorded[1] = grid.y()[YeeGrid.nearest(grid.y(), 0)];
            recorded[4] = recorded[1];
        }
        if (source.isNear()) {
            new SphericalWave(source, polarisation, frequencies[0]).addTo(scene, grid, ABSORBER + 5);
        } else {
            Direction from = source.direction();
            scene.planeWave(
                    lit,
                    from,
                    Stream.of(Jones.linear(polarisation).field(from))
                            .mapToDouble(Complex::getReal)
                            .toArray());
        }
        double across = Math.hypot(surface.width(), surface.height()) + 2 * rim.width();
        double seconds = OpenEmsXml.pulseSeconds(cell) + ringing / cell.frequency() + across / Waves.SPEED;
        double spacing = Waves.length(cell.highest()) / 16;
        IntStream.range(0, 6).filter(face -> !oneRow || face % 3 != 1).forEach(face -> {
            double[] flat = recorded.clone();
            flat[(face + 3) % 6] = flat[face];
            dumps.put(
                    face,
                    IntStream.range(0, 4)
                            .mapToObj(n -> scene.dump(
                                    flat, n % 2 == 1, spacing, frequencies, n < 2 ? 0 : (1 - Settling.TAIL) * seconds))
                            .toList());
        });
        String open = "PML_" + ABSORBER;
        job = scene.job(
                (oneRow ? "the row of " : "the panel of ") + surface.elements().length + " cells",
                seconds,
                open,
                !oneRow ? open : magnetic ? "PMC" : "PEC",
                open,
                open);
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

    public Job job() {
        return job;
    }

    /** The panel as the mesh has it. */
    public Panel meshed() {
        return meshed;
    }

    /**
     * The level in dB of a finished run, by the direction's cosines u and v, as a receiver of this polarisation sees it.
     *
     * @param tail whether it is only that of what the end of the record adds
     */
    public DoubleBinaryOperator levels(Path folder, double frequency, double polarisation, boolean tail) {
        // The solver's spectra are single-sided, and so twice the Fourier integral.
        double incident = 2
                * Signal.read(folder.resolve("et"), 0)
                        .spectrum(frequency, Double.POSITIVE_INFINITY)
                        .abs();
        List<HuygensBox.Face> faces = dumps.entrySet().stream()
                .map(face -> new HuygensBox.Face(
                        face.getKey() % 3,
                        face.getKey() < 3 ? -1 : 1,
                        FieldDump.read(folder, face.getValue().get(tail ? 2 : 0), frequency),
                        FieldDump.read(folder, face.getValue().get(tail ? 3 : 1), frequency)))
                .toList();
        HuygensBox box = new HuygensBox(faces, Waves.number(frequency), incident, area);
        return (u, v) -> box.levelDb(Direction.ofCosines(u, v), polarisation);
    }
}
