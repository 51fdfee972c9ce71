package glint.moments.panel;

import glint.api.BadInput;
import glint.moments.algebra.Amplitudes;
import glint.moments.algebra.Dense;
import glint.moments.algebra.PointMatrices;
import glint.moments.reduced.TruncatedCell;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.commons.math3.complex.Complex;

/**
 * The equations of a panel: the fields on the cells are e = v − M·a, and their currents a = T·e. The diagonal D of M only takes the table's load off again. With
 * t = (1 + T·D)⁻¹·T, each cell's answer when it is alone, they become (t⁻¹ + M − D)·a = v. That matrix is symmetric, so conjugate orthogonal
 * conjugate gradients solve it with one product a step and no growing basis (van der Vorst and Melissen, 1990). For one thread at a time.
 */
final class PanelSolver {
    /** After a longer run of steps, rounding may have parted the residual from the true one, which is then found anew. */
    private static final int TRUSTED_STEPS = 40;

    private static final int LONGEST_RUN = 400;
    private static final int MOST_STEPS = 3000;
    private static final int MOST_ECHOES = 100;

    /** What a step without the echoes leaves of its residual. */
    private static final double ROUGH = 0.1;

    private final Dense own;
    private final PointMatrices answers;

    private final BiConsumer<Amplitudes, Amplitudes> coupling;

    /** As fields, and as the currents that t makes of them. */
    private final Amplitudes residual;

    private final Amplitudes residualCurrents;
    private final Amplitudes direction;
    private final Amplitudes directionCurrents;
    private final Amplitudes applied;

    PanelSolver(TruncatedCell cell, PanelCoupling lattice) {

        own = cell.load().times(-1, 0);
        answers = new PointMatrices(cell.size(), lattice.columns * lattice.rows);
        coupling = lattice.product();
        residual = new Amplitudes(cell.size(), lattice.columns * lattice.rows);
        residualCurrents = residual.zeros();
        direction = residual.zeros();
        directionCurrents = residual.zeros();
        applied = residual.zeros();
    }

    /** Turns each cell's T, once all are set, into its t. A cell that was never set carries no current. */
    void unload() {
        answers.load(own);
    }

    /** Takes a cell's T, as the table packs it. */
    void set(int cell, float[] packed) {
        int at = 0;
        for (Amplitudes row : answers.rows) {
            for (int g = 0; g < row.re.length; g++) {
                row.re[g][cell] = packed[at++];
                row.im[g][cell] = packed[at++];
            }
        }
    }

    /**
     * Solves with the echoes of the edges added to M. They are costly, so each of a few steps solves roughly without them, and the steps
     * are combined for the least residual: generalised conjugate residuals (Eisenstat, Elman and Schultz, 1983).
     */
    Amplitudes withEchoes(Amplitudes drive, PanelEdges.Echoes echoes, double tolerance) {
        double allowed = tolerance * step(drive, drive).weighed.norm();
        Solution first = new Solution();
        first.solve(drive, Math.max(ROUGH, tolerance));
        Amplitudes missed = residual.copy();
        missed.add(-1, 0, echoes.of(first.currents, true));
        // The currents of what is left are minus those that have been found since.
        Step left = step(drive.zeros(), missed);
        List<Step> steps = new ArrayList<>();
        while (left.weighed.norm() > allowed) {
            if (steps.size() == MOST_ECHOES) {
                throw divergence();
            }
            Solution rough = new Solution();
            rough.solve(left.fields, Math.max(ROUGH, 0.5 * allowed / left.weighed.norm()));
            Amplitudes made = echoes.of(rough.currents, false);
            made.add(1, 0, left.fields);
            made.add(-1, 0, residual);
            Step step = step(rough.currents, made);
            steps.forEach(step::takeOff);
            left.takeOff(step);
            steps.add(step);
        }
        first.currents.add(-1, 0, left.currents);
        return first.currents;
    }

    private Step step(Amplitudes currents, Amplitudes fields) {
        Step step = new Step(currents, fields, fields.zeros());
        answers.multiply(fields, step.weighed);
        return step;
    }

    /** Some currents, the drive that they take up, and the currents that t makes of that, by which it is measured. */
    private record Step(Amplitudes currents, Amplitudes fields, Amplitudes weighed) {
        /** Takes off as much of another as leaves the least. */
        void takeOff(Step other) {
            Complex share = other.weighed
                    .dot(weighed)
                    .divide(other.weighed.dot(other.weighed))
                    .negate();
            currents.add(share, other.currents);
            fields.add(share, other.fields);
            weighed.add(share, other.weighed);
        }
    }

    private static BadInput divergence() {
        return BadInput.at(
                "engine",
                "the currents on the panel did not converge, as cells with next to no loss can resonate together; give the laminate its loss tangent, or change the period");
    }

    /** Currents that start at zero. */
    Solution solution() {
        return new Solution();
    }

    /** Currents that follow the settings and the drive: each solve starts from the fields of the one before. */
    final class Solution {
        final Amplitudes currents = residual.zeros();

        /** t⁻¹·a: what the source and the other cells make on each cell. */
        private final Amplitudes arriving = residual.zeros();

        private final Amplitudes fields = residual.zeros();

        /**
         * Solves until the residual's currents are this share of t·v.
         *
         * @throws BadInput if it does not get there
         */
        void solve(Amplitudes drive, double tolerance) {
            answers.multiply(drive, directionCurrents);
            double usual = tolerance * directionCurrents.norm();
            restart(drive, true);
            answers.multiply(residual, residualCurrents);
            // A small move of a search starts within the tolerance, and its effect must still be found.
            double allowed = Math.max(usual / 20, Math.min(usual, 0.1 * residualCurrents.norm()));
            int steps = 0;
            for (int run = iterate(allowed); run > TRUSTED_STEPS; run = iterate(1.5 * allowed)) {
                steps += run;
                if (steps > MOST_STEPS) {
                    throw divergence();
                }
                restart(drive, false);
            }

            answers.multiply(arriving, currents);
            fields.set(1, 0, arriving);
            fields.add(1, 0, residual);
            fields.add(own.times(-1, 0), currents);
        }

        /** Finds the residual. New equations first scale the last fields to suit them best, so that those are never a worse start than none. */
        private void restart(Amplitudes drive, boolean scaled) {
            residual.set(1, 0, drive);
            answers.multiply(arriving, currents);
            if (currents.norm() > 0) {

                coupling.accept(currents, applied);
                applied.add(1, 0, arriving);
                Complex share = Complex.ONE;
                if (scaled) {
                    answers.multiply(applied, currents);
                    share = currents.dot(directionCurrents).divide(currents.dot(currents));
                    arriving.scaleAndAdd(share.subtract(1), arriving);
                }
                residual.add(share.negate(), applied);
            }
        }

        private int iterate(double allowed) {
            Complex last = Complex.ZERO;
            for (int step = 0; step < LONGEST_RUN; step++) {
                answers.multiply(residual, residualCurrents);
                if (residualCurrents.norm() <= allowed) {
                    return step;
                }

                Complex size = residualCurrents.reaction(residual);
                Complex kept = step == 0 ? Complex.ZERO : size.divide(last);
                last = size;
                direction.scaleAndAdd(kept, residual);
                directionCurrents.scaleAndAdd(kept, residualCurrents);
                coupling.accept(directionCurrents, applied);
                applied.add(1, 0, direction);
                Complex length = size.divide(directionCurrents.reaction(applied));
                arriving.add(length, direction);
                residual.add(length.negate(), applied);
            }
            return LONGEST_RUN;
        }

        /** e, as of the last solve. */
        Amplitudes fields() {
            return fields;
        }
    }
}
