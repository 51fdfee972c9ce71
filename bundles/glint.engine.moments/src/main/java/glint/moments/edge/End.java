package glint.moments.edge;

import static glint.moments.edge.ModeFamily.each;

import glint.moments.algebra.Dense;
import glint.moments.algebra.Lu;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;

/**
 * A straight edge at one wavenumber along it. Each stretch ties h to e by an admittance matrix, the sum over its modes, and both are
 * continuous at the joints. Fields are rows, one for each case, and all admittances are symmetric. Thread-safe.
 */
public final class End {
    public final CrossSection section;
    public final Complex along;

    /** The k_n of the stack's modes, which must not be changed. */
    public final Complex[] normal;

    private final Dense fluxes;

    /** From e to the amplitudes of those modes. */
    private final Dense toModes;

    /** A row with each one's k/k_n. */
    private final Dense impedance;

    /** That of air. */
    private final Dense open;

    /** The impedance at the outer joint, while the inner one is shorted. */
    private final Dense outer;

    /** From e at the inner joint to e at the outer one. */
    private final Dense passed;

    /** The admittance of all that lies beyond the inner joint. */
    private final Dense beyond;

    private final Map<Double, Strip> strips = new ConcurrentHashMap<>();

    public End(CrossSection section, Complex along) {
        this.section = section;
        this.along = along;
        normal = section.stack.normal(along);
        fluxes = section.stack.fluxes(along);
        impedance = Dense.of(1, normal.length, (i, m) -> normal[m].reciprocal().multiply(section.wavenumber()));
        toModes = fluxes.transposed().entrywise(impedance);
        open = admittance(section.air.fluxes(along), section.air.normal(along), 0, delay -> Complex.ONE);
        Dense rim = section.rim.fluxes(along);
        Complex[] inRim = section.rim.normal(along);
        // Each mode of the rim is a transmission line.
        Dense own =
                admittance(rim, inRim, 2 * section.length, echo -> echo.add(1).divide(Complex.ONE.subtract(echo)));
        Dense mutual = admittance(
                rim,
                inRim,
                section.length,
                delay -> delay.multiply(2).divide(Complex.ONE.subtract(delay.multiply(delay))));
        outer = inverse(own.plus(open));
        passed = mutual.times(outer);
        beyond = own.minus(passed.times(mutual));
    }

    /** Takes each mode's admittance over its own, by what it is multiplied by over a length. */
    private Dense admittance(Dense modes, Complex[] wavenumbers, double length, UnaryOperator<Complex> relative) {
        return modes.transposed()
                .times(modes.scaledRows(each(
                        wavenumbers.length,
                        m -> relative.apply(Dense.cis(wavenumbers[m].multiply(-length)))
                                .multiply(section.wavenumber())
                                .divide(wavenumbers[m]))));
    }

    private static Dense inverse(Dense matrix) {
        return new Lu(matrix).solve(Dense.identity(matrix.rows));
    }

    /** Takes the distance between the inner joints. The sides of a square panel share theirs. */
    public Strip strip(double width) {
        return strips.computeIfAbsent(width, Strip::new);
    }

    /** Two such edges, with the stack between them. Fields that are even and odd about its middle are solved apart. */
    public final class Strip {
        private final List<Dense> impedances = new ArrayList<>();

        /** By parity, for each mode as a row: 1/(1 ± τ), where τ is its delay from one edge to the other. */
        private final List<Dense> bounces = new ArrayList<>();

        private Strip(double width) {
            for (int parity : new int[] {1, -1}) {
                impedances.add(inverse(admittance(
                                fluxes,
                                normal,
                                width,
                                delay -> Complex.ONE
                                        .subtract(delay.multiply(parity))
                                        .divide(delay.multiply(parity).add(1)))
                        .add(1, 0, beyond)));
                bounces.add(Dense.of(
                        1,
                        normal.length,
                        (i, m) -> Dense.cis(normal[m].multiply(-width))
                                .multiply(parity)
                                .add(1)
                                .reciprocal()));
            }
        }

        /**
         * Solves for some cases. Every matrix has the rows of one edge, and then as many of the other.
         *
         * @param sent each mode's reaction with the cells' currents. By Lorentz's reciprocity, k/2k_n of it would arrive on an endless stack
         * @param steps by joint, those that a source makes there; none if there is no source
         */
        public Waves solve(Dense sent, List<Dense> steps) {
            int size = normal.length;
            int cases = sent.rows / 2;
            Dense driven = new Dense(sent.rows, size);
            Dense rest = new Dense(sent.rows, size);
            if (!steps.isEmpty()) {
                rest = magnetic(steps.get(1)).minus(electric(steps.get(1)).times(open));
                driven = magnetic(steps.get(0))
                        .minus(electric(steps.get(0)).times(beyond))
                        .addProduct(rest, passed.transposed());
            }
            Dense byParity = butterfly(sent).entrywise(impedance).times(0.25, 0);
            Dense inside = butterfly(driven).times(0.5, 0);
            Dense returned = new Dense(sent.rows, size);

            for (int parity = 0; parity < 2; parity++) {
                Dense own = byParity.rows(parity * cases, cases);
                Dense field = own.entrywise(bounces.get(parity))
                        .times(2, 0)
                        .times(fluxes)
                        .add(1, 0, inside.rows(parity * cases, cases))
                        .times(impedances.get(parity));
                inside.rows(parity * cases, cases).set(field);
                returned.rows(parity * cases, cases)
                        .set(field.times(toModes).add(-1, 0, own).entrywise(bounces.get(parity)));
            }
            return new Waves(butterfly(returned), butterfly(inside), rest, steps);
        }

        /** The sum of two halves, and then their difference. */
        private static Dense butterfly(Dense rows) {
            int half = rows.rows / 2;
            Dense mixed = new Dense(rows.rows, rows.columns);
            mixed.rows(0, half).add(1, 0, rows.rows(0, half)).add(1, 0, rows.rows(half, half));
            mixed.rows(half, half).add(1, 0, rows.rows(0, half)).add(-1, 0, rows.rows(half, half));
            return mixed;
        }
    }

    /** What a strip's edges do. */
    public final class Waves {
        /** The modes that run back into the stack. */
        public final Dense returned;

        /** e just inside the inner joint. */
        private final Dense inside;

        /** What drives the outer joint. */
        private final Dense rest;

        private final List<Dense> steps;

        private Waves(Dense returned, Dense inside, Dense rest, List<Dense> steps) {
            this.returned = returned;
            this.inside = inside;
            this.rest = rest;
            this.steps = steps;
        }

        /** e and h just outside each joint, under a source. */
        public List<Dense> atJoints() {
            Dense inner = inside.plus(electric(steps.get(0)));
            Dense out = electric(steps.get(1)).addProduct(inner, passed).addProduct(rest, outer);
            return List.of(
                    joined(inner, inner.times(beyond).minus(rest.times(passed.transposed()))),
                    joined(out, out.times(open)));
        }
    }

    private Dense electric(Dense fields) {
        return fields.block(0, 0, fields.rows, normal.length);
    }

    private Dense magnetic(Dense fields) {
        return fields.block(0, normal.length, fields.rows, normal.length);
    }

    private static Dense joined(Dense e, Dense h) {
        return new Dense(e.rows, 2 * e.columns).addBlock(0, 0, e).addBlock(0, e.columns, h);
    }
}
