package glint.sweep;

import glint.columns.Units;
import glint.text.Numbers;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds neighbours so far apart in phase that the curve between them may have gone the other way round. */
final class Steps {
    private static final double WIDEST = Math.PI / 2 + 1e-9;

    private record Step(Sample from, Sample to) {
        double size() {
            return Math.abs(Units.wrapped(to.phase() - from.phase()));
        }

        String warning(String between, String mend) {
            return "The phase moves " + Numbers.brief(Math.toDegrees(size()), 1) + "° between " + between
                    + ": these samples are too far apart to unwrap safely, and the shorter way round is taken. " + mend;
        }
    }

    private Steps() {}

    static List<String> alongSetting(Sweep sweep, Collection<List<Sample>> curves) {
        return widest(curves)
                .map(step -> step.warning(
                        sweep.text(step.from.setting()) + " and " + sweep.text(step.to.setting()) + " at "
                                + Units.gigahertz(step.from.frequency()),
                        "Sweep more finely there."))
                .stream()
                .toList();
    }

    static List<String> alongFrequency(Sweep sweep, Collection<List<Sample>> spectra) {
        return widest(spectra)
                .map(step -> step.warning(
                        Units.gigahertz(step.from.frequency()) + " and " + Units.gigahertz(step.to.frequency()) + " at "
                                + sweep.text(step.from.setting()),
                        "Export more frequencies."))
                .stream()
                .toList();
    }

    private static Optional<Step> widest(Collection<List<Sample>> curves) {
        return curves.stream()
                .flatMap(curve ->
                        IntStream.range(1, curve.size()).mapToObj(i -> new Step(curve.get(i - 1), curve.get(i))))
                .filter(step -> step.size() > WIDEST)
                .max(Comparator.comparingDouble(Step::size));
    }
}
