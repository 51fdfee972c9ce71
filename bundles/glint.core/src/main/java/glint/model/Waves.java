package glint.model;

/** Free-space waves. */
public final class Waves {
    /** The speed of light, in metres a second. */
    public static final double SPEED = 299_792_458;

    private Waves() {}

    public static double length(double frequency) {
        return SPEED / frequency;
    }

    /** The wavenumber k = 2π/λ. */
    public static double number(double frequency) {
        return 2 * Math.PI * frequency / SPEED;
    }
}
