package glint.problem;

import glint.model.Phasors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * A quick stand-in for the sources of all scenarios, which is corrected against the fine model. Only a few leads are solved, each by the
 * engine's coarse response. Frequency, etch, permittivity and thickness all move one resonance, so every other scenario is nearly a fixed
 * mixture of those. What this misses is found at one point, and is held while a descent moves on from there. Immutable.
 */
final class CoarseModel {
    /** For each polarisation: enough for a parabola along the one way in which the scenarios differ. */
    private static final int LEADS = 3;

    /** Keeps the fit regular where scenarios are alike, as a share of a field's power. */
    private static final double DAMPING = 1e-6;

    /** The scenarios that are solved. */
    final int[] leads;

    /** By scenario, then by lead. */
    private final Complex[][] weights;

    /** By how much each scenario's mixture exceeds its true sources; none before the first correction. */
    private final Phasors[] offsets;

    private CoarseModel(int[] leads, Complex[][] weights, Phasors[] offsets) {
        this.leads = leads;
        this.weights = weights;
        this.offsets = offsets;
    }

    /**
     * Chooses the leads and fits the mixtures by least squares.
     *
     * @param fields of one panel in each scenario, all at the same places; they are not asked for if every scenario leads
     * @param groups the scenarios that differ only in frequency and in the board's materials
     */
    static CoarseModel of(int scenarios, Supplier<Phasors[]> fields, Collection<List<Integer>> groups) {
        Complex[][] weights = new Complex[scenarios][LEADS * groups.size()];
        Stream.of(weights).forEach(row -> Arrays.fill(row, Complex.ZERO));
        List<Integer> all = new ArrayList<>();
        for (List<Integer> group : groups) {
            // Each lead is the scenario that those before it explain worst, which finds the extremes first.
            List<Integer> chosen =
                    new ArrayList<>(group.size() <= LEADS ? group : List.of(worst(fields, group, group.subList(0, 1))));
            while (chosen.size() < Math.min(LEADS, group.size())) {
                chosen.add(worst(fields, group, chosen));
            }
            for (int scenario : group) {
                System.arraycopy(mixture(fields, scenario, chosen), 0, weights[scenario], all.size(), chosen.size());
            }
            all.addAll(chosen);
        }
        return new CoarseModel(all.stream().mapToInt(lead -> lead).toArray(), weights, new Phasors[0]);
    }

    private static int worst(Supplier<Phasors[]> all, List<Integer> group, List<Integer> chosen) {
        Phasors[] fields = all.get();
        ToDoubleFunction<Integer> missed = scenario -> {
            Complex[] mixture = mixture(all, scenario, chosen);
            Complex left = fields[scenario].dot(fields[scenario]);
            for (int i = 0; i < mixture.length; i++) {
                left = left.subtract(mixture[i].multiply(fields[scenario].dot(fields[chosen.get(i)])));
            }
            return left.getReal();
        };
        return Collections.max(
                group.stream().filter(scenario -> !chosen.contains(scenario)).toList(),
                Comparator.comparingDouble(missed));
    }

    /** By the normal equations. A lead stands for itself. */
    private static Complex[] mixture(Supplier<Phasors[]> all, int scenario, List<Integer> leads) {
        if (leads.contains(scenario)) {
            return leads.stream()
                    .map(lead -> lead == scenario ? Complex.ONE : Complex.ZERO)
                    .toArray(Complex[]::new);
        }
        Phasors[] fields = all.get();
        Complex[][] gram = new Complex[leads.size()][leads.size()];
        Complex[] right = new Complex[leads.size()];
        for (int i = 0; i < right.length; i++) {
            for (int j = 0; j < right.length; j++) {
                gram[i][j] = fields[leads.get(i)].dot(fields[leads.get(j)]).multiply(i == j ? 1 + DAMPING : 1);
            }
            right[i] = fields[leads.get(i)].dot(fields[scenario]);
        }
        return new FieldLUDecomposition<>(MatrixUtils.createFieldMatrix(gram))
                .getSolver()
                .solve(MatrixUtils.createFieldVector(right))
                .toArray();
    }

    /** The same mixtures, made exact at a point from the coarse sources of the leads there, and the fine ones of every scenario. */
    CoarseModel corrected(Phasors[] ofLeads, Phasors[] exact) {
        Phasors[] missed = Stream.generate(() -> Phasors.zeros(exact[0].size()))
                .limit(exact.length)
                .toArray(Phasors[]::new);
        new CoarseModel(leads, weights, new Phasors[0]).mix(ofLeads, missed);
        for (int scenario = 0; scenario < exact.length; scenario++) {
            missed[scenario].addScaled(-1, exact[scenario]);
        }
        return new CoarseModel(leads, weights, missed);
    }

    /** Writes the sources of every scenario, from those of the leads. */
    void mix(Phasors[] ofLeads, Phasors[] all) {
        for (int scenario = 0; scenario < all.length; scenario++) {
            all[scenario].clear();
            for (int lead = 0; lead < leads.length; lead++) {
                all[scenario].addScaled(weights[scenario][lead], ofLeads[lead]);
            }
            if (offsets.length > 0) {
                all[scenario].addScaled(-1, offsets[scenario]);
            }
        }
    }

    /** The conjugate transpose of {@link #mix}. */
    void unmix(Phasors[] byScenario, Phasors[] byLead) {
        for (int lead = 0; lead < leads.length; lead++) {
            byLead[lead].clear();
            for (int scenario = 0; scenario < byScenario.length; scenario++) {
                byLead[lead].addScaled(weights[scenario][lead].conjugate(), byScenario[scenario]);
            }
        }
    }
}
