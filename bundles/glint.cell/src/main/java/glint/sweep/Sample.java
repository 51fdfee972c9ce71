package glint.sweep;

/**
 * One point of a sweep.
 *
 * @param setting in metres, or in the sweep's own unit
 * @param frequency in hertz
 * @param phase in radians, wrapped or not
 * @param magnitude linear
 */
public record Sample(double setting, double frequency, double phase, double magnitude) {}
