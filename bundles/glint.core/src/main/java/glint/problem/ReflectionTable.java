package glint.problem;

import glint.api.optimizer.Domain;
import glint.model.Phasors;
import glint.numerics.Tabulated;
import java.util.List;

/** Γ of a variable at one frequency, with its derivative. Immutable. */
interface ReflectionTable {
    /** Writes Γ and dΓ/dx of one variable at an index. */
    void at(int variable, double value, Phasors reflection, Phasors slope, int index);

    /** Γ = magnitude · e^(jx). */
    record OfPhase(double magnitude) implements ReflectionTable {
        @Override
        public void at(int variable, double value, Phasors reflection, Phasors slope, int index) {
            Tabulated.polar(magnitude, value, reflection.re(), reflection.im(), index);
            slope.re()[index] = -reflection.im()[index];
            slope.im()[index] = reflection.re()[index];
        }
    }

    /**
     * Γ from evenly spaced knots across the domain: the nearest for states, and a cubic through four otherwise.
     *
     * @param tables one for each variable, or one for all
     */
    record OfKnots(Domain domain, List<Phasors> tables) implements ReflectionTable {
        @Override
        public void at(int variable, double value, Phasors reflection, Phasors slope, int index) {
            Phasors table = tables.get(tables.size() == 1 ? 0 : variable);
            int last = table.size() - 1;
            if (domain.kind() == Domain.Kind.STATES) {
                int state = (int) Math.max(0, Math.min(last, Math.rint(value)));
                reflection.re()[index] = table.re()[state];
                reflection.im()[index] = table.im()[state];
                slope.re()[index] = 0;
                slope.im()[index] = 0;
                return;
            }
            double scale = last / (domain.upper() - domain.lower());
            double along = (value - domain.lower()) * scale;
            along = domain.kind() == Domain.Kind.PERIODIC
                    ? along - last * Math.floor(along / last)
                    : Math.max(0, Math.min(last, along));
            int knot = Math.min(last - 1, (int) along);
            cubic(table.re(), knot, along - knot, scale, reflection.re(), slope.re(), index);
            cubic(table.im(), knot, along - knot, scale, reflection.im(), slope.im(), index);
        }

        /** Catmull-Rom, with a parabola's slope at each end. */
        private static void cubic(
                float[] knots, int at, double t, double scale, float[] values, float[] slopes, int index) {
            double from = knots[at];
            double to = knots[at + 1];
            double before = at > 0 ? knots[at - 1] : 3 * (from - to) + knots[at + 2];
            double after = at + 2 < knots.length ? knots[at + 2] : 3 * (to - from) + before;
            double a = (to - before) / 2;
            double b = before - 2.5 * from + 2 * to - after / 2;
            double c = (after - before) / 2 + 1.5 * (from - to);
            values[index] = (float) (from + t * (a + t * (b + t * c)));
            slopes[index] = (float) (scale * (a + t * (2 * b + 3 * t * c)));
        }
    }
}
