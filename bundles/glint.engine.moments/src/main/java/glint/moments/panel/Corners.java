package glint.moments.panel;

import static glint.moments.panel.EdgeSpectrum.sign;

import glint.model.Jones;
import glint.moments.algebra.Amplitudes;
import glint.moments.algebra.Dense;
import glint.moments.algebra.GaussRule;
import glint.moments.algebra.Lu;
import glint.moments.edge.End;
import glint.moments.edge.SideAxes;
import glint.moments.reduced.Workers;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The guided waves that one pair of sides reflects toward the other, and so on round the panel. Each side sends them as a line of sources
 * of its own length. A mode is one scalar in the plane, its E_z or its H_z, and a line's spectrum is k_n times that of its wave. Immutable.
 */
final class Corners {
    private final List<OppositeSides> pairs;
    private final EdgeSpectrum spectrum;
    private final int[] guided;

    /** By pair, from the guided waves that it returns to its sources: by side, then by mode, then along the side. */
    private final List<Dense> emission;

    /** By pair, from the other pair's sources to their reactions with its guided waves. */
    private final List<Dense> reception;

    /** By pair, by each guided wave of one wavenumber, and by wavenumber: the modes that come back for a unit reaction. */
    private final List<List<List<Dense>>> answers;

    /** By pair, from the other pair's sources to its own. */
    private final List<Dense> turns;

    /** The sum over all round trips from the first pair's sources. */
    private final Dense rounds;

    Corners(List<OppositeSides> pairs, EdgeSpectrum spectrum, Workers workers) {
        this.pairs = pairs;
        this.spectrum = spectrum;
        guided = spectrum.section().guided();
        emission = workers.map(2, this::emission);
        reception = workers.map(2, this::reception);
        answers = workers.map(
                2,
                pair -> IntStream.range(0, 4 * guided.length)
                        .mapToObj(wave -> {
                            Dense unit = new Dense(4, spectrum.section().size());
                            unit.set(wave / guided.length, guided[wave % guided.length], 1, 0);
                            return returned(
                                    pair, Collections.nCopies(spectrum.ends().size(), unit), Optional.empty());
                        })
                        .toList());
        turns = workers.map(2, pair -> reception.get(pair).times(reflected(pair)));
        Dense trip = turns.get(1).times(turns.get(0));
        rounds = new Lu(trip.times(-1, 0).addDiagonal(1)).solve(Dense.identity(trip.rows));
    }

    /** Guided waves are counted by wavenumber, then by side and sign, then by mode. */
    private int waves() {
        return spectrum.ends().size() * 4 * guided.length;
    }

    /** What turns a mode's amplitude into its scalar. H_z changes its sign in a mirror, as a wave that comes back is one. */
    private int scalar(int mode, SideAxes axes, int way) {
        return spectrum.section().isTm(mode) ? 1 : way * axes.hand();
    }

    private Dense emission(int pair) {
        GaussRule rule = spectrum.over(pairs.get(1 - pair).place(0));
        Dense lines = spectrum.synthesis(rule.points).transposed().entrywise(Dense.real(rule.weights));
        Dense all = new Dense(waves(), 2 * guided.length * lines.columns);
        for (int wave = 0; wave < all.rows; wave++) {
            int g = wave % guided.length;
            int i = wave / guided.length % 4;
            int n = wave / guided.length / 4;
            Complex factor = spectrum.ends()
                    .get(n)
                    .normal[guided[g]]
                    .multiply(scalar(guided[g], pairs.get(pair).axes(i / 2, i), -1));
            all.addBlock(
                    wave,
                    (i / 2 * guided.length + g) * lines.columns,
                    lines.rows(2 * n + i % 2, 1).times(factor));
        }
        return all;
    }

    private Dense reception(int pair) {
        double own = pairs.get(pair).place(0);
        double other = pairs.get(1 - pair).place(0);
        double[] places = spectrum.over(own).points;
        Dense all = new Dense(2 * guided.length * places.length, waves());
        for (int wave = 0; wave < all.columns; wave++) {
            int g = wave % guided.length;
            int i = wave / guided.length % 4;
            End end = spectrum.ends().get(wave / guided.length / 4);
            SideAxes axes = pairs.get(pair).axes(i / 2, i);
            double scale = 2 * scalar(guided[g], axes, 1) / spectrum.section().wavenumber();
            for (int source = 0; source < 2 * places.length; source++) {
                int side = source / places.length;
                Complex phase = end.along
                        .multiply(axes.along() * sign(side) * other)
                        .add(end.normal[guided[g]].multiply(axes.outward() * places[source % places.length] - own));
                all.add(
                        (side * guided.length + g) * places.length + source % places.length,
                        wave,
                        Dense.cis(phase).multiply(scale));
            }
        }
        return all;
    }

    /** A row for each guided wave that reaches a pair: the sources that it leaves there. */
    private Dense reflected(int pair) {
        int each = 4 * guided.length;
        Dense all = new Dense(waves(), emission.get(pair).columns);
        for (int wave = 0; wave < each; wave++) {
            Dense returned = guidedOf(answers.get(pair).get(wave));
            for (int first = 0; first < all.rows; first += each) {
                all.rows(first + wave, 1)
                        .addProduct(
                                returned.block(0, first, 1, each),
                                emission.get(pair).rows(first, each));
            }
        }
        return all;
    }

    private List<Dense> returned(int pair, List<Dense> modes, Optional<Jones> sent) {
        return pairs.get(pair).solve(modes, sent).stream()
                .map(waves -> waves.returned)
                .toList();
    }

    /** The guided waves among the modes of each wavenumber, as a row. */
    private Dense guidedOf(List<Dense> modes) {
        return Dense.of(
                1,
                waves(),
                (i, wave) -> modes.get(wave / guided.length / 4)
                        .get(wave / guided.length % 4, guided[wave % guided.length]));
    }

    /** By pair, the guided waves that reach it from the other, from what each returns without them. */
    private List<Dense> arriving(List<List<Dense>> returned) {
        List<Dense> direct = IntStream.range(0, 2)
                .mapToObj(pair -> guidedOf(returned.get(pair)).times(emission.get(pair)))
                .toList();
        Dense first =
                direct.get(0).copy().addProduct(direct.get(1), turns.get(0)).times(rounds);
        Dense second = direct.get(1).copy().addProduct(first, turns.get(1));
        return List.of(second.times(reception.get(0)), first.times(reception.get(1)));
    }

    /** By pair and by wavenumber, all modes that come back to some currents, and from the source if it is on. */
    List<List<Dense>> returned(Amplitudes currents, Optional<Jones> sent) {
        List<List<Dense>> returned = IntStream.range(0, 2)
                .mapToObj(pair -> returned(pair, pairs.get(pair).sent(currents), sent))
                .toList();
        List<Dense> arriving = arriving(returned);
        int each = 4 * guided.length;
        for (int pair = 0; pair < 2; pair++) {
            for (int wave = 0; wave < waves(); wave++) {
                returned.get(pair)
                        .get(wave / each)
                        .add(
                                arriving.get(pair).re[0][wave],
                                arriving.get(pair).im[0][wave],
                                answers.get(pair).get(wave % each).get(wave / each));
            }
        }
        return returned;
    }

    /** The same with the fields at the joints, under the source. */
    List<List<End.Waves>> solve(Amplitudes currents, Jones sent) {
        List<List<Dense>> modes =
                pairs.stream().map(pair -> pair.sent(currents)).toList();
        List<Dense> arriving = arriving(IntStream.range(0, 2)
                .mapToObj(pair -> returned(pair, modes.get(pair), Optional.of(sent)))
                .toList());
        return IntStream.range(0, 2)
                .mapToObj(pair -> {
                    for (int wave = 0; wave < waves(); wave++) {
                        modes.get(pair)
                                .get(wave / guided.length / 4)
                                .add(
                                        wave / guided.length % 4,
                                        guided[wave % guided.length],
                                        arriving.get(pair).get(0, wave));
                    }
                    return pairs.get(pair).solve(modes.get(pair), Optional.of(sent));
                })
                .toList();
    }
}
