package glint.files;

import glint.model.Design;
import glint.model.Direction;
import glint.model.FarField;
import glint.model.Interval;
import glint.model.Surface;
import glint.model.Waves;
import glint.text.Numbers;
import glint.text.Quantities;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/** Writes {@code pattern.csv}: a cut or a grid of directions, at the band's ends and at the design frequency. */
public final class PatternWriter {
    public static final String NAME = "pattern.csv";

    private static final double FLOOR_DB = -200;
    private static final double[] CUT_STEPS_DEG = {0.25, 0.1, 0.05, 0.02, 0.01, 0.005};
    private static final double[] GRID_STEPS_DEG = {1, 0.5};

    private PatternWriter() {}

    public static void write(Design design, FarField field, OutputStream bytes) throws IOException {
        Surface surface = design.surface();
        boolean cut = design.mask().isCut();
        double wavelength = Waves.length(design.band().to());
        double[] azimuths = cut
                ? angles(CUT_STEPS_DEG, wavelength / surface.width() / 8)
                : angles(GRID_STEPS_DEG, wavelength / surface.width() / 3);
        double[] elevations = cut ? new double[] {0} : angles(GRID_STEPS_DEG, wavelength / surface.height() / 3);
        List<Direction> directions = DoubleStream.of(elevations)
                .boxed()
                .flatMap(elevation ->
                        DoubleStream.of(azimuths).mapToObj(azimuth -> Direction.ofDegrees(azimuth, elevation)))
                .toList();
        Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
        out.write("frequency_ghz,azimuth_deg,elevation_deg,level_db,rcs_dbsm\n");
        for (double frequency : new TreeSet<>(
                List.of(design.band().from(), design.frequency(), design.band().to()))) {
            double[] levels = field.levels(frequency, directions);
            double toDbsm = surface.rcsOffsetDb(frequency);
            String gigahertz = Quantities.shifted(frequency, -9);
            for (int i = 0; i < levels.length; i++) {
                double level = levels[i] > FLOOR_DB ? levels[i] : FLOOR_DB;
                out.append(gigahertz).append(',').append(Numbers.brief(azimuths[i % azimuths.length], 3));
                out.append(',').append(Numbers.brief(elevations[i / azimuths.length], 3));
                out.append(',')
                        .append(Numbers.fixed(level, 4))
                        .append(',')
                        .append(Numbers.fixed(level + toDbsm, 4))
                        .append('\n');
            }
        }
        out.flush();
    }

    /** From −90° to 90°, in the first of the steps that is no longer than the one wanted, or else in the last. */
    private static double[] angles(double[] stepsDeg, double wanted) {
        double step = DoubleStream.of(stepsDeg)
                .filter(degrees -> Math.toRadians(degrees) <= wanted)
                .findFirst()
                .orElse(stepsDeg[stepsDeg.length - 1]);
        return new Interval(-90, 90).points((int) Math.round(180 / step) + 1);
    }
}
