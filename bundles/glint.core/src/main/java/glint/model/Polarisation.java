package glint.model;

import glint.api.element.Incidence;
import glint.api.element.Reflection;
import glint.api.element.ReflectionMatrix;

/**
 * The linear polarisations that are sent and received, by Ludwig's third definition (IEEE Trans. AP 21(1), 1973).
 *
 * @param name as the design file gives it, such as "x", "45" or "vertical"
 * @param sent the source's, in radians from x toward y
 * @param received the observer's
 */
public record Polarisation(String name, double sent, double received) {
    public static final Polarisation X = of("x", 0);
    public static final Polarisation Y = of("y", Math.PI / 2);

    /** Received as it is sent. */
    public static Polarisation of(String name, double angle) {
        return new Polarisation(name, angle, angle);
    }

    /** The same source, with the observer turned by a right angle. */
    public Polarisation cross() {
        return new Polarisation(name, sent, sent + Math.PI / 2);
    }

    public boolean isCross() {
        return sent != received;
    }

    /** Ludwig's unit vector for a polarisation's angle, across a direction: its parts along x, y and z. */
    public static double[] vector(double angle, Direction direction) {
        double along = direction.u() * Math.cos(angle) + direction.v() * Math.sin(angle);
        double share = along / (1 + direction.w());
        return new double[] {Math.cos(angle) - share * direction.u(), Math.sin(angle) - share * direction.v(), -along};
    }

    /** What an endless array with this matrix sends in the mirror direction, as a share of the incident field. */
    public Reflection of(ReflectionMatrix matrix, Incidence from) {
        double w = Math.sqrt(1 - from.u() * from.u() - from.v() * from.v());
        // The tangential part of Ludwig's vector is p − (p·s)·s/(1 + w), and its dual is p + (p·s)·s/(w·(1 + w)).
        double along = (from.u() * Math.cos(sent) + from.v() * Math.sin(sent)) / (1 + w);
        double inX = Math.cos(sent) - along * from.u();
        double inY = Math.sin(sent) - along * from.v();
        double across = (from.u() * Math.cos(received) + from.v() * Math.sin(received)) / (w * (1 + w));
        double outX = Math.cos(received) + across * from.u();
        double outY = Math.sin(received) + across * from.v();
        double[] shares = {outX * inX, outX * inY, outY * inX, outY * inY};
        Reflection[] entries = {matrix.xx(), matrix.xy(), matrix.yx(), matrix.yy()};
        double re = 0;
        double im = 0;
        for (int i = 0; i < shares.length; i++) {
            if (Math.abs(shares[i]) < 1e-12) {
                continue;
            }
            re += shares[i] * entries[i].magnitude() * Math.cos(entries[i].phase());
            im += shares[i] * entries[i].magnitude() * Math.sin(entries[i].phase());
        }
        return new Reflection(Math.sqrt(re * re + im * im), Math.atan2(im, re));
    }
}
