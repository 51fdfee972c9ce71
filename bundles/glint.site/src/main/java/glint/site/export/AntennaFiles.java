package glint.site.export;

import glint.model.Design;
import glint.model.Interval;
import glint.text.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Writes an antenna's pattern for other tools. */
public final class AntennaFiles {
    private static final double IMPEDANCE = 376.730313;
    private static final double DEEPEST_DB = 70;

    private AntennaFiles() {}

    /** The step of the sphere in degrees: a third of a beamwidth, or a quarter of a degree if that is more. */
    public static double stepDeg(Design design) {
        double third = Math.toDegrees(1 / EquivalentAntenna.wavelengths(design)) / 3;
        return third >= 1 ? 1 : third >= 0.5 ? 0.5 : 0.25;
    }

    /** HFSS's far-field data: r·Eθ and r·Eφ in peak volts for a feed of 1 W, with φ running fastest. */
    public static void ffd(EquivalentAntenna antenna, OutputStream out) throws IOException {
        int steps = (int) Math.rint(180 / stepDeg(antenna.design()));
        double volts = Math.sqrt(IMPEDANCE / (2 * Math.PI));
        StringBuilder text = new StringBuilder("0 180 " + (steps + 1) + "\n0 360 " + (2 * steps + 1)
                + "\nFrequencies 1\nFrequency " + Numbers.fixed(antenna.design().frequency(), 0) + "\n");
        for (int theta = 0; theta <= steps; theta++) {
            for (int phi = 0; phi <= 2 * steps; phi++) {
                EquivalentAntenna.RootGain gain = antenna.gain(Math.PI * theta / steps, Math.PI * phi / steps);
                append(text, volts * gain.theta().getReal()).append(' ');
                append(text, volts * gain.theta().getImaginary()).append(' ');
                append(text, volts * gain.phi().getReal()).append(' ');
                append(text, volts * gain.phi().getImaginary()).append('\n');
            }
            out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
            text.setLength(0);
        }
    }

    /** To a millivolt, which is −78 dBi. */
    private static StringBuilder append(StringBuilder text, double volts) {
        long millivolts = Math.round(1000 * volts);
        return millivolts == 0
                ? text.append('0')
                : text.append(BigDecimal.valueOf(millivolts, 3).toPlainString());
    }

    /** Planet's two cuts through the peak, as losses against it: clockwise from its bearing, and downward from the horizon. */
    public static void msi(EquivalentAntenna antenna, OutputStream out) throws IOException {
        EquivalentAntenna.Boresight peak = antenna.boresight();
        Vector3D at = antenna.pose().centre();
        List<String> lines = new ArrayList<>(List.of(
                "NAME "
                        + Normalizer.normalize(
                                        antenna.design().name().isBlank()
                                                ? "Panel"
                                                : antenna.design().name(),
                                        Normalizer.Form.NFKD)
                                .replaceAll("\\p{M}", ""),
                "MAKE Glint",
                "FREQUENCY " + Numbers.brief(antenna.design().frequency() / 1e6, 3),
                "GAIN " + Numbers.fixed(peak.dbi(), 2) + " dBi",
                "TILT " + -peak.elevationDeg(),
                "COMMENT Predicted. Feed " + Numbers.fixed(antenna.powerDbm(), 2) + " dBm at x "
                        + Numbers.brief(at.getX(), 3) + " y "
                        + Numbers.brief(at.getY(), 3) + " z " + Numbers.brief(at.getZ(), 3) + " m, azimuth "
                        + peak.bearingDeg()
                        + " deg, no mechanical tilt. Horizontal angles run clockwise."));
        cut(lines, "HORIZONTAL", angle -> peak.dbi() - antenna.dbi(peak.bearingDeg() + angle, peak.elevationDeg()));
        cut(lines, "VERTICAL", angle -> peak.dbi() - antenna.dbi(peak.bearingDeg(), -angle));
        out.write((String.join("\r\n", lines) + "\r\n").getBytes(StandardCharsets.US_ASCII));
    }

    private static void cut(List<String> lines, String name, IntToDoubleFunction lossDb) {
        lines.add(name + " 360");
        for (int angle = 0; angle < 360; angle++) {
            lines.add(angle + " " + Numbers.fixed(new Interval(0, DEEPEST_DB).clamp(lossDb.applyAsDouble(angle)), 2));
        }
    }
}
