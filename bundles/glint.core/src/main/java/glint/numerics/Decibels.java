package glint.numerics;

/** Levels of amplitudes. */
public final class Decibels {
    private Decibels() {}

    /** A level after a signed amplitude is added to its own. It falls by 20 dB at most, past which the figure means nothing. */
    public static double plusAmplitude(double levelDb, double amplitude) {
        double own = Math.pow(10, levelDb / 20);
        return 20 * Math.log10(Math.max(own / 10, own + amplitude));
    }
}
