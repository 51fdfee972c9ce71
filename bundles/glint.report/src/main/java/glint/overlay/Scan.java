package glint.overlay;

import glint.columns.ParameterValue;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * One level against angle, as a file gives it, at all its frequencies and in all its planes.
 *
 * @param spherical whether its angles are Theta from the normal and Phi from +x toward +y, and not azimuth and elevation
 * @param rcs whether its levels are in dBsm
 */
record Scan(
        Path file,
        String name,
        boolean spherical,
        boolean rcs,
        List<Point> points,
        OverlayOptions options,
        List<String> notes,
        List<String> warnings) {
    /**
     * What the file does not give is NaN.
     *
     * @param along Theta or the azimuth, in degrees
     * @param across Phi or the elevation
     * @param others its other parameters, such as the source's angle
     */
    record Point(
            int line, double hertz, double along, double across, Map<String, ParameterValue> others, double level) {
        Point at(double newAlong, double newAcross) {
            return new Point(line, hertz, newAlong, newAcross, others, level);
        }

        Point with(double newLevel) {
            return new Point(line, hertz, along, across, others, newLevel);
        }
    }
}
